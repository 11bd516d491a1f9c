package org.retroflux.forward.conduction.layered;

import org.retroflux.core.SolverException;
import org.retroflux.forward.conduction.layered.Body.Linearity;
import org.retroflux.forward.conduction.layered.Mesh.Lag;
import org.retroflux.model.quantity.Numbers;

/** Solves E(T) − w·F(T) = target for the state T: directly if that is linear, else by damped Newton steps. */
final class StageSolver {
    /** The last correction, as a share of the temperatures. What it leaves is of the order of its square. */
    private static final double TOLERANCE = 1e-7;

    private static final int NEWTON_STEPS = 40;
    private static final int HALVINGS = 12;

    /** Where Newton's steps are caught in a fold of a boiling curve, so many short ones slide to the stable root. */
    private static final int SLIDING_STEPS = 2000;

    private static final double SLIDING_SHARE = 0.25;

    private final Mesh mesh;
    private final boolean isAffine;
    private final boolean isTimeInvariant;
    private final int[] heldNodes;
    private final Conduction conduction;
    private final Loads loads;
    private final StageMatrix matrix;
    private final double[] correction;
    private final double[] residual;

    StageSolver(Mesh mesh) {
        this.mesh = mesh;
        isAffine = mesh.body().is(Linearity.BILINEAR);
        isTimeInvariant = mesh.body().is(Linearity.TIME_INVARIANT);
        heldNodes = mesh.heldNodes();
        conduction = new Conduction(mesh);
        loads = new Loads(mesh);
        matrix = new StageMatrix(mesh);
        correction = new double[mesh.size()];
        residual = new double[mesh.size()];
    }

    /** Must come before solving from a state that this solver did not produce last. */
    void startFrom(double[] state) {
        if (!isAffine) {
            conduction.evaluate(state);
        }
    }

    /** Writes E for the state that was last started from or solved for. */
    void energy(double[] state, double[] energy) {
        if (isAffine) {
            for (int i = 0; i < energy.length; i++) {
                energy[i] = conduction.capacity[i] * state[i];
            }
        } else {
            System.arraycopy(conduction.energy, 0, energy, 0, energy.length);
        }
    }

    /** Overwrites {@code state} with the solution. */
    void solve(double time, double[] unknowns, double weight, double[] target, double[] state) {
        loads.evaluate(time, unknowns, state);
        if (isAffine) {
            solveAffine(time, weight, target, state);
            return;
        }
        double size = residual(weight, target, state);
        for (int step = 0; step < NEWTON_STEPS + SLIDING_STEPS && !Double.isNaN(size); step++) {
            boolean sliding = step >= NEWTON_STEPS;
            if (sliding) {
                loads.dropGrowth();
            }
            matrix.factor(conduction, loads, weight);
            System.arraycopy(residual, 0, correction, 0, residual.length);
            matrix.solve(correction);
            if (isNegligible(state)) {
                move(state, 1);
                return;
            }
            double before = sliding ? Double.POSITIVE_INFINITY : size;
            double share = sliding ? SLIDING_SHARE : 1;
            for (int halving = 0; halving <= HALVINGS; halving++) {
                move(state, halving == 0 ? share : -share);
                loads.evaluate(time, unknowns, state);
                size = residual(weight, target, state);
                if (size < before || (Double.isInfinite(before) && !Double.isNaN(size))) {
                    break;
                }
                share /= 2;
            }
        }
        throw failure(time, state);
    }

    private void solveAffine(double time, double weight, double[] target, double[] state) {
        if (!isTimeInvariant || matrix.weight() != weight) {
            matrix.factor(conduction, loads, weight);
        }
        for (int i = 0; i < state.length; i++) {
            state[i] = target[i] + weight * (loads.inflow[i] - loads.feedback[i] * state[i]);
        }
        for (int node : heldNodes) {
            state[node] = loads.inflow[node];
        }
        matrix.solve(state);
        if (!Double.isFinite(state[1])) {
            throw failure(time, state);
        }
    }

    /** Fills the residual and returns its size, which is infinite while a held node is off its temperature. */
    private double residual(double weight, double[] target, double[] state) {
        int last = conduction.flow.length;
        for (int node = 0; node <= last; node++) {
            double conducted = (node > 0 ? conduction.flow[node - 1] : 0) - (node < last ? conduction.flow[node] : 0);
            residual[node] = target[node] - conduction.energy[node] + weight * (conducted + loads.inflow[node]);
        }
        for (Lag lag : mesh.lags()) {
            int entry = lag.state();
            residual[entry] = target[entry] - conduction.energy[entry] + weight * (state[lag.node()] - state[entry]);
        }
        double size = 0;
        for (int node : heldNodes) {
            residual[node] = loads.inflow[node] - state[node];
            size += Math.abs(residual[node]) > TOLERANCE * (1 + Math.abs(state[node])) ? Double.POSITIVE_INFINITY : 0;
        }
        for (int node = 0; node <= last; node++) {
            size += Double.isFinite(residual[node]) ? Math.abs(residual[node]) : Double.NaN;
        }
        return size;
    }

    private boolean isNegligible(double[] state) {
        for (int i = 0; i < state.length; i++) {
            if (!(Math.abs(correction[i]) <= TOLERANCE * (1 + Math.abs(state[i])))) {
                return false;
            }
        }
        return true;
    }

    private void move(double[] state, double share) {
        for (int i = 0; i < state.length; i++) {
            state[i] += share * correction[i];
        }
        conduction.evaluate(state);
    }

    /** Throws if a law of a face has no physical value in this state. */
    void check(double time, double[] state) {
        loads.check(time, state);
    }

    /** Blames a law if one is at fault, and otherwise returns the solver's own failure. */
    private SolverException failure(double time, double[] state) {
        if (isAffine || Double.isFinite(state[1])) {
            loads.check(time, state);
            loads.checkSources(time, state);
        }
        return new SolverException(
                "The heat balance has no solution"
                        + (mesh.body().problem().isSteady() ? "" : " at " + Numbers.format(time, 6) + " s")
                        + ". Look for a load that runs away, or one that jumps with temperature and needs a short ramp instead.");
    }
}
