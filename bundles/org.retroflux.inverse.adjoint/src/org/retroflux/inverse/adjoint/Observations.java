package org.retroflux.inverse.adjoint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.retroflux.core.Warning;
import org.retroflux.core.problem.Readings;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.statistics.Noise;

/**
 * The readings to fit, weighted by their noise. Residuals are scaled so that their norm is a root mean square in the
 * unit of the readings, whatever their number. Immutable.
 */
public final class Observations {
    /** For readings too few to show their own: in K, about that of a thermocouple on a common logger. */
    private static final double ASSUMED = 0.1;

    private static final int FEWEST = 8;

    private final Readings readings;
    private final double[] values;
    private final int[] present;
    private final double[] noise;
    private final double level;
    private final List<Warning> warnings = new ArrayList<>();

    public Observations(Readings readings) {
        this.readings = readings;
        values = readings.toFit();
        present = IntStream.range(0, values.length)
                .filter(i -> !Double.isNaN(values[i]))
                .toArray();
        noise = readings.sensors().stream()
                .mapToDouble(sensor -> sensor.getNoise() == null ? Double.NaN : sensor.getNoise())
                .toArray();
        Arrays.stream(present)
                .map(this::sensor)
                .distinct()
                .filter(s -> Double.isNaN(noise[s]))
                .boxed()
                .collect(Collectors.groupingBy(readings::measure))
                .values()
                .forEach(this::findNoise);
        level = 1
                / rootMeanSquare(Arrays.stream(present)
                        .mapToDouble(i -> 1 / noise[sensor(i)])
                        .toArray());
    }

    private int sensor(int reading) {
        return reading / readings.times().length;
    }

    /** Sensors of one kind share one figure: each one's own would be too uncertain to stop an iteration by. */
    private void findNoise(List<Integer> alike) {
        int times = readings.times().length;
        double found =
                pooled(alike.stream().map(s -> readings.ofSensor(s, values)).toList());
        if (Double.isNaN(found)) {
            found = pooled(IntStream.range(0, times)
                    .mapToObj(k -> alike.stream()
                            .mapToDouble(s -> values[s * times + k])
                            .toArray())
                    .toList());
        }
        if (Double.isNaN(found)) {
            found = ASSUMED;
            warnings.add(new Warning(
                    "noise-assumed",
                    "The readings are too few to show their noise, so " + ASSUMED + " "
                            + readings.measure(alike.getFirst()).unit().replace("°C", "K")
                            + " was assumed. State the noise of the sensors."));
        }
        for (int sensor : alike) {
            noise[sensor] = found;
        }
    }

    private static double pooled(List<double[]> series) {
        return rootMeanSquare(series.stream()
                .filter(each -> Arrays.stream(each).filter(Double::isFinite).count() >= FEWEST)
                .mapToDouble(Noise::fromDifferences)
                .toArray());
    }

    private static double rootMeanSquare(double[] numbers) {
        return Math.sqrt(Vectors.dot(numbers, numbers) / numbers.length);
    }

    public Readings readings() {
        return readings;
    }

    /** The number of readings to fit. */
    public int count() {
        return present.length;
    }

    /** The standard deviation of each sensor; NaN for one that has none stated and no reading to fit. */
    public double[] noise() {
        return noise;
    }

    /** The norm that noise alone is expected to give a residual. */
    public double level() {
        return level;
    }

    /** The factor on {@link #level} that the true noise seldom passes, for all that chance does to either. */
    public double margin() {
        return 1 + 1 / Math.sqrt(count());
    }

    /** The weighted misses of a prediction. */
    public double[] residual(double[] predicted) {
        return weigh(Vectors.plus(predicted, -1, values));
    }

    /** The linear part of {@link #residual}. */
    public double[] weigh(double[] change) {
        return Arrays.stream(present).mapToDouble(i -> weight(i) * change[i]).toArray();
    }

    /** The transpose of {@link #weigh}. */
    public double[] spread(double[] weighted) {
        double[] all = new double[values.length];
        for (int i = 0; i < present.length; i++) {
            all[present[i]] = weight(present[i]) * weighted[i];
        }
        return all;
    }

    private double weight(int reading) {
        return level / (noise[sensor(reading)] * Math.sqrt(present.length));
    }

    List<Warning> warnings() {
        return warnings;
    }
}
