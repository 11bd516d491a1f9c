package org.retroflux.inverse.crack.gap;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.retroflux.fem.steady.Segment;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;

/**
 * An insulating crack from the gaps against harmonic polynomials, which are the moments of the jump across it. Its length
 * is that of an elliptic jump with the same second moment.
 */
final class JumpMoments {
    private final List<Gap.Cauchy> data;
    private final Segment diagonal;

    /** For each experiment, N ∫[u] ds. */
    private final double[][] dipoles;

    JumpMoments(List<Gap.Cauchy> data) {
        this.data = data;
        diagonal = data.getFirst().rim().diagonal();
        Complex origin = new Complex(diagonal.x(0), diagonal.y(0));
        dipoles = data.stream()
                .map(each -> new double[] {moment(each, origin, Complex.I, 1), moment(each, origin, Complex.ONE, 1)})
                .toArray(double[][]::new);
    }

    /** The gap against Im Zⁿ/n, where Z = X + iY is the place from an origin, times a unit number that turns the axes. */
    private static double moment(Gap.Cauchy cauchy, Complex origin, Complex turn, int power) {
        return cauchy.against(node -> {
                    Complex place =
                            new Complex(node.x(), node.y()).subtract(origin).multiply(turn);
                    Complex lower =
                            Stream.generate(() -> place).limit(power - 1).reduce(Complex.ONE, Complex::multiply);
                    Complex slope = lower.multiply(turn).multiply(new Complex(node.normalX(), node.normalY()));
                    return new Gap.Test(
                            new Complex(lower.multiply(place).getImaginary() / power),
                            new Complex(slope.getImaginary()));
                })
                .getReal();
    }

    /** The size of the jump's integral, over all experiments. */
    double strength() {
        return Math.sqrt(Arrays.stream(dipoles)
                .mapToDouble(dipole -> Vectors.dot(dipole, dipole))
                .sum());
    }

    /** The crack; its length is 0 if the second moment is lost in the noise. */
    Segment crack() {
        double[][] gram = Matrices.gram(dipoles, 2);
        double angle = Math.atan2(2 * gram[0][1], gram[0][0] - gram[1][1]) / 2 - Math.PI / 2;
        Complex along = new Complex(Math.cos(angle), Math.sin(angle));
        // The experiments are added up in the mixture that opens the crack most.
        double[] shares = Matrices.times(dipoles, new double[] {-along.getImaginary(), along.getReal()});
        Complex middle = new Complex(diagonal.x(0), diagonal.y(0));
        Complex turn = along.conjugate();
        // Im Z²/2 is XY, and with the axes turned by −45° it is (Y² − X²)/2.
        Complex centre = middle.add(along.multiply(new Complex(
                mean(shares, middle, turn, 2),
                mean(shares, middle, turn.multiply(new Complex(1, -1)).divide(Math.sqrt(2)), 2))));
        return Segment.about(
                centre.getReal(),
                centre.getImaginary(),
                4 * Math.sqrt(Math.max(mean(shares, centre, turn, 3), 0)),
                angle);
    }

    private double mean(double[] shares, Complex origin, Complex turn, int power) {
        return Vectors.dot(
                        shares,
                        data.stream()
                                .mapToDouble(each -> moment(each, origin, turn, power))
                                .toArray())
                / Vectors.dot(shares, shares);
    }
}
