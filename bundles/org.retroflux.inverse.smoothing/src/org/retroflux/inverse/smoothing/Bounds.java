package org.retroflux.inverse.smoothing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.numerics.kalman.KalmanSmoother;

/**
 * Keeps histories within their bounds. Merely cutting them off would add heat that the readings never saw, so values
 * that pass a bound are pinned to it by made-up readings, and the rest is fitted again.
 *
 * @param centre the starting guess, which histories are counted from
 */
record Bounds(List<ParameterBlock> blocks, double[] centre) {
    /**
     * The give of a pin in each round, as a share of the unknown's standard deviation. Stiff pins from the start would
     * be released only one a round.
     */
    private static final double[] GIVE = {2, 1, 0.5, 0.3, 0.2, 0.1, 0.1, 0.05, 0.05, 0.03, 0.03};

    double[] clamp(double[] histories) {
        double[] clamped = histories.clone();
        for (ParameterBlock block : blocks) {
            for (int i = block.offset(); i < block.offset() + block.size(); i++) {
                clamped[i] = Math.clamp(
                        histories[i],
                        block.unknown().min() - centre[i],
                        block.unknown().max() - centre[i]);
            }
        }
        return clamped;
    }

    /** The mean of each probe with the bounds in force, given the posterior without them. */
    double[][] meanWithin(Posterior free, Readouts readouts) {
        double[][] mean = free.smoothed().mean();
        double[] variances = readouts.histories(free.smoothed().variance());
        for (double give : GIVE) {
            double[] histories = readouts.histories(mean);
            double[] values = clamp(histories);
            if (Arrays.equals(values, histories)) {
                break;
            }
            Arrays.setAll(values, i -> values[i] == histories[i] ? Double.NaN : values[i]);
            JointModel.Pins pins = new JointModel.Pins(
                    values, Arrays.stream(variances).map(v -> give * give * v).toArray());
            mean = KalmanSmoother.smooth(new JointModel(free.linear(), free.prior(), Optional.of(pins)), readouts)
                    .mean();
        }
        return mean;
    }
}
