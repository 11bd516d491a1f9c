package org.retroflux.inverse.completion;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.retroflux.core.SolverException;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.sparse.DenseCholesky;

/** The gaps of all load cases, summed, as a function of the amounts of a basis. Immutable. */
final class GapLandscape {
    private final List<GapFunctional> functionals;
    private final WallBasis basis;
    /** The value of each function at each quadrature point, point by point. */
    private final double[][] table;

    private final double min;
    private final double max;
    /** The second derivative of the penalty by each amount. */
    private final double[] penalty;

    /**
     * The coefficient is cut off at the bounds of the unknown: the gap has no lower bound once that is negative.
     *
     * @param stiffness adds ½·stiffness·j⁴·a² for each amount a of harmonic j, which penalises bending
     */
    GapLandscape(
            List<GapFunctional> functionals,
            WallBasis basis,
            List<WallBasis.Place> places,
            UnknownQuantity unknown,
            double stiffness) {
        penalty = Arrays.stream(basis.harmonics())
                .mapToDouble(harmonic -> stiffness * Math.pow(harmonic, 4))
                .toArray();
        this.functionals = functionals;
        this.basis = basis;
        min = unknown.min();
        max = unknown.max();
        table = places.stream().map(basis::at).toArray(double[][]::new);
    }

    WallBasis basis() {
        return basis;
    }

    /** The coefficient at a place. */
    double coefficient(double[] amounts, WallBasis.Place place) {
        return Math.clamp(Vectors.dot(basis.at(place), amounts), min, max);
    }

    /** Empty where the gap is not defined. The amounts of hats are first brought within the bounds. */
    Optional<Spot> at(double[] wanted) {
        boolean hats = basis.kind() != WallBasis.Kind.FOURIER;
        double[] amounts = Arrays.stream(wanted)
                .map(amount -> hats ? Math.clamp(amount, min, max) : amount)
                .toArray();
        double[] sums = Matrices.times(table, amounts);
        double[] coefficient =
                Arrays.stream(sums).map(sum -> Math.clamp(sum, min, max)).toArray();
        if (!Arrays.stream(coefficient).allMatch(Double::isFinite)
                || Arrays.stream(coefficient).allMatch(value -> value == 0)) {
            return Optional.empty();
        }
        List<GapFunctional.Gap> gaps = functionals.stream()
                .flatMap(functional -> functional.at(coefficient).stream())
                .toList();
        BitSet cut = new BitSet();
        IntStream.range(0, sums.length)
                .filter(point -> !hats && sums[point] != coefficient[point])
                .forEach(cut::set);
        return gaps.size() < functionals.size() ? Optional.empty() : Optional.of(new Spot(amounts, gaps, cut));
    }

    /** The landscape at some amounts. */
    final class Spot {
        private final double[] amounts;
        private final List<GapFunctional.Gap> gaps;
        /** The points at which the coefficient is cut off, and so does not follow the amounts. */
        private final BitSet cut;

        private Spot(double[] amounts, List<GapFunctional.Gap> gaps, BitSet cut) {
            this.amounts = amounts;
            this.gaps = gaps;
            this.cut = cut;
        }

        GapLandscape landscape() {
            return GapLandscape.this;
        }

        double[] amounts() {
            return amounts;
        }

        List<GapFunctional.Gap> gaps() {
            return gaps;
        }

        double gap() {
            return gaps.stream().mapToDouble(GapFunctional.Gap::value).sum();
        }

        double value() {
            return gap()
                    + IntStream.range(0, amounts.length)
                            .mapToDouble(i -> penalty[i] * amounts[i] * amounts[i] / 2)
                            .sum();
        }

        /** The number of amounts that the readings decide, and not the penalty. */
        double freedom() {
            if (Arrays.stream(penalty).allMatch(stiffness -> stiffness == 0)) {
                return amounts.length;
            }
            double[][] inverse = curvature().inverse();
            return IntStream.range(0, amounts.length)
                    .mapToDouble(i -> 1 - penalty[i] * inverse[i][i])
                    .sum();
        }

        double[] gradient() {
            double[] byPoint = new double[table.length];
            gaps.forEach(gap -> Matrices.add(1, gap.gradient(), byPoint));
            cut.stream().forEach(point -> byPoint[point] = 0);
            double[] gradient = Matrices.transposeTimes(table, byPoint, amounts.length);
            Arrays.setAll(gradient, i -> gradient[i] + penalty[i] * amounts[i]);
            return gradient;
        }

        /** The indices of the amounts that a bound does not stop from going downhill. */
        int[] free(double[] gradient) {
            return IntStream.range(0, amounts.length)
                    .filter(i -> basis.kind() == WallBasis.Kind.FOURIER || amounts[i] != (gradient[i] > 0 ? min : max))
                    .toArray();
        }

        /** The second derivatives of the gaps alone. */
        double[][] gapCurvature() {
            double[][] changes = Matrices.transposed(table, amounts.length);
            Arrays.stream(changes).forEach(change -> cut.stream().forEach(point -> change[point] = 0));
            double[][] sum = new double[amounts.length][amounts.length];
            for (GapFunctional.Gap gap : gaps) {
                double[][] own = gap.curvature(changes);
                IntStream.range(0, sum.length).forEach(i -> Matrices.add(1, own[i], sum[i]));
            }
            return sum;
        }

        /** The factor of all second derivatives. What the readings hardly see is all rounding, which a ridge outweighs. */
        DenseCholesky curvature() {
            double[][] plain = gapCurvature();
            double largest = IntStream.range(0, plain.length)
                    .mapToDouble(i -> plain[i][i])
                    .max()
                    .orElseThrow();
            for (double ridge = 1e-13 * largest; ridge > 0 && ridge < largest; ridge *= 100) {
                double[][] damped = Arrays.stream(plain).map(double[]::clone).toArray(double[][]::new);
                for (int i = 0; i < damped.length; i++) {
                    damped[i][i] += penalty[i] + ridge;
                }
                try {
                    return new DenseCholesky(damped);
                } catch (ArithmeticException e) {
                    // a higher ridge follows
                }
            }
            throw new SolverException(
                    "The readings do not depend on the coefficient. Check that the loads drive the hidden face away from its ambient.");
        }
    }
}
