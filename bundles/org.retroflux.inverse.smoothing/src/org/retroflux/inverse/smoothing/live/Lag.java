package org.retroflux.inverse.smoothing.live;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.retroflux.inverse.smoothing.tuned.TunedPrior;
import org.retroflux.numerics.kalman.KalmanSmoother;
import org.retroflux.numerics.kalman.Probes;

/** Chooses how many steps an estimate waits for later readings. */
final class Lag {
    /** Waiting longer would take less than this share off the variance. */
    private static final double LEFT = 0.05;

    private static final int MOST_PROBES = 8;

    /** The smoother keeps two numbers for each entry of the state, value of an output and step of the lag. */
    private static final double MOST_KEPT = 1e7;

    private Lag() {}

    /** The shortest lag that gives nearly the band of a whole record, from how that band widens toward its end. */
    static int sufficient(TunedPrior.Joint joint, int[] values) {
        int count = Math.min(values.length, MOST_PROBES);
        double[][] variances = KalmanSmoother.smooth(joint.model(), new Probes() {
                    @Override
                    public int count() {
                        return count;
                    }

                    @Override
                    public void row(int k, int probe, double[] row) {
                        joint.outputs().row(k, values[probe * values.length / count], row);
                    }
                })
                .variance();
        int last = joint.model().length() - 1;
        return IntStream.range(1, last / 2)
                .filter(lag -> Arrays.stream(variances)
                        .allMatch(variance -> variance[last - lag] <= (1 + LEFT) * variance[last / 2]))
                .findFirst()
                .orElse(last / 2);
    }

    /** The longest lag that there is memory for. */
    static int longest(TunedPrior.Joint joint) {
        return (int) (MOST_KEPT / joint.model().size() / joint.outputs().count());
    }
}
