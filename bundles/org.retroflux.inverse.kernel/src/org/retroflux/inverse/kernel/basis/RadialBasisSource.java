package org.retroflux.inverse.kernel.basis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.retroflux.core.problem.Readings;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Diagnostic;
import org.retroflux.inverse.kernel.PlainBlock;
import org.retroflux.inverse.kernel.WeightRule;
import org.retroflux.model.Case;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.quantity.Variable;
import org.retroflux.numerics.regularisation.RegularisedFit;
import org.retroflux.numerics.regularisation.RegularisedSystem;
import org.retroflux.numerics.regularisation.WeightScan;

/** The profile of a heat source from one later profile of temperature, by collocating splines in space and time. */
public final class RadialBasisSource implements InverseMethod {
    /** The decomposition takes time as their cube. */
    private static final int MAX_NODES = 1500;

    private static final int MAX_READINGS = 5000;

    /** A second derivative needs so many readings along each axis. */
    private static final int FEWEST_ALONG = 5;

    /** The method divides by the source's factor at the end, which must be at least this share of its peak. */
    private static final double LEAST_FACTOR = 0.01;

    /** The nodes along the longest side and along time, in one, two and three dimensions. */
    private static final int[][] USUAL_NODES = {{21, 25}, {10, 6}, {5, 4}};

    private static final Option<Integer> NODES = Option.count(
            new Option.Text(
                    "nodes",
                    "The number of nodes along each side of the body.",
                    "21 in a slab, 10 in a rectangle, 5 in a box"),
            3,
            200);
    private static final Option<Integer> TIMES = Option.count(
            new Option.Text("times", "The number of nodes along time.", "25 in a slab, 6 in a rectangle, 4 in a box"),
            3,
            200);
    private static final Option<Double> WEIGHT = Option.positive(
            new Option.Text(
                    "weight",
                    "The factor α of the squared weights of the splines.",
                    "chosen by generalised cross-validation"),
            "");

    @Override
    public List<Option<?>> options() {
        return List.of(NODES, TIMES, WEIGHT);
    }

    @Override
    public List<String> objections(InverseProblem problem) {
        List<ParameterBlock> blocks = problem.model().blocks();
        Case root = problem.problem().root();
        if (blocks.size() != 1
                || root.getSources().size() != 1
                || blocks.getFirst().unknown().attribute() != Literals.SOURCE__POWER
                || blocks.getFirst().shape() != ParameterBlock.Shape.FIELD
                || blocks.getFirst().nodes().size() == 0) {
            return List.of("it finds only the profile of a case's single source, whose unknown has varies=\"space\"");
        }
        Optional<PlainBlock> block = PlainBlock.of(problem);
        if (block.isEmpty()) {
            return List.of(PlainBlock.NEEDED);
        }
        boolean loadsFollowTemperature = root.getBoundaries().stream()
                .flatMap(face -> Stream.of(face.getFlux(), face.getHtc()))
                .anyMatch(load -> load instanceof Law law && law.variables().contains(Variable.TEMPERATURE));
        if (root.getInitial() == null || loadsFollowTemperature) {
            return List.of(
                    "it needs a stated initial temperature, and fluxes and coefficients that do not depend on T");
        }
        Snapshot last = Snapshot.of(problem.readings());
        int count = last.sensors().length;
        if (count > MAX_READINGS
                || !IntStream.range(0, block.get().dimension())
                        .allMatch(axis -> last.distinctAlong(block.get(), axis) >= FEWEST_ALONG)) {
            return List.of("it needs up to " + MAX_READINGS
                    + " temperatures throughout the body at the last time, without lag, and at " + FEWEST_ALONG
                    + " or more places along each axis");
        }
        Scaling scaling = new Scaling(problem.problem(), block.get(), last.time());
        if (scaling.hasFactorOfPlace()) {
            return List.of("the source's factor may depend only on time");
        }
        double peak = Arrays.stream(problem.readings().times())
                .map(time -> Math.abs(scaling.factor(time)))
                .max()
                .orElseThrow();
        return Math.abs(scaling.factor(last.time())) > LEAST_FACTOR * peak
                ? List.of()
                : List.of("the source must still be on when the profile is measured");
    }

