package org.retroflux.inverse.completion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;

/**
 * Fits polynomials p to a map from w = u + iv, with v conjugate to u, back to the place z. They minimise the mean of
 * |p(w) − z|² over the measured surface, plus a weight times that over a reference wall.
 *
 * <p>The map is that of Chaabane, Fellah, Jaoua and Leblond, Problème inverse géométrique (TAM-TAM 2005), who fit it in
 * the maximum norm on a disc.
 */
final class InverseMap {
    private InverseMap() {}

    /** A place z and its image w. */
    record Pair(Complex image, Complex place) {}

    /** For each degree from 0 on, p at the images of the reference wall. */
    static List<Complex[]> walls(List<Pair> measured, List<Pair> reference, double weight, int degree) {
        List<Pair> all = Stream.concat(measured.stream(), reference.stream()).toList();
        double[] shares = new double[all.size()];
        Arrays.setAll(shares, i -> i < measured.size() ? 1.0 / measured.size() : weight / reference.size());
        Complex[] places = all.stream().map(Pair::place).toArray(Complex[]::new);
        Complex[] misses = places.clone();
        List<Complex[]> basis = new ArrayList<>();
        List<Complex[]> walls = new ArrayList<>();
        // Powers of w soon become dependent, so each is made orthogonal before it is raised (Arnoldi's process).
        for (int n = 0; n <= degree; n++) {
            Complex[] next = new Complex[all.size()];
            Arrays.setAll(
                    next,
                    i -> basis.isEmpty()
                            ? Complex.ONE
                            : basis.getLast()[i].multiply(
                                    all.get(i).image().subtract(all.getFirst().image())));
            for (int pass = 0; pass < 2; pass++) {
                basis.forEach(earlier -> remove(earlier, next, shares));
            }
            double length = Math.sqrt(product(next, next, shares).getReal());
            Arrays.setAll(next, i -> next[i].divide(length));
            basis.add(next);
            remove(next, misses, shares);
            walls.add(IntStream.range(measured.size(), all.size())
                    .mapToObj(i -> places[i].subtract(misses[i]))
                    .toArray(Complex[]::new));
        }
        return walls;
    }

    /** Takes its part along a unit vector off another. */
    private static void remove(Complex[] unit, Complex[] from, double[] shares) {
        Complex amount = product(unit, from, shares);
        Arrays.setAll(from, i -> from[i].subtract(unit[i].multiply(amount)));
    }

    private static Complex product(Complex[] one, Complex[] other, double[] shares) {
        double real = 0;
        double imaginary = 0;
        for (int i = 0; i < shares.length; i++) {
            real += shares[i]
                    * (one[i].getReal() * other[i].getReal() + one[i].getImaginary() * other[i].getImaginary());
            imaginary += shares[i]
                    * (one[i].getReal() * other[i].getImaginary() - one[i].getImaginary() * other[i].getReal());
        }
        return new Complex(real, imaginary);
    }
}
