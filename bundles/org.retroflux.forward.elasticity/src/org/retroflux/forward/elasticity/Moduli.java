package org.retroflux.forward.elasticity;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Mapping;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.Quadrature;
import org.retroflux.model.Material;
import org.retroflux.numerics.sparse.SparseMatrix;

/**
 * Lamé's constants in Pa: σ = λ·tr(ε)·I + 2μ·ε in the plane.
 *
 * @param dilation λ, or what plane stress leaves of it
 * @param shear μ
 */
record Moduli(double dilation, double shear) {
    static Moduli of(Material material, boolean planeStress) {
        double ratio = material.getPoissonRatio();
        double shear = material.getYoungsModulus() / (2 * (1 + ratio));
        return new Moduli(2 * shear * ratio / (planeStress ? 1 - ratio : 1 - 2 * ratio), shear);
    }

    /** Adds ∫ σ(u) : ε(v) over some cells to a matrix that has all x before all y. */
    void addStiffness(Mesh mesh, Cells cells, SparseMatrix.Entries matrix) {
        Mapping mapping = new Mapping(mesh);
        List<Quadrature.Point> rule = Quadrature.of(cells.element());
        int count = cells.element().nodes();
        double[] slopes = new double[2 * count];
        for (int cell = 0; cell < cells.size(); cell++) {
            double[][] block = new double[2 * count][2 * count];
            for (Quadrature.Point point : rule) {
                mapping.moveTo(cells, cell, point.basis());
                Arrays.setAll(slopes, i -> mapping.gradient(i % count, i / count));
                add(point.weight() * mapping.measure(), slopes, block);
            }
            int[] nodes = cells.cell(cell);
            int[] entries = IntStream.range(0, 2 * count)
                    .map(i -> i / count * mesh.nodeCount() + nodes[i % count])
                    .toArray();
            for (int i = 0; i < entries.length; i++) {
                for (int j = 0; j < entries.length; j++) {
                    matrix.add(entries[i], entries[j], block[i][j]);
                }
            }
        }
    }

    /** The slopes are those of all nodes along x, and then along y. */
    private void add(double weight, double[] slopes, double[][] block) {
        int y = slopes.length / 2;
        for (int i = 0; i < y; i++) {
            for (int j = 0; j < y; j++) {
                double xx = weight * slopes[i] * slopes[j];
                double yy = weight * slopes[y + i] * slopes[y + j];
                double mixed = weight * (dilation * slopes[i] * slopes[y + j] + shear * slopes[y + i] * slopes[j]);
                block[i][j] += (dilation + 2 * shear) * xx + shear * yy;
                block[y + i][y + j] += (dilation + 2 * shear) * yy + shear * xx;
                block[i][y + j] += mixed;
                block[y + j][i] += mixed;
            }
        }
    }
}
