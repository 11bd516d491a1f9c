package org.retroflux.inverse.smoothing;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;
import org.retroflux.core.run.Method;
import org.retroflux.inverse.smoothing.fields.FieldRun;
import org.retroflux.inverse.smoothing.film.FilmRun;
import org.retroflux.inverse.smoothing.sources.SourceRun;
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

    /** The first that is for a problem takes it. What none is for is taken as histories. */
    private static final List<Route> ROUTES = List.of(
            new Route(FilmRun::isFor, FilmRun::objections, FilmRun::solve),
            new Route(SourceRun::isFor, problem -> List.of(), SourceRun::solve),
            new Route(FieldRun::isFor, FieldRun::objections, FieldRun::solve),
            new Route(SurfaceRun::isFor, SurfaceRun::objections, SurfaceRun::solve));

    /** How one kind of unknown is estimated. */
    private record Route(
            Predicate<InverseProblem> isFor,
            Function<InverseProblem, List<String>> objections,
            BiFunction<InverseProblem, Progress, Estimate> solver) {}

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
        return Method.standIn(problem).isPresent()
                ? List.of()
                : routeFor(problem)
                        .map(Route::objections)
                        .orElse(SmoothingRun::objections)
                        .apply(problem);
    }

    @Override
    public Estimate solve(InverseProblem problem, Options options, Progress progress) {
        return routeFor(problem)
                .map(route -> route.solver().apply(problem, progress))
                .orElseGet(() -> histories(problem, options, progress));
    }

    private static Optional<Route> routeFor(InverseProblem problem) {
        return ROUTES.stream().filter(route -> route.isFor().test(problem)).findFirst();
    }

    private static Estimate histories(InverseProblem problem, Options options, Progress progress) {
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
