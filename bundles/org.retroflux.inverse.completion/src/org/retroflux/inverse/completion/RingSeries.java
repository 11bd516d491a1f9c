package org.retroflux.inverse.completion;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/**
 * A harmonic function between the unit circle, where its value and radial slope are given, and a circle of the radius
 * s: c·ln r + Re Σ gₙzⁿ. The gₙ fit the data while the norm of their part on the other circle is penalised by a weight
 * α. Norms are root mean squares over the angle. Immutable.
 *
 * <p>Source: Jaoua, Leblond, Mahjoub and Partington, Analytic extensions on an annulus (TAM-TAM 2005), equation 2.
 */
final class RingSeries {
    /** The range of ln α, which holds every weight that makes a difference. */
    private static final double LEAST = -400;

    private static final double MOST = 60;

    private final double radius;
    private final int harmonics;
    private final int order;
    private final double netSlope;
    private final double level;
    /** aₙ less the prior's, for n from −harmonics on. */
    private final Complex[] data;

    /** What the function is kept close to on the other circle. */
    enum Prior {
        MEAN,
        ZERO
    }

    /**
     * Takes the Fourier coefficients of samples at even angles from 0 on.
     *
     * @param radius s, above or below 1
     * @param order the penalty on mode n is (1 + n²) to this power, so it counts so many derivatives
     */
    RingSeries(double[] values, double[] slopes, double radius, int harmonics, Prior prior, int order) {
        this.radius = radius;
        this.harmonics = harmonics;
        this.order = order;
        // A net flow belongs to the logarithm, which is the real part of no analytic function in a ring.
        netSlope = coefficient(slopes, 0).getReal();
        level = prior == Prior.MEAN ? coefficient(values, 0).getReal() : 0;
        data = new Complex[2 * harmonics + 1];
        data[harmonics] = coefficient(values, 0).subtract(level);
        for (int n = 1; n <= harmonics; n++) {
            Complex value = coefficient(values, n);
            Complex conjugate = coefficient(slopes, n).divide(n);
            data[harmonics + n] = value.add(conjugate);
            data[harmonics - n] = value.subtract(conjugate).conjugate();
        }
    }

    /** The most harmonics whose growth toward a circle of this radius stays well within the range of numbers. */
    static int mostHarmonics(double radius) {
        return (int) (100 / Math.abs(Math.log(radius)));
    }

    private static Complex coefficient(double[] samples, int n) {
        Complex step = new Complex(0, -2 * Math.PI * n / samples.length).exp();
        Complex sum = Complex.ZERO;
        for (int i = samples.length - 1; i >= 0; i--) {
            sum = sum.multiply(step).add(samples[i]);
        }
        return sum.divide(samples.length);
    }

    /** μₙs²ⁿ. */
    private double penalty(int n) {
        return Math.pow(1 + n * n, order) * Math.pow(radius, 2 * n);
    }

    private double norm(IntToDoubleFunction factor) {
        return Math.sqrt(IntStream.rangeClosed(-harmonics, harmonics)
                .mapToDouble(n -> Math.pow(factor.applyAsDouble(n) * data[harmonics + n].norm(), 2))
                .sum());
    }

    /** The distance from the prior on the other circle. */
    double distance(double weight) {
        return norm(n -> Math.sqrt(penalty(n)) / (1 + weight * penalty(n)));
    }

    /** The least weight that keeps the distance from the prior within a bound. */
    double weightForBound(double bound) {
        return distance(0) <= bound ? 0 : root(weight -> bound - distance(weight));
    }

    /** The weight at which the coefficients miss those of the data by so much. */
    double weightForMisfit(double misfit) {
        return root(weight -> norm(n -> 1 - 1 / (1 + weight * penalty(n))) - misfit);
    }

    private static double root(DoubleUnaryOperator rising) {
        double low = LEAST;
        double high = MOST;
        while (high - low > 1e-10) {
            double middle = (low + high) / 2;
            if (rising.applyAsDouble(Math.exp(middle)) < 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Math.exp(high);
    }

    /** The value and the radial slope on the other circle, as functions of the angle. */
    DoubleFunction<double[]> extension(double weight) {
        Complex[] far = new Complex[data.length];
        Arrays.setAll(
                far, i -> data[i].multiply(Math.pow(radius, i - harmonics) / (1 + weight * penalty(i - harmonics))));
        return angle -> {
            double value = level + netSlope * Math.log(radius);
            double slope = netSlope;
            Complex step = new Complex(0, angle).exp();
            Complex turn = new Complex(0, -harmonics * angle).exp();
            for (int i = 0; i < far.length; i++, turn = turn.multiply(step)) {
                double term = far[i].multiply(turn).getReal();
                value += term;
                slope += (i - harmonics) * term;
            }
            return new double[] {value, slope / radius};
        };
    }
}
