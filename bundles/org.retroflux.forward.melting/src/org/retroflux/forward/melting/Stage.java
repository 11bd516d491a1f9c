package org.retroflux.forward.melting;

import java.util.List;
import org.retroflux.core.SolverException;
import org.retroflux.forward.conduction.Sdirk;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.numerics.optimise.Vectors;

/**
 * One stage of {@link Sdirk}: the energy of each control volume, less what conduction and the faces bring in the stage
 * and what its moving walls sweep up, equals a blend of earlier energies.
 *
 * @param weight γh in s
 * @param share how far the stage is through its interval
 * @param unknowns their values at the stage
 * @param earlier the states to blend, with their {@code factors}
 */
record Stage(
        MovingMesh mesh,
        double time,
        double weight,
        double share,
        double[] unknowns,
        List<Contents> earlier,
        double[] factors) {
    private static final int MOST_ITERATIONS = 200;

    /** After so many iterations the advance is bracketed, since its equation need not be monotonic, as near a centre. */
    private static final int BOLD_ITERATIONS = 12;

    /** Newton's method squares the error, so a step below this share leaves only rounding. */
    private static final double SETTLED = 1e-7;

    /** A zone shrinks by at most this factor in an iteration, since its conductance grows as it does. */
    private static final double SHRINKING = 8;

    /** The step off a side of the layer, after which the front's temperature is free. */
    private static final double NUDGE = 1e-13;

    /** Solves it by Newton's method, from the latest state. */
    Balance solve() {
        double[] state = earlier.getLast().state;
        int front = mesh.front();
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            Balance balance = new Balance(this, new Contents(mesh, state));
            Arrow matrix = balance.matrix();
            double[] held = matrix.solveHeld(balance.shortfall());
            double left = matrix.leftAtFront(balance.shortfall(), held);
            double advance = state[front];
            double wanted = advance + left / matrix.complement();
            if (iteration >= BOLD_ITERATIONS) {
                if (size(state, held) >= SETTLED) { // only settled temperatures tell on which side the root is
                    state = Vectors.plus(state, 1, held);
                    continue;
                }
                double direction = Math.signum(mesh.body().sense() * left);
                low = direction > 0 ? advance : low;
                high = direction < 0 ? advance : high;
                if (!(wanted >= low && wanted <= high)) {
                    wanted = Double.isFinite(low + high) ? (low + high) / 2 : advance + direction;
                }
            }
            double size = size(state, matrix.moved(held, wanted - advance));
            if (!Double.isFinite(size)) {
                break;
            }
            double next = limited(advance, wanted);
            state = Vectors.plus(state, 1, matrix.moved(held, next - advance));
            state[front] = next;
            if (size < SETTLED) {
                return new Balance(this, new Contents(mesh, state));
            }
        }
        throw new SolverException("The melting front does not converge at " + Numbers.format(time, 6)
                + " s. Check the loads and the properties for jumps and for values far out of range.");
    }

    /** The largest share by which a step changes a temperature, or the thickness of a zone. */
    private double size(double[] state, double[] step) {
        double level = 1 + Math.abs(mesh.body().meltingPoint());
        double size = 0;
        for (int node = 0; node < state.length; node++) {
            boolean isDepth = node == mesh.front() && mesh.isMoving(state);
            size = Math.max(
                    size,
                    Math.abs(step[node])
                            / (isDepth ? Math.min(state[node], 1 - state[node]) : level + Math.abs(state[node])));
        }
        return size;
    }

    /** The equations change at the sides of the layer, so an iteration stops there. */
    private static double limited(double from, double to) {
        double inside = MovingMesh.within(from);
        if (inside != from) {
            return from < inside ? Math.min(to, inside) : Math.max(to, inside);
        }
        if (MovingMesh.within(to) == from) {
            return from + Math.clamp(to - from, -NUDGE, NUDGE);
        }
        return MovingMesh.within(Math.clamp(to, from / SHRINKING, 1 - (1 - from) / SHRINKING));
    }
}
