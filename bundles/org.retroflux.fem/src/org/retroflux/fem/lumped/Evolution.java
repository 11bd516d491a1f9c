package org.retroflux.fem.lumped;

import java.util.function.DoubleFunction;
import org.retroflux.numerics.sparse.SparseMatrix;

/** A linear forward model whose one unknown is its initial state, and that shows its equations. */
public interface Evolution {
    /** The equations on the nodes of the unknown, so that a state is also a set of parameters. */
    Equations equations();

    /**
     * capacity · dy/dt + operator · y = load(t) at each node that is not held, for t in s.
     *
     * @param capacities all above 0
     * @param sensors takes a state to the readings
     * @param held the prescribed value of each node at a time; NaN for one that is free, which it then always is
     */
    record Equations(
            double[] capacities,
            SparseMatrix operator,
            SparseMatrix sensors,
            DoubleFunction<double[]> load,
            DoubleFunction<double[]> held) {}
}
