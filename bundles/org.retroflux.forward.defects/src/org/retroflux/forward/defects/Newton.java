package org.retroflux.forward.defects;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.retroflux.core.SolverException;
import org.retroflux.fem.defects.Factors;
import org.retroflux.fem.defects.Flaw;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.sparse.SparseMatrix;

/** Solves the load cases of one body in turn, and factors a matrix that they share only once. For one thread. */
final class Newton {

    private static final int MAX_STEPS = 60;
    private static final int MAX_HALVINGS = 30;

    /** A step below this share of the state is the last; what it leaves is of the order of its square. */
    private static final double TOLERANCE = 1e-8;

    private final Runnable checkCancelled;
    private SparseMatrix lastMatrix;
    private BitSet lastHeld;
    private Factors lastFactors;

    /** A solution, and the factors of the derivative there. */
    record Root(Equations equations, double[] state, Factors factors) {

        double[] readings() {
            return equations.sensors().times(state);
        }
    }

    Newton(Runnable checkCancelled) {
        this.checkCancelled = checkCancelled;
    }

    Root solve(Equations equations, List<Flaw> flaws) {
        Equations.Balance balance = equations.with(flaws);
        double[] state = equations.start();
        for (int iteration = 0; iteration < MAX_STEPS; iteration++) {
            checkCancelled.run();
            Factors factors = factor(balance, equations.held(), state);
            double[] step = factors.solve(balance.residual(state));
            double[] next = Vectors.plus(state, -1, step);
            if (!Double.isFinite(largest(step))) {
                break;
            }
            if (equations.isLinear() || largest(step) <= TOLERANCE * largest(next)) {
                return new Root(equations, next, factors);
            }
            // Deuflhard's test: the next correction must be smaller, which does not depend on the units of the rows.
            for (int halvings = 1;
                    halvings <= MAX_HALVINGS && !(largest(factors.solve(balance.residual(next))) < largest(step));
                    halvings++) {
                next = Vectors.plus(state, -Math.scalb(1.0, -halvings), step);
            }
            state = next;
        }
        throw new SolverException("No steady state was found. A source that grows with the temperature may run away; "
                + "check the signs of the sources, and that their formulas hold at every temperature.");
    }

    private Factors factor(Equations.Balance balance, BitSet held, double[] state) {
        SparseMatrix matrix = balance.derivative(state);
        if (!held.equals(lastHeld) || !matrix.hasEntriesOf(lastMatrix)) {
            try {
                lastFactors = balance.factor(matrix);
            } catch (ArithmeticException singular) {
                throw new SolverException("The equations of the body have no single solution. Check that the faces fix "
                        + "the level of every part of it, and that the mesh is more than one element across.");
            }
            lastMatrix = matrix;
            lastHeld = held;
        }
        return lastFactors;
    }

    static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).reduce(0, Math::max);
    }
}
