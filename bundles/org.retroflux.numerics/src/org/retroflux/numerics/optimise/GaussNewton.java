package org.retroflux.numerics.optimise;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.retroflux.numerics.sparse.DenseCholesky;

/**
 * Minimises ½‖r(x)‖² + ½ ridge·‖x‖² over up to about a thousand unknowns, from the full derivative of r. An unknown
 * that presses against its bound is held there for a step.
 *
 * <p>Source: Nocedal and Wright, Numerical Optimization, 2nd ed. (2006), chapter 10.
 */
public final class GaussNewton implements Descent {
    /** Armijo's share of the promised fall that a step must deliver. */
    private static final double SUFFICIENT = 1e-4;

    private static final int ATTEMPTS = 25;
    private static final double FIRST_DAMPING = 1e-3;

    /** The damping that keeps the normal equations solvable despite rounding. */
    private static final double LEAST_DAMPING = 1e-14;

    private final Problem problem;
    private final Safeguard safeguard;
    private double[] point;
    private Misses misses;
    private Tangent tangent;
    private double damping = FIRST_DAMPING;
    private int iterations;

    /** What happens to a step that does not lower the cost. */
    public enum Safeguard {
        /** It is halved. This suits a problem with a ridge. */
        LINE_SEARCH,
        /** It is damped as by Levenberg and Marquardt, whatever the units. This suits a nearly singular problem. */
        DAMPING
    }

    /**
     * What to minimise.
     *
     * @param misses empty where the model has no solution, which shortens the step
     * @param lower the bounds of each unknown; they may be infinite
     */
    public record Problem(Function<double[], Optional<Misses>> misses, double ridge, double[] lower, double[] upper) {
        /** A problem of so many unknowns without bounds. */
        public static Problem unbounded(Function<double[], Optional<Misses>> misses, double ridge, int unknowns) {
            double[] lower = new double[unknowns];
            double[] upper = new double[unknowns];
            Arrays.fill(lower, Double.NEGATIVE_INFINITY);
            Arrays.fill(upper, Double.POSITIVE_INFINITY);
            return new Problem(misses, ridge, lower, upper);
        }
    }

    /**
     * The misses of a model at one point.
     *
     * @param values predicted less measured, each over its noise
     * @param tangent asked at most once, and only at a point that is kept
     */
    public record Misses(double[] values, Supplier<Tangent> tangent) {
        /** With a row of derivatives for each value. */
        public static Misses of(double[] values, Supplier<double[][]> jacobian) {
            return new Misses(values, () -> new Tangent(jacobian.get(), values));
        }
    }

    /** The misses and their derivatives, which may both be projected onto an orthonormal basis of what can change. */
    public record Tangent(double[][] rows, double[] values) {}

    /**
     * Starts at a point within the bounds.
     *
     * @throws IllegalArgumentException if the model has no solution there
     */
    public GaussNewton(Problem problem, double[] start, Safeguard safeguard) {
        this.problem = problem;
        this.safeguard = safeguard;
        point = start;
        misses = problem.misses()
                .apply(start)
                .orElseThrow(() -> new IllegalArgumentException("The model has no solution at the start"));
    }

    private Tangent tangent() {
        if (tangent == null) {
            tangent = misses.tangent().get();
        }
        return tangent;
    }

    private double[] gradient() {
        return Vectors.plus(
                Matrices.transposeTimes(tangent().rows(), tangent().values(), point.length), problem.ridge(), point);
    }

    private int[] free(double[] gradient) {
        return IntStream.range(0, point.length)
                .filter(i -> gradient[i] > 0 ? point[i] > problem.lower()[i] : point[i] < problem.upper()[i])
                .toArray();
    }

    /** JᵀJ + ridge·I at the present iterate. Its inverse is the covariance of the estimate. */
    public double[][] curvature() {
        double[][] curvature = Matrices.gram(tangent().rows(), point.length);
        IntStream.range(0, point.length).forEach(i -> curvature[i][i] += problem.ridge());
        return curvature;
    }

    /** The covariance of the estimate, as if there were no bounds; empty if the misses do not determine it. */
    public Optional<double[][]> covariance() {
        try {
            return Optional.of(new DenseCholesky(curvature()).inverse());
        } catch (ArithmeticException singular) {
            return Optional.empty();
        }
    }

    @Override
    public boolean step() {
        double[] gradient = gradient();
        double[][] curvature = curvature();
        boolean damped = safeguard == Safeguard.DAMPING;
        double[] direction = direction(curvature, gradient, damped ? damping : 0);
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            if (tryStep(direction, damped ? 1 : Math.scalb(1.0, -attempt), gradient)) {
                damping = Math.max(damping / 5, LEAST_DAMPING);
                return true;
            }
            if (damped) {
                damping *= 5;
                direction = direction(curvature, gradient, damping);
            }
        }
        damping = FIRST_DAMPING;
        return false;
    }

    private double[] direction(double[][] curvature, double[] gradient, double share) {
        int[] free =
                Arrays.stream(free(gradient)).filter(i -> curvature[i][i] > 0).toArray();
        double[][] matrix = new double[free.length][free.length];
        for (int i = 0; i < free.length; i++) {
            for (int j = i; j < free.length; j++) {
                matrix[i][j] = curvature[free[i]][free[j]] * (i == j ? 1 + share : 1);
            }
        }
        double[] direction = new double[point.length];
        try {
            double[] solved = new DenseCholesky(matrix)
                    .solve(Arrays.stream(free).mapToDouble(i -> -gradient[i]).toArray());
            IntStream.range(0, free.length).forEach(i -> direction[free[i]] = solved[i]);
            return direction;
        } catch (ArithmeticException singular) {
            return share > 1 ? direction : direction(curvature, gradient, Math.max(100 * share, LEAST_DAMPING));
        }
    }

    private boolean tryStep(double[] direction, double length, double[] gradient) {
        double[] next = new double[point.length];
        Arrays.setAll(next, i -> Math.clamp(point[i] + length * direction[i], problem.lower()[i], problem.upper()[i]));
        double promised = Vectors.dot(gradient, Vectors.plus(next, -1, point));
        if (!(promised < 0)) {
            return false;
        }
        Optional<Misses> there =
                problem.misses().apply(next).filter(found -> cost(next, found) - cost() <= SUFFICIENT * promised);
        there.ifPresent(found -> {
            point = next;
            misses = found;
            tangent = null;
            iterations++;
        });
        return there.isPresent();
    }

    private double cost(double[] x, Misses at) {
        return (Vectors.dot(at.values(), at.values()) + problem.ridge() * Vectors.dot(x, x)) / 2;
    }

    /** The fall of the cost that a full step promises. With misses in units of noise, 0.01 is as good as nothing. */
    public double decrement() {
        double[] gradient = gradient();
        return -Vectors.dot(gradient, direction(curvature(), gradient, 0)) / 2;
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
        return Math.sqrt(Vectors.dot(misses.values(), misses.values()));
    }

    @Override
    public double cost() {
        return cost(point, misses);
    }

    @Override
    public double gradientNorm() {
        double[] gradient = gradient();
        return Math.sqrt(Arrays.stream(free(gradient))
                .mapToDouble(i -> gradient[i] * gradient[i])
                .sum());
    }
}
