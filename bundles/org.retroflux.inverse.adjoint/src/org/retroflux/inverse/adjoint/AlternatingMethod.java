package org.retroflux.inverse.adjoint;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.numerics.optimise.Descent;
import org.retroflux.numerics.optimise.Metric;
import org.retroflux.numerics.optimise.NonlinearDescent;
import org.retroflux.numerics.optimise.NonlinearDescent.Conjugacy;

/** Conjugate gradients in which the loads and then the coefficients take turns, each from a new adjoint solve. */
public final class AlternatingMethod implements InverseMethod {
    private static final Option<Double> LOAD_WEIGHT = Option.positive(
            new Option.Text(
                    "load-weight",
                    "The weight of the load's mean square distance from its guess, beside the mean square misfit.",
                    "0"),
            "K²/unit²");
    private static final Option<Double> COEFFICIENT_WEIGHT = Option.positive(
            new Option.Text("coefficient-weight", "The same for the heat-transfer coefficient.", "0"), "K²/unit²");

    private static final Option<Conjugacy> CONJUGACY = Option.choice(
            new Option.Text(
                    "conjugacy",
                    "How much of its last direction an unknown keeps. The published method has Fletcher and Reeves's rule.",
                    "polak-ribiere"),
            Conjugacy.class);

    @Override
    public List<Option<?>> options() {
        return List.of(
                LOAD_WEIGHT,
                COEFFICIENT_WEIGHT,
                CONJUGACY,
                StoppingRule.GOAL,
                StoppingRule.ITERATIONS,
                StoppingRule.SAFETY,
                Fit.ACCURACY);
    }

    private static boolean isCoefficient(UnknownQuantity unknown) {
        return unknown.attribute() == Literals.BOUNDARY__HTC;
    }

    @Override
    public List<String> objections(InverseProblem problem) {
        List<String> objections = Unknowns.objections(problem);
        if (problem.model().blocks().stream()
                        .map(block -> isCoefficient(block.unknown()))
                        .distinct()
                        .count()
                < 2) {
            objections.add("it needs both an unknown htc and an unknown load, such as a flux");
        }
        return objections;
    }

    @Override
    public Estimate solve(InverseProblem problem, Options options, Progress progress) {
        return new DescentRun(new Fit(problem, progress), options, fit -> start(fit, options)).solve(List::of);
    }

    private static Descent start(Fit fit, Options options) {
        Unknowns unknowns = fit.unknowns();
        double[] weights = unknowns.weights();
        double[] penalties =
                unknowns.each(unknown -> options.get(isCoefficient(unknown) ? COEFFICIENT_WEIGHT : LOAD_WEIGHT)
                        .orElse(0.0));
        Metric metric = new Metric(
                Metric.weighted(weights).preconditioner(),
                x -> IntStream.range(0, x.length)
                        .mapToDouble(i -> penalties[i] * weights[i] * x[i])
                        .toArray(),
                fit.guess());
        int[][] turns = Stream.of(false, true)
                .flatMap(late -> fit.model().blocks().stream()
                        .map(ParameterBlock::unknown)
                        .filter(unknown -> isCoefficient(unknown) == late))
                .map(unknown -> unknowns.members(unknown::equals))
                .toArray(int[][]::new);
        return new NonlinearDescent(
                new NonlinearDescent.Problem(
                        fit::at, metric, unknowns.each(UnknownQuantity::min), unknowns.each(UnknownQuantity::max)),
                fit.guess(),
                options.get(CONJUGACY).orElse(Conjugacy.POLAK_RIBIERE),
                turns);
    }
}
