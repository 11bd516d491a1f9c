package org.retroflux.inverse.completion;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.Samples;
import org.retroflux.fem.steady.Datum;
import org.retroflux.fem.steady.Face;
import org.retroflux.fem.steady.MixedSolver;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.sparse.DenseCholesky;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseMatrix;

/**
 * A body with some entries held, condensed onto the free entries of its hidden faces, so that a state for another
 * coefficient takes one small, full factorisation. Immutable.
 */
final class Condensation {
    private final SparseMatrix matrix;
    private final MixedSolver solver;
    private final double[] load;
    private final int[] free;
    private final double[][] stiffness;
    private final Samples points;
    /** Takes the free entries to the points. */
    private final SparseMatrix values;

    private final double[] ambient;

    /**
     * What held values make of the potential energy ½xᵀSx − bᵀx + c of the free entries x.
     *
     * @param load b
     * @param energy c
     * @param shortfall the ambient at the points, less the part of the state that is held
     */
    record Loading(double[] held, double[] load, double energy, double[] shortfall) {}

    /**
     * The state for a coefficient.
     *
     * @param trace x
     * @param excess over the ambient, at the points
     */
    record State(DenseCholesky factor, double[] trace, double[] excess, double energy) {}

    /** The entries to be held are ascending. */
    Condensation(Experiment experiment, int[] alsoHeld, Progress progress) {
        Mesh mesh = experiment.body().mesh();
        matrix = experiment.opened().matrix();
        points = Samples.of(mesh, experiment.hiddenCells());
        ambient = atPoints(experiment, Face::ambient);
        load = Vectors.plus(experiment.opened().load(), 1, points.load(atPoints(experiment, Face::flux)));
        free = Arrays.stream(experiment.hiddenEntries())
                .filter(entry -> Arrays.binarySearch(alsoHeld, entry) < 0)
                .toArray();
        solver = experiment.solver(
                matrix,
                IntStream.concat(Arrays.stream(free), Arrays.stream(alsoHeld)).toArray());
        stiffness = new double[free.length][];
        Arrays.setAll(stiffness, column -> {
            progress.checkCancelled();
            double[] unit = new double[load.length];
            unit[free[column]] = 1;
            double[] state = solver.solve(new double[load.length], unit);
            return Arrays.stream(free)
                    .mapToDouble(entry -> matrix.rowTimes(entry, state))
                    .toArray();
        });
        SparseBuilder picked = new SparseBuilder(points.size(), free.length);
        points.values().forEach((point, node, value) -> {
            int column = Arrays.binarySearch(free, node);
            if (column >= 0) {
                picked.add(point, column, value);
            }
        });
        values = picked.build();
    }

    private static double[] atPoints(Experiment experiment, Function<Face, Datum> quantity) {
        return experiment.hidden().stream()
                .flatMapToDouble(face -> Arrays.stream(
                        Samples.of(experiment.body().mesh(), face.cells()).evaluate(quantity.apply(face)::at)))
                .toArray();
    }

    /** The quadrature points of the hidden faces. */
    Samples points() {
        return points;
    }

    /** A coefficient beyond which the hidden faces are as good as held, on this mesh. */
    double stiffCoefficient() {
        return IntStream.range(0, free.length).mapToDouble(i -> stiffness[i][i]).sum()
                / Arrays.stream(points.weights()).sum();
    }

    /** For a state that is 0 wherever it is not held. */
    Loading loading(double[] held) {
        double[] state = solver.solve(load, held);
        double[] forces = matrix.times(state);
        return new Loading(
                held,
                Arrays.stream(free)
                        .mapToDouble(entry -> load[entry] - forces[entry])
                        .toArray(),
                Vectors.dot(state, forces) / 2 - Vectors.dot(state, load),
                Vectors.plus(ambient, -1, points.values().times(held)));
    }

    /**
     * The state for a coefficient at the points.
     *
     * @throws ArithmeticException if nothing sets its level
     */
    State solve(Loading loading, double[] coefficient) {
        double[][] total = Arrays.stream(stiffness).map(double[]::clone).toArray(double[][]::new);
        double[] forces = loading.load().clone();
        double energy = loading.energy();
        for (int point = 0; point < coefficient.length; point++) {
            double conductance = points.weights()[point] * coefficient[point];
            values.addRow(point, conductance * loading.shortfall()[point], forces);
            energy += conductance * loading.shortfall()[point] * loading.shortfall()[point] / 2;
            for (int at = values.starts()[point]; at < values.starts()[point + 1]; at++) {
                values.addRow(point, conductance * values.values()[at], total[values.indices()[at]]);
            }
        }
        DenseCholesky factor = new DenseCholesky(total);
        double[] trace = factor.solve(forces);
        return new State(
                factor,
                trace,
                Vectors.plus(values.times(trace), -1, loading.shortfall()),
                energy - Vectors.dot(forces, trace) / 2);
    }

    /** A vector whose square is the work of these flows through the points, on a body in this state. */
    double[] compliance(State state, double[] flows) {
        return state.factor().forward(values.transposeTimes(flows));
    }

    /** A state throughout the body. */
    double[] extend(Loading loading, State state) {
        double[] held = loading.held().clone();
        for (int i = 0; i < free.length; i++) {
            held[free[i]] = state.trace()[i];
        }
        return solver.solve(load, held);
    }
}
