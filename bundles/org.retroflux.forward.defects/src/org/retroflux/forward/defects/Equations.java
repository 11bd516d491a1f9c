package org.retroflux.forward.defects;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.retroflux.core.result.Measure;
import org.retroflux.fem.defects.Background;
import org.retroflux.fem.defects.Factors;
import org.retroflux.fem.defects.Flaw;
import org.retroflux.numerics.sparse.SparseMatrix;

/** The discrete equations of one load case on one mesh. Immutable. */
public interface Equations {

    /** R(u) = 0 for a body with certain flaws. The rows of held entries do not count. */
    interface Balance {

        double[] residual(double[] state);

        /** ∂R/∂u. */
        SparseMatrix derivative(double[] state);

        /**
         * Factors a derivative.
         *
         * @throws ArithmeticException if it is singular
         */
        Factors factor(SparseMatrix derivative);
    }

    Balance with(List<Flaw> flaws);

    /** Whether R is affine in the state. */
    boolean isLinear();

    /** A new state to search from, which has the held values. */
    double[] start();

    /** The entries of the state that the faces hold. */
    BitSet held();

    /** Takes a state to the readings. */
    SparseMatrix sensors();

    Background.Medium medium(double[] state);

    /** What a state shows, at the nodes of the mesh. */
    Map<Measure, double[]> fields(double[] state);
}
