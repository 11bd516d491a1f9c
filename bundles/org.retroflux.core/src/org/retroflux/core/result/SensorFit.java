package org.retroflux.core.result;

/**
 * How well the model follows one sensor. The arrays run over the times of the result, in °C.
 *
 * @param used whether the readings went into the estimate, or only check it
 * @param measured less the sensor's offset; NaN where there is no reading
 * @param noise the standard deviation in K that the method found or was given; NaN if none
 * @param misfit the root mean square of the residuals, in K; NaN if there are none
 * @param fits false if the residuals are far more than scatter: the model cannot fit this sensor
 */
public record SensorFit(
        String sensor, boolean used, double[] measured, double[] fitted, double noise, double misfit, boolean fits) {
    /** Measured less fitted, in K. */
    public double[] residuals() {
        double[] residuals = new double[measured.length];
        for (int k = 0; k < residuals.length; k++) {
            residuals[k] = measured[k] - fitted[k];
        }
        return residuals;
    }
}
