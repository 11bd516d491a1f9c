package org.retroflux.forward.conduction.meshed;

import java.util.function.Consumer;
import org.retroflux.core.Progress;
import org.retroflux.forward.conduction.Sdirk;
import org.retroflux.forward.conduction.TimeGrid;
import org.retroflux.forward.conduction.TimeStep;
import org.retroflux.model.TimeScheme;

/** Carries a state from one time of the problem to the next. Work space for one thread. */
final class Stepper {
    private final Discretisation body;
    private final TimeGrid grid;
    private final StageSolver solver;
    private final Progress progress;

    /**
     * A solved stage of {@link Sdirk}.
     *
     * @param share how far it is through its interval
     */
    record Stage(double time, double share, double weight, double[] parameters, double[] state) {}

    Stepper(MeshedModel model, Progress progress) {
        body = model.body();
        grid = model.grid();
        solver = new StageSolver(body);
        this.progress = progress;
    }

    StageSolver solver() {
        return solver;
    }

    /** The state at the first time, for the parameters there. */
    double[] start(double[] parameters) {
        progress.checkCancelled();
        double[] state = body.initialState(parameters);
        if (body.part().problem().isSteady()) {
            state = solver.solve(0, parameters, 1, new double[state.length], state);
        }
        check(body.part().times()[0], state);
        return state;
    }

    /** The state at time k + 1, given that at k and the parameters at both. Each stage is shown to the observer. */
    double[] advance(int k, double[] from, double[] to, double[] start, Consumer<Stage> observer) {
        TimeStep step = new TimeStep();
        double[] state = start;
        for (int index = 0; index < grid.steps(k); index++) {
            progress.checkCancelled();
            grid.describe(k, index, step);
            Stage first = solve(step, 0, from, to, state, state);
            Stage second = solve(step, 1, from, to, state, first.state());
            observer.accept(first);
            observer.accept(second);
            state = second.state();
        }
        check(step.time(1), state);
        return state;
    }

    private Stage solve(TimeStep step, int stage, double[] from, double[] to, double[] start, double[] latest) {
        double[] parameters = Vectors.between(from, to, step.share(stage));
        double[] state = solver.stage(step.time(stage), parameters, step.weight(), start, latest, Sdirk.BETA);
        return new Stage(step.time(stage), step.share(stage), step.weight(), parameters, state);
    }

    /**
     * The state at time k + 1 of a body without unknowns, by one step of a backward difference.
     *
     * @param before the state at time k − 1, or any for k = 0
     */
    double[] advance(TimeScheme scheme, int k, double[] before, double[] start) {
        progress.checkCancelled();
        double[] none = new double[0];
        double[] times = body.part().times();
        double width = grid.width(k);
        double[] state;
        if (scheme == TimeScheme.BACKWARD_EULER) {
            state = solver.stage(times[k + 1], none, width, start, start, 0);
        } else if (k == 0) {
            // Two Euler steps that have the matrix of the later steps pass the first time, which lies midway between
            // them.
            double weight = width * 2 / 3;
            double[] first = solver.stage(times[0] + weight, none, weight, start, start, 0);
            state = Vectors.between(first, solver.stage(times[0] + 2 * weight, none, weight, first, first, 0), 0.5);
        } else {
            double ratio = width / grid.width(k - 1);
            double share = (1 + ratio) * (1 + ratio) / (1 + 2 * ratio);
            state = solver.stage(times[k + 1], none, width * (1 + ratio) / (1 + 2 * ratio), before, start, share);
        }
        check(times[k + 1], state);
        return state;
    }

    private void check(double time, double[] state) {
        body.patches().stream().filter(patch -> !KnownHeat.holds(patch)).forEach(patch -> patch.check(time, state));
        body.check(time, state);
    }
}
