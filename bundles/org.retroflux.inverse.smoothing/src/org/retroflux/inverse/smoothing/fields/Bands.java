package org.retroflux.inverse.smoothing.fields;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.SolverException;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.Output;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.problem.Readings;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Dataset;
import org.retroflux.inverse.smoothing.confounding.Confounding;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;

/** Carries the errors of the variables through to a model's outputs. */
public final class Bands {
    /** More errors are mixed at random into so many, which puts the width of a derived output's band off by about 6 %. */
    private static final int MOST_RUNS = 160;

    /** The step of the differences, in standard deviations. */
    private static final double STEP = 0.02;

    private final FieldFit fit;
    private final Solution solution;

    /** Of the parameters. */
    private final double[][] errors;

    /** @param errors of the variables: independent, and each of one standard deviation */
    public Bands(FieldFit fit, Solution solution, double[][] errors) {
        this.fit = fit;
        this.solution = solution;
        double[] slopes = fit.variables().slopes(solution.parameters());
        this.errors = Arrays.stream(errors)
                .map(error -> fit.variables().change(slopes, error))
                .toArray(double[][]::new);
    }

    /** A dataset with its band for each output. */
    public List<Dataset> datasets(double[] times) {
        List<Output> outputs = solution.model().outputs();
        double[][] values = valuesOf(solution);
        List<double[][]> changes = IntStream.range(0, values.length).allMatch(i -> repeats(outputs.get(i), values[i]))
                ? List.of()
                : Arrays.stream(fewErrors())
                        .parallel()
                        .map(error -> change(values, error))
                        .toList();
        List<Dataset> datasets = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            Output output = outputs.get(i);
            int index = i;
            Stream<double[]> own = repeats(output, values[i])
                    ? Arrays.stream(errors).map(error -> stretch(block(output), error))
                    : changes.stream().map(change -> change[index]);
            double[] deviation = new double[values[i].length];
            own.forEach(change -> Arrays.setAll(deviation, k -> deviation[k] + change[k] * change[k]));
            Arrays.setAll(deviation, k -> Math.sqrt(deviation[k]));
            datasets.add(output.dataset(times, band(output, values[i], deviation)));
        }
        return datasets;
    }

    /** All outputs of a solution. */
    public static double[][] valuesOf(Solution solution) {
        return IntStream.range(0, solution.model().outputs().size())
                .mapToObj(solution::output)
                .toArray(double[][]::new);
    }

    private ParameterBlock block(Output output) {
        return solution.model().blocks().get(output.block());
    }

    private static double[] stretch(ParameterBlock block, double[] parameters) {
        return Arrays.copyOfRange(parameters, block.offset(), block.offset() + block.size());
    }

    /** Whether an output is a block's own parameters, whose errors need no run. */
    private boolean repeats(Output output, double[] values) {
        return output.block() >= 0
                && values.length == block(output).size()
                && Arrays.equals(
                        output.points().coordinates(), block(output).nodes().coordinates());
    }

    private double[][] fewErrors() {
        if (errors.length <= MOST_RUNS) {
            return errors;
        }
        SplittableRandom random = new SplittableRandom(1);
        double[][] signs = new double[MOST_RUNS][errors.length];
        Arrays.stream(signs)
                .forEach(row -> Arrays.setAll(row, i -> (random.nextBoolean() ? 1 : -1) / Math.sqrt(MOST_RUNS)));
        return Matrices.product(signs, errors, solution.parameters().length);
    }

    private double[][] change(double[][] values, double[] error) {
        double[][] moved = valuesOf(
                fit.solve(Vectors.plus(solution.parameters(), STEP, error))
                        .or(() -> fit.solve(Vectors.plus(solution.parameters(), -STEP, error)))
                        .orElseThrow(
                                () -> new SolverException(
                                        "The model has no solution close to the estimate, so there is no band. Bound the unknowns more tightly.")));
        for (int i = 0; i < moved.length; i++) {
            moved[i] = Arrays.stream(Vectors.plus(moved[i], -1, values[i]))
                    .map(difference -> difference / STEP)
                    .toArray();
        }
        return moved;
    }

    private Band band(Output output, double[] values, double[] deviation) {
        if (output.block() < 0) {
            return Band.gaussian(values, deviation);
        }
        Part part = fit.variables().partOf(block(output));
        if (!part.logarithmic()) {
            return Band.gaussian(values, deviation).within(part.min(), part.max());
        }
        DoubleFunction<double[]> limit = sign -> IntStream.range(0, values.length)
                .mapToDouble(k -> values[k] * Math.exp(sign * Band.COVERAGE_FACTOR * deviation[k] / values[k]))
                .toArray();
        return new Band(values, limit.apply(-1), limit.apply(1)).within(part.min(), part.max());
    }

    /** A warning if the readings cannot tell the mean of one unknown from that of another. */
    public Optional<Warning> confounding(Readings readings) {
        List<ParameterBlock> blocks = solution.model().blocks().stream()
                .filter(block -> block.shape() != ParameterBlock.Shape.OBJECT)
                .toList();
        double[][] means = Arrays.stream(errors)
                .map(error -> blocks.stream()
                        .mapToDouble(block ->
                                Arrays.stream(stretch(block, error)).average().orElseThrow())
                        .toArray())
                .toArray(double[][]::new);
        double[][] covariance = Matrices.gram(means, blocks.size());
        Confounding confounding = new Confounding(blocks, b -> Math.sqrt(covariance[b][b]));
        double[][] variances = DoubleStream.concat(
                        IntStream.range(0, blocks.size()).mapToDouble(b -> covariance[b][b]),
                        Arrays.stream(confounding.blends())
                                .mapToDouble(blend -> Vectors.dot(blend, Matrices.times(covariance, blend))))
                .mapToObj(variance -> new double[] {variance})
                .toArray(double[][]::new);
        return confounding.warning(variances, readings);
    }
}
