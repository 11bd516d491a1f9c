package org.retroflux.inverse.completion;

import java.util.Arrays;
import java.util.function.Function;
import org.retroflux.fem.Assembly;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.Samples;
import org.retroflux.fem.steady.LinearBody;
import org.retroflux.fem.steady.MixedSolver;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseMatrix;

/**
 * Tests traces that came from a formula on the finite elements: it solves the body with the Robin condition that they
 * meet on the hidden faces, which makes use of both and leaves no level open. Immutable.
 */
final class Replay {
    private final Experiment experiment;
    private final Readouts readouts;
    private final SparseMatrix mass;
    private final double coefficient;
    private final MixedSolver solver;
    private final double[] load;

    /** The state on a hidden face, and the inflow there. */
    record Trace(double state, double inflow) {}

    Replay(Experiment experiment) {
        this.experiment = experiment;
        readouts = new Readouts(experiment);
        LinearBody body = experiment.opened();
        Mesh mesh = body.mesh();
        mass = Assembly.mass(mesh, experiment.hiddenCells());
        // The conductance of the wall, so that state and inflow weigh alike.
        coefficient = experiment.conductivity().orElseThrow()
                * Arrays.stream(mass.values()).sum()
                / Arrays.stream(Samples.of(mesh, mesh.regions()).weights()).sum();
        SparseBuilder matrix = new SparseBuilder(body.size(), body.size());
        body.matrix().forEach(matrix);
        mass.forEach((i, j, value) -> matrix.add(i, j, coefficient * value));
        solver = experiment.solver(matrix.build());
        load = body.load();
    }

    /** The outputs and the readings for traces that are given as a function of x, y and z. */
    Completion of(Function<double[], Trace> traces) {
        LinearBody body = experiment.opened();
        double[] state = new double[body.size()];
        double[] inflow = new double[body.size()];
        for (int node : experiment.hiddenEntries()) {
            Trace trace = traces.apply(body.mesh().point(node));
            state[node] = trace.state();
            inflow[node] = trace.inflow();
        }
        double[] replayed = solver.solve(Vectors.plus(load, 1, mass.times(Vectors.plus(inflow, coefficient, state))));
        return new Completion(readouts.of(state, inflow), body.sensors().times(replayed));
    }
}
