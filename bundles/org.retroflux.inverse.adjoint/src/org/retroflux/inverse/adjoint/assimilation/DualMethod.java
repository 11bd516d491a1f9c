package org.retroflux.inverse.adjoint.assimilation;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.retroflux.core.Progress;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;
import org.retroflux.core.method.StopReason;
import org.retroflux.numerics.optimise.ConjugateGradients;
import org.retroflux.numerics.optimise.LinearMap;
import org.retroflux.numerics.optimise.Residual;
import org.retroflux.numerics.optimise.Vectors;

/** 4D-PSAS: solves (G Gᵀ + α) m = −r for a weight m of each reading, where G is the derivative of the residual r. */
public final class DualMethod implements InverseMethod {
    @Override
    public List<Option<?>> options() {
        return Assimilation.OPTIONS;
    }

    @Override
    public List<String> objections(InverseProblem problem) {
        List<String> objections = Assimilation.objections(problem);
        if (objections.isEmpty() && !problem.model().isLinear()) {
            objections.add("it needs a linear body, without radiation or anything that depends on the temperature");
        }
        return objections;
    }

    @Override
    public Estimate solve(InverseProblem problem, Options options, Progress progress) {
        Assimilation assimilation = new Assimilation(problem, options, progress);
        Residual start = assimilation.at(new double[assimilation.size()]).orElseThrow();
        LinearMap map = start.derivative();
        progress.report("Weighing the readings", 0.2);
        ConjugateGradients.Outcome weights = ConjugateGradients.solve(
                m -> Vectors.plus(map.times().apply(map.transposeTimes().apply(m)), assimilation.weight(), m),
                UnaryOperator.identity(),
                Arrays.stream(start.values()).map(miss -> -miss).toArray(),
                assimilation.tolerance(),
                assimilation.limit());
        return assimilation.estimate(
                map.transposeTimes().apply(weights.solution()),
                weights.converged() ? StopReason.CONVERGED : StopReason.ITERATION_LIMIT,
                weights.iterations(),
                List.of());
    }
}
