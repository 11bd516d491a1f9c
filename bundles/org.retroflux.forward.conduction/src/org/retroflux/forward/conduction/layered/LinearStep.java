package org.retroflux.forward.conduction.layered;

import org.retroflux.forward.conduction.Sdirk;
import org.retroflux.forward.conduction.TimeStep;

/** The exact derivative of one time step of the {@link Stepper}, and its transpose. Work space for one thread. */
final class LinearStep {
    final TimeStep step = new TimeStep();
    final LinearStage first;
    final LinearStage second;

    /** The derivative of the energies by the state before the step. */
    final double[] capacity;

    private final double[] middle;
    private final double[] unknowns;

    LinearStep(Mesh mesh) {
        first = new LinearStage(mesh);
        second = new LinearStage(mesh);
        capacity = new double[mesh.size()];
        middle = new double[mesh.size()];
        unknowns = new double[mesh.body().unknownCount()];
    }

    /** Carries a change of the state across the step, given the changes of the unknowns at the interval's ends. */
    void forward(double[] from, double[] to, double[] change) {
        for (int i = 0; i < change.length; i++) {
            middle[i] = capacity[i] * change[i];
        }
        step.interpolate(0, from, to, unknowns);
        first.forward(unknowns, middle);
        for (int i = 0; i < change.length; i++) {
            change[i] = (1 - Sdirk.BETA) * capacity[i] * change[i] + Sdirk.BETA * first.capacity[i] * middle[i];
        }
        step.interpolate(1, from, to, unknowns);
        second.forward(unknowns, change);
    }

    /** Carries the weights of the state back, and adds to those of the unknowns at the interval's ends. */
    void backward(double[] weights, double[] from, double[] to) {
        second.backward(weights, unknowns);
        spread(1, from, to);
        for (int i = 0; i < weights.length; i++) {
            middle[i] = Sdirk.BETA * first.capacity[i] * weights[i];
        }
        first.backward(middle, unknowns);
        spread(0, from, to);
        for (int i = 0; i < weights.length; i++) {
            weights[i] = capacity[i] * ((1 - Sdirk.BETA) * weights[i] + middle[i]);
        }
    }

    private void spread(int stage, double[] from, double[] to) {
        Vectors.add(1 - step.share(stage), unknowns, from);
        Vectors.add(step.share(stage), unknowns, to);
    }
}
