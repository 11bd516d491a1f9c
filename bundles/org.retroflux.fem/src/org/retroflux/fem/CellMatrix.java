package org.retroflux.fem;

import java.util.Arrays;
import java.util.List;
import org.retroflux.numerics.dense.Products;

/**
 * The mass or stiffness matrix of one cell after another. That of a straight cell is a sum of a few matrices of the
 * reference cell, which takes a fraction of the time of integrating it. Work space for one thread.
 */
final class CellMatrix {
    private final Mesh mesh;
    private final Cells cells;
    private final int[] axes;
    private final int size;
    private final int dimension;
    private final Mapping mapping;
    private final Element.Basis corner;
    private final List<Quadrature.Point> rule;

    /** The integral of φᵢ φⱼ or, for each two reference axes, of the products of the derivatives along them. */
    private final double[][] reference;

    private final double[] shares;
    private final double[] factors;
    private final double[] entries;

    /** The stiffness along some of x, y and z; the mass if there are none. */
    CellMatrix(Mesh mesh, Cells cells, int[] axes) {
        this.mesh = mesh;
        this.cells = cells;
        this.axes = axes;
        size = cells.element().nodes();
        dimension = cells.element().shape().dimension();
        mapping = new Mapping(mesh);
        corner = cells.element().atFirstCorner();
        rule = Quadrature.of(cells.element());
        factors = new double[size];
        entries = new double[size * size];
        reference = new double[axes.length == 0 ? 1 : dimension * (dimension + 1) / 2][entries.length];
        shares = new double[reference.length];
        rule.forEach(this::addToReference);
    }

    private void addToReference(Quadrature.Point point) {
        if (axes.length == 0) {
            addProducts(point.weight(), point.basis().values(), point.basis().values(), reference[0]);
            return;
        }
        double[][] slopes = point.basis().slopes();
        for (int a = 0, pair = 0; a < dimension; a++) {
            for (int b = 0; b <= a; b++, pair++) {
                addProducts(point.weight(), slopes[a], slopes[b], reference[pair]);
                addProducts(a == b ? 0 : point.weight(), slopes[b], slopes[a], reference[pair]);
            }
        }
    }

    /** Row after row, until the next call. Only the lower triangle counts, so that the matrix is symmetric to the bit. */
    double[] of(int cell) {
        Arrays.fill(entries, 0);
        if (!mesh.axisymmetric() && mapping.isAffine(cells, cell, corner)) {
            combine();
        } else {
            integrate(cell);
        }
        return entries;
    }

    private void combine() {
        for (int a = 0, pair = 0; pair < shares.length; a++) {
            for (int b = 0; b <= a; b++) {
                shares[pair++] = mapping.measure() * metric(a, b);
            }
        }
        Products.addToOne(shares, reference, 0, shares.length, entries, entries.length);
    }

    private double metric(int a, int b) {
        double sum = axes.length == 0 ? 1 : 0;
        for (int axis : axes) {
            sum += mapping.inverse(a, axis) * mapping.inverse(b, axis);
        }
        return sum;
    }

    private void integrate(int cell) {
        for (Quadrature.Point point : rule) {
            mapping.moveTo(cells, cell, point.basis());
            double weight = point.weight() * mapping.measure();
            if (axes.length == 0) {
                addProducts(weight, point.basis().values(), point.basis().values(), entries);
            }
            for (int axis : axes) {
                for (int local = 0; local < size; local++) {
                    factors[local] = mapping.gradient(local, axis);
                }
                addProducts(weight, factors, factors, entries);
            }
        }
    }

    private void addProducts(double weight, double[] left, double[] right, double[] lower) {
        for (int i = 0; i < size; i++) {
            double scaled = weight * left[i];
            for (int j = 0; j <= i; j++) {
                lower[i * size + j] += scaled * right[j];
            }
        }
    }
}
