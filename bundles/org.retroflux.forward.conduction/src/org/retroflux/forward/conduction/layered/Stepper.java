package org.retroflux.forward.conduction.layered;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.retroflux.core.Progress;
import org.retroflux.forward.conduction.Sdirk;
import org.retroflux.forward.conduction.TimeGrid;
import org.retroflux.forward.conduction.TimeStep;

/** Carries a state from one time of the problem to the next. Work space for one thread. */
final class Stepper {
    private final Mesh mesh;
    private final TimeGrid grid;
    private final StageSolver solver;
    private final Progress progress;
    private final TimeStep step = new TimeStep();
    private final double[] unknowns;
    private final double[] stored;
    private final double[] target;
    private final List<double[]> trail = new ArrayList<>();

    Stepper(Mesh mesh, TimeGrid grid, Progress progress) {
        this.mesh = mesh;
        this.grid = grid;
        this.progress = progress;
        solver = new StageSolver(mesh);
        unknowns = new double[mesh.body().unknownCount()];
        stored = new double[mesh.size()];
        target = new double[mesh.size()];
    }

    /** A new state at the first time, for these values of the unknowns. */
    double[] start(double[] values) {
        progress.checkCancelled();
        double[] state = mesh.initialState(values);
        if (mesh.body().problem().isSteady()) {
            Arrays.fill(target, 0);
            solver.startFrom(state);
            solver.solve(0, values, 1, target, state);
            solver.check(0, state);
        }
        return state;
    }

    /** Overwrites the state at time k with the next, given the unknowns at both ends of the interval. */
    void advance(int k, double[] from, double[] to, double[] state) {
        advance(k, from, to, state, false);
    }

    /** Advances, and returns the state before the first stage and after each. The next call overwrites them. */
    List<double[]> trace(int k, double[] from, double[] to, double[] state) {
        remember(0, state);
        advance(k, from, to, state, true);
        return trail;
    }

    private void advance(int k, double[] from, double[] to, double[] state, boolean tracing) {
        solver.startFrom(state);
        for (int index = 0; index < grid.steps(k); index++) {
            progress.checkCancelled();
            grid.describe(k, index, step);
            solver.energy(state, stored);
            solveStage(0, from, to, stored, state);
            if (tracing) {
                remember(2 * index + 1, state);
            }
            solver.energy(state, target);
            for (int i = 0; i < target.length; i++) {
                target[i] = stored[i] + Sdirk.BETA * (target[i] - stored[i]);
            }
            solveStage(1, from, to, target, state);
            if (tracing) {
                remember(2 * index + 2, state);
            }
        }
        solver.check(step.time(1), state);
    }

    private void solveStage(int stage, double[] from, double[] to, double[] energy, double[] state) {
        step.interpolate(stage, from, to, unknowns);
        solver.solve(step.time(stage), unknowns, step.weight(), energy, state);
    }

    private void remember(int index, double[] state) {
        if (index == trail.size()) {
            trail.add(new double[state.length]);
        }
        System.arraycopy(state, 0, trail.get(index), 0, state.length);
    }
}
