package org.retroflux.forward.crack;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.retroflux.core.SolverException;
import org.retroflux.fem.steady.Panel;
import org.retroflux.fem.steady.Rim;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;

/**
 * Laplace's equation in the body without its cracks, by collocation of the boundary integral equation. At each node
 * of the rim the datum is either u, or ∂u/∂n + transfer·u. Immutable.
 */
final class WholeBody {
    private final Rim rim;
    private final double[] transfers;

    /** A row for each datum, of what it adds to those left open: ∂u/∂n at a held node, and u at any other. */
    private final double[][] response;

    /** u and its outward slope at the nodes of the rim. */
    record Trace(double[] values, double[] slopes) {}

    /** Takes the transfer in 1/m at each node, which is infinite where u is held. */
    WholeBody(Rim rim, double[] transfers) {
        this.rim = rim;
        this.transfers = transfers;
        int size = transfers.length;
        DMatrixRMaj open = new DMatrixRMaj(size, size);
        DMatrixRMaj given = new DMatrixRMaj(size, size);
        // Without a level, a term in the mean of u makes the matrix regular and that mean 0.
        double anchor = floats(transfers) ? 1 / rim.perimeter() : 0;
        for (int i = 0; i < size; i++) {
            Layers layers =
                    Layers.at(rim, rim.nodes().get(i).x(), rim.nodes().get(i).y());
            double[] dipole = layers.dipole();
            dipole[i] -= Arrays.stream(dipole).sum(); // a constant has no slope
            for (int j = 0; j < size; j++) {
                open.set(
                        i,
                        j,
                        isHeld(j)
                                ? -layers.single()[j]
                                : dipole[j] + transfers[j] * layers.single()[j] + anchor * rim.weight(j));
                given.set(i, j, isHeld(j) ? -dipole[j] : layers.single()[j]);
            }
        }
        if (!CommonOps_DDRM.invert(open)) {
            throw new SolverException(
                    "The equations of the body's surface are singular. Check that its outline does not touch itself.");
        }
        response = CommonOps_DDRM.transpose(CommonOps_DDRM.mult(open, given, null), null)
                .get2DData();
    }

    static boolean floats(double[] transfers) {
        return Arrays.stream(transfers).allMatch(transfer -> transfer == 0);
    }

    private boolean isHeld(int node) {
        return Double.isInfinite(transfers[node]);
    }

    Trace solve(double[] data) {
        double[] open = Matrices.transposeTimes(response, data, data.length);
        Trace trace = new Trace(new double[data.length], new double[data.length]);
        for (int j = 0; j < data.length; j++) {
            trace.values[j] = isHeld(j) ? data[j] : open[j];
            trace.slopes[j] = isHeld(j) ? open[j] : data[j] - transfers[j] * open[j];
        }
        return trace;
    }

    /** The field that another one has to be given, for their sum to leave the data on the rim unchanged. */
    Trace echo(Trace other) {
        double[] data = new double[transfers.length];
        Arrays.setAll(data, j -> -(isHeld(j) ? other.values[j] : other.slopes[j] + transfers[j] * other.values[j]));
        return solve(data);
    }

    /** Gives any field's slope along a unit vector at a point that is clear of the rim. */
    ToDoubleFunction<Trace> slopeAt(double x, double y, double alongX, double alongY) {
        double[] single = new double[transfers.length];
        double[] dipole = new double[transfers.length];
        for (int j = 0; j < single.length; j++) {
            Panel.Spot node = rim.nodes().get(j);
            double dx = x - node.x();
            double dy = y - node.y();
            double square = dx * dx + dy * dy;
            double weight = rim.weight(j) / (2 * Math.PI * square);
            double along = dx * alongX + dy * alongY;
            single[j] = -weight * along;
            dipole[j] = weight
                    * (node.normalX() * alongX
                            + node.normalY() * alongY
                            - 2 * along * (dx * node.normalX() + dy * node.normalY()) / square);
        }
        // What the rule makes of a constant is its error, which a high level of u would magnify.
        double error = Arrays.stream(dipole).sum() / dipole.length;
        Arrays.setAll(dipole, j -> dipole[j] - error);
        return trace -> Vectors.dot(single, trace.slopes) - Vectors.dot(dipole, trace.values);
    }
}
