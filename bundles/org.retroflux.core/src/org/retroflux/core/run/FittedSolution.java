package org.retroflux.core.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.result.Field;
import org.retroflux.numerics.optimise.Vectors;

/** One run of a {@link FittedModel}. */
final class FittedSolution implements Solution {
    /** The step of the differences, as a share of the value. */
    private static final double STEP = 1e-3;

    private final FittedModel model;
    private final double[] parameters;
    private final Solution run;
    private final double[] readings;
    private final Progress progress;
    private double[][] columns;

    FittedSolution(FittedModel model, double[] parameters, Progress progress) {
        this.model = model;
        this.parameters = parameters;
        this.progress = progress;
        FittedModel.Variant variant = model.variant(parameters);
        Solution first = variant.model().solve(own(parameters), progress);
        run = Double.isFinite(model.tolerance()) ? first.refined(model.tolerance(), progress) : first;
        readings = Vectors.plus(run.readings(), 1, variant.shift());
    }

    private double[] own(double[] all) {
        return Arrays.copyOf(all, model.ownCount());
    }

    /** The derivative of the readings by each fitted number. */
    private synchronized double[][] columns() {
        if (columns == null) {
            // Not in parallel: a thread that waits in here could be handed a task that needs this lock.
            columns = IntStream.range(model.ownCount(), parameters.length)
                    .mapToObj(this::column)
                    .toArray(double[][]::new);
        }
        return columns;
    }

    /** On meshes that are not refined, since a refinement that sets in between the two runs would swamp their difference. */
    private double[] column(int index) {
        double step = STEP * Math.max(Math.abs(parameters[index]), Math.abs(model.startingGuess()[index]) * STEP);
        double size = step > 0 ? step : STEP;
        Optional<double[]> above = moved(index, size);
        Optional<double[]> below = moved(index, -size);
        if (above.isEmpty() && below.isEmpty()) {
            throw new SolverException("The model has no solution beside the fitted values. Bound them more tightly.");
        }
        double span = above.isPresent() && below.isPresent() ? 2 * size : size;
        return Arrays.stream(Vectors.plus(
                        above.or(() -> moved(index, 0)).orElseThrow(),
                        -1,
                        below.or(() -> moved(index, 0)).orElseThrow()))
                .map(difference -> difference / span)
                .toArray();
    }

    private Optional<double[]> moved(int index, double step) {
        double[] there = parameters.clone();
        there[index] += step;
        try {
            FittedModel.Variant variant = model.variant(there);
            return Optional.of(
                    Vectors.plus(variant.model().solve(own(there), progress).readings(), 1, variant.shift()));
        } catch (SolverException beyondTheEdge) {
            return Optional.empty();
        }
    }

    @Override
    public ForwardModel model() {
        return model;
    }

    @Override
    public double[] parameters() {
        return parameters;
    }

    @Override
    public double[] readings() {
        return readings;
    }

    @Override
    public double[] output(int index) {
        return index < model.fitCount() ? model.numbers(index, parameters) : run.output(index - model.fitCount());
    }

    @Override
    public double[] tangent(double[] change) {
        double[] own = own(change);
        double[] sum =
                Arrays.stream(own).anyMatch(value -> value != 0) ? run.tangent(own) : new double[readings.length];
        for (int i = own.length; i < change.length; i++) {
            sum = change[i] == 0 ? sum : Vectors.plus(sum, change[i], columns()[i - own.length]);
        }
        return sum;
    }

    @Override
    public double[] adjoint(double[] weights) {
        double[] own = model.ownCount() == 0 ? new double[0] : run.adjoint(weights);
        return DoubleStream.concat(
                        Arrays.stream(own),
                        Arrays.stream(columns()).mapToDouble(column -> Vectors.dot(column, weights)))
                .toArray();
    }

    @Override
    public Solution refined(double tolerance, Progress watcher) {
        return tolerance >= model.tolerance() ? this : new FittedModel(model, tolerance).solve(parameters, watcher);
    }

    @Override
    public List<Field> fields() {
        return run.fields();
    }

    @Override
    public List<Warning> warnings() {
        return run.warnings();
    }
}
