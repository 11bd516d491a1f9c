package org.retroflux.inverse.sequential;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.retroflux.core.Fact;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;
import org.retroflux.core.result.Diagnostic;

/** The sequential truncated singular value decomposition of Martín García, Gutiérrez Cabeza and Corz Rodríguez. */
public final class SequentialSvd implements InverseMethod {
    private static final String BY_TWIN = "what gives the least error on a synthetic twin of the job";

    /** A larger matrix takes minutes to decompose. */
    private static final long MOST_ENTRIES = 4_000_000;

    private static final Option<Integer> FUTURE_STEPS = Option.count(
            new Option.Text(
                    "future-steps", "The number of readings in a window, each with values of its own.", BY_TWIN),
            1,
            1000);

    private static final Option<Integer> RANK = Option.count(
            new Option.Text(
                    "rank",
                    "The number of singular values that count. Too few blur the estimate, over the face and in time; too many let the noise through.",
                    BY_TWIN),
            1,
            10_000);

    @Override
    public List<Option<?>> options() {
        return List.of(FUTURE_STEPS, RANK, Sequential.SEGMENTS, Sequential.PRE_FILTER, Sequential.POST_FILTER);
    }

    @Override
    public List<String> objections(InverseProblem problem) {
        return Sequential.objections(problem);
    }

    @Override
    public Estimate solve(InverseProblem problem, Options options, Progress progress) {
        Setup gapped = Sequential.setup(problem, options);
        // A rank means something else in a window that lacks readings, so all windows are made alike.
        Setup setup = gapped.with(gapped.targets().bridged());
        Optional<Integer> steps = options.get(FUTURE_STEPS)
                .map(stated -> Math.min(stated, setup.targets().readTimes()));
        if (Math.pow(steps.orElse(1), 2)
                        * setup.targets().sensors()
                        * setup.basis().size()
                > MOST_ENTRIES) {
            throw new InputException(
                    "Option " + FUTURE_STEPS.name(),
                    "the matrix of a window would have over " + MOST_ENTRIES + " entries",
                    "Take fewer.");
        }
        Optional<Integer> rank = options.get(RANK);
        Truncation rule = steps.isPresent() && rank.isPresent()
                ? new Truncation(steps.get(), rank.get())
                : new Twin(Pilot.sweep(setup, Optional.empty(), progress), progress).best(steps, rank, progress);
        Sequential sequential = new Sequential(setup, rule, progress);
        Pulses last = ((TruncatedFit) sequential.sweep().fit()).pulses();
        double[] values = Arrays.copyOf(last.singularValues(), last.rank());
        int kept = Math.min(rule.rank(), values.length);
        if (kept == 0) {
            return sequential.estimate(List.of(), List.of());
        }
        double[] ranks =
                IntStream.rangeClosed(1, values.length).asDoubleStream().toArray();
        return sequential.estimate(
                List.of(new Fact("rank", kept, ""), new Fact("condition number", values[0] / values[kept - 1], "")),
                List.of(new Diagnostic(
                        "Singular values of the last window",
                        new Diagnostic.Axis("Rank", false, ranks),
                        new Diagnostic.Axis(
                                "Share of the first",
                                true,
                                Arrays.stream(values)
                                        .map(value -> value / values[0])
                                        .toArray()),
                        kept - 1,
                        Optional.of(new Diagnostic.Choice(RANK.name(), ranks)))));
    }
}
