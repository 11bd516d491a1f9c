package org.retroflux.fem;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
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
        SparseBuilder values = new SparseBuilder(count, mesh.nodeCount());
        Mapping mapping = new Mapping(mesh);
        int next = 0;
        for (Cells cells : part) {
            List<Quadrature.Point> rule = Quadrature.of(cells.element());
            for (int cell = 0; cell < cells.size(); cell++) {
                for (Quadrature.Point point : rule) {
                    mapping.moveTo(cells, cell, point.basis());
                    System.arraycopy(mapping.position(), 0, coordinates, 3 * next, 3);
                    weights[next] = point.weight() * mapping.measure();
                    for (int local = 0; local < cells.element().nodes(); local++) {
                        values.add(next, cells.node(cell, local), point.basis().values()[local]);
                    }
                    next++;
                }
            }
        }
        return new Samples(coordinates, weights, values.build());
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
