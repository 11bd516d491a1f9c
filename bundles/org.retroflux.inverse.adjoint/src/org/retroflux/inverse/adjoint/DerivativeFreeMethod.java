package org.retroflux.inverse.adjoint;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;
import org.retroflux.core.method.StopReason;

/** Powell's BOBYQA on a few knots for each history. Their number regularises: it grows until the fit is at the noise. */
public final class DerivativeFreeMethod implements InverseMethod {
    private static final int MAX_VARIABLES = 40;

    private static final Option<Integer> KNOTS = Option.count(
            new Option.Text(
                    "knots",
                    "The number of evenly spaced times at which each history may bend, its ends included.",
                    "2, 3, 5, 9, … until the misfit is down to the noise"),
            2,
            MAX_VARIABLES);
    private static final Option<Double> TOLERANCE = Option.positive(
            new Option.Text("tolerance", "The last radius of the trust region, as a share of the first.", "0.001"), "");
    private static final Option<Integer> EVALUATIONS = Option.count(
            new Option.Text("evaluations", "The most forward solves for one number of knots.", "500"), 10, 100_000);

    @Override
    public List<Option<?>> options() {
        return List.of(KNOTS, TOLERANCE, EVALUATIONS, Fit.ACCURACY);
    }

    @Override
    public List<String> objections(InverseProblem problem) {
        List<ParameterBlock> blocks = problem.model().blocks();
        if (problem.readings().times().length == 1
                || blocks.stream().anyMatch(block -> block.shape() != ParameterBlock.Shape.HISTORY)) {
            return List.of("it estimates only unknowns that vary in time alone");
        }
        return 2 * blocks.size() > MAX_VARIABLES
                ? List.of("it takes at most " + MAX_VARIABLES / 2 + " unknowns")
                : Unknowns.objections(problem);
    }

    @Override
    public Estimate solve(InverseProblem problem, Options options, Progress progress) {
        Fit fit = new Fit(problem, progress);
        KnotFit search = new KnotFit(fit, fit.guess());
        int most = Math.min(
                MAX_VARIABLES / fit.model().blocks().size(), problem.readings().times().length);
        double enough = fit.observations().margin() * fit.observations().level();
        int knots = options.get(KNOTS).orElse(2);
        StopReason stop;
        try {
            progress.report("Fitting " + knots + " knots", 0.05);
            boolean settled = improve(search, knots, options);
            Fit finer = fit.refinedAt(search.best(), options);
            if (finer != fit) {
                search = new KnotFit(finer, search.best());
                fit = finer;
                settled = improve(search, knots, options);
            }
            while (options.get(KNOTS).isEmpty() && search.misfit() > enough && 2 * knots - 1 <= most) {
                knots = 2 * knots - 1;
                progress.report("Fitting " + knots + " knots", 0.1 + 0.8 * knots / most);
                settled = improve(search, knots, options);
            }
            stop = settled || search.misfit() <= enough ? StopReason.CONVERGED : StopReason.ITERATION_LIMIT;
        } catch (CancellationException e) {
            stop = StopReason.CANCELLED;
        }
        return fit.estimate(
                search.best(),
                stop,
                List.of(new Fact("knots", knots, "")),
                List.of(search.trail().diagnostic("Improvement", search.trail().last())),
                List.of());
    }

    private static boolean improve(KnotFit search, int knots, Options options) {
        return search.improve(
                knots,
                Math.min(options.get(TOLERANCE).orElse(1e-3), 1),
                options.get(EVALUATIONS).orElse(500));
    }
}
