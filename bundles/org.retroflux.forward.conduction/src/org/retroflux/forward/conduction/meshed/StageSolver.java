package org.retroflux.forward.conduction.meshed;

import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.retroflux.core.SolverException;
import org.retroflux.forward.conduction.ElectricMeasures;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.query.Range;
import org.retroflux.numerics.sparse.Gmres;

/**
 * Solves E − weight·F = target by Newton's method, and systems with its matrix. It factors once for each size of step,
 * and again only when iterating on the old factor has become slow. Work space for one thread.
 */
final class StageSolver {
    private static final int MAX_NEWTON = 60;
    private static final int MAX_ITERATIONS = 100;

    /** Beyond so many iterations for a digit, a new factor is cheaper. */
    private static final double SLOW = 2;

    /** The residual of a Newton step, and of a derivative. */
    private static final double LOOSE = 1e-4;

    private static final double TIGHT = 1e-12;

    /** A Newton step below this share of the temperature leaves an error of less than a thousandth of that. */
    private static final double SETTLED = 1e-7;

    private final Discretisation body;
    private final Map<Long, Preconditioner> factors;
    private final boolean affine;
    private final boolean invariant;
    private final Optional<FixedBalance> fixed;
    private final double[] work;

    /** Each state's energy is asked for twice in a row. */
    private double[] lastState;

    private double[] lastEnergy;

    StageSolver(Discretisation body) {
        this.body = body;
        factors = body.factors();
        affine = body.isAffine();
        invariant = body.isInvariant();
        fixed = body.fixedBalance();
        work = new double[body.size()];
    }

    static SolverException undetermined(Discretisation body) {
        return new SolverException(
                ElectricMeasures.isElectric(body.part().problem())
                        ? "The potential is not determined. Check that every separate piece of the body has a face with a potential or an admittance."
                        : "The temperature is not determined. Check that every separate piece of a steady body has a face with a temperature, convection or radiation.");
    }

    /**
     * The state at the end of a stage whose target is the energy of one state, moved by a share of the way to that of a
     * later one. The search starts from the later.
     */
    double[] stage(double time, double[] parameters, double weight, double[] earlier, double[] later, double share) {
        if (fixed.isEmpty()) {
            double[] stored = energy(earlier);
            return solve(
                    time,
                    parameters,
                    weight,
                    earlier == later ? stored : Vectors.between(stored, energy(later), share),
                    later);
        }
        FixedBalance balance = fixed.get();
        double[] side = balance.energy(earlier, later, share, work);
        balance.addLoad(time, parameters, weight, side);
        if (Vectors.isZero(side)) { // as all along at the first guess of an estimate
            return balance.temperatures(side);
        }
        Preconditioner factor = factor(balance.atRest(), weight);
        if (factor.isExact(balance.atRest(), weight)) {
            factor.solve(balance.atRest(), side);
        } else {
            side = solve(balance.atRest(), weight, side);
        }
        if (!Double.isFinite(Vectors.dot(side, side))) {
            throw undetermined(body);
        }
        return balance.temperatures(side);
    }

    private double[] energy(double[] state) {
        if (state != lastState) {
            lastState = state;
            lastEnergy = new double[state.length];
            System.arraycopy(state, body.nodes(), lastEnergy, body.nodes(), state.length - body.nodes());
            for (Term term : body.terms()) {
                if (term.stores()) {
                    double[] enthalpy = new double[body.nodes()];
                    term.evaluate(state, enthalpy, work);
                    term.matrix().addTimes(1, enthalpy, lastEnergy);
                }
            }
        }
        return lastEnergy;
    }

    /** The solution, in a new array. */
    double[] solve(double time, double[] parameters, double weight, double[] target, double[] guess) {
        double[] state = guess;
        // A steady solution is always confirmed, since its matrix may be singular but for rounding.
        boolean isExact = affine && !body.part().problem().isSteady();
        double damping = 1;
        double last = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < MAX_NEWTON; iteration++) {
            Balance balance = new Balance(body, time, parameters, state);
            double[] residual = target.clone();
            Vectors.add(-1, balance.value(weight), residual);
            double[] step = solve(balance, weight, residual, isExact ? TIGHT : LOOSE, false);
            double length = Vectors.largest(step);
            double level = Vectors.largest(state);
            if (!Double.isFinite(length)) {
                break;
            }
            // Radiation overshoots from a cold start, and the kinks of a table can make the steps cycle.
            damping = length < last ? Math.min(2 * damping, 1) : damping / 2;
            last = length;
            state = state.clone();
            Vectors.add(affine ? 1 : Math.min(damping, (level - Range.TEMPERATURE.min()) / length), step, state);

            if (isExact || length <= SETTLED * (1 + level)) {
                return state;
            }
        }
        throw affine
                ? undetermined(body)
                : new SolverException("The temperatures do not converge"
                        + (body.part().problem().isSteady() ? "" : " at " + Numbers.format(time, 6) + " s")
                        + ". Check the loads and the properties for jumps and for values far out of range.");
    }

    /** (C − weight·G)⁻¹·b. */
    double[] solve(Balance balance, double weight, double[] b) {
        return solve(balance, weight, b, TIGHT, false);
    }

    /** (C − weight·G)⁻ᵀ·b. */
    double[] solveTransposed(Balance balance, double weight, double[] b) {
        return solve(balance, weight, b, TIGHT, true);
    }

    private double[] solve(Balance balance, double weight, double[] b, double tolerance, boolean transposed) {
        for (boolean mayRetry = true; ; mayRetry = false) {
            Preconditioner factor = factor(balance, weight);
            UnaryOperator<double[]> inverse = x -> {
                double[] copy = x.clone();
                if (transposed) {
                    factor.solveTransposed(balance, copy);
                } else {
                    factor.solve(balance, copy);
                }
                return copy;
            };
            if (factor.isExact(balance, weight)) {
                return inverse.apply(b);
            }
            // The factor goes on the side where it cancels the tie of a held face, whose rows would swamp the residual.
            Gmres.Outcome outcome = transposed
                    ? Gmres.solve(x -> balance.transposeTimes(weight, inverse.apply(x)), b, tolerance, MAX_ITERATIONS)
                    : Gmres.solve(
                            x -> inverse.apply(balance.times(weight, x)), inverse.apply(b), tolerance, MAX_ITERATIONS);
            if (!invariant && outcome.iterations() > SLOW * -Math.log10(tolerance)) {
                factors.remove(bucket(weight));
            }
            if (outcome.converged()) {
                return transposed ? inverse.apply(outcome.solution()) : outcome.solution();
            }
            if (!mayRetry) {
                throw new SolverException(
                        "A linear system of the body has no solution. Check for a load that grows with the temperature faster than the body can shed it.");
            }
        }
    }

    private Preconditioner factor(Balance balance, double weight) {
        return factors.computeIfAbsent(bucket(weight), key -> new Preconditioner(balance, weight));
    }

    /** Steps within a factor of √2 share a factor. */
    private static long bucket(double weight) {
        return Math.round(2 * Math.log(weight) / Math.log(2));
    }
}
