package org.retroflux.inverse.bayes.posterior;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;
import org.retroflux.core.method.StopReason;
import org.retroflux.inverse.smoothing.fields.FieldFit;
import org.retroflux.inverse.smoothing.fields.FieldRun;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.numerics.sampling.Landscape;
import org.retroflux.numerics.sampling.Mixing;
import org.retroflux.numerics.sampling.Move;
import org.retroflux.numerics.sampling.Sampler;

/** Draws from the posterior with Markov chains, which start about its peak. */
public final class SamplingMethod implements InverseMethod {
    private static final Option<Move> MOVE = Option.choice(
            new Option.Text(
                    "move",
                    "How a chain proposes its next point. Langevin is the published method, and takes many more runs.",
                    "hamiltonian"),
            Move.class);
    private static final Option<Integer> CHAINS = Option.count(
            new Option.Text(
                    "chains", "The number of chains. They run side by side, so more of them use more cores.", "4"),
            2,
            256);
    private static final Option<Integer> SEED = Option.count(
            new Option.Text("seed", "The same seed gives the same draws, on any number of cores.", "1"),
            0,
            Integer.MAX_VALUE);
    private static final Option<Integer> WARM_UP = Option.count(
            new Option.Text(
                    "warm-up",
                    "The steps of each chain that tune its step size, and are dropped.",
                    "60, or 2500 for langevin"),
            10,
            1_000_000);
    private static final Option<Integer> STEPS = Option.count(
            new Option.Text("steps", "The most steps of each chain after that.", "5000, or 250000 for langevin"),
            25,
            100_000_000);
    private static final Option<Double> PRECISION = Option.positive(
            new Option.Text(
                    "precision",
                    "It stops once the 98 % bound on the Monte Carlo error of every mean is below this share of the standard deviation.",
                    "0.1"),
            "");

    /** A plain name, since a stranger's case must not choose where a file is written. */
    private static final Option<String> CHECKPOINT = Option.parsed(
            new Option.Text(
                    "checkpoint",
                    "Keeps the chains in NAME.chains beside the case, and resumes from that file if it is there.",
                    "none is kept"),
            "a name of letters, digits and hyphens",
            typed -> Optional.of(typed).filter(name -> name.matches("[\\p{L}\\d][\\p{L}\\d-]{0,63}")));

    @Override
    public List<Option<?>> options() {
        return List.of(MOVE, CHAINS, SEED, WARM_UP, STEPS, PRECISION, CHECKPOINT);
    }

    @Override
    public List<String> objections(InverseProblem problem) {
        return LaplaceMethod.objectionsTo(problem);
    }

    @Override
    public Estimate solve(InverseProblem problem, Options options, Progress progress) {
        FieldFit fit = new FieldFit(problem, new Preparing(progress));
        try {
            fit.run();
            Posterior posterior = new Posterior(fit, progress);
            Posterior.Peak peak = posterior.peak();
            Move move = options.get(MOVE).orElse(Move.HAMILTONIAN);
            Sampler sampler = new Sampler(
                    new Landscape(
                            new Shear(posterior, fit.variables(), peak),
                            peak.search().point(),
                            peak.curvature()),
                    new Sampler.Settings(
                            move,
                            options.get(CHAINS).orElse(4),
                            options.get(SEED).orElse(1),
                            options.get(WARM_UP).orElse(move == Move.LANGEVIN ? 2500 : 60)));
            boolean converged = run(sampler, problem, options, progress);
            progress.report("Computing the band", 0.95);
            Draws draws = new Draws(posterior, sampler, fit.solution());
            List<Warning> warnings = fit.warnings();
            if (!converged) {
                warnings.add(unmixed(sampler.mixing().orElseThrow()));
            }
            return new Estimate(
                    draws.datasets(problem.readings().times()),
                    draws.readings(),
                    fit.noise(),
                    facts(fit, sampler),
                    List.of(),
                    converged ? StopReason.CONVERGED : StopReason.ITERATION_LIMIT,
                    warnings);
        } catch (CancellationException cancelled) {
            return FieldRun.unfinished(fit, problem).orElseThrow(() -> cancelled);
        }
    }

    /** The fit is only the first tenth of the run. */
    private record Preparing(Progress whole) implements Progress {
        @Override
        public void report(String stage, double done) {
            whole.report(stage, done / 10);
        }

        @Override
        public boolean isCancelled() {
            return whole.isCancelled();
        }
    }

    private static boolean run(Sampler sampler, InverseProblem problem, Options options, Progress progress) {
        double precision = options.get(PRECISION).orElse(0.1);
        int steps = options.get(STEPS).orElse(sampler.settings().move() == Move.LANGEVIN ? 250_000 : 5000);
        Optional<Keeper> keeper = options.get(CHECKPOINT)
                .map(name -> new Keeper(problem.problem().file().path(), name, sampler));
        progress.report("Warming up the chains", 0.1);
        try {
            return sampler.run(precision, steps, progress::checkCancelled, round -> {
                keeper.ifPresent(Keeper::saveIfDue);
                round.mixing()
                        .ifPresent(worst -> progress.report(
                                "Sampling",
                                0.1
                                        + 0.85
                                                * Math.min(
                                                        1,
                                                        Math.max(
                                                                Math.pow(
                                                                        precision
                                                                                / (Sampler.BOUND
                                                                                        * worst.relativeError()),
                                                                        2),
                                                                (double) round.steps() / steps))));
            });
        } finally {
            keeper.ifPresent(Keeper::save);
        }
    }

    private static Warning unmixed(Mixing worst) {
        return new Warning(
                "chains-not-converged",
                "The chains have not converged: the worst R-hat is " + Numbers.format(Math.min(worst.rHat(), 1e6), 3)
                        + " and the smallest effective sample size " + Math.round(worst.effectiveSize())
                        + ", so the band may be too narrow. Allow more steps; with a checkpoint, a run goes on where it stopped.");
    }

    private static List<Fact> facts(FieldFit fit, Sampler sampler) {
        Mixing worst = sampler.mixing().orElseThrow();
        List<Fact> facts = fit.facts();
        facts.addAll(List.of(
                new Fact("move", Option.word(sampler.settings().move())),
                new Fact("chains", sampler.settings().chains(), ""),
                new Fact("seed", sampler.settings().seed(), ""),
                new Fact("steps of each chain", sampler.steps(), ""),
                new Fact("step size", sampler.stepSize(), ""),
                new Fact("acceptance", sampler.acceptance(), ""),
                new Fact("worst R-hat", Math.min(worst.rHat(), 1e6), ""),
                new Fact("smallest effective sample size", Math.round(worst.effectiveSize()), ""),
                new Fact("worst Monte Carlo bound", Sampler.BOUND * worst.relativeError(), "")));
        return facts;
    }
}
