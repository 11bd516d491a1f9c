package org.retroflux.core.result;

import java.util.stream.IntStream;

/**
 * How well the model follows one sensor. The arrays run over the times of the result. All values are in the unit of its measure.
 *
 * @param used whether the readings went into the estimate, or only check it
 * @param measured less the sensor's offset; NaN where there is no reading
 * @param noise the standard deviation that the method found or was given; NaN if none
 * @param misfit the root mean square of the residuals; NaN if there are none
 * @param fits false if the residuals are far more than scatter: the model cannot fit this sensor
 * @param scan the name of the scan that the sensor is a point of; empty for a sensor on its own
 * @param place where that point is; none for a sensor on its own
 */
public record SensorFit(
        String sensor,
        boolean used,
        double[] measured,
        double[] fitted,
        double noise,
        double misfit,
        boolean fits,
        Measure measure,
        String scan,
        Points place) {
    /** A thermometer on its own. */
    public SensorFit(
            String sensor,
            boolean used,
            double[] measured,
            double[] fitted,
            double noise,
            double misfit,
            boolean fits) {
        this(sensor, used, measured, fitted, noise, misfit, fits, Measure.BODY_TEMPERATURE, "", Points.NONE);
    }

    /** Measured less fitted. */
    public double[] residuals() {
        double[] residuals = new double[measured.length];
        for (int k = 0; k < residuals.length; k++) {
            residuals[k] = measured[k] - fitted[k];
        }
        return residuals;
    }

    /** The root mean square of measured less fitted, where both are given; NaN if that is nowhere. */
    public static double misfitOf(double[] measured, double[] fitted) {
        return Math.sqrt(IntStream.range(0, measured.length)
                .mapToDouble(k -> Math.pow(measured[k] - fitted[k], 2))
                .filter(square -> !Double.isNaN(square))
                .average()
                .orElse(Double.NaN));
    }
}
