package org.retroflux.core.run;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.retroflux.core.Warning;
import org.retroflux.core.result.SensorFit;
import org.retroflux.model.Sensor;
import org.retroflux.model.quantity.Numbers;

/**
 * Tests one sensor's residuals for whiteness with von Neumann's ratio. Their scatter is taken from the differences of
 * neighbours, which a slow misfit does not reach; for white residuals it equals their root mean square.
 */
final class FitCheck {
    /** A misfit of this many times the scatter is no longer a matter of a logger's filter. */
    private static final double MISFIT = 3;

    /** The same for a few readings, of which one in some hundreds is three deviations off by chance. */
    private static final double OUTLIER = 4;

    /** A misfit below this share of the signal is the model's own discretisation, as with a noise-free simulation. */
    private static final double NEGLIGIBLE = 1e-4;

    /** No logger rounds more coarsely, in K; a wider step between readings is a jump of the signal. */
    private static final double COARSEST = 1;

    /** Fewer readings than this do not show their own scatter. */
    private static final int MIN_READINGS = 10;

    private final Sensor sensor;
    private final double noise;
    private final double[] measured;
    private final double[] fitted;
    private final int[] present;
    private final double misfit;
    private final double scatter;
    private final boolean explained;

    /** The noise is the one that the method found, in K; NaN if it found none. */
    FitCheck(Sensor sensor, double[] measured, double[] fitted, double noise) {
        this.noise = noise;
        this.sensor = sensor;
        this.measured = measured;
        this.fitted = fitted;
        present = IntStream.range(0, measured.length)
                .filter(k -> Double.isFinite(residual(k)))
                .toArray();
        misfit = rootMeanSquare(
                Arrays.stream(present).mapToDouble(this::residual).toArray());
        double[] differences = IntStream.range(1, present.length)
                .mapToDouble(i -> (residual(present[i]) - residual(present[i - 1])) / Math.sqrt(2))
                .toArray();
        double shown = present.length < MIN_READINGS ? noise : rootMeanSquare(differences);
        scatter = sensor.getNoise() != null ? sensor.getNoise() : shown;
        explained = !(misfit > floor());
    }

    SensorFit fit() {
        return new SensorFit(sensor.getName(), !sensor.isCheckOnly(), measured, fitted, noise, misfit, fits());
    }

    Optional<Warning> warning(double[] times) {
        if (!fits()) {
            return Optional.of(misfitWarning(times));
        }
        double correlation = 1 - Math.pow(scatter / misfit, 2);
        if (explained || sensor.getNoise() != null || !(correlation > 0.2 + 3 / Math.sqrt(present.length))) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                "residuals-correlated",
                "The residuals of sensor \"" + sensor.getName() + "\" are not white: neighbours correlate by "
                        + Numbers.format(correlation, 2) + ". A filter in the logger or a small error of the model is "
                        + "the likely cause, and the band may be too narrow."));
    }

    private boolean fits() {
        return explained || !(misfit > (present.length < MIN_READINGS ? OUTLIER : MISFIT) * scatter);
    }

    private Warning misfitWarning(double[] times) {
        int worst = present[0];
        for (int k : present) {
            worst = Math.abs(residual(k)) > Math.abs(residual(worst)) ? k : worst;
        }
        double mean =
                Arrays.stream(present).mapToDouble(this::residual).average().orElseThrow();
        double spread = Math.sqrt(Math.max(misfit * misfit - mean * mean, 0));
        String cause = spread < 1.5 * scatter
                ? "The misfit is nearly constant, so check the sensor's offset and the initial temperature."
                : "Likely causes are the sensor's depth or lag, the material properties, or heat that flows sideways.";
        return new Warning(
                "sensor-misfit",
                "The model cannot fit sensor \"" + sensor.getName() + "\": it misses by " + Numbers.format(misfit, 3)
                        + " K RMS where the scatter is " + Numbers.format(scatter, 2) + " K, and is "
                        + Numbers.format(Math.abs(residual(worst)), 3)
                        + (residual(worst) < 0 ? " K too hot" : " K too cold") + " at "
                        + Numbers.format(times[worst], 6) + " s. " + cause + " The band does not cover such errors.");
    }

    /** The misfit that needs no explaining: half the step to which the logger rounds, or a negligible one. */
    private double floor() {
        double[] sorted =
                Arrays.stream(present).mapToDouble(k -> measured[k]).sorted().toArray();
        if (sorted.length < 20) {
            return 0;
        }
        double resolution = IntStream.range(1, sorted.length)
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .filter(step -> step > 0)
                .min()
                .orElse(0);
        return Math.max(Math.min(resolution, COARSEST) / 2, NEGLIGIBLE * (sorted[sorted.length - 1] - sorted[0]));
    }

    private double residual(int k) {
        return measured[k] - fitted[k];
    }

    private static double rootMeanSquare(double[] values) {
        return Math.sqrt(
                Arrays.stream(values).map(value -> value * value).average().orElse(Double.NaN));
    }
}
