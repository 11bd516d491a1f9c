package org.retroflux.forward.conduction.layered;

/** One stage of a time step, linearised about its solution. Work space for one thread. */
final class LinearStage {
    /** The derivative of the stage's energies by its state. */
    final double[] capacity;

    private final int[] heldNodes;
    private final StageMatrix matrix;
    private final double[][] inputs;

    LinearStage(Mesh mesh) {
        capacity = new double[mesh.size()];
        heldNodes = mesh.heldNodes();
        matrix = new StageMatrix(mesh);
        inputs = new double[mesh.body().unknownCount()][mesh.size()];
    }

    double weight() {
        return matrix.weight();
    }

    void linearise(Conduction conduction, Loads loads, double weight) {
        matrix.factor(conduction, loads, weight);
        System.arraycopy(conduction.capacity, 0, capacity, 0, capacity.length);
        for (int unknown = 0; unknown < inputs.length; unknown++) {
            double[] sensitivity = loads.sensitivity[unknown];
            for (int i = 0; i < sensitivity.length; i++) {
                inputs[unknown][i] = weight * sensitivity[i];
            }
            for (int node : heldNodes) {
                inputs[unknown][node] = sensitivity[node];
            }
        }
    }

    /** Overwrites a change of the stage's target with that of its state, given the change of each unknown. */
    void forward(double[] unknowns, double[] change) {
        for (int unknown = 0; unknown < inputs.length; unknown++) {
            if (unknowns[unknown] != 0) {
                Vectors.add(unknowns[unknown], inputs[unknown], change);
            }
        }
        matrix.solve(change);
    }

    /** The transpose: overwrites the weights of the state with those of the target, and writes the unknowns'. */
    void backward(double[] weights, double[] unknowns) {
        matrix.solveTransposed(weights);
        for (int unknown = 0; unknown < inputs.length; unknown++) {
            unknowns[unknown] = Vectors.dot(inputs[unknown], weights);
        }
    }
}
