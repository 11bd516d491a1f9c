package org.retroflux.forward.wall;

import java.util.Arrays;
import org.retroflux.core.SolverException;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.sparse.DenseCholesky;

/**
 * A body condensed onto the panels of its interface, for one coefficient on each. With G the background's Green matrix and
 * D the panels' conductances, the excess e of the state over its surroundings obeys e + G D e = w + c for a drive w. The
 * level c is 0 unless the body floats, and then makes the panels draw all that enters. Immutable.
 */
public final class Condensed {
    private final Background background;
    private final double[] roots;
    private final DenseCholesky factor;

    /** The excess for a level of 1. */
    private final double[] byLevel;

    /**
     * What drives the panels.
     *
     * @param excess what the state would be above their surroundings if they drew nothing
     * @param inflow all that enters the body
     */
    public record Drive(double[] excess, double inflow) {}

    /** The excess on each panel, and the level. */
    public record Response(double[] excess, double level) {}

    Condensed(Background background, double[] conductances) {
        this.background = background;
        roots = Arrays.stream(conductances).map(Math::sqrt).toArray();
        double[][] matrix = new double[roots.length][roots.length];
        for (int p = 0; p < roots.length; p++) {
            for (int q = p; q < roots.length; q++) {
                matrix[p][q] = roots[p] * background.green()[p][q] * roots[q];
            }
            matrix[p][p] += 1;
        }
        if (!(Arrays.stream(roots).sum() > 0)
                && (background.floats() || Arrays.stream(roots).anyMatch(Double::isNaN))) {
            throw new SolverException("The state is not determined. The interface needs a coefficient above 0.");
        }
        factor = new DenseCholesky(matrix);
        byLevel = excess(Arrays.stream(roots).map(any -> 1).toArray());
    }

    private double[] excess(double[] drive) {
        return Vectors.plus(
                drive,
                -1,
                Matrices.transposeTimes(background.green(), scaled(factor.solve(scaled(drive))), roots.length));
    }

    private double[] scaled(double[] values) {
        double[] scaled = new double[roots.length];
        Arrays.setAll(scaled, p -> roots[p] * values[p]);
        return scaled;
    }

    /** What each panel draws at an excess. */
    public double[] drawn(double[] excess) {
        return scaled(scaled(excess));
    }

    public Response respond(Drive drive) {
        double[] excess = excess(drive.excess());
        double level = background.floats()
                ? (drive.inflow() - Arrays.stream(drawn(excess)).sum())
                        / Arrays.stream(drawn(byLevel)).sum()
                : 0;
        return new Response(Vectors.plus(excess, level, byLevel), level);
    }
}
