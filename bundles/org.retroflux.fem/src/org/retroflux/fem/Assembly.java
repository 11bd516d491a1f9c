package org.retroflux.fem;

import java.util.Arrays;
import java.util.List;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseMatrix;

/** The matrices of the terms that are constant over some cells, with a row and a column for each node of the mesh. */
public final class Assembly {
    private Assembly() {}

    /** ∫ φᵢ φⱼ. */
    public static SparseMatrix mass(Mesh mesh, List<Cells> part) {
        return assemble(mesh, part, List.of((mapping, basis, local) -> basis.values()[local]));
    }

    /** ∫ f φᵢ φⱼ, given f at the points. */
    public static SparseMatrix mass(Samples samples, double[] density) {
        SparseMatrix values = samples.values();
        SparseBuilder matrix = new SparseBuilder(values.columns(), values.columns());
        for (int point = 0; point < samples.size(); point++) {
            for (int a = values.starts()[point]; a < values.starts()[point + 1]; a++) {
                double weight = samples.weights()[point] * density[point] * values.values()[a];
                for (int b = values.starts()[point]; b < values.starts()[point + 1]; b++) {
                    matrix.add(values.indices()[a], values.indices()[b], weight * values.values()[b]);
                }
            }
        }
        return matrix.build();
    }

    /** ∫ Σ ∂φᵢ/∂x ∂φⱼ/∂x, summed over the given axes; with all of them it is the Laplacian. */
    public static SparseMatrix stiffness(Mesh mesh, List<Cells> part, int... axes) {
        return assemble(
                mesh,
                part,
                Arrays.stream(axes)
                        .<Factor>mapToObj(axis -> (mapping, basis, local) -> mapping.gradient(local, axis))
                        .toList());
    }

    private interface Factor {
        double of(Mapping mapping, Element.Basis basis, int local);
    }

    private static SparseMatrix assemble(Mesh mesh, List<Cells> part, List<Factor> squared) {
        SparseBuilder matrix = new SparseBuilder(mesh.nodeCount(), mesh.nodeCount());
        Mapping mapping = new Mapping(mesh);
        for (Cells cells : part) {
            List<Quadrature.Point> rule = Quadrature.of(cells.element());
            double[] factors = new double[cells.element().nodes()];
            double[][] block = new double[factors.length][factors.length];
            for (int cell = 0; cell < cells.size(); cell++) {
                for (Quadrature.Point point : rule) {
                    mapping.moveTo(cells, cell, point.basis());
                    for (Factor factor : squared) {
                        for (int local = 0; local < factors.length; local++) {
                            factors[local] = factor.of(mapping, point.basis(), local);
                        }
                        addSquare(block, point.weight() * mapping.measure(), factors);
                    }
                }
                moveInto(matrix, cells.cell(cell), block);
            }
        }
        return matrix.build();
    }

    private static void addSquare(double[][] lower, double weight, double[] factors) {
        for (int i = 0; i < factors.length; i++) {
            double scaled = weight * factors[i];
            for (int j = 0; j <= i; j++) {
                lower[i][j] += scaled * factors[j];
            }
        }
    }

    private static void moveInto(SparseBuilder matrix, int[] nodes, double[][] lower) {
        for (int i = 0; i < nodes.length; i++) {
            for (int j = 0; j < nodes.length; j++) {
                matrix.add(nodes[i], nodes[j], lower[Math.max(i, j)][Math.min(i, j)]);
            }
        }
        Arrays.stream(lower).forEach(row -> Arrays.fill(row, 0));
    }
}
