package org.retroflux.forward.conduction.layered;

import java.util.List;
import org.retroflux.core.Progress;
import org.retroflux.forward.conduction.TimeGrid;
import org.retroflux.forward.conduction.layered.Body.Linearity;

/**
 * Carries small changes across an interval, forward or back. It repeats the interval's steps to find the states that it
 * linearises about, so a solution need not keep them; a linear model needs none. Work space for one thread.
 */
final class Linearisation {
    private final Mesh mesh;
    private final TimeGrid grid;
    private final double[] parameters;
    private final Progress progress;
    private final boolean isLinear;
    private final boolean isTimeInvariant;
    private final Stepper stepper;
    private final Conduction conduction;
    private final Loads loads;
    private final LinearStep linear;
    private final double[] from;
    private final double[] to;
    private final double[] unknowns;
    private List<double[]> trail = List.of();

    Linearisation(LayeredModel model, double[] parameters, Progress progress) {
        this.parameters = parameters;
        this.progress = progress;
        mesh = model.mesh();
        grid = model.grid();
        isLinear = model.isLinear();
        isTimeInvariant = mesh.body().is(Linearity.TIME_INVARIANT);
        stepper = new Stepper(mesh, grid, progress);
        conduction = new Conduction(mesh);
        loads = new Loads(mesh);
        linear = new LinearStep(mesh);
        System.arraycopy(conduction.capacity, 0, linear.capacity, 0, mesh.size());
        from = new double[mesh.body().unknownCount()];
        to = new double[from.length];
        unknowns = new double[from.length];
    }

    /** The single stage of a steady problem, about its solution. */
    LinearStage steady(double[] state) {
        conduction.evaluate(state);
        mesh.body().layout().read(parameters, 0, unknowns);
        loads.evaluate(0, unknowns, state);
        linear.first.linearise(conduction, loads, 1);
        return linear.first;
    }

    /** Advances the state from time k, as far as the derivatives depend on it. */
    void advance(int k, double[] state) {
        progress.checkCancelled();
        if (!isLinear) {
            mesh.body().layout().read(parameters, k, from);
            mesh.body().layout().read(parameters, k + 1, to);
            trail = stepper.trace(k, from, to, state);
        }
    }

    /** {@linkplain #advance Advances} the state from time k, and each change with it. */
    void forward(int k, double[] state, Perturbation[] changes) {
        advance(k, state);
        for (int index = 0; index < grid.steps(k); index++) {
            linearise(k, index, state);
            for (Perturbation change : changes) {
                linear.forward(change.from(), change.to(), change.state());
            }
        }
    }

    /** Carries weights back to time k, adding to those of the unknowns. It uses up the state at that time. */
    void backward(int k, double[] state, Perturbation weights) {
        advance(k, state);
        for (int index = grid.steps(k) - 1; index >= 0; index--) {
            linearise(k, index, state);
            linear.backward(weights.state(), weights.from(), weights.to());
        }
    }

    private void linearise(int k, int index, double[] anyState) {
        grid.describe(k, index, linear.step);
        if (isTimeInvariant && linear.first.weight() == linear.step.weight()) {
            return;
        }
        if (!isLinear) {
            conduction.evaluate(trail.get(2 * index));
            System.arraycopy(conduction.capacity, 0, linear.capacity, 0, mesh.size());
        }
        for (int stage = 0; stage < 2; stage++) {
            double[] state = isLinear ? anyState : trail.get(2 * index + stage + 1);
            if (!isLinear) {
                conduction.evaluate(state);
            }
            linear.step.interpolate(stage, from, to, unknowns);
            loads.evaluate(linear.step.time(stage), unknowns, state);
            (stage == 0 ? linear.first : linear.second).linearise(conduction, loads, linear.step.weight());
        }
    }
}
