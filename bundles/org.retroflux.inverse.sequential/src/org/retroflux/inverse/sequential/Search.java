package org.retroflux.inverse.sequential;

import java.util.Arrays;
import java.util.Optional;
import org.retroflux.core.SolverException;
import org.retroflux.numerics.optimise.Vectors;

/** Leads a forecast out of a range in which the sensors feel nothing, such as the fluxes too weak to melt a cold solid. */
final class Search {
    private static final int DOUBLINGS = 10;

    /** Smaller residuals, in standard deviations, may be noise, and chasing them would invent a signal. */
    private static final double SIGNIFICANT = 4;

    private Search() {}

    /** Leaves the forecast as it is unless it is blind, the readings call for a change, and some values are felt. */
    static void escapeBlindness(Forecast forecast) {
        if (!forecast.isBlind()) {
            return;
        }
        forecast.distrust();
        if (forecast.isLinear()
                || !forecast.isBlind()
                || Arrays.stream(forecast.residuals()).allMatch(residual -> Math.abs(residual) < SIGNIFICANT)) {
            return;
        }
        for (int attempt = 0; attempt < 2 * DOUBLINGS; attempt++) {
            double factor = Math.scalb(attempt % 2 == 0 ? 1.0 : -1.0, attempt / 2);
            double[] values = forecast.values().clone();
            Arrays.setAll(values, i -> values[i] + factor * forecast.size(i));
            Optional<Forecast.Run> felt = helpful(forecast, forecast.basis().clamp(values));
            if (felt.isPresent()) {
                forecast.accept(felt.orElseThrow());
                forecast.distrust();
                return;
            }
        }
    }

    /** The run, if it moves the predictions towards the readings, however far past them. */
    private static Optional<Forecast.Run> helpful(Forecast forecast, double[] values) {
        try {
            Forecast.Run run = forecast.attempt(values);
            double[] change = Vectors.plus(run.predictions(), -1, forecast.run().predictions());
            return Vectors.dot(change, forecast.residuals()) > 1 ? Optional.of(run) : Optional.empty();
        } catch (SolverException outOfRange) {
            return Optional.empty();
        }
    }
}
