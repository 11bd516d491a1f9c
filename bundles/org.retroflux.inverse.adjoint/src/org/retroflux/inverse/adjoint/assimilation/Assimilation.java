package org.retroflux.inverse.adjoint.assimilation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.retroflux.core.Fact;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.result.Diagnostic;
import org.retroflux.fem.lumped.Evolution;
import org.retroflux.inverse.adjoint.Fit;
import org.retroflux.model.Unknown;
import org.retroflux.model.query.Elements;
import org.retroflux.numerics.optimise.Descent;
import org.retroflux.numerics.optimise.LinearDescent;
import org.retroflux.numerics.optimise.LinearMap;
import org.retroflux.numerics.optimise.Metric;
import org.retroflux.numerics.optimise.Residual;
import org.retroflux.numerics.optimise.Vectors;

/**
 * The problem that 4D-Var and its dual share, in terms of independent errors ξ of size 1: those of the first guess, and
 * then those of the model. Its cost is ½ ‖r(ξ)‖² + ½ α ‖ξ‖², for the weighted residual r.
 */
final class Assimilation {
    static final Option<Double> MODEL_ERROR = Option.positive(
            new Option.Text(
                    "model-error",
                    "How far the model may drift from the truth, as the standard deviation after one second. It grows as the root of the time.",
                    "0"),
            "K/√s");
    static final Option<Double> TOLERANCE = Option.positive(
            new Option.Text("tolerance", "The share of its first size at which the gradient counts as 0.", "1e-6"), "");
    static final Option<Integer> ITERATIONS =
            Option.count(new Option.Text("iterations", "The most iterations to take.", "500"), 1, 10_000);
    static final List<Option<?>> OPTIONS = List.of(MODEL_ERROR, TOLERANCE, ITERATIONS, Fit.ACCURACY);

    /** So many draws of the first guess's error show how strongly the readings feel it. */
    private static final int DRAWS = 8;

    private final Fit fit;
    private final Options options;
    private final Background background;
    private final double spread;
    private final Optional<ModelError> modelError;

    Assimilation(InverseProblem problem, Options options, Progress progress) {
        this.options = options;
        ParameterBlock block = problem.model().blocks().getFirst();
        Optional<Unknown> known =
                Elements.boundsOf(block.unknown().element(), block.unknown().attribute());
        progress.report("Weighing the first guess", 0.02);
        background = new Background(block.nodes(), known.map(Unknown::getLength));
        Fit coarse = new Fit(problem, progress);
        spread = known.map(Unknown::getSpread).orElseGet(() -> spreadOf(coarse));
        fit = coarse.refinedAt(firstStep(coarse), options);
        modelError = options.get(MODEL_ERROR).map(rate -> {
            if (!(problem.model() instanceof Evolution evolution)) {
                throw new InputException(
                        "Setting " + MODEL_ERROR.name(), "it needs " + InitialStates.plainModel(), "Leave it out.");
            }
            return new ModelError(
                    evolution.equations(),
                    block.nodes(),
                    background,
                    problem.readings().times(),
                    rate);
        });
    }

    static List<String> objections(InverseProblem problem) {
        List<String> objections = InitialStates.objections(problem);
        if (objections.isEmpty() && problem.model().parameterCount() > Background.MAX_NODES) {
            objections.add("it takes an initial state of at most " + Background.MAX_NODES + " nodes");
        }
        return objections;
    }

    /** The spread at which the first guess is expected to miss the readings by as much as it does, beyond their noise. */
    private double spreadOf(Fit coarse) {
        Residual start = coarse.start();
        Random random = new Random(1);
        double felt = 0;
        for (int draw = 0; draw < DRAWS; draw++) {
            double[] response = start.derivative()
                    .times()
                    .apply(background.times(
                            1,
                            DoubleStream.generate(random::nextGaussian)
                                    .limit(background.size())
                                    .toArray()));
            felt += Vectors.dot(response, response) / DRAWS;
        }
        if (!(felt > 0)) {
            throw new SolverException("The readings do not feel the initial state. Move a sensor off the held faces.");
        }
        double noise = Math.pow(coarse.observations().level(), 2);
        return Math.sqrt(Math.max(Vectors.dot(start.values(), start.values()) - noise, noise) / felt);
    }

    /** A state that is rough enough to try the mesh with, as a uniform guess is not. */
    private double[] firstStep(Fit coarse) {
        Metric smoothing = Metric.weighted(new double[background.size()])
                .preconditionedBy(slope -> background.times(1, background.transposeTimes(1, slope)));
        Descent descent = new LinearDescent(coarse.start(), smoothing, coarse.guess());
        descent.run(coarse.observations().level(), 0, 2, step -> {});
        return coarse.unknowns().clamp(descent.point());
    }

    Fit fit() {
        return fit;
    }

    int size() {
        return background.size() + modelError.map(ModelError::size).orElse(0);
    }

    /** α, which makes the penalty count as it does beside Σ (miss / noise)². */
    double weight() {
        return Math.pow(fit.observations().level(), 2) / fit.observations().count();
    }

    double tolerance() {
        return options.get(TOLERANCE).orElse(1e-6);
    }

    int limit() {
        return options.get(ITERATIONS).orElse(500);
    }

    private double[] state(double[] errors) {
        return Vectors.plus(fit.guess(), 1, background.times(spread, Arrays.copyOf(errors, background.size())));
    }

    /** What the model's errors add to the readings. */
    private Optional<double[]> drift(double[] errors) {
        return modelError.map(error -> error.times(Arrays.copyOfRange(errors, background.size(), errors.length)));
    }

    private double[] withDrift(double[] weighted, double[] errors) {
        return drift(errors)
                .map(drift -> Vectors.plus(weighted, 1, fit.observations().weigh(drift)))
                .orElse(weighted);
    }

    /** Empty where the model has no solution. */
    Optional<Residual> at(double[] errors) {
        return fit.at(state(errors))
                .map(plain -> new Residual(
                        withDrift(plain.values(), errors),
                        new LinearMap(
                                change -> withDrift(
                                        plain.derivative()
                                                .times()
                                                .apply(background.times(
                                                        spread, Arrays.copyOf(change, background.size()))),
                                        change),
                                weights -> DoubleStream.concat(
                                                Arrays.stream(background.transposeTimes(
                                                        spread,
                                                        plain.derivative()
                                                                .transposeTimes()
                                                                .apply(weights))),
                                                modelError.stream()
                                                        .flatMapToDouble(error ->
                                                                Arrays.stream(error.transposeTimes(fit.observations()
                                                                        .spread(weights)))))
                                        .toArray())));
    }

    Estimate estimate(double[] errors, StopReason stop, int iterations, List<Diagnostic> diagnostics) {
        List<Fact> chosen = List.of(
                new Fact(
                        "spread of the first guess",
                        spread,
                        fit.model().blocks().getFirst().unknown().unit().replace("°C", "K")),
                new Fact("correlation length", background.length(), "m"),
                new Fact("iterations", iterations, ""));
        Estimate plain = fit.estimate(state(errors), stop, chosen, diagnostics, List.of());
        return drift(errors)
                .map(drift -> new Estimate(
                        plain.datasets(),
                        Vectors.plus(plain.fitted(), 1, drift),
                        plain.noise(),
                        plain.chosen(),
                        plain.diagnostics(),
                        plain.stop(),
                        plain.warnings()))
                .orElse(plain);
    }
}
