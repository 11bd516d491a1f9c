package org.retroflux.inverse.sequential;

import java.util.Arrays;
import java.util.Random;
import org.retroflux.numerics.optimise.Vectors;

/**
 * A sweep through the readings plus a trace of fresh noise. It follows the real sweep closely enough to borrow its
 * gains, so it costs one prediction a window, and its distance from that sweep shows how noise propagates.
 */
final class Echo {
    /** The added noise, in standard deviations: small enough for its effect to be linear. */
    static final double STRENGTH = 1e-3;

    private final Track track;
    private final double[] noise;

    Echo(Setup setup, long seed) {
        track = new Track(setup);
        noise = setup.targets().drawNoise(new Random(seed));
    }

    Track track() {
        return track;
    }

    /** Fits the window that the real sweep has just fitted, and holds its own values up to a time. */
    void follow(Forecast real, Rule.Fit fit, int until) {
        Window window = real.window();
        double[] unexplained = new double[window.rows()];
        window.predict(track.state(), 0, real.basis().spread(real.values()), unexplained);
        Arrays.setAll(
                unexplained,
                row -> window.has(row)
                        ? real.run().predictions()[row] - unexplained[row] + STRENGTH * noise[window.index(row)]
                        : 0);
        track.hold(Vectors.plus(real.values(), 1, fit.gain(unexplained)), until);
    }
}
