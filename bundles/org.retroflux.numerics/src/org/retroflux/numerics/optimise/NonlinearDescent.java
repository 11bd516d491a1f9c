package org.retroflux.numerics.optimise;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Conjugate gradients for a nonlinear least-squares problem with bounds. A step has the length that is best for the
 * linearised problem, is clipped to the bounds, and is halved until the cost falls. The unknowns may be split into
 * groups that take turns, each with a direction of its own; their units then need not be comparable.
 *
 * <p>Source: Alifanov, Inverse Heat Transfer Problems (1994).
 */
public final class NonlinearDescent implements Descent {
    private static final int HALVINGS = 12;

    private final Problem problem;
    private final Conjugacy conjugacy;
    private final Group[] groups;
    private double[] point;
    private Residual residual;
    private double[] slope;
    private int iterations;

    /**
     * What to minimise.
     *
     * @param residual empty where the model has no solution, which shortens the step
     * @param lower the bounds of each unknown; they may be infinite
     */
    public record Problem(
            Function<double[], Optional<Residual>> residual, Metric metric, double[] lower, double[] upper) {}

    /** How much of the last direction a new one keeps. */
    public enum Conjugacy {
        /** The ratio of the squared gradients. */
        FLETCHER_REEVES,
        /** Less than that, and nothing when progress is slow; usually the faster. */
        POLAK_RIBIERE
    }

    /** Some of the unknowns, and the memory of their last turn. */
    private static final class Group {
        final int[] members;
        double[] direction;
        double[] gradient;
        double gradientSquared;

        Group(int[] members, int size) {
            this.members = members;
            direction = new double[size];
            gradient = new double[size];
        }
    }

    /**
     * Starts at a point within the bounds, where the model has a solution.
     *
     * @param groups the indices of the unknowns that take turns, in their order; none if all move together. The
     *     preconditioner must not mix two groups
     */
    public NonlinearDescent(Problem problem, double[] start, Conjugacy conjugacy, int[]... groups) {
        this.problem = problem;
        this.conjugacy = conjugacy;
        this.groups = Arrays.stream(groups.length > 0 ? groups : new int[][] {all(start.length)})
                .map(members -> new Group(members, start.length))
                .toArray(Group[]::new);
        moveTo(start, problem.residual().apply(start).orElseThrow());
    }

    private static int[] all(int size) {
        return IntStream.range(0, size).toArray();
    }

    private void moveTo(double[] next, Residual there) {
        slope = problem.metric().slope(next, there);
        point = next;
        residual = there;
    }

    @Override
    public boolean step() {
        boolean moved = false;
        for (Group group : groups) {
            boolean remembers = group.gradientSquared > 0;
            moved |= turn(group) || (remembers && turn(group));
        }
        iterations += moved ? 1 : 0;
        return moved;
    }

    /** A turn that fails wipes the group's memory, so that its next is down the plain gradient. */
    private boolean turn(Group group) {
        double[] own = free(slope, group.members);
        double[] gradient = problem.metric().preconditioner().apply(own);
        double squared = Vectors.dot(own, gradient);
        double shared = conjugacy == Conjugacy.POLAK_RIBIERE ? Vectors.dot(own, group.gradient) : 0;
        double kept = group.gradientSquared > 0 ? Math.max((squared - shared) / group.gradientSquared, 0) : 0;
        group.direction = free(Vectors.plus(gradient, kept, group.direction), group.members);
        group.gradient = gradient;
        boolean moved = squared > 0 && search(group.direction);
        group.gradientSquared = moved ? squared : 0;
        return moved;
    }

    /** The members' entries of an uphill vector, but for those at a bound that a step against it would pass. */
    private double[] free(double[] uphill, int[] members) {
        double[] free = new double[uphill.length];
        for (int i : members) {
            boolean blocked = uphill[i] > 0 ? point[i] <= problem.lower()[i] : point[i] >= problem.upper()[i];
            free[i] = blocked ? 0 : uphill[i];
        }
        return free;
    }

    private boolean search(double[] uphill) {
        double[] response = residual.derivative().times().apply(uphill);
        double length = Vectors.dot(slope, uphill) / problem.metric().curvature(uphill, response);
        double cost = cost();
        for (int halving = 0; halving <= HALVINGS && Double.isFinite(length); halving++, length /= 2) {
            double[] next = Vectors.plus(point, -length, uphill);
            Arrays.setAll(next, i -> Math.clamp(next[i], problem.lower()[i], problem.upper()[i]));
            Optional<Residual> there = problem.residual()
                    .apply(next)
                    .filter(trial -> problem.metric().cost(next, trial.values()) < cost);
            if (there.isPresent()) {
                moveTo(next, there.get());
                return true;
            }
        }
        return false;
    }

    @Override
    public double[] point() {
        return point;
    }

    @Override
    public int iterations() {
        return iterations;
    }

    @Override
    public double misfit() {
        return Math.sqrt(Vectors.dot(residual.values(), residual.values()));
    }

    @Override
    public double cost() {
        return problem.metric().cost(point, residual.values());
    }

    @Override
    public double gradientNorm() {
        double[] free = free(slope, all(point.length));
        return Math.sqrt(Vectors.dot(free, problem.metric().preconditioner().apply(free)));
    }
}
