package org.retroflux.inverse.bayes.chaos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.retroflux.core.Fact;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.Readings;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.core.result.Diagnostic;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.steady.LinearBody;
import org.retroflux.fem.steady.MeasuredProfile;
import org.retroflux.fem.steady.SteadyDiffusion;
import org.retroflux.model.Observable;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Sensor;
import org.retroflux.model.query.Bodies;
import org.retroflux.model.query.Observables;
import org.retroflux.numerics.optimise.Descent;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.statistics.Noise;

/** The coefficient of a hidden face as a polynomial in the case's uncertain inputs. */
public final class ChaosMethod implements InverseMethod {
    private static final int MOST_TERMS = 130;
    private static final int USUAL_TERMS = 35;
    private static final int MOST_NODES = 2000;

    /** It stops at this multiple of the noise. */
    private static final double MARGIN = 1.01;

    private static final Option<Integer> DEGREE = Option.count(
            new Option.Text(
                    "degree",
                    "The total degree of the polynomials in the uncertain inputs.",
                    "the highest up to 4 that gives at most 35 terms"),
            1,
            8);
    private static final Option<Double> WEIGHT = Option.positive(
            new Option.Text(
                    "weight",
                    "The weight η of the penalty, for a coefficient in units of its first value and readings in units of their range.",
                    "1e-6"),
            "");
    private static final Option<Double> SMOOTHING = Option.positive(
            new Option.Text(
                    "smoothing",
                    "The length over which the gradient is smoothed.",
                    "the length of the face with fixed ends, and otherwise a thirtieth of it"),
            "m");
    private static final Option<Ends> ENDS = Option.choice(
            new Option.Text(
                    "ends",
                    "Fixed keeps the mean coefficient at its guess at both ends of the face. Take it only if you know it there.",
                    "free"),
            Ends.class);
    private static final Option<Double> NOISE = Option.positive(
            new Option.Text(
                    "noise",
                    "The root mean square misfit at which to stop, in the unit of the readings.",
                    "that of the sensors, or else found from the readings"),
            "");
    private static final Option<Integer> ITERATIONS = Option.count(
            new Option.Text(
                    "iterations",
                    "Takes so many iterations, whatever the misfit.",
                    "until the misfit is that of the noise, and at most 200"),
            1,
            10_000);

    private enum Ends {
        FREE,
        FIXED
    }

    @Override
    public List<Option<?>> options() {
        return List.of(DEGREE, WEIGHT, SMOOTHING, ENDS, NOISE, ITERATIONS);
    }

    @Override
    public List<String> objections(InverseProblem problem) {
        List<ParameterBlock> blocks = problem.model().blocks();
        if (blocks.size() > 1
                || blocks.getFirst().unknown().attribute() != Literals.BOUNDARY__HTC
                || blocks.getFirst().nodes().dimension() != 2) {
            return List.of("it needs a plane body whose only unknown is a coefficient that varies along one face");
        } else if (problem.problem().loadCases().size() > 1) {
            return List.of("it takes one load case at a time");
        } else if (!(problem.model() instanceof SteadyDiffusion diffusion)) {
            return List.of("it needs steady conduction");
        } else if (!diffusion.whyNotLinear().isEmpty()) {
            return diffusion.whyNotLinear();
        }
        List<String> objections = new ArrayList<>();
        List<Sensor> sensors = problem.readings().sensors();
        if (sensors.stream()
                .anyMatch(sensor -> sensor.getMeasures() != Observable.STATE || !Observables.isAtPoint(sensor))) {
            objections.add("it needs sensors that read the state at a point");
        }
        if (Arrays.stream(problem.readings().toFit()).noneMatch(Double::isFinite)) {
            objections.add("it needs a sensor that is not only for checking");
        }
        if (blocks.getFirst().size() > MOST_NODES || sensors.size() > MeasuredProfile.MAX_READINGS) {
            objections.add("it takes at most " + MOST_NODES + " nodes on the face and " + MeasuredProfile.MAX_READINGS
                    + " sensors");
        }
        if (problem.problem().root().getUncertainInputs().stream()
                        .mapToLong(Cause::count)
                        .sum()
                >= USUAL_TERMS) {
            objections.add("it takes fewer than " + USUAL_TERMS + " uncertain variables");
        }
        return objections;
    }

