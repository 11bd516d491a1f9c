package org.retroflux.inverse.sequential;

import java.util.ArrayList;
import java.util.List;

/**
 * The weights of the squares that tie the values of one step: to the starting guess, to their neighbours along the face,
 * and to a straight line through those. Each is 1/δ² for a departure δ that weighs as much as one standard deviation of
 * a reading.
 */
record Penalty(double size, double difference, double curvature) {
    static final Penalty NONE = new Penalty(0, 0, 0);

    /** The rows whose products with the departures from the guess are squared. */
    double[][] rows(Basis basis) {
        List<double[]> rows = new ArrayList<>();
        for (int i = 0; i < basis.size(); i++) {
            int before = basis.get(i).neighbour();
            int further = before < 0 ? -1 : basis.get(before).neighbour();
            add(rows, basis, size, new int[] {i}, new double[] {1});
            add(rows, basis, difference, new int[] {before, i}, new double[] {-1, 1});
            add(rows, basis, curvature, new int[] {further, before, i}, new double[] {1, -2, 1});
        }
        return rows.toArray(double[][]::new);
    }

    private static void add(List<double[]> rows, Basis basis, double weight, int[] parameters, double[] factors) {
        if (weight > 0 && parameters[0] >= 0) {
            double[] row = new double[basis.size()];
            for (int i = 0; i < parameters.length; i++) {
                row[parameters[i]] = Math.sqrt(weight) * factors[i];
            }
            rows.add(row);
        }
    }
}
