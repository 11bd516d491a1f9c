package org.example.descent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Output;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.problem.Readings;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Dataset;

/** Steepest descent on the squared misfit. Stopping early, at the level of the noise, is its only regularisation. */
public final class SteepestDescent implements InverseMethod {
    private static final int MOST_STEPS = 2000;
    private static final Option<Double> NOISE = Option.positive(
            new Option.Text("noise", "The root mean square misfit at which to stop.", "found from the record"), "K");

    @Override
    public List<Option<?>> options() {
        return List.of(NOISE);
    }

    @Override
    public List<String> objections(InverseProblem problem) {
        List<String> objections = new ArrayList<>();
        if (!problem.model().isLinear()) {
            objections.add("the readings do not depend linearly on the unknowns");
        }
        if (problem.model().blocks().stream().anyMatch(SteepestDescent::isBounded)) {
            objections.add("it cannot keep an unknown within bounds");
        }
        if (roughness(problem.readings()).length == 0) {
            objections.add("it needs three successive readings of a sensor");
        }
        return objections;
    }

    @Override
    public Estimate solve(InverseProblem problem, Options options, Progress progress) {
        ForwardModel model = problem.model();
        double[] measured = problem.readings().toFit();
        double noise = options.get(NOISE).orElseGet(() -> noiseOf(problem.readings()));
        double goal =
                noise * noise * Arrays.stream(measured).filter(Double::isFinite).count();

        Solution solution = model.solve(model.startingGuess(), progress);
        for (int step = 0; step < MOST_STEPS; step++) {
            progress.checkCancelled();
            progress.report("Descending", (double) step / MOST_STEPS);
            double[] residual = residual(measured, solution.readings());
            if (squared(residual) <= goal) {
                return estimate(solution, problem.readings(), noise, StopReason.CONVERGED);
            }
            double[] downhill = solution.adjoint(residual);
            double length = squared(downhill) / squared(whereMeasured(measured, solution.tangent(downhill)));
            if (!(length > 0 && Double.isFinite(length))) {
                return estimate(solution, problem.readings(), noise, StopReason.STALLED);
            }
            double[] from = solution.parameters();
            double[] to = new double[from.length];
            Arrays.setAll(to, i -> from[i] + length * downhill[i]);
            solution = model.solve(to, progress);
        }
        return estimate(solution, problem.readings(), noise, StopReason.ITERATION_LIMIT);
    }

    private static boolean isBounded(ParameterBlock block) {
        return Double.isFinite(block.unknown().min())
                || Double.isFinite(block.unknown().max());
    }

    private static Estimate estimate(Solution solution, Readings readings, double noise, StopReason stop) {
        List<Output> outputs = solution.model().outputs();
        List<Dataset> histories = IntStream.range(0, outputs.size())
                .<Dataset>mapToObj(i -> outputs.get(i).history(readings.times(), Band.none(solution.output(i))))
                .toList();
        double[] noises = new double[readings.sensors().size()];
        Arrays.fill(noises, noise);
        List<Fact> chosen = List.of(new Fact(NOISE.name(), noise, NOISE.unit()));
        return new Estimate(histories, solution.readings(), noises, chosen, List.of(), stop, solution.warnings());
    }

    /** Second differences remove a smooth signal, and have six times the variance of white noise. */
    private static double noiseOf(Readings readings) {
        double[] roughness = roughness(readings);
        return Math.sqrt(squared(roughness) / (6 * roughness.length));
    }

    private static double[] roughness(Readings readings) {
        double[] y = readings.toFit();
        return IntStream.range(0, y.length)
                .filter(i -> i % readings.times().length >= 2)
                .mapToDouble(i -> y[i] - 2 * y[i - 1] + y[i - 2])
                .filter(Double::isFinite)
                .toArray();
    }

    private static double[] residual(double[] measured, double[] predicted) {
        double[] difference = new double[measured.length];
        Arrays.setAll(difference, i -> measured[i] - predicted[i]);
        return whereMeasured(measured, difference);
    }

    /** A missing reading is NaN, and must pull on nothing. */
    private static double[] whereMeasured(double[] measured, double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> Double.isNaN(measured[i]) ? 0 : values[i])
                .toArray();
    }

    private static double squared(double[] vector) {
        return Arrays.stream(vector).map(value -> value * value).sum();
    }
}