    @Override
    public Estimate solve(InverseProblem problem, Options options, Progress progress) {
        progress.report("Making a first estimate", 0.02);
        double noise = options.get(NOISE).orElseGet(() -> noise(problem.readings()));
        Solution first = start(problem, progress).refined(noise / 2, progress);
        List<Fact> chosen = new ArrayList<>(first.model().resolution());
        List<Cause> causes = Cause.allOf(problem.problem(), chosen);
        SteadyDiffusion diffusion = (SteadyDiffusion) first.model();
        LinearBody body = diffusion.linearBody();
        requirePositive(problem.problem(), diffusion, body.mesh(), causes);
        int degree = degree(problem.problem(), causes.size(), options);
        Galerkin equations = new Galerkin(body, new Chaos(causes.size(), degree), causes);
        ParameterBlock block = first.model().blocks().getFirst();
        ChaosFit fit =
                new ChaosFit(equations, measured(problem.readings(), equations.chaos(), causes), block.unknown());
        Smoothing smoothing = new Smoothing(equations, block.nodes());
        boolean fixed = options.get(ENDS).orElse(Ends.FREE) == Ends.FIXED;
        double length = options.get(SMOOTHING).orElse(smoothing.extent() / (fixed ? 1 : 30));
        DoubleSummaryStatistics span = Arrays.stream(problem.readings().toFit())
                .filter(Double::isFinite)
                .summaryStatistics();
        double weight =
                options.get(WEIGHT).orElse(1e-6) * Math.pow((span.getMax() - span.getMin()) / first.parameters()[0], 2);
        Descent descent = fit.descent(smoothing.metric(weight, length, fixed), first.parameters());
        List<Double> misfits = new ArrayList<>();
        StopReason stop = run(
                descent,
                options.get(ITERATIONS),
                MARGIN * noise * fit.unitMisfit(),
                progress,
                misfit -> misfits.add(misfit / fit.unitMisfit()));
        double[][] states = equations.new Solved(descent.point()).states();
        chosen.addAll(List.of(
                new Fact("uncertain variables", causes.size(), ""),
                new Fact("degree", degree, ""),
                new Fact("terms", equations.chaos().size(), ""),
                new Fact(
                        "first coefficient",
                        first.parameters()[0],
                        block.unknown().unit()),
                new Fact("smoothing", length, "m"),
                new Fact("iterations", descent.iterations(), "")));
        return new Estimate(
                new Scatter(equations, causes, first.model().outputs()).datasets(descent.point(), states),
                body.sensors().times(states[0]),
                problem.readings().sensors().stream()
                        .mapToDouble(sensor -> noise)
                        .toArray(),
                chosen,
                List.of(convergence(misfits)),
                stop,
                first.warnings());
    }

    private static StopReason run(
            Descent descent, Optional<Integer> iterations, double goal, Progress progress, Consumer<Double> misfits) {
        int most = iterations.orElse(200);
        try {
            Descent.Stop stop = descent.run(iterations.isPresent() ? 0 : goal, 1e-7, most, iterate -> {
                misfits.accept(iterate.misfit());
                progress.report("Descending", 0.1 + 0.9 * iterate.iterations() / most);
                progress.checkCancelled();
            });
            return stop == Descent.Stop.STALLED
                    ? StopReason.STALLED
                    : stop == Descent.Stop.LIMIT && iterations.isEmpty()
                            ? StopReason.ITERATION_LIMIT
                            : StopReason.CONVERGED;
        } catch (CancellationException cancelled) {
            return StopReason.CANCELLED;
        } catch (ArithmeticException lost) {
            return StopReason.STALLED;
        }
    }

    private static double noise(Readings readings) {
        double[] values = readings.toFit();
        int[] counted = IntStream.range(0, values.length)
                .filter(s -> Double.isFinite(values[s]))
                .toArray();
        List<Sensor> sensors =
                Arrays.stream(counted).mapToObj(readings.sensors()::get).toList();
        if (sensors.stream().allMatch(sensor -> sensor.getNoise() != null)) {
            return Math.sqrt(sensors.stream()
                    .mapToDouble(sensor -> sensor.getNoise() * sensor.getNoise())
                    .average()
                    .orElseThrow());
        }
        return Math.max(
                Noise.floor(values),
                MeasuredProfile.of(
                                sensors.stream().map(Bodies::point).toArray(double[][]::new),
                                Arrays.stream(counted)
                                        .mapToDouble(s -> values[s])
                                        .toArray(),
                                OptionalDouble.empty())
                        .noise());
    }

