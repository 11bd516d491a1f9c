package org.retroflux.inverse.topological;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.retroflux.core.Fact;
import org.retroflux.core.Warning;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.problem.Readings;
import org.retroflux.core.problem.ScanSpan;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Diagnostic;
import org.retroflux.numerics.optimise.Vectors;

/**
 * How the readings differ from those of the sound body, and whether a defect that lowers that difference is more than
 * noise. A misfit is a sum of squares, each over the variance of its reading's noise.
 */
final class Anomaly {

    /**
     * The fall in the misfit that counts as evidence. At one place, noise alone gives more than this in 1 of 60 000
     * records if one amount is fitted, and in 1 of 10 000 if two are. That leaves room for some tens of places that the
     * sensors can tell apart.
     */
    private static final double EVIDENT = 18.5;

    private final Readings readings;
    private final double[] sound;
    private final double[] values;
    private final double[] weights;
    private final boolean noiseStated;
    private final double modelError;
    private final int count;

    Anomaly(Survey survey, Readings readings) {
        this.readings = readings;
        sound = survey.sound();
        double[] measured = readings.toFit();
        int[] present = IntStream.range(0, measured.length)
                .filter(i -> Double.isFinite(measured[i]))
                .toArray();
        IntFunction<Optional<Double>> noise =
                i -> Optional.ofNullable(readings.sensors().get(i).getNoise());
        noiseStated = Arrays.stream(present).allMatch(i -> noise.apply(i).isPresent());
        double usual = Arrays.stream(present)
                .mapToObj(noise)
                .flatMap(Optional::stream)
                .mapToDouble(level -> level)
                .average()
                .orElse(1);
        values = new double[measured.length];
        weights = new double[measured.length];
        for (int i : present) {
            values[i] = measured[i] - sound[i];
            weights[i] = Math.pow(noise.apply(i).orElse(usual), -2);
        }
        count = present.length;
        modelError = squared(survey.doubt());
    }

    /** Measured less sound; 0 where a reading does not count. */
    double[] values() {
        return values;
    }

    /** The inverse variances, or numbers in proportion to them if the noise is not stated; 0 where a reading does not count. */
    double[] weights() {
        return weights;
    }

    /** The values times their weights. */
    double[] weighted() {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> weights[i] * values[i])
                .toArray();
    }

    /** A change of the readings in units of their noise. */
    double[] whitened(double[] change) {
        return IntStream.range(0, change.length)
                .mapToDouble(i -> Math.sqrt(weights[i]) * change[i])
                .toArray();
    }

    /** The number of readings that count. */
    int count() {
        return count;
    }

    double squared(double[] change) {
        return IntStream.range(0, change.length)
                .mapToDouble(i -> weights[i] * change[i] * change[i])
                .sum();
    }

    /** What a change of the readings leaves. */
    double misfit(double[] change) {
        return squared(Vectors.plus(values, -1, change));
    }

    /** The misfit of the sound body. */
    double misfit() {
        return squared(values);
    }

    /**
     * The factor on the variances that a fit calls for. A stated noise is never taken to be smaller.
     *
     * @param freedom the number of readings less that of the quantities fitted
     */
    double inflation(double misfit, int freedom) {
        double found = freedom > 0 ? misfit / freedom : 0;
        return noiseStated ? Math.max(found, 1) : found;
    }

    /** Whether a fall of the misfit is more than noise, and than the error of the mesh, could give. */
    boolean isEvidence(double before, double after, int freedom) {
        // Without a stated noise, this is the ratio of the likelihoods with the noise fitted too.
        double gain =
                noiseStated ? (before - after) / inflation(after, freedom) : (freedom - 1) * Math.log(before / after);
        return freedom >= (noiseStated ? 0 : 2) && gain > EVIDENT && before - after > modelError;
    }

    /** Puts together what a method found; the noise is the stated one, or else what the fit leaves. */
    Estimate estimate(
            List<Dataset> datasets,
            double[] change,
            List<Fact> chosen,
            List<Diagnostic> diagnostics,
            List<Warning> warnings) {
        double scale = noiseStated ? 1 : misfit(change) / Math.max(count, 1);
        double[] noise = new double[values.length];
        Arrays.setAll(
                noise,
                i -> Objects.requireNonNullElse(
                        readings.sensors().get(i).getNoise(),
                        weights[i] > 0 ? Math.sqrt(scale / weights[i]) : Double.NaN));
        // The points of a scan are judged by the noise of the first, which may have no reading.
        for (ScanSpan scan : readings.scans()) {
            int end = scan.first() + scan.count();
            double level = Arrays.stream(noise, scan.first(), end)
                    .filter(Double::isFinite)
                    .findFirst()
                    .orElse(Double.NaN);
            Arrays.fill(noise, scan.first(), end, level);
        }
        return new Estimate(
                List.copyOf(datasets),
                Vectors.plus(sound, 1, change),
                noise,
                List.copyOf(chosen),
                diagnostics,
                StopReason.CONVERGED,
                List.copyOf(warnings));
    }

    /** That nothing was found; {@code kind} is as in "a leak". */
    Warning noEvidence(String kind) {
        return new Warning(
                "no-evidence",
                "The readings give no evidence of " + kind
                        + ": none fits them better than noise and the error of the mesh "
                        + "would allow. One that is small, or far from the sensors, may still be there."
                        + (noiseStated ? "" : " With few readings, state the sensors' noise."));
    }
}
