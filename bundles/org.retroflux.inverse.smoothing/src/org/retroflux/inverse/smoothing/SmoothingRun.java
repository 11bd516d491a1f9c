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
import org.retroflux.core.SolverException;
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
    /** An unknown that takes this share of the steps' freedom changes too fast to be linear between the readings. */
    private static final double UNDERSAMPLED = 0.25;

    private static final int SUBDIVISIONS = 2;

    /**
     * Readings that no history can produce, as when a sensor warms before heat could reach it, drive a nonlinear fit to
     * ever wilder estimates. It then starts again with the least noise, as a share of the scatter, raised to the next of
     * these.
     */
    private static final double[] LEAST_NOISE = {SensorNoise.LEAST_SHARE, 4, 16, 64};

    private final Readings measured;
    private final List<Fact> chosen = new ArrayList<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private GaussNewton iteration;
    private Pilot pilot;
    private Optional<Mixture> mixture = Optional.empty();
    private StopReason stop = StopReason.STALLED;

    private SmoothingRun(InverseProblem problem, Progress progress) {
        measured = problem.readings();
        iteration = new GaussNewton(problem, progress);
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
     * @param subdivide whether an unknown may get values between the readings where it needs them
     * @param method chooses priors and calls {@link #fit}, at least once
     */
    static Estimate solve(InverseProblem problem, Progress progress, boolean subdivide, Consumer<SmoothingRun> method) {
        progress.report("Making a first estimate", 0.02);
        int attempts = problem.model().isLinear() || problem.readings().times().length == 1 ? 1 : LEAST_NOISE.length;
        for (int attempt = 0; ; attempt++) {
            SmoothingRun run = new SmoothingRun(problem, progress);
            boolean last = attempt == attempts - 1;
            try {
                if (run.prepare(problem, LEAST_NOISE[attempt], subdivide) || last) {
                    run.iteration.refine(run.pilot.tolerance());
                    method.accept(run);
                }
            } catch (CancellationException cancelled) {
                if (run.iteration.misfits().length == 0) {
                    throw cancelled;
                }
                run.mixture = Optional.empty();
                run.stop = StopReason.CANCELLED;
                return run.estimate();
            } catch (SolverException failed) {
                if (last) {
                    throw failed;
                }
                continue;
            }
            if (run.stop == StopReason.CONVERGED || last) {
                return run.estimate();
            }
        }
    }

    /** Makes the pilot estimate, and returns whether it converged. */
    private boolean prepare(InverseProblem problem, double leastNoise, boolean subdivide) {
        if (leastNoise > 1) {
            note(new Warning(
                    "noise-raised",
                    "The readings could not be fitted down to their scatter, so the noise was taken as at least "
                            + Math.round(leastNoise) + " times that. Check the sensors' depths and the properties."));
        }
        pilot = new Pilot(iteration, leastNoise);
        if (subdivide && pilot.stop() == StopReason.CONVERGED && isUndersampled()) {
            iteration = new GaussNewton(
                    problem.subdivided(SUBDIVISIONS), iteration.linearisation().progress());
            pilot = new Pilot(iteration, leastNoise);
        }
        return pilot.stop() == StopReason.CONVERGED;
    }

    /** Forced through such readings, a history that is linear between them would ring, and its band would not show it. */
    private boolean isUndersampled() {
        Linearisation linear = iteration.linearisation();
        return IntStream.range(0, linear.unknowns())
                .anyMatch(j -> linear.span() > UNDERSAMPLED * pilot.resolution(j) * linear.times().length);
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

    /** After {@link #fit}: see {@link Mixture#widenWhereUnseen}. */
    void widenWhereUnseen(Prior uniform) {
        mixture.orElseThrow().widenWhereUnseen(uniform);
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
            datasets.add(outputs.get(i).history(measured.times(), band(solution, i)));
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
                whenMeasured(solution.readings()),
                noise,
                List.copyOf(chosen),
                List.copyOf(diagnostics),
                stop,
                List.copyOf(warnings));
    }

    /** Of one or more histories, the values at the times of the record. */
    private double[] whenMeasured(double[] histories) {
        int coarse = measured.times().length;
        int fine = iteration.readings().times().length;
        double[] picked = new double[histories.length / fine * coarse];
        Arrays.setAll(picked, i -> histories[i / coarse * fine + i % coarse * (fine == coarse ? 1 : SUBDIVISIONS)]);
        return picked;
    }

    private Band band(Solution solution, int output) {
        double[] values = whenMeasured(solution.output(output));
        Band band = mixture.map(done -> Band.gaussian(values, whenMeasured(done.deviation(output))))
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
