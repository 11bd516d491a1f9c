package org.retroflux.inverse.sequential;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;

/**
 * Solves one window after the other by a truncated singular value decomposition, and keeps the values of its first step.
 * What is truncated is the departure from the starting guess, which for a flux is 0.
 */
final class TruncatedFit implements Rule.Fit {
    /** The linearisations of one window, if the first does not predict where it leads. */
    private static final int MOST_PASSES = 4;

    /** Windows whose times differ by less than this share count as alike. */
    private static final double SAME = 1e-6;

    private final Forecast forecast;
    private final int rank;
    private double[][] responses;
    private double[] elapsed;
    private BitSet rows;
    private Pulses pulses;
    private double[][] gain;

    TruncatedFit(Forecast forecast, int rank) {
        this.forecast = forecast;
        this.rank = rank;
    }

    @Override
    public void fit() {
        Basis basis = forecast.basis();
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            decompose();
            if (forecast.isBlind()) {
                return;
            }
            double[] held = Matrices.transposeTimes(
                    responses,
                    Vectors.plus(forecast.values(), -1, basis.rest()),
                    forecast.window().rows());
            double[] change = gain(Vectors.plus(forecast.residuals(), 1, held));
            Forecast.Run run = forecast.attempt(basis.clamp(Vectors.plus(basis.rest(), 1, change)));
            boolean wasPredicted = forecast.predicts(run);
            forecast.accept(run);
            if (wasPredicted) {
                return;
            }
            forecast.distrust();
        }
    }

    /** Keeps the last decomposition if this window is like the last. */
    private void decompose() {
        Window window = forecast.window();
        double[] times =
                IntStream.range(0, window.steps()).mapToDouble(window::elapsed).toArray();
        BitSet present = new BitSet();
        IntStream.range(0, window.rows()).filter(window::has).forEach(present::set);
        if (responses != forecast.responses()
                || !present.equals(rows)
                || IntStream.range(0, times.length)
                        .anyMatch(step -> Math.abs(times[step] - elapsed[step]) > SAME * times[step])) {
            responses = forecast.responses();
            elapsed = times;
            rows = present;
            pulses = new Pulses(
                    forecast.basis(), responses, elapsed, rows, window.targets().sensors());
            gain = pulses.gain(forecast.isBlind() ? 0 : rank);
        }
    }

    @Override
    public double[] gain(double[] unexplained) {
        return Matrices.times(gain, unexplained);
    }

    /** Those of the last window. */
    Pulses pulses() {
        return pulses;
    }
}