    /** The case's guess, or else the uniform coefficient that fits best, by Newton's method on its logarithm. */
    private static Solution start(InverseProblem problem, Progress progress) {
        UnknownQuantity unknown = problem.model().blocks().getFirst().unknown();
        double[] measured = problem.readings().toFit();
        Solution solution = problem.model().solve(problem.model().startingGuess(), progress);
        double step = 1;
        for (int i = 0; i < 20 && Double.isNaN(unknown.guess()) && Math.abs(step) > 0.01; i++) {
            double[] slope = solution.tangent(solution.parameters());
            double[] misses = Vectors.plus(measured, -1, solution.readings());
            IntStream.range(0, misses.length)
                    .filter(s -> Double.isNaN(misses[s]))
                    .forEach(s -> {
                        misses[s] = 0;
                        slope[s] = 0;
                    });
            step = Math.clamp(
                    Vectors.dot(slope, misses) / Math.max(Vectors.dot(slope, slope), Double.MIN_NORMAL), -1, 1);
            double factor = Math.exp(step);
            solution = problem.model()
                    .solve(
                            Arrays.stream(solution.parameters())
                                    .map(value -> unknown.clamp(factor * value))
                                    .toArray(),
                            progress);
        }
        if (!(solution.parameters()[0] > 0)) {
            throw problem.problem()
                    .file()
                    .error(
                            unknown.element(),
                            unknown.attribute(),
                            "this method cannot start from a guess of 0",
                            "Remove the guess, or raise it.");
        }
        return solution;
    }

    private static void requirePositive(Problem problem, SteadyDiffusion diffusion, Mesh mesh, List<Cause> causes) {
        for (Cells cells : mesh.regions()) {
            double least =
                    Arrays.stream(diffusion.conductivity(cells.name())).min().orElseThrow();
            if (Arrays.stream(Cells.nodes(List.of(cells)))
                    .anyMatch(node -> least
                            <= causes.stream()
                                    .mapToDouble(cause -> Math.abs(
                                            cause.conductivity().applyAsDouble(cells.name(), mesh.point(node))))
                                    .sum())) {
                throw problem.file()
                        .error(
                                problem.root().getUncertainInputs().getFirst(),
                                Literals.UNCERTAIN_INPUT__CONDUCTIVITY,
                                "the uncertain inputs together can take the conductivity of \"" + cells.name()
                                        + "\" to 0",
                                "Make them smaller.");
            }
        }
    }

    private static int degree(Problem problem, int variables, Options options) {
        int degree = options.get(DEGREE)
                .orElse(IntStream.of(4, 3, 2)
                        .filter(tried -> Chaos.size(variables, tried) <= USUAL_TERMS)
                        .findFirst()
                        .orElse(1));
        if (Chaos.size(variables, degree) > MOST_TERMS) {
            throw new InputException(
                    problem.file().path().toString(),
                    "the degree " + degree + " in " + variables + " variables gives more than the limit of "
                            + MOST_TERMS + " terms",
                    "Lower the degree.");
        }
        return degree;
    }

    private static double[][] measured(Readings readings, Chaos chaos, List<Cause> causes) {
        double[][] terms = new double[chaos.size()][readings.sensors().size()];
        terms[0] = readings.toFit();
        IntStream.range(0, causes.size())
                .forEach(v -> Matrices.add(Galerkin.LINEAR, causes.get(v).readings(), terms[v + 1]));
        return terms;
    }

    private static Diagnostic convergence(List<Double> misfits) {
        return new Diagnostic(
                "Convergence",
                new Diagnostic.Axis(
                        "Iteration",
                        false,
                        IntStream.range(0, misfits.size()).asDoubleStream().toArray()),
                new Diagnostic.Axis(
                        "RMS misfit",
                        true,
                        misfits.stream().mapToDouble(Double::doubleValue).toArray()),
                misfits.size() - 1,
                Optional.empty());
    }
}
