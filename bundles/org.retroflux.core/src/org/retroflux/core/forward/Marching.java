package org.retroflux.core.forward;

/**
 * A forward model that can be advanced from a saved state, for sequential methods and live estimates. The values of the
 * unknowns are the parameters of one time, block after block: one for a history, and one for each node of a surface.
 */
public interface Marching extends ForwardModel {
    /** The state at the first time, given the value of each unknown there. */
    State start(double[] unknowns);

    /** The body at one of the problem's times. Immutable: keeping it is saving it. */
    interface State {
        /**
         * The state at the next time.
         *
         * @param from the value of each unknown just after this time; it may differ from the one that led here
         * @param to their values at the next time; they are linear between
         * @throws org.retroflux.core.SolverException if there is no solution
         */
        State advance(double[] from, double[] to);

        /** The prediction for a sensor, in its unit. */
        double reading(int sensor);

        /** One of the model's outputs, for the values of the unknowns that led here; of several points, the first. */
        double output(int index);
    }
}
