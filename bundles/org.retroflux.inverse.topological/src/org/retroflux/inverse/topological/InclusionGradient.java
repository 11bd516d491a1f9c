package org.retroflux.inverse.topological;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.problem.Readings;
import org.retroflux.core.problem.ScanSpan;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.SimplexSearch;
import org.retroflux.numerics.optimise.Vectors;

/**
 * The topological gradient G: a small inclusion at a node changes half the misfit by its area times G. It takes one
 * adjoint solve for each group of readings, which is a scan of a load case, or the rest of its sensors.
 */
final class InclusionGradient {

    private final Survey survey;
    private final Signature signature;
    private final SearchArea area;
    private final List<Spot> spots;
    private final boolean[] allowed;

    /** For each load case, the load of a unit area at each node. */
    private final List<List<Spot.Load>> loads;

    /** The gradient of one group's misfit. */
    record Part(int loadCase, double misfit, double[] gradient) {}

    InclusionGradient(Survey survey, Signature signature, SearchArea area) {
        this.survey = survey;
        this.signature = signature;
        this.area = area;
        spots = IntStream.range(0, survey.terrain().mesh().nodeCount())
                .mapToObj(survey.terrain()::atNode)
                .toList();
        allowed = new boolean[spots.size()];
        IntStream.range(0, allowed.length).forEach(node -> allowed[node] = area.holds(spots.get(node)));
        if (IntStream.range(0, allowed.length).noneMatch(node -> allowed[node])) {
            throw area.empty();
        }
        loads = IntStream.range(0, survey.loadCases())
                .mapToObj(loadCase -> spots.stream()
                        .map(spot -> signature.loads(loadCase, spot).getFirst())
                        .toList())
                .toList();
    }

    List<Part> parts(Anomaly anomaly, Readings readings, Progress progress) {
        List<Part> parts = new ArrayList<>();
        double[] weighted = anomaly.weighted();
        for (int loadCase = 0; loadCase < survey.loadCases(); loadCase++) {
            int first = survey.first(loadCase);
            int end = survey.first(loadCase + 1);
            Map<Optional<ScanSpan>, double[]> groups = new LinkedHashMap<>();
            for (int s = first; s < end; s++) {
                groups.computeIfAbsent(readings.scanOf(s), scan -> new double[end - first])[s - first] = weighted[s];
            }
            for (double[] weights : groups.values()) {
                progress.checkCancelled();
                double[] adjoint = survey.background(loadCase).adjoint(weights);
                List<Spot.Load> own = loads.get(loadCase);
                double[] gradient = new double[spots.size()];
                Arrays.setAll(gradient, node -> -spots.get(node).work(own.get(node), adjoint));
                parts.add(new Part(
                        loadCase, Vectors.dot(weights, survey.part(loadCase, anomaly.values())) / 2, gradient));
            }
        }
        return parts;
    }

    /** The gradient of the whole misfit. */
    double[] sum(List<Part> parts) {
        return combine(parts, part -> 1);
    }

    /** Each part counts in proportion to its misfit over the depth of its minimum, and the weights sum to 1. */
    double[] weighted(List<Part> parts) {
        ToDoubleFunction<Part> weight = part -> {
            double depth = Math.abs(part.gradient()[lowest(part.gradient())]);
            return depth > 0 ? part.misfit() / depth : 0;
        };
        double total = parts.stream().mapToDouble(weight).sum();
        return combine(parts, part -> total > 0 ? weight.applyAsDouble(part) / total : 0);
    }

    private double[] combine(List<Part> parts, ToDoubleFunction<Part> weight) {
        double[] sum = new double[spots.size()];
        parts.forEach(part -> Matrices.add(weight.applyAsDouble(part), part.gradient(), sum));
        return sum;
    }

    private int lowest(double[] gradient) {
        return IntStream.range(0, gradient.length)
                .filter(node -> allowed[node])
                .reduce((one, other) -> gradient[other] < gradient[one] ? other : one)
                .orElseThrow();
    }

    /** Where in the search area a gradient is lowest, between the nodes too. */
    Spot minimum(double[] gradient) {
        int node = lowest(gradient);
        double[] place = SimplexSearch.maximise(
                        trial -> area.at(trial[0], trial[1])
                                .map(spot -> -spot.value().of(gradient))
                                .orElse(Double.NaN),
                        new double[] {spots.get(node).x(), spots.get(node).y()},
                        survey.terrain().cellSize() / 2,
                        1e-6 * Math.abs(gradient[node]),
                        60)
                .place();
        return area.at(place[0], place[1]).orElse(spots.get(node));
    }

    /** The inclusion at a place whose area fits best; empty if the readings give no evidence of it. */
    Optional<Patch> patch(Spot spot, Anomaly anomaly) {
        double[] unit = survey.change(signature, List.of(new Patch(spot, new double[] {1})));
        double pull = Vectors.dot(unit, anomaly.weighted());
        double size = pull / anomaly.squared(unit);
        return Optional.of(new Patch(spot, new double[] {size}))
                .filter(signature::admits)
                .filter(patch -> anomaly.isEvidence(
                        anomaly.misfit(), Math.max(anomaly.misfit() - size * pull, 0), anomaly.count() - 3));
    }
}
