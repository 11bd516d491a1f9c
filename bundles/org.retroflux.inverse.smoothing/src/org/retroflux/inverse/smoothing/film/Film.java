package org.retroflux.inverse.smoothing.film;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.retroflux.core.forward.Separable;
import org.retroflux.core.forward.StateSpace;
import org.retroflux.inverse.smoothing.surface.Lags;

/** What the unknown has to explain of a camera's readings, as amplitudes of ripples. */
final class Film {
    private final Separable model;
    private final double[] times;
    private final double[] wavenumbers;
    private final double step;
    private final double[][] amplitudes;

    /** The residuals are laid out like readings. A frame has no gap, or is missing as a whole. */
    Film(Separable model, double[] times, double[] residuals) {
        this.model = model;
        this.times = times;
        wavenumbers = model.wavenumbers();
        step = Lags.usualStep(times);
        amplitudes = model.amplitudes(residuals);
    }

    double[] times() {
        return times;
    }

    double step() {
        return step;
    }

    /** In rad/m. */
    double[] wavenumbers() {
        return wavenumbers;
    }

    double[] amplitude(int ripple) {
        return amplitudes[ripple];
    }

    /** Joins a ripple with any prior. */
    Function<FilmPrior, RippleModel> ripple(int index) {
        StateSpace body = model.ripple(index);
        double wavenumber = wavenumbers[index];
        return prior -> new RippleModel(
                body,
                times,
                amplitudes[index],
                prior.inTime(wavenumber, step),
                prior.variance(wavenumber),
                prior.noise());
    }

    /** The mean square of a ripple's response to an amplitude of 1 throughout. */
    double gain(int ripple) {
        StateSpace body = model.ripple(ripple);
        int order = body.order();
        double[] row = new double[order + 1];
        double[] state = new double[order];
        double sum = 0;
        for (int k = 0; k + 1 < times.length; k++) {
            double[] matrix = body.step(k);
            double[] before = Arrays.copyOf(state, order + 2);
            Arrays.fill(before, order, order + 2, 1);
            Arrays.setAll(
                    state,
                    i -> IntStream.range(0, order + 2)
                            .mapToDouble(j -> matrix[i * (order + 2) + j] * before[j])
                            .sum());
            body.sensorRow(k + 1, 0, row);
            sum += Math.pow(
                    IntStream.range(0, order)
                            .mapToDouble(i -> row[i] * state[i])
                            .sum(),
                    2);
        }
        return sum / times.length;
    }
}
