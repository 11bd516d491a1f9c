package org.retroflux.forward.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.Marching;
import org.retroflux.core.forward.Output;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.result.Measure;
import org.retroflux.model.Kernel;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.quantity.Numbers;

/** The output of a kernel for an input that is linear between the times of the readings. */
final class KernelModel implements Marching {
    private static final Measure INPUT = new Measure("input", "Input", "1");

    private final Problem problem;
    private final Kernel kernel;
    private final int count;
    private final int sensors;

    /** One for each step, or one for all. */
    private final List<Response.Effect> effects;

    KernelModel(Problem problem) {
        this.problem = problem;
        kernel = (Kernel) problem.root().getGeometry();
        count = problem.readings().times().length;
        sensors = problem.readings().sensors().size();
        Response response = new Response(problem);
        effects = IntStream.range(0, Math.min(count - 1, response.isAlikeInAllSteps() ? 1 : count))
                .mapToObj(response::of)
                .toList();
    }

    @Override
    public List<ParameterBlock> blocks() {
        return problem.unknowns().stream()
                .map(unknown -> new ParameterBlock(unknown, ParameterBlock.Shape.HISTORY, 0, count))
                .toList();
    }

    @Override
    public List<Output> outputs() {
        return List.of(new Output(kernel.getName(), INPUT, problem.unknowns().size() - 1));
    }

    @Override
    public boolean isLinear() {
        return true;
    }

    @Override
    public double[] startingGuess() {
        double[] guess = new double[parameterCount()];
        problem.unknowns()
                .forEach(unknown ->
                        Arrays.fill(guess, unknown.clamp(Double.isNaN(unknown.guess()) ? 0 : unknown.guess())));
        return guess;
    }

    @Override
    public List<Fact> resolution() {
        return List.of(new Fact("time steps", count - 1, ""));
    }

    @Override
    public Solution solve(double[] parameters, Progress progress) {
        double[] input = new double[count];
        Arrays.setAll(input, k -> input(k, parameters, k));
        return new Run(this, parameters, input, convolve(input, progress));
    }

    /** The input at time k: the stated one, or else one of the unknown values. */
    private double input(int k, double[] unknowns, int index) {
        if (unknowns.length > 0) {
            return unknowns[index];
        }
        double time = problem.readings().times()[k];
        double value = problem.law(kernel, Literals.KERNEL__INPUT).orElseThrow().at(time, 0, 0);
        if (!Double.isFinite(value)) {
            throw problem.file()
                    .error(
                            kernel,
                            Literals.KERNEL__INPUT,
                            "it has no value at t = " + Numbers.format(time, 4) + " s",
                            "Correct the formula.");
        }
        return value;
    }

    private double[] convolve(double[] input, Progress progress) {
        double[] readings = new double[sensors * count];
        for (int j = 0; j + 1 < count; j++) {
            progress.checkCancelled();
            add(j, input[j], input[j + 1], readings);
        }
        for (int s = 1; s < sensors; s++) {
            System.arraycopy(readings, 0, readings, s * count, count);
        }
        return readings;
    }

    private Response.Effect effect(int step) {
        return effects.get(Math.min(step, effects.size() - 1));
    }

    private void add(int step, double from, double to, double[] output) {
        Response.Effect effect = effect(step);
        for (int i = 0; step + 1 + i < count; i++) {
            output[step + 1 + i] += from * effect.level()[i] + (to - from) * effect.ramp()[i];
        }
    }

    private double[] transposed(double[] weights) {
        double[] summed = new double[count];
        IntStream.range(0, weights.length).forEach(i -> summed[i % count] += weights[i]);
        double[] gradient = new double[count];
        for (int j = 0; j + 1 < count; j++) {
            Response.Effect effect = effect(j);
            for (int i = 0; j + 1 + i < count; i++) {
                gradient[j] += summed[j + 1 + i] * (effect.level()[i] - effect.ramp()[i]);
                gradient[j + 1] += summed[j + 1 + i] * effect.ramp()[i];
            }
        }
        return gradient;
    }

    @Override
    public State start(double[] unknowns) {
        return new Past(this, 0, input(0, unknowns, 0), new double[count]);
    }

    /** The input up to time k, as the output that it gives at all times. */
    private record Past(KernelModel model, int k, double input, double[] outputs) implements State {
        @Override
        public State advance(double[] from, double[] to) {
            double first = model.input(k, from, 0);
            double last = model.input(k + 1, to, 0);
            double[] next = outputs;
            if (first != 0 || last != 0) {
                next = outputs.clone();
                model.add(k, first, last, next);
            }
            return new Past(model, k + 1, last, next);
        }

        @Override
        public double reading(int sensor) {
            return outputs[k];
        }

        @Override
        public double output(int index) {
            return input;
        }
    }

    private record Run(KernelModel model, double[] parameters, double[] input, double[] readings) implements Solution {
        @Override
        public double[] output(int index) {
            return input;
        }

        @Override
        public double[] tangent(double[] change) {
            return model.convolve(Arrays.copyOf(change, model.count), Progress.NONE);
        }

        @Override
        public double[] adjoint(double[] weights) {
            return Arrays.copyOf(model.transposed(weights), parameters.length);
        }
    }
}
