package org.retroflux.inverse.adjoint.assimilation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.retroflux.core.SolverException;
import org.retroflux.fem.lumped.Evolution.Equations;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseLu;

/**
 * Crank and Nicolson's rule for C y′ + (s A + C K) y = source, where K is diagonal and s is 1, or −1 to run against
 * time. Work space for one thread.
 */
final class Trapezoid {
    private static final int MOST_PARTS = 200;
    private static final int MOST_FACTORS = 64;

    private final Equations equations;
    private final double[] coordinates;
    private final double[] gains;
    private final int sign;
    private final boolean[] isHeld;
    private final double fastest;

    /** By the step in single precision, since logged times are rounded. */
    private final Map<Float, SparseLu> factors = new HashMap<>();

    /**
     * Prepares the steps.
     *
     * @param coordinates x, y and z of each node
     * @param gains the diagonal of K, in 1/s
     * @param held NaN at the nodes that are free
     */
    Trapezoid(Equations equations, double[] coordinates, double[] gains, int sign, double[] held) {
        this.equations = equations;
        this.coordinates = coordinates;
        this.gains = gains;
        this.sign = sign;
        isHeld = new boolean[held.length];
        IntStream.range(0, held.length).forEach(node -> isHeld[node] = !Double.isNaN(held[node]));
        double[] rates = gains.clone();
        equations
                .operator()
                .forEach(
                        (i, j, value) -> rates[i] += Math.abs(value) / equations.capacities()[i]);
        fastest = IntStream.range(0, rates.length)
                .filter(node -> !isHeld[node])
                .mapToDouble(node -> rates[node])
                .max()
                .orElse(0);
    }

    /** The steps across a duration in s with which no mode changes its sign, as far as that is affordable. */
    int parts(double duration) {
        return (int) Math.clamp(Math.ceil(duration * fastest / 2), 1, MOST_PARTS);
    }

    /** The state after a step of so many seconds, given the mean source in it and the held values at its end. */
    double[] step(double[] state, double width, double[] source, double[] held) {
        double[] next = explicit(state, (float) width, equations.operator().times(state));
        for (int node = 0; node < next.length; node++) {
            next[node] = isHeld[node] ? held[node] : next[node] + (float) width * source[node];
        }
        factor((float) width).solve(next);
        return next;
    }

    /** The transpose of a step whose source and held values are 0. */
    double[] stepTransposed(double[] weights, double width) {
        double[] solved = weights.clone();
        factor((float) width).solveTransposed(solved);
        Arrays.setAll(solved, node -> isHeld[node] ? 0 : solved[node]);
        return explicit(solved, (float) width, equations.operator().transposeTimes(solved));
    }

    private double[] explicit(double[] state, double width, double[] operated) {
        double[] sum = new double[state.length];
        Arrays.setAll(
                sum,
                node -> equations.capacities()[node] * (1 - width / 2 * gains[node]) * state[node]
                        - width / 2 * sign * operated[node]);
        return sum;
    }

    private SparseLu factor(float width) {
        if (factors.size() > MOST_FACTORS) {
            factors.clear();
        }
        return factors.computeIfAbsent(width, key -> {
            SparseBuilder matrix = new SparseBuilder(gains.length, gains.length);
            equations.operator().forEach((i, j, value) -> matrix.add(i, j, isHeld[i] ? 0 : 0.5 * width * sign * value));
            IntStream.range(0, gains.length)
                    .forEach(node -> matrix.add(
                            node,
                            node,
                            isHeld[node] ? 1 : equations.capacities()[node] * (1 + 0.5 * width * gains[node])));
            try {
                return new SparseLu(matrix.build(), coordinates);
            } catch (ArithmeticException e) {
                throw new SolverException("A step against time has no solution. Raise the gain.");
            }
        });
    }
}
