package org.retroflux.inverse.adjoint;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.retroflux.core.Fact;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.fem.lumped.OpenFaces;
import org.retroflux.numerics.optimise.Descent;
import org.retroflux.numerics.optimise.LinearDescent;
import org.retroflux.numerics.optimise.Metric;
import org.retroflux.numerics.optimise.NonlinearDescent;

/** Conjugate gradients on the misfit and Tikhonov's penalty, in the L² norms over space and time. */
public final class ConjugateGradientMethod implements InverseMethod {
    private static final Option<Regulariser> REGULARISER = Option.choice(
            new Option.Text(
                    "regulariser",
                    "What is tuned to the noise: the number of iterations, or the weight of the penalty, which is then "
                            + "halved from each minimum to the next. The penalty takes many times as long.",
                    "stopping"),
            Regulariser.class);
    private static final Option<Double> WEIGHT = Option.positive(
            new Option.Text(
                    "weight",
                    "The weight α of the unknown's mean square distance from its guess, beside the mean square misfit. "
                            + "Where the penalty is tuned, the weight to start from.",
                    "0, or where it is tuned the misfit's curvature"),
            "K²/unit²");

    private static final Option<Exchange> EXCHANGE = Option.choice(
            new Option.Text(
                    "exchange",
                    "Which temperature drives the convection and radiation of a face with thermometers all over it. The measured one makes its flux known in advance, noise included.",
                    "computed"),
            Exchange.class);

    private enum Exchange {
        COMPUTED,
        MEASURED
    }

    private enum Regulariser {
        STOPPING,
        PENALTY
    }

    @Override
    public List<Option<?>> options() {
        List<Option<?>> options = new ArrayList<>(List.of(REGULARISER, WEIGHT, EXCHANGE));
        options.addAll(StoppingRule.OPTIONS);
        options.add(Fit.ACCURACY);
        return List.copyOf(options);
    }

    @Override
    public List<String> objections(InverseProblem problem) {
        return Unknowns.objections(problem);
    }

    @Override
    public Estimate solve(InverseProblem problem, Options options, Progress progress) {
        AtomicReference<Descent> latest = new AtomicReference<>();
        return new DescentRun(
                        new Fit(problem, model(problem, options), progress),
                        options,
                        fit -> latest.updateAndGet(old -> start(fit, options)))
                .solve(() -> List.of(new Fact(
                        "weight",
                        latest.get() instanceof ShrinkingPenalty tuned
                                ? tuned.weight()
                                : options.get(WEIGHT).orElse(0.0),
                        WEIGHT.unit())));
    }

    private static ForwardModel model(InverseProblem problem, Options options) {
        if (options.get(EXCHANGE).orElse(Exchange.COMPUTED) == Exchange.COMPUTED) {
            return problem.model();
        }
        Optional<?> other =
                problem.model() instanceof OpenFaces<?> open ? open.withMeasuredExchange() : Optional.empty();
        return other.map(ForwardModel.class::cast)
                .orElseThrow(() -> new InputException(
                        "Setting " + EXCHANGE.name(),
                        "it needs a transient in a meshed body, and two or more thermometers on a face with known convection or radiation",
                        "Leave it out."));
    }

    private static Descent start(Fit fit, Options options) {
        Curvature curvature = new Curvature(fit);
        double[] weights = curvature.comparableWeights();
        if (options.get(REGULARISER).orElse(Regulariser.STOPPING) == Regulariser.STOPPING) {
            return minimiser(fit, weights, options.get(WEIGHT).orElse(0.0), fit.guess());
        }
        double first =
                options.get(WEIGHT).orElseGet(() -> curvature.of(fit.unknowns().members(any -> true), weights));
        return new ShrinkingPenalty(
                (weight, from) -> minimiser(fit, weights, weight, from), first > 0 ? first : 1, fit.guess());
    }

    private static Descent minimiser(Fit fit, double[] weights, double weight, double[] from) {
        Metric metric = Metric.weighted(weights, weight, fit.guess());
        Unknowns unknowns = fit.unknowns();
        return fit.model().isLinear() && !unknowns.areBounded()
                ? new LinearDescent(fit.at(from).orElseThrow(), metric, from)
                : new NonlinearDescent(
                        new NonlinearDescent.Problem(
                                fit::at,
                                metric,
                                unknowns.each(UnknownQuantity::min),
                                unknowns.each(UnknownQuantity::max)),
                        from,
                        NonlinearDescent.Conjugacy.POLAK_RIBIERE);
    }
}
