package org.retroflux.fem.defects;

import org.retroflux.numerics.sparse.SparseMatrix;

/**
 * One load case of a body without the defect that is sought, and its equations R(u) = 0 linearised there.
 *
 * @param state one component after the other, each at all nodes: the temperature, or the two velocities. Other unknowns
 *     may follow
 * @param sensors takes a state to the readings
 * @param factors of ∂R/∂u; load cases with the same matrix have the same object
 */
public record Background(double[] state, SparseMatrix sensors, Factors factors, Medium medium) {

    /** What the body is like, with a value for each node. */
    public sealed interface Medium {}

    /**
     * R(u) = −∇·(conductivity ∇u) + capacity V·∇u − reaction − other sources, where V is 0 outside leaks.
     *
     * @param capacity what a unit of the fluid's volume carries for a unit of the state; NaN if the case does not say
     * @param reaction the sources that depend on the state, at this state
     */
    public record Diffusive(double[] conductivity, double[] capacity, double[] reaction) implements Medium {}

    /**
     * R(u) = −∇·(viscosity ∇u) + viscosity / permeability · u + ∇p.
     *
     * @param permeability in m²; infinite where the fluid is free
     */
    public record Porous(double[] permeability) implements Medium {}

    public double[] readings() {
        return sensors.times(state);
    }

    /** The state whose scalar product with any small load is the weighted sum of the changes in the readings. */
    public double[] adjoint(double[] weights) {
        return factors.solveTransposed(sensors.transposeTimes(weights));
    }
}
