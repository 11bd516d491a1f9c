package org.retroflux.fem;

import java.util.List;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseMatrix;

/** The matrices of the terms that are constant over some cells, with a row and a column for each node of the mesh. */
public final class Assembly {
    private final Mesh mesh;
    private final List<Cells> part;
    private final SparseMatrix pattern;

    /** For several matrices over the same cells, which then share their pattern. Any number of threads may use it. */
    public Assembly(Mesh mesh, List<Cells> part) {
        this.mesh = mesh;
        this.part = part;
        pattern = Couplings.of(mesh.nodeCount(), part);
    }

    /** ∫ φᵢ φⱼ. */
    public static SparseMatrix mass(Mesh mesh, List<Cells> part) {
        return new Assembly(mesh, part).mass();
    }

    /** ∫ φᵢ φⱼ. */
    public SparseMatrix mass() {
        return assemble(new int[0]);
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
        return new Assembly(mesh, part).stiffness(axes);
    }

    /** See {@link #stiffness(Mesh, List, int...)}. */
    public SparseMatrix stiffness(int... axes) {
        if (axes.length == 0) {
            throw new IllegalArgumentException("A stiffness needs an axis");
        }
        return assemble(axes);
    }

    private SparseMatrix assemble(int[] axes) {
        double[] values = new double[pattern.indices().length];
        for (Cells cells : part) {
            CellMatrix matrix = new CellMatrix(mesh, cells, axes);
            int width = cells.element().nodes();
            int[] ascending = new int[width];
            for (int cell = 0; cell < cells.size(); cell++) {
                sort(cells.nodes(), cell * width, ascending);
                double[] lower = matrix.of(cell);
                for (int i = 0; i < width; i++) {
                    addRow(cells.nodes(), cell * width, i, ascending, lower, values);
                }
            }
        }
        return pattern.with(values);
    }

    /** Lists the places within a cell by the numbers of their nodes. */
    private static void sort(int[] nodes, int first, int[] ascending) {
        for (int local = 0; local < ascending.length; local++) {
            int place = local;
            for (; place > 0 && nodes[first + ascending[place - 1]] > nodes[first + local]; place--) {
                ascending[place] = ascending[place - 1];
            }
            ascending[place] = local;
        }
    }

    private void addRow(int[] nodes, int first, int i, int[] ascending, double[] lower, double[] values) {
        int[] indices = pattern.indices();
        int at = pattern.starts()[nodes[first + i]];
        for (int j : ascending) {
            while (indices[at] != nodes[first + j]) {
                at++;
            }
            values[at] += lower[Math.max(i, j) * ascending.length + Math.min(i, j)];
        }
    }
}
