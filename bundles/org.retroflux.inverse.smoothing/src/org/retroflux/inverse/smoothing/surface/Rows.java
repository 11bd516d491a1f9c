package org.retroflux.inverse.smoothing.surface;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.retroflux.numerics.dense.Products;

/** Dense algebra on arrays of rows. */
final class Rows {
    private Rows() {}

    /** The scalar product over the length of {@code a}. */
    static double dot(double[] a, double[] b) {
        return Products.dot(a, b, a.length);
    }

    /** Adds factor·x to y, over the length of y. */
    static void add(double factor, double[] x, double[] y) {
        if (factor != 0) {
            Products.add(factor, x, y, y.length);
        }
    }

    /** Σ weights[i]·rows[i], a row of this length. */
    static double[] combine(double[] weights, double[][] rows, int length) {
        double[] sum = new double[length];
        int first = 0;
        while (first < rows.length) { // weights are either nearly all 0 or hardly any
            int end = first;
            while (end < rows.length && weights[end] != 0) {
                end++;
            }
            Products.addToOne(weights, rows, first, end, sum, length);
            first = end + 1;
        }
        return sum;
    }

    static double[] scaled(double factor, double[] x) {
        double[] scaled = new double[x.length];
        add(factor, x, scaled);
        return scaled;
    }

    /** Orthonormal rows that span the largest part of these, the largest first. It spoils its argument. */
    static double[][] leading(List<double[]> rows, int most, double tolerance) {
        List<double[]> basis = new ArrayList<>();
        double floor = -1;
        while (basis.size() < most) {
            double[] longest = rows.stream()
                    .max(Comparator.comparingDouble(row -> dot(row, row)))
                    .orElseThrow();
            double length = Math.sqrt(dot(longest, longest));
            floor = floor < 0 ? tolerance * length : floor;
            if (!(length > floor)) {
                break;
            }
            double[] unit = scaled(1 / length, longest);
            rows.forEach(row -> add(-dot(unit, row), unit, row));
            basis.add(unit);
        }
        return basis.toArray(double[][]::new);
    }
}
