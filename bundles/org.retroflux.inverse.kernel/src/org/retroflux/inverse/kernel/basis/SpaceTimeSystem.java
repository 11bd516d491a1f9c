package org.retroflux.inverse.kernel.basis;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.retroflux.core.Progress;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;

/**
 * The equations for the weights of a spline at each node and of a linear tail. With the source taken from the heat
 * equation at T, an inner node has a²φ(T) Δu − φ(T) u_t + φ(t) u_t(T) = a²φ(t) Δh.
 */
final class SpaceTimeSystem {
    private final HeatedBlock block;
    private final List<double[]> nodes;
    private final int time;
    private final int size;

    /** Lays so many nodes along each axis, and then along time. */
    SpaceTimeSystem(HeatedBlock block, int[] counts) {
        this.block = block;
        nodes = Lattice.of(block.extents(), counts, 0);
        time = block.time();
        size = nodes.size() + time + 2;
    }

    int nodeCount() {
        return nodes.size();
    }

    DMatrixRMaj matrix(Progress progress) {
        double[][] rows = new double[size][size];
        for (int k = 0; k < nodes.size(); k++) {
            progress.checkCancelled();
            double[] point = nodes.get(k);
            if (block.isInside(point)) {
                double last = block.law().applyAsDouble(block.duration());
                Matrices.add(block.diffusivity() * last, row(point, Spline::laplacian), rows[k]);
                Matrices.add(-last, slopes(point, time), rows[k]);
                Matrices.add(block.law().applyAsDouble(point[time]), slopes(block.atEnd(point), time), rows[k]);
            } else {
                HeatedBlock.Condition condition = block.condition().apply(point);
                Matrices.add(condition.level(), values(point), rows[k]);
                Matrices.add(condition.slope(), slopes(point, condition.axis()), rows[k]);
            }
            for (int term = 0; term <= time + 1; term++) {
                rows[nodes.size() + term][k] = term <= time ? point[term] : 1;
            }
        }
        return new DMatrixRMaj(rows);
    }

    double[] data() {
        double[] data = nodes.stream()
                .mapToDouble(point -> block.isInside(point)
                        ? block.diffusivity()
                                * block.law().applyAsDouble(point[time])
                                * block.finalLaplacian().applyAsDouble(point)
                        : block.condition().apply(point).value())
                .toArray();
        return Arrays.copyOf(data, size);
    }

    double state(double[] weights, double[] point) {
        return Vectors.dot(weights, values(point));
    }

    /** f = (u_t(T) − a² Δh) / φ(T). */
    double source(double[] weights, double[] place) {
        double[] point = block.atEnd(place);
        return (Vectors.dot(weights, slopes(point, time))
                        - block.diffusivity() * block.finalLaplacian().applyAsDouble(point))
                / block.law().applyAsDouble(block.duration());
    }

    private double[] values(double[] point) {
        double[] row = row(point, Spline::value);
        System.arraycopy(point, 0, row, nodes.size(), time + 1);
        row[size - 1] = 1;
        return row;
    }

    private double[] slopes(double[] point, int axis) {
        double[] row = row(point, spline -> spline.slope(axis));
        row[nodes.size() + axis] = 1;
        return row;
    }

    private double[] row(double[] point, ToDoubleFunction<Spline> entry) {
        double[] row = new double[size];
        for (int i = 0; i < nodes.size(); i++) {
            row[i] = entry.applyAsDouble(new Spline(point, nodes.get(i)));
        }
        return row;
    }
}
