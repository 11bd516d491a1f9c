package org.retroflux.inverse.smoothing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.Output;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.forward.Reducible;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.problem.Readings;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Diagnostic;
import org.retroflux.model.Sensor;

/** What the methods of this family share: a pilot estimate, then the priors of their choice, then the result. */
final class SmoothingRun {
    private final GaussNewton iteration;
    private final List<Fact> chosen = new ArrayList<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private Pilot pilot;
    private Optional<Mixture> mixture = Optional.empty();
    private StopReason stop = StopReason.CANCELLED;

    private SmoothingRun(GaussNewton iteration) {
        this.iteration = iteration;
    }

    static List<String> objections(InverseProblem problem) {
        if (problem.model().blocks().stream().anyMatch(block -> block.shape() != ParameterBlock.Shape.HISTORY)) {
            return List.of("it estimates only unknowns that vary in time alone");
        }
        return problem.model() instanceof Reducible
                ? List.of()
                : List.of("the forward model offers no reduced state to smooth on");
    }

    /**
     * Runs a method.
     *
     * @param method chooses priors and calls {@link #fit}, at least once
     */
    static Estimate solve(InverseProblem problem, Progress progress, Consumer<SmoothingRun> method) {
        progress.report("Making a first estimate", 0.02);
        SmoothingRun run = new SmoothingRun(new GaussNewton(problem, progress));
        try {
            run.pilot = new Pilot(run.iteration);
            method.accept(run);
        } catch (CancellationException cancelled) {
            if (run.iteration.misfits().length == 0) {
                throw cancelled;
            }
            run.mixture = Optional.empty();
            run.stop = StopReason.CANCELLED;
        }
        return run.estimate();
    }

    Pilot pilot() {
        return pilot;
    }

    Linearisation linearisation() {
        return iteration.linearisation();
    }

    /** The current iterate, counted from the starting guess. */
    double[] histories() {
        return iteration.offsets();
    }

    /** Iterates to the estimate under these priors. */
    void fit(List<Mixture.Member> members) {
        mixture = Optional.of(new Mixture(iteration, pilot, members));
        stop = mixture.orElseThrow().converge();
    }

    void note(Fact fact) {
        chosen.add(fact);
    }

    void note(Diagnostic diagnostic) {
        diagnostics.add(diagnostic);
    }

    void note(Warning warning) {
        warnings.add(warning);
    }

    private Estimate estimate() {
        Solution solution = iteration.current();
        List<Dataset> datasets = new ArrayList<>();
        List<Output> outputs = solution.model().outputs();
        for (int i = 0; i < outputs.size(); i++) {
            datasets.add(outputs.get(i).history(iteration.readings().times(), band(solution, i)));
        }
        datasets.addAll(solution.fields());
        double[] misfits = iteration.misfits();
        chosen.add(new Fact("iterations", misfits.length, ""));
        chosen.addAll(solution.model().resolution());
        double[] steps =
                IntStream.rangeClosed(1, misfits.length).asDoubleStream().toArray();
        diagnostics.add(new Diagnostic(
                "Convergence",
                new Diagnostic.Axis("Iteration", false, steps),
                new Diagnostic.Axis("RMS residual (K)", true, misfits),
                -1,
                Optional.empty()));
        warnings.addAll(solution.warnings());
        mixture.flatMap(Mixture::confounding).ifPresent(warnings::add);
        double[] noise = noise();
        return new Estimate(
                datasets,
                solution.readings(),
                noise,
                List.copyOf(chosen),
                List.copyOf(diagnostics),
                stop,
                List.copyOf(warnings));
    }

    private Band band(Solution solution, int output) {
        double[] values = solution.output(output);
        Band band = mixture.map(done -> Band.gaussian(values, done.deviation(output)))
                .orElse(Band.none(values));
        int block = solution.model().outputs().get(output).block();
        if (block < 0) {
            return band;
        }
        UnknownQuantity unknown = solution.model().blocks().get(block).unknown();
        return band.within(unknown.min(), unknown.max());
    }

    /** Also warns of each sensor that counts with a noise that is only assumed. */
    private double[] noise() {
        Readings readings = iteration.readings();
        double[] toFit = readings.toFit();
        double[] noise = new double[readings.sensors().size()];
        Arrays.fill(noise, Double.NaN);
        for (int s = 0; s < noise.length && mixture.isPresent(); s++) {
            Sensor sensor = readings.sensors().get(s);
            if (sensor.getNoise() != null || pilot.noise().isFound(s)) {
                noise[s] = mixture.orElseThrow().noise()[s];
            } else if (Arrays.stream(readings.ofSensor(s, toFit)).anyMatch(Double::isFinite)) {
                warnings.add(new Warning(
                        "noise-assumed",
                        "Sensor \"" + sensor.getName()
                                + "\" has too few readings to show its noise, so the band assumes "
                                + SensorNoise.ASSUMED + " K. State the sensor's noise."));
            }
        }
        return noise;
    }
}
