package org.retroflux.inverse.bayes.posterior;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.retroflux.core.forward.Solution;
import org.retroflux.inverse.smoothing.fields.Variables;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.regularisation.Svd;
import org.retroflux.numerics.sampling.Target;

/**
 * A posterior in coordinates that straighten it. The readings fix local means of a coefficient, while the prior lets its
 * logarithm ripple, so the probability lies on a thin, curved sheet that allows a chain only short steps. The directions
 * that the readings fix are therefore shifted by what the ripples in the others add to those means. A shear keeps volumes,
 * so the density needs no correction, and the draws are exact however poor the shift is.
 */
final class Shear implements Target {
    /** The readings fix a direction in which the curvature is so many times that of the prior. */
    private static final double STIFF = 4;

    private final Posterior posterior;
    private final Variables variables;
    private final double[] peak;
    private final double[] parameters;
    private final double[] slopes;

    /** The directions that the readings fix, orthonormal. */
    private final double[][] stiff;

    /** For each, how far a change of the parameters mimics a step along it. */
    private final double[][] mimicry;

    Shear(Posterior posterior, Variables variables, Posterior.Peak found) {
        this.posterior = posterior;
        this.variables = variables;
        peak = found.search().point();
        Solution solution = posterior.solve(peak).orElseThrow();
        parameters = solution.parameters();
        slopes = variables.slopesWithinBounds(posterior.variables(peak));
        Svd curvature = Svd.of(new DMatrixRMaj(found.search().curvature()));
        stiff = IntStream.range(0, peak.length)
                .filter(k -> curvature.values()[k] > STIFF)
                .mapToObj(k -> IntStream.range(0, peak.length)
                        .mapToDouble(i -> curvature.left().get(i, k))
                        .toArray())
                .toArray(double[][]::new);
        mimicry = IntStream.range(0, stiff.length)
                .parallel()
                .mapToObj(k -> Arrays.stream(
                                posterior.normal(solution, variables.change(slopes, posterior.variables(stiff[k]))))
                        .map(value -> value / curvature.values()[k])
                        .toArray())
                .toArray(double[][]::new);
    }

    private double[] soft(double[] vector) {
        return Vectors.plus(vector, -1, Matrices.transposeTimes(stiff, Matrices.times(stiff, vector), peak.length));
    }

    @Override
    public Optional<Potential> at(double[] point) {
        double[] ripple = soft(Vectors.plus(point, -1, peak));
        double[] rippled = posterior.variables(Vectors.plus(peak, 1, ripple));
        double[] beyondLinear = Vectors.plus(
                Vectors.plus(variables.parameters(rippled), -1, parameters),
                -1,
                variables.change(slopes, posterior.variables(ripple)));
        return posterior
                .at(Vectors.plus(
                        point, -1, Matrices.transposeTimes(stiff, Matrices.times(mimicry, beyondLinear), peak.length)))
                .map(found -> {
                    double[] byParameter = Matrices.transposeTimes(
                            mimicry, Matrices.times(stiff, found.gradient()), parameters.length);
                    double[] byRipple = posterior.coordinates(variables.gradient(
                            Vectors.plus(variables.slopesWithinBounds(rippled), -1, slopes), byParameter));
                    return new Potential(
                            found.value(), Vectors.plus(found.gradient(), -1, soft(byRipple)), found.quantities());
                });
    }
}
