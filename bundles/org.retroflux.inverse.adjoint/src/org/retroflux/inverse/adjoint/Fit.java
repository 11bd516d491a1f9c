package org.retroflux.inverse.adjoint;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Diagnostic;
import org.retroflux.numerics.optimise.LinearMap;
import org.retroflux.numerics.optimise.Residual;
import org.retroflux.numerics.optimise.Vectors;

/** A model held against the observations. It counts its solves, and can be cancelled before each. */
public final class Fit {
    /** How finely the model is to be resolved. */
    public static final Option<Double> ACCURACY = Option.positive(
            new Option.Text(
                    "accuracy",
                    "The largest error that the mesh and the time steps may leave in a reading.",
                    "the noise"),
            "K");

    private final Observations observations;
    private final Progress progress;
    private final Solution first;
    private final AtomicInteger solves;

    /** Solves the model at its starting guess. */
    public Fit(InverseProblem problem, Progress progress) {
        this(problem, problem.model(), progress);
    }

    /** The same for another model of the problem. */
    Fit(InverseProblem problem, ForwardModel model, Progress progress) {
        this(model, new Observations(problem.readings()), progress, new AtomicInteger());
    }

    private Fit(ForwardModel model, Observations observations, Progress progress, AtomicInteger solves) {
        this.observations = observations;
        this.progress = progress;
        this.solves = solves;
        count();
        first = model.solve(model.startingGuess(), progress);
    }

    /** The same fit on a model that is fine enough at these parameters; this one if its own is. */
    public Fit refinedAt(double[] parameters, Options options) {
        progress.report("Checking the mesh and the time steps", 0.1);
        ForwardModel finer = solve(parameters)
                .refined(options.get(ACCURACY).orElse(observations.level()), progress)
                .model();
        return finer == model() ? this : new Fit(finer, observations, progress, solves);
    }

    public ForwardModel model() {
        return first.model();
    }

    public Observations observations() {
        return observations;
    }

    public Progress progress() {
        return progress;
    }

    public Unknowns unknowns() {
        return new Unknowns(model(), observations.readings().times());
    }

    /** The starting guess. */
    public double[] guess() {
        return first.parameters();
    }

    private void count() {
        progress.checkCancelled();
        solves.incrementAndGet();
    }

    Solution solve(double[] parameters) {
        count();
        return model().solve(parameters, progress);
    }

    /** The residual at the starting guess. */
    public Residual start() {
        return residual(first);
    }

    /** The residual at any parameters; empty where the model has no solution. */
    public Optional<Residual> at(double[] parameters) {
        if (parameters == guess()) {
            return Optional.of(start());
        }
        if (model().isLinear()) { // its tangent has no known loads to evaluate
            Residual start = start();
            double[] response = start.derivative().times().apply(Vectors.plus(parameters, -1, guess()));
            return Optional.of(new Residual(Vectors.plus(start.values(), 1, response), start.derivative()));
        }
        try {
            return Optional.of(residual(solve(parameters)));
        } catch (SolverException e) {
            return Optional.empty();
        }
    }

    private Residual residual(Solution solution) {
        return new Residual(
                observations.residual(solution.readings()),
                new LinearMap(
                        change -> {
                            count();
                            return observations.weigh(solution.tangent(change));
                        },
                        weights -> {
                            count();
                            return solution.adjoint(observations.spread(weights));
                        }));
    }

    /** What these parameters give, without bands. It takes one more solve, which even a cancelled run finishes. */
    public Estimate estimate(
            double[] parameters, StopReason stop, List<Fact> chosen, List<Diagnostic> diagnostics, List<Warning> own) {
        Solution solution = model().solve(unknowns().clamp(parameters), Progress.NONE);
        double[] times = observations.readings().times();
        List<Dataset> datasets =
                new ArrayList<>(IntStream.range(0, model().outputs().size())
                        .mapToObj(i -> model().outputs().get(i).dataset(times, Band.none(solution.output(i))))
                        .toList());
        datasets.addAll(solution.fields());
        return new Estimate(
                List.copyOf(datasets),
                solution.readings(),
                observations.noise(),
                Stream.of(chosen, List.of(new Fact("solves", solves.get() + 1, "")), model().resolution())
                        .flatMap(List::stream)
                        .toList(),
                diagnostics,
                stop,
                Stream.of(observations.warnings(), solution.warnings(), own)
                        .flatMap(List::stream)
                        .toList());
    }
}
