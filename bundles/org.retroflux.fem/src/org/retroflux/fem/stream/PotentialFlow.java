package org.retroflux.fem.stream;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Element;
import org.retroflux.fem.Mapping;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.steady.MixedSolver;
import org.retroflux.numerics.sparse.SparseMatrix;

/** The flow v = −∇φ with div(h v) = 0, which crosses two faces at right angles and follows the rest of the surface. */
public final class PotentialFlow {
    private PotentialFlow() {}

    /**
     * The velocity along x and along y at each node, in m/s, for 1 m³/s.
     *
     * @param depth at each node, in m
     * @throws ArithmeticException if no water joins the two faces
     */
    public static double[][] of(Mesh mesh, double[] depth, List<Cells> inflow, List<Cells> outflow) {
        double[] none = new double[mesh.nodeCount()];
        double[] ones = new double[mesh.nodeCount()];
        Arrays.fill(ones, 1);
        Waterway still = new Waterway(mesh, List.of(), depth, none, none, ones, ones, none);
        SparseMatrix laplacian = new TransportTerms(still).transfer(still);
        double[] given = new double[mesh.nodeCount()];
        nodes(inflow).forEach(node -> given[node] = 1);
        int[] held = IntStream.concat(nodes(inflow), nodes(outflow)).distinct().toArray();
        double[] potential = new MixedSolver(laplacian, mesh.coordinates(), held).solve(none, given);
        double flowRate = nodes(inflow)
                .mapToDouble(node -> laplacian.rowTimes(node, potential))
                .sum();
        if (!(flowRate > 1e-9 * depth[0])) {
            throw new ArithmeticException("No water passes from the inflow to the outflow");
        }
        Arrays.setAll(potential, node -> -potential[node] / flowRate);
        return gradient(mesh, potential);
    }

    /** The nodes of some cells, each once. */
    public static IntStream nodes(List<Cells> part) {
        return part.stream().flatMapToInt(cells -> Arrays.stream(cells.nodes())).distinct();
    }

    /** At each node, the mean over the cells that meet there. */
    private static double[][] gradient(Mesh mesh, double[] field) {
        double[][] gradient = new double[2][mesh.nodeCount()];
        int[] shares = new int[mesh.nodeCount()];
        Mapping mapping = new Mapping(mesh);
        for (Cells cells : mesh.regions()) {
            Element element = cells.element();
            for (int local = 0; local < element.nodes(); local++) {
                Element.Basis basis = element.at(element.shape().place(local));
                for (int cell = 0; cell < cells.size(); cell++) {
                    mapping.moveTo(cells, cell, basis);
                    int node = cells.node(cell, local);
                    shares[node]++;
                    for (int axis = 0; axis < 2; axis++) {
                        double slope = 0;
                        for (int j = 0; j < element.nodes(); j++) {
                            slope += mapping.gradient(j, axis) * field[cells.node(cell, j)];
                        }
                        gradient[axis][node] += (slope - gradient[axis][node]) / shares[node];
                    }
                }
            }
        }
        return gradient;
    }
}
