package org.retroflux.inverse.smoothing.surface;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Dense algebra on arrays of rows. */
final class Rows {
    private Rows() {}

    /** The scalar product over the length of {@code a}, with {@code b} taken from an offset. */
    static double dot(double[] a, double[] b, int offset) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[offset + i];
        }
        return sum;
    }

    static double dot(double[] a, double[] b) {
        return dot(a, b, 0);
    }

    /** Adds factor·x to y, over the length of y. */
    static void add(double factor, double[] x, double[] y) {
        if (factor != 0) {
            for (int i = 0; i < y.length; i++) {
                y[i] += factor * x[i];
            }
        }
    }

    /** Σ weights[i]·rows[i], a row of this length. */
    static double[] combine(double[] weights, double[][] rows, int length) {
        double[] sum = new double[length];
        for (int i = 0; i < rows.length; i++) {
            add(weights[i], rows[i], sum);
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
