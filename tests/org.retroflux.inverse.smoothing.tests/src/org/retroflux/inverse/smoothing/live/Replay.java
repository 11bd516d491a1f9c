package org.retroflux.inverse.smoothing.live;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.Output;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.problem.Readings;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Measure;
import org.retroflux.core.run.Retroflux;

/** Feeds a complete record to a follower, and gathers its estimates. */
public final class Replay implements Follower.Listener {
    private final List<List<Dataset>> stretches = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /** Follows the whole problem with a prior that is tuned on the first, and leaves out the times without readings. */
    public Replay(InverseProblem first, InverseProblem whole, OptionalDouble lag) {
        Follower follower = new Follower(first.problem(), first, lag, this, Progress.NONE);
        Readings readings = whole.readings();
        int length = readings.times().length;
        for (int k = 0; k < length; k++) {
            int time = k;
            double[] row = IntStream.range(0, readings.sensors().size())
                    .mapToDouble(s -> readings.values()[s * length + time])
                    .toArray();
            if (Arrays.stream(row).anyMatch(Double::isFinite)) {
                follower.take(readings.times()[k], row);
            }
        }
        follower.finish();
    }

    public static InverseProblem problem(CaseFile file) {
        return Retroflux.inverseProblem(Retroflux.read(file));
    }

    @Override
    public void estimated(List<Dataset> stretch) {
        stretches.add(stretch);
    }

    @Override
    public void warn(Warning warning) {
        warnings.add(warning.code());
    }

    public List<String> warnings() {
        return warnings;
    }

    /** All stretches of an output, joined. */
    public Band band(Measure measure) {
        List<Band> parts = stretches.stream()
                .flatMap(List::stream)
                .filter(dataset -> dataset.measure().equals(measure))
                .map(Dataset::values)
                .toList();
        return new Band(
                parts.stream()
                        .map(Band::estimate)
                        .flatMapToDouble(Arrays::stream)
                        .toArray(),
                parts.stream().map(Band::lower).flatMapToDouble(Arrays::stream).toArray(),
                parts.stream().map(Band::upper).flatMapToDouble(Arrays::stream).toArray());
    }

    /** The standard deviations behind the band of an output. */
    public double[] deviations(Measure measure) {
        Band band = band(measure);
        return IntStream.range(0, band.size())
                .mapToDouble(i -> (band.upper()[i] - band.lower()[i]) / 2 / Band.COVERAGE_FACTOR)
                .toArray();
    }

    /** The L2 distance of an output's estimate from that of a solution, relative to the latter. */
    public double distance(Solution offline, Measure measure) {
        return distance(offline.output(indexOf(offline, measure)), band(measure).estimate());
    }

    public static int indexOf(Solution solution, Measure measure) {
        return solution.model().outputs().stream().map(Output::measure).toList().indexOf(measure);
    }

    public static double distance(double[] expected, double[] found) {
        assertEquals(expected.length, found.length);
        return Math.sqrt(IntStream.range(0, found.length)
                        .mapToDouble(i -> Math.pow(found[i] - expected[i], 2))
                        .sum()
                / Arrays.stream(expected).map(value -> value * value).sum());
    }
}
