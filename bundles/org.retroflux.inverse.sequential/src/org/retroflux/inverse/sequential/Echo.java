package org.retroflux.inverse.sequential;

import java.util.Arrays;
import java.util.Random;

/**
 * A sweep through the readings plus a trace of fresh noise. It follows the real sweep closely enough to borrow its
 * gains, so it costs one prediction a window, and its distance from that sweep shows how noise propagates.
 */
final class Echo {
    /** The added noise, in standard deviations: small enough for its effect to be linear. */
    static final double STRENGTH = 1e-3;

    private final Track track;
    private final Random random;
    private double[] noise = new double[0];
    private double[] values;

    Echo(Track track, long seed) {
        this.track = track;
        random = new Random(seed);
    }

    Track track() {
        return track;
    }

    /** Fits the window that the real sweep has just fitted, which is one time with readings further than the last. */
    void follow(Window window, WindowFit real) {
        slideNoise(real.residuals().length, window.targets().sensors());
        double[] unexplained = window.residuals(track.state(), real.values());
        Arrays.setAll(unexplained, row -> unexplained[row] - real.residuals()[row] + noise[row]);
        double[] change = real.gain(unexplained);
        values = new double[change.length];
        Arrays.setAll(values, unknown -> real.values()[unknown] + change[unknown]);
    }

    private void slideNoise(int rows, int sensors) {
        int kept = Math.max(noise.length - sensors, 0);
        noise = Arrays.copyOfRange(noise, noise.length - kept, noise.length - kept + rows);
        for (int row = kept; row < rows; row++) {
            noise[row] = STRENGTH * random.nextGaussian();
        }
    }

    void hold(int until) {
        track.hold(values, until);
    }
}
