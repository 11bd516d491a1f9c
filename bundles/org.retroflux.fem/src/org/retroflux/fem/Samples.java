package org.retroflux.fem;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseMatrix;

/**
 * The quadrature points of a face or region, for terms that vary within a cell: ∫ f φᵢ is {@code values}ᵀ·(weights·f).
 *
 * @param coordinates x, y and z of one point after the other
 * @param weights the length, area or volume that each point stands for
 * @param values takes the values at the nodes of the mesh to those at the points
 */
public record Samples(double[] coordinates, double[] weights, SparseMatrix values) {
    public static Samples of(Mesh mesh, List<Cells> part) {
        int count = part.stream()
                .mapToInt(cells -> cells.size() * Quadrature.of(cells.element()).size())
                .sum();
        double[] coordinates = new double[3 * count];
        double[] weights = new double[count];
        int[] starts = new int[count + 1];
        int[] nodes = new int
                [part.stream()
                        .mapToInt(cells -> cells.nodes().length
                                * Quadrature.of(cells.element()).size())
                        .sum()];
        double[] values = new double[nodes.length];
        Mapping mapping = new Mapping(mesh);
        int next = 0;
        for (Cells cells : part) {
            List<Quadrature.Point> rule = Quadrature.of(cells.element());
            for (int cell = 0; cell < cells.size(); cell++) {
                for (Quadrature.Point point : rule) {
                    mapping.moveTo(cells, cell, point.basis());
                    System.arraycopy(mapping.position(), 0, coordinates, 3 * next, 3);
                    weights[next] = point.weight() * mapping.measure();
                    int width = point.basis().values().length;
                    System.arraycopy(cells.nodes(), cell * width, nodes, starts[next], width);
                    System.arraycopy(point.basis().values(), 0, values, starts[next], width);
                    starts[next + 1] = starts[next] + width;
                    next++;
                }
            }
        }
        return new Samples(coordinates, weights, new SparseMatrix(mesh.nodeCount(), starts, nodes, values));
    }

    /** Samples with the weight 1 at given points, each taken to the nearest place in a face or region. */
    public static Samples at(Mesh mesh, List<Cells> part, double[] coordinates) {
        Locator locator = new Locator(mesh, part);
        double[] weights = new double[coordinates.length / 3];
        Arrays.fill(weights, 1);
        SparseBuilder values = new SparseBuilder(weights.length, mesh.nodeCount());
        for (int point = 0; point < weights.length; point++) {
            locator.nearest(Arrays.copyOfRange(coordinates, 3 * point, 3 * point + 3))
                    .addRow(point, values);
        }
        return new Samples(coordinates, weights, values.build());
    }

    /** One sample that stands for all, wherever the first is: it has their whole weight, and takes the mean of a field. */
    public Samples mean() {
        double total = Arrays.stream(weights).sum();
        double[] shares = values.transposeTimes(weights);
        int[] nodes = IntStream.range(0, shares.length)
                .filter(node -> shares[node] != 0)
                .toArray();
        double[] row =
                Arrays.stream(nodes).mapToDouble(node -> shares[node] / total).toArray();
        return new Samples(
                point(0),
                new double[] {total},
                new SparseMatrix(shares.length, new int[] {0, nodes.length}, nodes, row));
    }

    public int size() {
        return weights.length;
    }

    /** A copy of a point's x, y and z. */
    public double[] point(int index) {
        return Arrays.copyOfRange(coordinates, 3 * index, 3 * index + 3);
    }

    /** A function of x, y and z at every point. */
    public double[] evaluate(ToDoubleFunction<double[]> function) {
        double[] found = new double[size()];
        Arrays.setAll(found, index -> function.applyAsDouble(point(index)));
        return found;
    }

    /** ∫ f φᵢ for every node of the mesh, given f at the points. */
    public double[] load(double[] density) {
        double[] weighted = new double[size()];
        Arrays.setAll(weighted, index -> weights[index] * density[index]);
        return values.transposeTimes(weighted);
    }
}
