package org.retroflux.inverse.smoothing.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.Output;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.forward.StateSpace;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.problem.Readings;
import org.retroflux.inverse.smoothing.tuned.TunedPrior;
import org.retroflux.numerics.kalman.Probes;

/** The prior of unknowns over a surface, with its scales tuned and a middling smoothness in space and time. */
public final class TunedSurface implements TunedPrior {
    private final Descent descent;
    private final SurfacePrior prior;

    /** Tunes it on the problem's readings. */
    public TunedSurface(InverseProblem problem, Progress progress) {
        Scatter scatter = new Scatter(problem.readings());
        descent = new Descent(problem, scatter.times(1), progress);
        Tuning tuning = new Tuning(descent.linearised(), scatter, SurfaceRun.spacing(problem.readings()), progress);
        progress.report("Choosing the smoothness", 0.2);
        tuning.tuneScales(descent.linearised());
        prior = tuning.prior();
        descent.converge(prior, Double.MAX_VALUE);
    }

    /** Why a problem with such unknowns cannot be followed; empty when it can. */
    public static List<String> objections(InverseProblem problem) {
        List<String> objections = new ArrayList<>(SurfaceRun.objections(problem));
        if (Thinning.isNeeded(problem.readings())) {
            objections.add("it has too many sensors to take each at every step");
        }
        Sought.allOf(problem.model()).stream()
                .filter(Sought::isLogarithmic)
                .forEach(sought -> objections.add(sought.block().unknown().label()
                        + " has min=0 and a guess, so it is sought by its logarithm, which is not linear"));
        return objections;
    }

    SurfacePrior prior() {
        return prior;
    }

    @Override
    public Solution estimate() {
        return descent.current();
    }

    @Override
    public double tolerance() {
        return SurfaceRun.tolerance(prior.noise());
    }

    @Override
    public double[] noise() {
        return prior.noise();
    }

    @Override
    public List<Fact> facts() {
        return prior.facts(descent.sought(), false);
    }

    @Override
    public Joint on(StateSpace body, Solution about, Readings times) {
        List<Sought> sought = Sought.allOf(about.model());
        Response response = new Response(body, about, sought, times, Progress.NONE);
        PatternModel model = new PatternModel(
                new Linearised(response, Visible.allOf(sought, response, prior.noise()), times.times(), times.toFit()),
                prior);
        int count = about.model().outputs().stream().mapToInt(Output::width).sum();
        List<Response.Linear> maps = List.of(response.outputs(0, 0, count), response.outputs(1, 0, count));
        Probes outputs = new Probes() {
            @Override
            public int count() {
                return count;
            }

            @Override
            public void row(int k, int value, double[] row) {
                model.write(maps.get(Math.min(k, 1)), value, row);
            }
        };
        return new Joint(
                model,
                outputs,
                Arrays.stream(maps.getLast().nodes())
                        .mapToDouble(model::hiddenVariance)
                        .toArray());
    }
}
