package org.retroflux.inverse.smoothing;

import java.util.List;
import java.util.stream.Collectors;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;
import org.retroflux.inverse.smoothing.surface.SurfaceRun;

/** The default method: an average over priors that are each tuned to the record. See docs/auto.md. */
public final class AutoMethod implements InverseMethod {
    private static final Option<Smoothness> SMOOTHNESS = Option.choice(
            new Option.Text(
                    "smoothness",
                    "Whether the unknown may be smooth at some times and rough at others. Uniform is quicker, and "
                            + "rounds peaks and jumps. An unknown that varies over a surface is always uniform.",
                    "varying"),
            Smoothness.class);

    private enum Smoothness {
        VARYING,
        UNIFORM
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SMOOTHNESS);
    }

    @Override
    public List<String> objections(InverseProblem problem) {
        return SurfaceRun.isFor(problem) ? SurfaceRun.objections(problem) : SmoothingRun.objections(problem);
    }

    @Override
    public Estimate solve(InverseProblem problem, Options options, Progress progress) {
        if (SurfaceRun.isFor(problem)) {
            return SurfaceRun.solve(problem, progress);
        }
        boolean varying = options.get(SMOOTHNESS).orElse(Smoothness.VARYING) == Smoothness.VARYING;
        return SmoothingRun.solve(problem, progress, true, run -> {
            if (problem.readings().times().length == 1) {
                run.fit(List.of(new Mixture.Member("flat", run.pilot().prior(), 1)));
                return;
            }
            List<Candidate> candidates =
                    new Ensemble(run.linearisation(), run.pilot(), run.histories()).candidates(varying);
            List<Mixture.Member> members = Weighting.members(candidates);
            run.note(new Fact(
                    "priors",
                    members.stream()
                            .map(member -> Math.round(100 * member.weight()) + " % " + member.name())
                            .collect(Collectors.joining(", "))));
            progress.report("Computing the estimate and its band", 0.85);
            run.fit(members);
            run.widenWhereUnseen(Candidate.best(
                            candidates.stream().filter(Candidate::isPlain).toList())
                    .prior());
        });
    }
}
