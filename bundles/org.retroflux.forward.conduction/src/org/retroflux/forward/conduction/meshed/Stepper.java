package org.retroflux.forward.conduction.meshed;

import java.util.function.Consumer;
import org.retroflux.core.Progress;
import org.retroflux.forward.conduction.Sdirk;
import org.retroflux.forward.conduction.TimeGrid;
import org.retroflux.forward.conduction.TimeStep;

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
            double[] stored = energy(state);
            Stage first = solve(step, 0, from, to, stored, state);
            double[] target = Vectors.between(stored, energy(first.state()), Sdirk.BETA);
            Stage second = solve(step, 1, from, to, target, first.state());
            observer.accept(first);
            observer.accept(second);
            state = second.state();
        }
        check(step.time(1), state);
        return state;
    }

    private Stage solve(TimeStep step, int stage, double[] from, double[] to, double[] target, double[] guess) {
        double[] parameters = Vectors.between(from, to, step.share(stage));
        double[] state = solver.solve(step.time(stage), parameters, step.weight(), target, guess);
        return new Stage(step.time(stage), step.share(stage), step.weight(), parameters, state);
    }

    private double[] energy(double[] state) {
        double[] energy = new double[state.length];
        System.arraycopy(state, body.nodes(), energy, body.nodes(), state.length - body.nodes());
        for (Term term : body.terms()) {
            if (term.stores()) {
                double[] enthalpy = new double[body.nodes()];
                term.evaluate(state, enthalpy, new double[enthalpy.length]);
                term.matrix().addTimes(1, enthalpy, energy);
            }
        }
        return energy;
    }

    private void check(double time, double[] state) {
        body.patches().stream().filter(patch -> !KnownHeat.holds(patch)).forEach(patch -> patch.check(time, state));
        body.check(time, state);
    }
}
