package org.retroflux.forward.conduction.layered;

import java.util.Arrays;

/** One stage of a time step, linearised about its solution. Work space for one thread. */
final class LinearStage {
    /** The derivative of the stage's energies by its state. */
    final double[] capacity;

    private final boolean[] isHeld;
    private int[] reachFrom = {};
    private int[] reachTo = {};
    private final StageMatrix matrix;
    private final double[][] inputs;

    LinearStage(Mesh mesh) {
        capacity = new double[mesh.size()];
        isHeld = new boolean[mesh.size()];
        Arrays.stream(mesh.heldNodes()).forEach(node -> isHeld[node] = true);
        matrix = new StageMatrix(mesh);
        inputs = new double[mesh.body().unknownCount()][mesh.size()];
    }

    double weight() {
        return matrix.weight();
    }

    void linearise(Conduction conduction, Loads loads, double weight) {
        matrix.factor(conduction, loads, weight);
        System.arraycopy(conduction.capacity, 0, capacity, 0, capacity.length);
        reachFrom = loads.reachFrom;
        reachTo = loads.reachTo;
        for (int unknown = 0; unknown < inputs.length; unknown++) {
            for (int i = reachFrom[unknown]; i < reachTo[unknown]; i++) {
                inputs[unknown][i] = (isHeld[i] ? 1 : weight) * loads.sensitivity[unknown][i];
            }
        }
    }

    /** Overwrites a change of the stage's target with that of its state, given the change of each unknown. */
    void forward(double[] unknowns, double[] change) {
        for (int unknown = 0; unknown < inputs.length; unknown++) {
            for (int i = reachFrom[unknown]; i < reachTo[unknown]; i++) {
                change[i] += unknowns[unknown] * inputs[unknown][i];
            }
        }
        matrix.solve(change);
    }

    /** The transpose: overwrites the weights of the state with those of the target, and writes the unknowns'. */
    void backward(double[] weights, double[] unknowns) {
        matrix.solveTransposed(weights);
        for (int unknown = 0; unknown < inputs.length; unknown++) {
            unknowns[unknown] = 0;
            for (int i = reachFrom[unknown]; i < reachTo[unknown]; i++) {
                unknowns[unknown] += inputs[unknown][i] * weights[i];
            }
        }
    }
}
