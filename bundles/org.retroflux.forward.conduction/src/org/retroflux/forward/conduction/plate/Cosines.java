package org.retroflux.forward.conduction.plate;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/**
 * The cosines that are orthonormal over one row of evenly spaced pixels. They are level at an edge of the plate on which
 * the last pixel lies, and otherwise half a pixel beyond it.
 */
final class Cosines {
    /** How far pixels may be off their even places, in pixels. */
    private static final double TOLERANCE = 0.02;

    private final double[] places;
    private final double start;
    private final double end;
    private final double[] weights;
    private final double[] norms;
    private final boolean whole;

    /** The places are in m, on a plate that runs from 0 to {@code extent}. */
    Cosines(double[] places, double extent) {
        this.places = places;
        int last = places.length - 1;
        double half = (places[last] - places[0]) / last / 2;
        DoublePredicate onEdge =
                place -> Math.min(Math.abs(place), Math.abs(extent - place)) <= TOLERANCE * Math.abs(half);
        weights = new double[places.length];
        Arrays.setAll(weights, i -> (i == 0 || i == last) && onEdge.test(places[i]) ? 0.5 : 1);
        start = weights[0] < 1 ? places[0] : places[0] - half;
        end = weights[last] < 1 ? places[last] : places[last] + half;
        whole = onEdge.test(start) && onEdge.test(end);
        norms = new double[places.length];
        Arrays.setAll(
                norms,
                m -> Math.sqrt(IntStream.rangeClosed(0, last)
                        .mapToDouble(i -> weights[i] * Math.pow(Math.cos(wavenumber(m) * (places[i] - start)), 2))
                        .sum()));
    }

    /** Whether places are evenly spaced, in either direction, from 0 to at most {@code extent}. */
    static boolean suit(double[] places, double extent) {
        double step = (places[places.length - 1] - places[0]) / (places.length - 1);
        double slack = TOLERANCE * Math.abs(step);
        return slack > 0
                && IntStream.range(0, places.length)
                        .allMatch(i -> Math.abs(places[i] - places[0] - i * step) <= slack
                                && Math.abs(places[i] - extent / 2) <= (extent + slack) / 2);
    }

    int size() {
        return places.length;
    }

    /** Whether the pixels cover the plate from edge to edge. */
    boolean isWhole() {
        return whole;
    }

    /** In rad/m. */
    double wavenumber(int cosine) {
        return Math.PI * cosine / Math.abs(end - start);
    }

    /** Every cosine at a place in m; NaN outside the picture. */
    double[] at(double place) {
        boolean inside = Math.abs((place - start) / (end - start) - 0.5) <= 0.5 + TOLERANCE / size();
        return IntStream.range(0, size())
                .mapToDouble(m -> inside ? Math.cos(wavenumber(m) * (place - start)) / norms[m] : Double.NaN)
                .toArray();
    }

    /** The matrix from amplitudes to pixels. */
    double[][] synthesis() {
        return Arrays.stream(places).mapToObj(this::at).toArray(double[][]::new);
    }

    /** The inverse of {@link #synthesis}. */
    double[][] analysis() {
        double[][] matrix = Tracks.transposed(synthesis());
        for (double[] row : matrix) {
            Arrays.setAll(row, i -> row[i] * weights[i]);
        }
        return matrix;
    }
}
