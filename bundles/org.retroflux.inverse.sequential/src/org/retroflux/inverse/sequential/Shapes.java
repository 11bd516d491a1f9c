package org.retroflux.inverse.sequential;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.retroflux.core.result.Points;

/**
 * The functions along a face that an unknown is a sum of. Each is 1 at its own place and 0 at the others', so its
 * parameter is the unknown's value there.
 *
 * @param weights for each node of the face, the value of each function
 * @param places for each function, the node nearest to its place
 * @param neighbours for each function, the earlier one that a penalty ties it to; -1 at the start and after a jump
 */
record Shapes(double[][] weights, int[] places, int[] neighbours) {
    /** One value for the whole face. */
    static Shapes uniform(int nodes) {
        double[][] ones = new double[nodes][];
        Arrays.setAll(ones, node -> new double[] {1});
        return new Shapes(ones, new int[1], new int[] {-1});
    }

    /**
     * Interpolation between some nodes by a constant plus multiples of the distances from them. Along a straight face
     * that is linear between the nodes and constant beyond them, and it carries over to curves and surfaces.
     */
    static Shapes through(Points nodes, int[] places) {
        int count = places.length;
        if (count < 2) {
            return uniform(nodes.size());
        }
        double size = nodes.distance(places[0], places[count - 1]);
        DMatrixRMaj rows = new DMatrixRMaj(count + 1, nodes.size());
        for (int node = 0; node < nodes.size(); node++) {
            for (int i = 0; i <= count; i++) {
                rows.set(i, node, i < count ? nodes.distance(node, places[i]) / size : 1);
            }
        }
        DMatrixRMaj system = new DMatrixRMaj(count + 1, count + 1);
        for (int i = 0; i <= count; i++) {
            for (int j = 0; j < count; j++) {
                system.set(i, j, rows.get(i, places[j]));
            }
            system.set(i, count, i < count ? 1 : 0);
        }
        DMatrixRMaj solved = new DMatrixRMaj(count + 1, nodes.size());
        CommonOps_DDRM.solve(system, rows, solved);
        double[][] weights = new double[nodes.size()][];
        Arrays.setAll(
                weights,
                node -> IntStream.range(0, count)
                        .mapToDouble(i -> solved.get(i, node))
                        .toArray());
        int[] neighbours = new int[count];
        Arrays.setAll(
                neighbours,
                i -> IntStream.range(0, i)
                        .boxed()
                        .min(Comparator.comparingDouble(earlier -> nodes.distance(places[i], places[earlier])))
                        .orElse(-1));
        return new Shapes(weights, places, neighbours);
    }

    int count() {
        return places.length;
    }
}