    /** The sensors that have a temperature to fit at the last time. */
    private record Snapshot(Readings readings, int[] sensors) {
        static Snapshot of(Readings readings) {
            double[] values = readings.toFit();
            return new Snapshot(
                    readings,
                    IntStream.range(0, readings.sensors().size())
                            .filter(s -> PlainBlock.isPrompt(readings.sensors().get(s))
                                    && !Double.isNaN(values[(s + 1) * readings.times().length - 1]))
                            .toArray());
        }

        double time() {
            return readings.times()[readings.times().length - 1];
        }

        double[] values() {
            return Arrays.stream(sensors)
                    .mapToDouble(s -> readings.values()[(s + 1) * readings.times().length - 1])
                    .toArray();
        }

        Stream<double[]> places(PlainBlock block) {
            return Arrays.stream(sensors)
                    .mapToObj(s -> block.place(readings.sensors().get(s)));
        }

        long distinctAlong(PlainBlock block, int axis) {
            return places(block).mapToDouble(place -> place[axis]).distinct().count();
        }
    }

    @Override
    public Estimate solve(InverseProblem problem, Options options, Progress progress) {
        PlainBlock block = PlainBlock.of(problem).orElseThrow();
        int[] counts = counts(block.dimension(), options);
        Snapshot last = Snapshot.of(problem.readings());
        Scaling scaling = new Scaling(problem.problem(), block, last.time());
        progress.report("Smoothing the profile", 0.1);
        SmoothProfile profile = SmoothProfile.of(
                scaling.scaled(block.extents()),
                last.places(block).map(scaling::scaled).toArray(double[][]::new),
                last.values(),
                progress);

        progress.report("Collocating the splines", 0.4);
        SpaceTimeSystem system = new SpaceTimeSystem(
                scaling.heated(Arrays.stream(last.values()).average().orElseThrow(), profile), counts);
        RegularisedFit fit = RegularisedSystem.of(system.matrix(progress)).fit(system.data());
        WeightScan scan = scan(fit);
        double weight = options.get(WEIGHT).orElse(scan.weight(scan.crossValidation()));
        double[] weights = fit.solution(weight);

        progress.report("Checking the source with the forward model", 0.8);
        ParameterBlock unknown = problem.model().blocks().getFirst();
        double[] powers = new double[unknown.size()];
        Arrays.setAll(powers, node -> {
            double[] place = scaling.scaled(Arrays.copyOfRange(unknown.nodes().coordinates(), 3 * node, 3 * node + 3));
            return unknown.unknown().clamp(scaling.power(system.source(weights, place)));
        });
        Solution solution = problem.model().solve(powers, progress);
        List<Dataset> datasets = new ArrayList<>();
        solution.model()
                .outputs()
                .forEach(output -> datasets.add(
                        output.dataset(problem.readings().times(), Band.none(solution.output(datasets.size())))));
        datasets.addAll(solution.fields());
        double[] noise = problem.readings().sensors().stream()
                .mapToDouble(sensor -> Objects.requireNonNullElse(
                        sensor.getNoise(), profile.score().noise()))
                .toArray();
        List<Fact> chosen = List.of(
                new Fact("nodes", system.nodeCount(), ""),
                new Fact("weight", weight, ""),
                new Fact("smoothing length", profile.width() * scaling.length(), "m"));
        List<Diagnostic> curves =
                WeightRule.curves(scan, options.get(WEIGHT).isPresent() ? -1 : scan.crossValidation(), WEIGHT.name());
        return new Estimate(
                datasets, solution.readings(), noise, chosen, curves, StopReason.CONVERGED, solution.warnings());
    }

    /** The weights to choose from. The scaling makes them the same for every case. */
    static WeightScan scan(RegularisedFit fit) {
        return fit.scan(1e-16, 1e2);
    }

    private static int[] counts(int dimension, Options options) {
        int[] counts = new int[dimension + 1];
        Arrays.fill(counts, options.get(NODES).orElse(USUAL_NODES[dimension - 1][0]));
        counts[dimension] = options.get(TIMES).orElse(USUAL_NODES[dimension - 1][1]);
        long total = Arrays.stream(counts).asLongStream().reduce(1, (a, b) -> a * b);
        if (total > MAX_NODES) {
            throw new InputException(
                    "Options " + NODES.name() + " and " + TIMES.name(),
                    "they give " + total + " nodes, and the dense matrix holds up to " + MAX_NODES,
                    "Lower one of them.");
        }
        return counts;
    }
}
