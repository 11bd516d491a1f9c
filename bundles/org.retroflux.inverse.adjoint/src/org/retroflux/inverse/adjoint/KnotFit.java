package org.retroflux.inverse.adjoint;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.exception.LocalizedCoreFormats;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.retroflux.core.SolverException;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.numerics.optimise.Vectors;

/** The best histories that are straight between evenly spaced knots, sought from forward solves alone. */
final class KnotFit {
    /** What a point without a solution counts for, in squared misfits of the best one. */
    private static final double UNSOLVABLE = 100;

    private final Fit fit;
    private final List<ParameterBlock> blocks;
    private final double[] times;
    private final Trail trail = new Trail();
    private double[] best;
    private double[] residual;

    /** Starts from these parameters. */
    KnotFit(Fit fit, double[] start) {
        this.fit = fit;
        blocks = fit.model().blocks();
        times = fit.observations().readings().times();
        best = start;
        residual = fit.observations().residual(fit.solve(start).readings());
        trail.add(best, misfit());
    }

    double[] best() {
        return best;
    }

    double misfit() {
        return Math.sqrt(Vectors.dot(residual, residual));
    }

    /** Each point that was better than all before. */
    Trail trail() {
        return trail;
    }

    /**
     * Improves on the best point with so many knots for each unknown.
     *
     * @param tolerance the last radius of the trust region, as a share of the first
     * @return false if the solves ran out first
     */
    boolean improve(int knots, double tolerance, int solves) {
        double[] scales = blocks.stream().mapToDouble(this::scale).toArray();
        int size = knots * blocks.size();
        double[] start = new double[size];
        double[] lower = new double[size];
        double[] upper = new double[size];
        for (int i = 0; i < size; i++) {
            ParameterBlock block = blocks.get(i / knots);
            int found = Arrays.binarySearch(times, times[0] + duration() * (i % knots) / (knots - 1));
            int next = Math.min(found >= 0 ? found : -found - 1, times.length - 1);
            start[i] = best[block.offset() + next] / scales[i / knots];
            lower[i] = block.unknown().min() / scales[i / knots];
            upper[i] = block.unknown().max() / scales[i / knots];
        }
        try {
            new BOBYQAOptimizer(2 * size + 1, 1, tolerance)
                    .optimize(
                            new MaxEval(solves),
                            new ObjectiveFunction(values -> attempt(histories(values, scales))),
                            GoalType.MINIMIZE,
                            new InitialGuess(start),
                            new SimpleBounds(lower, upper));
            return true;
        } catch (MathIllegalStateException e) { // out of solves, or rounding has stopped it at the minimum
            return e.getSpecifier() != LocalizedCoreFormats.MAX_COUNT_EXCEEDED;
        }
    }

    private double duration() {
        return times[times.length - 1] - times[0];
    }

    /** The shift of a whole history that changes the readings by about the present misfit, as one trial shows it. */
    private double scale(ParameterBlock block) {
        double level = Arrays.stream(best, block.offset(), block.offset() + block.size())
                .map(Math::abs)
                .max()
                .orElseThrow();
        double room = (block.unknown().max() - block.unknown().min()) / 4;
        double shift = Math.min(level > 0 ? 0.01 * level : 1, room);
        double[] shifted = best.clone();
        for (int i = block.offset(); i < block.offset() + block.size(); i++) {
            shifted[i] += shifted[i] + shift <= block.unknown().max() ? shift : -shift;
        }
        double[] change =
                Vectors.plus(fit.observations().residual(fit.solve(shifted).readings()), -1, residual);
        double scale = shift * misfit() / Math.sqrt(Vectors.dot(change, change));
        // A coefficient has no effect while the body rests at the fluid's temperature.
        double most = fit.model().isLinear() || level == 0 ? room : Math.min(room, 10 * level);
        return Math.min(scale > 0 && Double.isFinite(scale) ? scale : 100 * shift, most);
    }

    private double[] histories(double[] values, double[] scales) {
        int knots = values.length / scales.length;
        double[] parameters = new double[best.length];
        for (int i = 0; i < parameters.length; i++) {
            int block = i / times.length;
            double place = (times[i % times.length] - times[0]) / duration() * (knots - 1);
            int before = Math.min((int) place, knots - 2);
            double from = values[block * knots + before];
            parameters[i] = scales[block] * (from + (place - before) * (values[block * knots + before + 1] - from));
        }
        return fit.unknowns().clamp(parameters);
    }

    private double attempt(double[] parameters) {
        double squared = UNSOLVABLE * misfit() * misfit();
        try {
            double[] missed = fit.observations().residual(fit.solve(parameters).readings());
            squared = Vectors.dot(missed, missed);
            if (squared < misfit() * misfit()) {
                best = parameters;
                residual = missed;
            }
        } catch (SolverException e) {
            // the penalty stands, and turns the search back
        }
        trail.add(best, misfit());
        return squared;
    }
}
