package org.retroflux.core.run;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.retroflux.core.Warning;
import org.retroflux.model.Case;
import org.retroflux.model.Sensor;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.query.Observables;
import org.retroflux.model.query.Studies;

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

    private final String subject;
    private final boolean thermometer;
    private final String unit;
    private final Sensor sensor;
    private final double[] measured;
    private final double[] fitted;
    private final int[] present;
    private final double misfit;
    private final double scatter;
    private final boolean explained;

    /**
     * Checks a sensor's readings over time, or those of all points of a scan.
     *
     * @param subject how a message calls them
     * @param sensor the sensor, or the first point
     * @param noise the one that the method found; NaN if it found none
     */
    FitCheck(String subject, Sensor sensor, double[] measured, double[] fitted, double noise) {
        this.subject = subject;
        thermometer = Observables.unit(sensor).equals("°C");
        unit = thermometer ? " K" : " " + Observables.unit(sensor);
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

    double misfit() {
        return misfit;
    }

    /** What is wrong with the fit, if anything; {@code where} tells a reading's time or point, as in "at 3 s". */
    Optional<Warning> warning(IntFunction<String> where) {
        if (!fits()) {
            return Optional.of(misfitWarning(where));
        }
        double correlation = 1 - Math.pow(scatter / misfit, 2);
        if (explained || sensor.getNoise() != null || !(correlation > 0.2 + 3 / Math.sqrt(present.length))) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                "residuals-correlated",
                "The residuals of " + subject + " are not white: neighbours correlate by "
                        + Numbers.format(correlation, 2) + ". A filter in the logger or a small error of the model is "
                        + "the likely cause, and the band may be too narrow."));
    }

    boolean fits() {
        return explained || !(misfit > (present.length < MIN_READINGS ? OUTLIER : MISFIT) * scatter);
    }

    private Warning misfitWarning(IntFunction<String> where) {
        int worst = present[0];
        for (int k : present) {
            worst = Math.abs(residual(k)) > Math.abs(residual(worst)) ? k : worst;
        }
        double mean =
                Arrays.stream(present).mapToDouble(this::residual).average().orElseThrow();
        double spread = Math.sqrt(Math.max(misfit * misfit - mean * mean, 0));
        boolean steady = EcoreUtil.getRootContainer(sensor) instanceof Case root && Studies.isSteady(root);
        String level = steady ? "conditions on the faces." : thermometer ? "initial temperature." : "initial state.";
        String cause = spread < 1.5 * scatter
                ? "The misfit is nearly constant, so check the sensor's offset and the " + level
                : "Likely causes are the sensor's "
                        + (thermometer && !steady
                                ? "depth or lag, the material properties, or heat that flows sideways."
                                : "place, the properties, or the conditions on the faces.");
        String side = residual(worst) < 0 ? (thermometer ? "hot" : "high") : (thermometer ? "cold" : "low");
        return new Warning(
                "sensor-misfit",
                "The model cannot fit " + subject + ": it misses by " + Numbers.format(misfit, 3) + unit
                        + " RMS where the scatter is " + Numbers.format(scatter, 2) + unit + ", and is "
                        + Numbers.format(Math.abs(residual(worst)), 3) + unit + " too " + side
                        + (measured.length == 1 ? "" : " " + where.apply(worst))
                        + ". " + cause + " No band covers such errors.");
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
