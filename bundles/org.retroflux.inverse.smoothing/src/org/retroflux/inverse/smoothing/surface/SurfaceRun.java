package org.retroflux.inverse.smoothing.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.Output;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.forward.Reducible;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.problem.Readings;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Diagnostic;
import org.retroflux.model.query.Bodies;

/** One estimate of unknowns of which at least one varies over a surface. See docs/meshes.md. */
public final class SurfaceRun {
    /** The prior is dense over the nodes of a face. */
    private static final int MAX_NODES = 4000;

    /** The discretisation error to leave at the sensors, and the surprise that ends the iteration, in units of noise. */
    private static final double ACCURACY = 0.5;

    private static final double SETTLED = 0.1;

    /** The surprise that ends the first iteration, whose prior is only a guess. */
    private static final double ROUGHLY = 10;

    private final Readings readings;
    private final Scatter scatter;
    private final Descent descent;
    private final Progress progress;

    private SurfaceRun(InverseProblem problem, Progress progress) {
        this.progress = progress;
        readings = problem.readings();
        scatter = new Scatter(readings);
        descent = new Descent(problem, scatter.times(1), progress);
    }

    /** Whether the problem is one for this class. */
    public static boolean isFor(InverseProblem problem) {
        return problem.model() instanceof Reducible
                && problem.model().blocks().stream().anyMatch(block -> block.shape() == ParameterBlock.Shape.SURFACE);
    }

    /** Why it cannot treat such a problem; empty when it can. */
    public static List<String> objections(InverseProblem problem) {
        List<String> objections = new ArrayList<>();
        for (ParameterBlock block : problem.model().blocks()) {
            if (block.width() > MAX_NODES) {
                objections.add(block.unknown().label() + " has " + block.width() + " nodes, and the limit is "
                        + MAX_NODES + ", so the face needs a coarser mesh");
            }
        }
        return objections;
    }

    /** Estimates the unknowns, on the terms of {@link InverseMethod#solve}. */
    public static Estimate solve(InverseProblem problem, Progress progress) {
        progress.report("Making a first estimate", 0.02);
        if (!Thinning.isNeeded(problem.readings())) {
            return new SurfaceRun(problem, progress).fitUnlessCancelled();
        }
        Thinning thinning = new Thinning(problem);
        SurfaceRun run = new SurfaceRun(thinning.problem(), progress);
        Estimate thin = run.fitUnlessCancelled();
        return thinning.restored(thin, run.descent.current().parameters(), tolerance(thin.noise()), progress);
    }

    private Estimate fitUnlessCancelled() {
        try {
            return fit();
        } catch (CancellationException cancelled) {
            if (descent.misfits().length == 0) {
                throw cancelled;
            }
            return estimate(Optional.empty(), Optional.empty(), StopReason.CANCELLED);
        }
    }

    static double tolerance(double[] noise) {
        return ACCURACY * Arrays.stream(noise).filter(Double::isFinite).min().orElse(0);
    }

    /** About how far apart the sensors that count are, in m. */
    static double spacing(Readings readings) {
        return Bodies.spacing(readings.sensors().stream()
                .filter(sensor -> !sensor.isCheckOnly())
                .toList());
    }

    private Estimate fit() {
        Tuning tuning = new Tuning(descent.linearised(), scatter, spacing(readings), progress);
        descent.converge(tuning.prior(), ROUGHLY);
        progress.report("Choosing the smoothness", 0.2);
        tuning.tuneScales(descent.linearised());
        descent.converge(tuning.prior(), 1);
        progress.report("Checking the mesh and the time steps", 0.4);
        descent.refine(tolerance(tuning.prior().noise()));
        progress.report("Choosing the smoothness", 0.55);
        tuning.tuneAll(descent.linearised());
        progress.report("Computing the estimate and its band", 0.85);
        return estimate(Optional.of(tuning.prior()), tuning.rival(), descent.converge(tuning.prior(), SETTLED));
    }

    private Estimate estimate(Optional<SurfacePrior> prior, Optional<SurfacePrior> rival, StopReason stop) {
        Solution solution = descent.current();
        List<Output> outputs = solution.model().outputs();
        int values = outputs.stream().mapToInt(Output::width).sum();
        Optional<List<double[]>> deviations =
                prior.map(chosen -> Deviations.of(descent.linearised(), chosen, rival, values, progress));
        List<Dataset> datasets = new ArrayList<>();
        for (int i = 0, first = 0; i < outputs.size(); first += outputs.get(i++).width()) {
            Band band = deviations.isEmpty()
                    ? Band.none(solution.output(i))
                    : band(
                            outputs.get(i),
                            solution.output(i),
                            deviations
                                    .get()
                                    .subList(first, first + outputs.get(i).width()));
            datasets.add(outputs.get(i).dataset(readings.times(), band));
        }
        datasets.addAll(solution.fields());
        double[] misfits = descent.misfits();
        List<Fact> chosen =
                new ArrayList<>(prior.map(found -> found.facts(descent.sought(), readings.times().length == 1))
                        .orElse(List.of()));
        chosen.add(new Fact("iterations", misfits.length, ""));
        chosen.addAll(solution.model().resolution());
        Diagnostic convergence = new Diagnostic(
                "Convergence",
                new Diagnostic.Axis(
                        "Iteration",
                        false,
                        IntStream.rangeClosed(1, misfits.length)
                                .asDoubleStream()
                                .toArray()),
                new Diagnostic.Axis("RMS residual (K)", true, misfits),
                -1,
                Optional.empty());
        List<Warning> warnings = new ArrayList<>(solution.warnings());
        prior.flatMap(found -> FaceMeans.confounding(descent.linearised(), found, readings))
                .ifPresent(warnings::add);
        return new Estimate(
                datasets,
                solution.readings(),
                prior.map(SurfacePrior::noise).orElse(scatter.times(Double.NaN)),
                chosen,
                List.of(convergence),
                stop,
                warnings);
    }

    private Band band(Output output, double[] values, List<double[]> deviations) {
        double[] deviation = new double[values.length];
        Arrays.setAll(deviation, i -> deviations.get(i % output.width())[i / output.width()]);
        if (output.block() < 0) {
            return Band.gaussian(values, deviation);
        }
        Sought sought = descent.sought().get(output.block());
        Band band = Band.gaussian(
                Arrays.stream(values).map(sought::variable).toArray(),
                IntStream.range(0, values.length)
                        .mapToDouble(i -> deviation[i] / sought.slope(values[i]))
                        .toArray());
        return new Band(
                values,
                Arrays.stream(band.lower()).map(sought::value).toArray(),
                Arrays.stream(band.upper()).map(sought::value).toArray());
    }
}
