package org.retroflux.inverse.bayes.chaos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.random.SobolSequenceGenerator;
import org.hipparchus.util.CombinatoricsUtils;

/**
 * The orthonormal polynomials of some variables that are uniform from −1 to 1, up to a total degree. The first is 1, and the
 * next are √3 times each variable. Immutable.
 */
final class Chaos {
    private final int variables;
    private final int degree;
    private final List<int[]> terms = new ArrayList<>();
    private final List<Triple> triples = new ArrayList<>();

    /** The mean of φᵢ φⱼ φₖ, where it is not 0. */
    record Triple(int i, int j, int k, double mean) {}

    Chaos(int variables, int degree) {
        this.variables = variables;
        this.degree = degree;
        for (int total = 0; total <= degree; total++) {
            list(new int[variables], 0, total);
        }
        for (int i = 0; i < size(); i++) {
            for (int j = 0; j < size(); j++) {
                for (int k = 0; k < size(); k++) {
                    double mean = 1;
                    for (int v = 0; v < variables && mean != 0; v++) {
                        mean *= triple(terms.get(i)[v], terms.get(j)[v], terms.get(k)[v]);
                    }
                    if (mean != 0) {
                        triples.add(new Triple(i, j, k, mean));
                    }
                }
            }
        }
    }

    /** How many terms there would be. */
    static double size(int variables, int degree) {
        return CombinatoricsUtils.binomialCoefficientDouble(variables + degree, degree);
    }

    private void list(int[] degrees, int variable, int left) {
        if (variable == variables) {
            if (left == 0) {
                terms.add(degrees.clone());
            }
            return;
        }
        for (int own = left; own >= 0; own--) {
            degrees[variable] = own;
            list(degrees, variable + 1, left - own);
        }
    }

    /** Adams's formula for the product of Legendre polynomials. */
    private static double triple(int a, int b, int c) {
        int half = (a + b + c) / 2;
        if ((a + b + c) % 2 != 0 || half < Math.max(a, Math.max(b, c))) {
            return 0;
        }
        return Math.sqrt((2 * a + 1) * (2 * b + 1) * (2 * c + 1))
                / (2 * half + 1)
                * central(half - a)
                * central(half - b)
                * central(half - c)
                / central(half);
    }

    private static double central(int n) {
        return CombinatoricsUtils.binomialCoefficientDouble(2 * n, n);
    }

    int size() {
        return terms.size();
    }

    int variables() {
        return variables;
    }

    /** The degree of a term in each variable. */
    int[] degrees(int term) {
        return terms.get(term);
    }

    List<Triple> triples() {
        return triples;
    }

    /** Every polynomial at these values of the variables. */
    double[] at(double[] y) {
        double[][] legendre = new double[variables][degree + 2];
        for (int v = 0; v < variables; v++) {
            legendre[v][0] = 1;
            legendre[v][1] = y[v];
            for (int n = 1; n <= degree; n++) {
                legendre[v][n + 1] = ((2 * n + 1) * y[v] * legendre[v][n] - n * legendre[v][n - 1]) / (n + 1);
            }
        }
        return terms.stream()
                .mapToDouble(term -> IntStream.range(0, variables)
                        .mapToDouble(v -> Math.sqrt(2 * term[v] + 1) * legendre[v][term[v]])
                        .reduce(1, (a, b) -> a * b))
                .toArray();
    }

    /** The polynomials at so many places that cover the variables evenly. */
    double[][] cover(int count) {
        if (variables == 0) {
            return new double[][] {{1}};
        }
        SobolSequenceGenerator places = new SobolSequenceGenerator(variables);
        places.nextVector(); // the first is a corner
        return Stream.generate(places::nextVector)
                .limit(count)
                .map(unit -> at(Arrays.stream(unit).map(u -> 2 * u - 1).toArray()))
                .toArray(double[][]::new);
    }

    /** The mean of ∇φᵢ·∇φⱼ. */
    double meanGradients(int i, int j) {
        double sum = 0;
        for (int v = 0; v < variables; v++) {
            int along = v;
            int a = terms.get(i)[v];
            int b = terms.get(j)[v];
            if ((a + b) % 2 == 0
                    && IntStream.range(0, variables).allMatch(w -> w == along || terms.get(i)[w] == terms.get(j)[w])) {
                sum += Math.sqrt((2 * a + 1) * (2 * b + 1)) * Math.min(a, b) * (Math.min(a, b) + 1) / 2;
            }
        }
        return sum;
    }
}
