package org.retroflux.studies.live;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.retroflux.core.Fact;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.record.Channel;
import org.retroflux.core.record.RecordReader;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.run.Retroflux;
import org.retroflux.inverse.smoothing.live.Follower;
import org.retroflux.inverse.smoothing.live.Objections;
import org.retroflux.io.records.ArrivingLines;
import org.retroflux.io.records.TimedRow;
import org.retroflux.model.RfxFactory;
import org.retroflux.model.Study;
import org.retroflux.model.Tolerance;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.query.Adjustments;

/** Follows one test from its first reading to its last. */
public final class Watch {
    /** By default a prior is tuned on about so many readings, within these numbers of rows. */
    private static final int TUNING_READINGS = 1000;

    private static final int MOST_TUNING_ROWS = 200;
    private static final int LEAST_TUNING_ROWS = 60;

    /** The rows that show the step and the initial temperature, and the fewest that a prior can be tuned on. */
    public static final int FEWEST_ROWS = 20;

    /** A gap of more steps than this is a fault of the logger's clock. */
    private static final int LONGEST_GAP = 1_000_000;

    /**
     * How to follow.
     *
     * @param lag in s; without one it is chosen
     * @param tuningRows how many of the first rows the prior is tuned on; without a number it is chosen
     * @param earlier the record of a like test, to tune on in their place
     */
    public record Settings(OptionalDouble lag, OptionalInt tuningRows, Optional<Path> earlier) {}

    /** Takes what is found, on the thread that runs the watch. */
    public interface Listener {
        /** The step, the lag and the prior, before the first estimate. */
        void started(List<Fact> chosen);

        /** The next stretch of each output, the unknowns first: a history, or a profile over time. */
        void estimated(List<Dataset> stretch);

        void warn(Warning warning);
    }

    private Watch() {}

    /**
     * Estimates until the lines or the study end. If it is cancelled or the record breaks, the estimates that
     * are within the lag are still handed over before it throws.
     *
     * @return the number of rows that were taken
     * @throws InputException if the case cannot be followed or the record cannot be read
     */
    public static long run(
            CaseFile stated, ArrivingLines lines, Settings settings, Listener listener, Progress progress) {
        stated.validate();
        stated.requireUnknown();
        refuse(stated, Objections.to(stated.root()));
        if (!Adjustments.all(stated.root(), Tolerance.class).isEmpty()) {
            listener.warn(new Warning(
                    "tolerances-ignored",
                    "The live band leaves out the case's tolerances. Solve the complete record to include them."));
        }
        Study study = Objects.requireNonNullElseGet(stated.root().getStudy(), RfxFactory.eINSTANCE::createStudy);
        boolean tunes = settings.earlier().isEmpty();
        int sensors = Math.max(stated.root().getSensors().size(), 1);
        int usual = Math.clamp(TUNING_READINGS / sensors, LEAST_TUNING_ROWS, MOST_TUNING_ROWS);
        FirstRows rows = new FirstRows(
                lines,
                tunes ? settings.tuningRows().orElse(usual) : FEWEST_ROWS,
                Objects.requireNonNullElse(study.getStartTime(), 0.0),
                tunes,
                listener::warn);
        Optional<InverseProblem> earlier =
                settings.earlier().map(record -> suited(stated, Retroflux.read(stated.withRecords(List.of(record)))));
        // A record must name a file that exists, which a stream has not; these readers do not open it.
        CaseFile followed = stated.withRecords(List.of(stated.path()));
        if (tunes) {
            suited(stated, Problem.measured(followed, placeholder(study)));
        }
        progress.report("Waiting for the first readings", 0);
        Problem first = Problem.measured(followed, rows);
        first.warnings().forEach(listener::warn);
        Follower follower = new Follower(
                first, earlier.orElseGet(() -> suited(stated, first)), settings.lag(), relay(listener), progress);
        listener.started(follower.facts());
        int[] columns =
                first.readings().sensors().stream().mapToInt(rows::columnOf).toArray();
        try {
            return follow(
                    rows, columns, Objects.requireNonNullElse(study.getEndTime(), Double.MAX_VALUE), follower, lines);
        } finally {
            follower.finish();
        }
    }

    private static long follow(FirstRows rows, int[] columns, double end, Follower follower, ArrivingLines lines) {
        long count = 0;
        double last = Double.NaN;
        for (List<TimedRow> part = rows.next(); !part.isEmpty(); part = rows.next()) {
            for (TimedRow row : part) {
                if (row.time() > end) {
                    return count;
                }
                if (row.time() - last > LONGEST_GAP * follower.step()) {
                    throw new InputException(
                            lines.name(),
                            "the time jumps from " + Numbers.format(last) + " to " + Numbers.format(row.time())
                                    + " s, which is over " + LONGEST_GAP + " steps",
                            "Check the logger's clock.");
                }
                follower.take(
                        row.time(),
                        Arrays.stream(columns).mapToDouble(c -> row.values()[c]).toArray());
                last = row.time();
                count++;
            }
            follower.flush();
        }
        return count;
    }

    /** Readings of zero, which let a case be declined at once, and not when its test is well under way. */
    private static RecordReader placeholder(Study study) {
        double start = Objects.requireNonNullElse(study.getStartTime(), 0.0);
        double span = Objects.requireNonNullElse(study.getEndTime(), start + FEWEST_ROWS) - start;
        double[] times = IntStream.range(0, FEWEST_ROWS)
                .mapToDouble(k -> start + span * k / FEWEST_ROWS)
                .toArray();
        return (file, settings, wanted) -> FirstRows.recording(wanted.stream()
                .map(column -> new Channel(column, times, new double[times.length]))
                .toList());
    }

    private static InverseProblem suited(CaseFile file, Problem problem) {
        InverseProblem inverse = Retroflux.inverseProblem(problem);
        refuse(file, Objections.to(inverse));
        return inverse;
    }

    private static void refuse(CaseFile file, List<String> objections) {
        if (!objections.isEmpty()) {
            throw new InputException(
                    file.path().toString(),
                    "the case cannot be followed live: " + String.join("; ", objections),
                    "Change the case, or use \"retroflux solve\" on the record so far.");
        }
    }

    private static Follower.Listener relay(Listener listener) {
        return new Follower.Listener() {
            @Override
            public void estimated(List<Dataset> stretch) {
                listener.estimated(stretch);
            }

            @Override
            public void warn(Warning warning) {
                listener.warn(warning);
            }
        };
    }
}
