package org.retroflux.inverse.smoothing.fields;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.StopReason;
import org.retroflux.numerics.optimise.Vectors;

/**
 * Tunes a Gaussian prior and the noise to a problem, and finds the likeliest unknowns under them by Gauss–Newton steps. If
 * a step throws, the last iterate stands. Work space for one thread.
 */
public final class FieldFit {
    /** The sensitivity is held in full. */
    private static final long MOST_ENTRIES = 30_000_000;

    private static final int MOST_APPROACHES = 30;
    private static final int MOST_ITERATIONS = 40;
    private static final int HALVINGS = 12;
    private static final int SWEEPS = 3;

    /** While far from the answer, so much of the misses counts as noise. */
    private static final double CAUTION = 0.1;

    /** The discretisation error to leave in a reading, in units of its noise. */
    private static final double ACCURACY = 0.5;

    /** A step of this many standard deviations of the estimate ends the iteration. */
    private static final double SETTLED = 0.05;

    /** The longest step of a logarithm. */
    private static final double LONGEST = 1.5;

    /** The factor on the standard deviation of a loosened prior. */
    private static final double LOOSER = 20;

    private final Variables variables;
    private final Observations observations;
    private final Tuning tuning;
    private final Progress progress;
    private final double[] lower;
    private final double[] upper;
    private final boolean linear;
    private final boolean tilts;
    private final List<Double> misfits = new ArrayList<>();
    private double[] point;
    private Solution solution;
    private Sensitivity sensitivity;
    private LinearPosterior posterior;

    /** Solves the model for its starting guess. */
    public FieldFit(InverseProblem problem, Progress progress) {
        this.progress = progress;
        variables = new Variables(problem.model(), problem.readings().times());
        observations = new Observations(problem.readings());
        tuning = new Tuning(variables, observations, progress);
        lower = variables.limits(Part::min);
        upper = variables.limits(Part::max);
        linear = problem.model().isLinear() && variables.parts().stream().noneMatch(Part::logarithmic);
        tilts = !linear
                && (variables.parts().size() > 1 || variables.parts().getFirst().isWall())
                && problem.readings().times().length == 1;
        point = new double[variables.size()];
        solution = problem.model().solve(variables.parameters(point), progress);
    }

    /** Why it cannot treat a problem; empty when it can. */
    public static List<String> objections(InverseProblem problem) {
        long readings = Arrays.stream(problem.readings().toFit())
                .filter(Double::isFinite)
                .count();
        int size = new Variables(problem.model(), problem.readings().times()).size();
        if (readings == 0) {
            return List.of("it needs a sensor that is not only for checking");
        }
        return readings * size <= MOST_ENTRIES
                ? List.of()
                : List.of("it takes at most " + MOST_ENTRIES / size + " readings for these unknowns, and the case has "
                        + readings + ", so the record needs thinning");
    }

    /** Runs to the end. */
    public StopReason run() {
        progress.report("Making a first estimate", 0.02);
        approach();
        progress.report("Checking the mesh and the time steps", 0.3);
        Solution refined = solution.refined(
                ACCURACY * Arrays.stream(noise()).filter(Double::isFinite).min().orElseThrow(), progress);
        sensitivity = refined == solution ? sensitivity : null;
        solution = refined;
        progress.report("Choosing the smoothness", 0.4);
        tuning.tune(sensitivity(), point, observations.misses(solution), 0, SWEEPS);
        progress.report("Computing the estimate", 0.6);
        return converge();
    }

    /** Steps under a prior that is tuned roughly and anew each time, until the misses stop falling. */
    private void approach() {
        for (int round = 0; round < MOST_APPROACHES; round++) {
            double before = misfit();
            tuning.tune(sensitivity(), point, observations.misses(solution), linear ? 0 : CAUTION, 1);
            double taken = step(direction(tuning.covariance()), 1);
            if (linear || taken == 0 || (taken == 1 && misfit() > 0.8 * before)) {
                return;
            }
        }
    }

