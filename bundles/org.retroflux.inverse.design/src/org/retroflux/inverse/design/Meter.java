package org.retroflux.inverse.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixRMaj;
import org.retroflux.forward.wall.Condensed;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.regularisation.Svd;

/**
 * The weights that make a current's signal ∫ g Δu from the readings of point sensors. By reciprocity they are the
 * currents at the sensors that the interface cannot tell from the designed one, so sensors may lie anywhere.
 *
 * @param miss how far they may put the signal off, within the bounds
 */
record Meter(double[] weights, double miss) {
    /** Smaller singular values are rounding. */
    private static final double ROUNDING = 1e-13;

    /** A change of what each panel draws, and of the level. */
    record Swing(double[] drawn, double level) {}

    /**
     * Those of every truncation of the singular values: the later miss less, and pass on more noise.
     *
     * @param echoes those of the sensors that count
     */
    static List<Meter> choices(double[][] echoes, Condensed.Drive drive, boolean floats, List<Swing> swings) {
        double scale = Math.sqrt(Arrays.stream(echoes)
                .mapToDouble(echo -> Vectors.dot(echo, echo))
                .average()
                .orElseThrow());
        // In a floating body a common level of the panels does not count, and the net inflow does.
        BiFunction<double[], Double, double[]> felt = (onPanels, inflow) -> {
            double mean = floats ? Arrays.stream(onPanels).average().orElseThrow() : 0;
            return DoubleStream.concat(
                            Arrays.stream(onPanels).map(value -> value - mean),
                            DoubleStream.of(floats ? scale * inflow : 0))
                    .toArray();
        };
        Svd svd = Svd.of(new DMatrixRMaj(
                Arrays.stream(echoes).map(echo -> felt.apply(echo, 1.0)).toArray(double[][]::new)));
        double[] left = felt.apply(drive.excess(), drive.inflow());
        double[][] bySensor = Matrices.transposed(svd.left().get2DData(), svd.values().length);
        double[][] byPanel = Matrices.transposed(svd.right().get2DData(), svd.values().length);
        double[] weights = new double[echoes.length];
        List<Meter> meters = new ArrayList<>();
        for (int k = 0; k < svd.rank(ROUNDING); k++) {
            double share = Vectors.dot(byPanel[k], left);
            Matrices.add(-share, byPanel[k], left);
            weights = Vectors.plus(weights, share / svd.values()[k], bySensor[k]);
            meters.add(new Meter(
                    weights,
                    swings.stream()
                            .mapToDouble(swing -> Math.abs(
                                    Vectors.dot(swing.drawn(), left) - left[left.length - 1] * swing.level() / scale))
                            .sum()));
        }
        return meters;
    }

    /** The standard deviation of the signal for a noise of 1 in the readings. */
    double gain() {
        return Math.sqrt(Vectors.dot(weights, weights));
    }
}
