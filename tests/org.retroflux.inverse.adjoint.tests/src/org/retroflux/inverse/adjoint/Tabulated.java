package org.retroflux.inverse.adjoint;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Output;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.forward.Solution;
import org.retroflux.fem.lumped.Extents;

/**
 * A linear model with one unknown, as the matrix of its own tangents. It is the same to a method, and makes the hundreds
 * of runs affordable that medians over the noise take.
 *
 * @param offset the readings where the parameters are 0
 * @param columns the change of the readings with each parameter
 * @param rows the readings that are wanted; the others stay at their offset
 */
record Tabulated(ForwardModel original, double[] offset, double[][] columns, int[] rows)
        implements ForwardModel, Extents {
    static Tabulated of(ForwardModel model) {
        Solution zero = model.solve(new double[model.parameterCount()], Progress.NONE);
        double[][] columns = new double[model.parameterCount()][];
        Arrays.setAll(
                columns,
                i -> zero.tangent(IntStream.range(0, columns.length)
                        .mapToDouble(j -> i == j ? 1 : 0)
                        .toArray()));
        return new Tabulated(model, zero.readings(), columns, new int[0]);
    }

    /** For a model that differs from this one in its known loads alone. */
    Tabulated loadedLike(ForwardModel other) {
        return new Tabulated(
                other, other.solve(new double[columns.length], Progress.NONE).readings(), columns, rows);
    }

    /** For the readings that are not NaN. */
    Tabulated readAt(double[] values) {
        return new Tabulated(
                original,
                offset,
                columns,
                IntStream.range(0, values.length)
                        .filter(i -> !Double.isNaN(values[i]))
                        .toArray());
    }

    @Override
    public List<ParameterBlock> blocks() {
        return original.blocks();
    }

    @Override
    public List<Output> outputs() {
        return original.outputs().stream().filter(output -> output.block() == 0).toList();
    }

    @Override
    public boolean isLinear() {
        return true;
    }

    @Override
    public double[] startingGuess() {
        return original.startingGuess();
    }

    @Override
    public List<Fact> resolution() {
        return List.of();
    }

    @Override
    public double[] extents(int block) {
        return ((Extents) original).extents(block);
    }

    @Override
    public Solution solve(double[] parameters, Progress progress) {
        return new Run(this, parameters);
    }

    private record Run(Tabulated model, double[] parameters) implements Solution {
        @Override
        public double[] readings() {
            return add(parameters, model.offset.clone());
        }

        @Override
        public double[] output(int index) {
            return parameters;
        }

        @Override
        public double[] tangent(double[] change) {
            return add(change, new double[model.offset.length]);
        }

        private double[] add(double[] change, double[] sum) {
            for (int i = 0; i < change.length; i++) {
                for (int row : model.rows) {
                    sum[row] += model.columns[i][row] * change[i];
                }
            }
            return sum;
        }

        @Override
        public double[] adjoint(double[] weights) {
            double[] gradient = new double[parameters.length];
            for (int i = 0; i < gradient.length; i++) {
                for (int row : model.rows) {
                    gradient[i] += model.columns[i][row] * weights[row];
                }
            }
            return gradient;
        }
    }
}
