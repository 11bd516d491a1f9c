package org.retroflux.inverse.smoothing.fields;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Output;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Points;
import org.retroflux.core.run.Retroflux;
import org.retroflux.testing.Cases;

/**
 * A model that is no conduction: 40 sensors along a unit line see a profile through a Gaussian blur, plus a bump of
 * unknown place and height.
 */
record Blur(List<ParameterBlock> blocks, double guess) implements ForwardModel {
    static final int SENSORS = 40;
    static final Measure PROFILE = new Measure("profile", "Profile", "1");
    static final Measure TOTAL = new Measure("total", "Mean", "1");

    /** The problem of finding a profile on so many nodes, and the bump if there is one, from noisy readings. */
    static InverseProblem problem(
            int nodes, double min, double guess, DoubleUnaryOperator truth, double[] bump, long seed) {
        Random random = new Random(seed);
        double[] fine = DoubleStream.concat(
                        IntStream.range(0, 1000).mapToDouble(i -> truth.applyAsDouble((i + 0.5) / 1000)),
                        Arrays.stream(bump))
                .toArray();
        double[][] columns = Arrays.stream(predict(fine, 1000))
                .mapToObj(value -> new double[] {value + 0.005 * random.nextGaussian()})
                .toArray(double[][]::new);
        Problem read = Retroflux.read(Cases.withRecord(
                Cases.UNIT_SLAB + "<boundary name='front' flux='unknown'/><study steady='true'/>"
                        + IntStream.range(0, SENSORS)
                                .mapToObj(s -> "<sensor name='S" + s + "' depth='0'/>")
                                .collect(Collectors.joining()),
                new double[1],
                IntStream.range(0, SENSORS).mapToObj(s -> "S" + s).collect(Collectors.joining(",")),
                columns));
        UnknownQuantity stated = read.unknowns().getFirst();
        UnknownQuantity unknown =
                new UnknownQuantity(stated.element(), stated.attribute(), min, stated.max(), Double.NaN);
        double[] line = new double[3 * nodes];
        IntStream.range(0, nodes).forEach(i -> line[3 * i] = (i + 0.5) / nodes);
        List<ParameterBlock> blocks = List.of(
                new ParameterBlock(unknown, ParameterBlock.Shape.FIELD, 0, nodes, new Points(1, line)),
                new ParameterBlock(unknown, ParameterBlock.Shape.OBJECT, nodes, 2));
        return new InverseProblem(read, any -> new Blur(blocks.subList(0, bump.length > 0 ? 2 : 1), guess));
    }

    private static double bell(double distance, double width) {
        return Math.exp(-distance * distance / (2 * width * width));
    }

    private static double weight(int sensor, int node, int nodes) {
        return 8 * bell((sensor + 0.5) / SENSORS - (node + 0.5) / nodes, 0.05) / nodes;
    }

    private static double[] predict(double[] parameters, int nodes) {
        return IntStream.range(0, SENSORS)
                .mapToDouble(s -> IntStream.range(0, nodes)
                                .mapToDouble(i -> weight(s, i, nodes) * parameters[i])
                                .sum()
                        + (parameters.length > nodes
                                ? parameters[nodes + 1] * bell((s + 0.5) / SENSORS - parameters[nodes], 0.03)
                                : 0))
                .toArray();
    }

    private int nodes() {
        return blocks.getFirst().size();
    }

    @Override
    public List<Output> outputs() {
        return List.of(
                new Output("line", PROFILE, 0, blocks.getFirst().nodes()),
                new Output("line", TOTAL, -1),
                new Output("bump", TOTAL, -1));
    }

    @Override
    public boolean isLinear() {
        return blocks.size() == 1;
    }

    @Override
    public double[] startingGuess() {
        return IntStream.range(0, parameterCount())
                .mapToDouble(i -> i < nodes() ? guess : 0.5)
                .toArray();
    }

    @Override
    public Solution solve(double[] parameters, Progress progress) {
        progress.checkCancelled();
        return new Run(this, parameters);
    }

    @Override
    public List<Fact> resolution() {
        return List.of();
    }

    private record Run(Blur model, double[] parameters) implements Solution {
        @Override
        public double[] readings() {
            return predict(parameters, model.nodes());
        }

        @Override
        public double[] output(int index) {
            double[] profile = Arrays.copyOf(parameters, model.nodes());
            return index == 0
                    ? profile
                    : new double[] {
                        index == 1
                                ? Arrays.stream(profile).average().orElseThrow()
                                : parameters[Math.max(0, parameters.length - 2)]
                    };
        }

        private double slope(int sensor, int parameter) {
            int nodes = model.nodes();
            if (parameter < nodes) {
                return weight(sensor, parameter, nodes);
            }
            double distance = (sensor + 0.5) / SENSORS - parameters[nodes];
            return bell(distance, 0.03) * (parameter == nodes ? parameters[nodes + 1] * distance / (0.03 * 0.03) : 1);
        }

        @Override
        public double[] tangent(double[] change) {
            return IntStream.range(0, SENSORS)
                    .mapToDouble(s -> IntStream.range(0, change.length)
                            .mapToDouble(i -> slope(s, i) * change[i])
                            .sum())
                    .toArray();
        }

        @Override
        public double[] adjoint(double[] weights) {
            return IntStream.range(0, parameters.length)
                    .mapToDouble(i -> IntStream.range(0, SENSORS)
                            .mapToDouble(s -> slope(s, i) * weights[s])
                            .sum())
                    .toArray();
        }
    }
}