    private StopReason converge() {
        double[][] prior = tuning.covariance();
        double[] last = new double[point.length];
        double share = 1;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double[] direction = direction(prior);
            double[] scaled = new double[point.length];
            Arrays.setAll(scaled, i -> direction[i] / Math.sqrt(posterior.variance(i)));
            // Aitken's relaxation: where the misses are large, full steps swing about the answer.
            double[] swing = Vectors.plus(scaled, -1, last);
            share = iteration == 0
                    ? 1
                    : Math.clamp(
                            -share * Vectors.dot(last, swing) / Math.max(Vectors.dot(swing, swing), Double.MIN_NORMAL),
                            0.3,
                            1);
            last = scaled;
            share = step(direction, share);
            if (Arrays.stream(scaled).allMatch(size -> Math.abs(size) < SETTLED)) {
                return StopReason.CONVERGED;
            } else if (share == 0) {
                return StopReason.STALLED;
            }
        }
        return StopReason.ITERATION_LIMIT;
    }

    private Sensitivity sensitivity() {
        if (sensitivity == null) {
            sensitivity = Sensitivity.of(solution, variables, observations, progress);
        }
        return sensitivity;
    }

    private double[] linearised() {
        return sensitivity().about(point, observations.misses(solution)).values();
    }

    private double[] direction(double[][] prior) {
        try {
            posterior = new LinearPosterior(prior, sensitivity(), linearised(), tuning.factors());
            return Vectors.plus(
                    posterior.mode(
                            tilts ? new Tilt(this, point, sensitivity, posterior).gradient() : new double[point.length],
                            lower,
                            upper),
                    -1,
                    point);
        } catch (ArithmeticException rounding) {
            throw new SolverException(
                    "The readings are too exact for the estimate to be computed. State the noise of the sensors.");
        }
    }

    /** Goes as far along a direction, up to a share of it, as the linearisation holds. Returns the share. */
    private double step(double[] direction, double most) {
        double[] promised =
                white(solution.tangent(variables.change(variables.slopes(solution.parameters()), direction)));
        double longest = variables.parts().stream()
                .filter(Part::logarithmic)
                .flatMapToDouble(part -> Arrays.stream(part.of(direction)))
                .map(Math::abs)
                .max()
                .orElse(0);
        for (int halving = 0; halving < HALVINGS; halving++) {
            double share = Math.scalb(Math.min(most, LONGEST / longest), -halving);
            double[] next = Vectors.plus(point, share, direction);
            Optional<Solution> there = solve(variables.parameters(next))
                    .filter(found -> linear
                            || norm(Vectors.plus(
                                            white(Vectors.plus(found.readings(), -1, solution.readings())),
                                            -share,
                                            promised))
                                    <= 0.6 * share * norm(promised) + Math.sqrt(promised.length));
            if (there.isPresent()) {
                point = next;
                solution = there.get();
                sensitivity = linear ? sensitivity : null;
                misfits.add(misfit());
                return share;
            }
        }
        return 0;
    }

    /** The model at its present resolution; empty where it has no solution. Any thread may ask. */
    public Optional<Solution> solve(double[] parameters) {
        try {
            return Optional.of(solution.model().solve(parameters, progress));
        } catch (SolverException none) {
            return Optional.empty();
        }
    }

    private double[] white(double[] readings) {
        return observations.whitened(observations.weighted(readings), tuning.factors());
    }

    private static double norm(double[] values) {
        return Math.sqrt(Vectors.dot(values, values));
    }

    private double misfit() {
        return norm(observations.misses(solution));
    }

    public Variables variables() {
        return variables;
    }

    public Observations observations() {
        return observations;
    }

    public Solution solution() {
        return solution;
    }

    /** The true noise of each group of {@link #observations} over the first idea of it. */
    public double[] noiseFactors() {
        return tuning.factors();
    }

    /** The noise of each sensor. */
    public double[] noise() {
        return observations.noise(tuning.factors());
    }

    /** The covariance of the variables before anything is measured. */
    public double[][] prior() {
        return tuning.covariance();
    }

    /** The prior's inverse times the estimate, as if there were no bounds. */
    public double[] pull() {
        return posterior.pull();
    }

    /** Independent errors of the variables, each of one standard deviation, that make up Laplace's approximation. */
    public double[][] errors() {
        return posterior.errors();
    }

    /** The same, had some parts been far less bound by their priors. */
    double[][] errorsIfLoose(Predicate<Part> loosened) {
        double[][] prior = Arrays.stream(prior()).map(double[]::clone).toArray(double[][]::new);
        variables.parts().stream()
                .filter(loosened)
                .flatMap(part -> Arrays.stream(prior, part.first(), part.first() + part.size()))
                .forEach(row -> Arrays.setAll(row, i -> LOOSER * LOOSER * row[i]));
        try {
            return new LinearPosterior(prior, sensitivity(), linearised(), tuning.factors()).errors();
        } catch (ArithmeticException rounding) {
            return errors();
        }
    }

    /** The norm of the weighted misses after each step. */
    List<Double> misfits() {
        return misfits;
    }

    /** What was chosen, for the record. */
    public List<Fact> facts() {
        List<Fact> facts = new ArrayList<>(tuning.facts());
        facts.addAll(solution.model().resolution());
        return facts;
    }

    /** What is doubtful about the model's run and the noise. */
    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>(solution.warnings());
        if (tuning.isNoiseInDoubt()) {
            warnings.add(
                    new Warning(
                            "noise-assumed",
                            "The readings are too few to show their noise, so the band rests on a guess of it. State the noise of the sensors."));
        }
        return warnings;
    }
}
