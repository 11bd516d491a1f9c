package org.retroflux.inverse.topological;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.Fact;
import org.retroflux.core.method.Option;
import org.retroflux.core.result.Diagnostic;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;

/**
 * Finds small defects and their number. For each number in turn it searches the lattice, and may then free the best
 * subsets from it. It stops before the first defect that the readings give no evidence of.
 */
final class Pursuit {

    static final int MAX_COUNT = 6;

    static final Option<Integer> COUNT = Option.count(
            new Option.Text(
                    "count", "The number of defects, if it is known.", "as many as the readings give evidence of"),
            1,
            MAX_COUNT);

    /** So many of the best subsets are freed, since the lattice may rank them wrongly. */
    private static final int STARTS = 6;

    private static final int MAX_CORRECTIONS = 3;

    private final Anomaly anomaly;
    private final PlaceFit fit;
    private final Plan plan;
    private final double[] bins;
    private final List<Spot> lattice;
    private final SubsetSearch search;
    private final Expansion linear;
    private final List<Double> misfits = new ArrayList<>();

    /**
     * How to search.
     *
     * @param free whether the places may leave the lattice
     * @param beyondLinear adds to the expansion of least squares what is of second order in the areas
     * @param exact what patches change in the readings, more exactly than to first order
     * @param modelError the share of the anomaly by which even that may be wrong
     */
    record Plan(
            boolean free,
            BiFunction<Expansion, List<Spot>, Expansion> beyondLinear,
            Optional<Function<List<Patch>, double[]>> exact,
            double modelError) {}

    /** Some defects, what they change in the bins beyond first order, and the misfit that they leave. */
    record Finding(List<Patch> patches, double[] correction, double misfit) {}

    Pursuit(Anomaly anomaly, PlaceFit fit, Plan plan) {
        this.anomaly = anomaly;
        this.fit = fit;
        this.plan = plan;
        bins = fit.responses().gather(anomaly.values());
        lattice = fit.area().lattice();
        linear = Expansion.leastSquares(
                fit.signature().width(),
                lattice.stream()
                        .flatMap(spot -> Arrays.stream(fit.responses().of(fit.signature(), spot)))
                        .toArray(double[][]::new),
                bins);
        search = new SubsetSearch(
                plan.beyondLinear().apply(linear, lattice), this::admits, plan.free() ? STARTS : 1, fit.progress());
    }

    private boolean admits(Expansion.Choice choice) {
        return patches(choice).stream().allMatch(fit.signature()::admits);
    }

    private List<Patch> patches(Expansion.Choice choice) {
        int width = linear.width();
        return IntStream.range(0, choice.places().length)
                .mapToObj(i -> new Patch(
                        lattice.get(choice.places()[i]),
                        Arrays.copyOfRange(choice.amounts(), i * width, (i + 1) * width)))
                .toList();
    }

    /** So many defects, or as many as there is evidence of; none if there is no evidence of any. */
    Finding find(Optional<Integer> count) {
        Finding none = new Finding(List.of(), new double[bins.length], Vectors.dot(bins, bins));
        misfits.add(none.misfit());
        Finding best = none;
        int last = count.orElse(MAX_COUNT);
        for (int size = plan.free() ? 1 : count.orElse(1); size <= last; size++) {
            fit.progress().report("Trying " + size + " at a time", 0.4 + 0.5 * size / last);
            Finding next = best(size, best).orElse(best);
            if (count.isEmpty()) {
                misfits.add(next.misfit());
                if (!isEvidence(best, next)) {
                    break;
                }
            }
            best = next;
        }
        return count.isEmpty() || isEvidence(none, best) ? best : none;
    }

    private boolean isEvidence(Finding before, Finding after) {
        return anomaly.isEvidence(before.misfit(), after.misfit(), freedom(after))
                && before.misfit() - after.misfit() > Math.pow(plan.modelError(), 2) * misfits.getFirst();
    }

    private int freedom(Finding finding) {
        return bins.length - finding.patches().size() * fit.perPatch();
    }

    private Optional<Finding> best(int size, Finding fewer) {
        Stream<List<Patch>> starts = search.best(size).stream().map(this::patches);
        if (!plan.free()) {
            return starts.findFirst().map(patches -> finding(patches, fewer.correction()));
        }
        double[] target = Vectors.plus(bins, -1, fewer.correction());
        return Stream.concat(starts, extended(fewer).stream())
                .map(start -> finding(fit.improve(start, target), fewer.correction()))
                .min(Comparator.comparingDouble(Finding::misfit))
                .map(found -> plan.exact().map(exact -> corrected(found, exact)).orElse(found));
    }

    /** The defects found so far, and the one of the lattice that explains most of what they leave. */
    private List<List<Patch>> extended(Finding fewer) {
        double[] rest = residual(fewer.patches(), fewer.correction());
        double[] slope = lattice.stream()
                .flatMapToDouble(spot ->
                        Arrays.stream(Matrices.times(fit.responses().of(fit.signature(), spot), rest)))
                .map(sum -> -2 * sum)
                .toArray();
        return new SubsetSearch(
                        new Expansion(linear.width(), slope, linear.curvature()), this::admits, 1, fit.progress())
                .best(1).stream()
                        .map(choice -> Stream.concat(fewer.patches().stream(), patches(choice).stream())
                                .toList())
                        .toList();
    }

    /** Takes from the anomaly what the exact model has beyond first order, and fits again while that helps. */
    private Finding corrected(Finding start, Function<List<Patch>, double[]> exact) {
        Function<List<Patch>, Finding> judged = patches -> finding(
                patches,
                Vectors.plus(
                        fit.responses().gather(exact.apply(patches)),
                        -1,
                        fit.responses().of(fit.signature(), patches)));
        Finding best = judged.apply(start.patches());
        for (int round = 0; round < MAX_CORRECTIONS; round++) {
            Finding next =
                    finding(fit.improve(best.patches(), Vectors.plus(bins, -1, best.correction())), best.correction());
            if (best.misfit() - next.misfit() < 0.1 * anomaly.inflation(next.misfit(), freedom(next))) {
                break;
            }
            next = judged.apply(next.patches());
            if (!(next.misfit() < best.misfit())) {
                break;
            }
            best = next;
        }
        return best;
    }

    private Finding finding(List<Patch> patches, double[] correction) {
        double[] rest = residual(patches, correction);
        return new Finding(patches, correction, Vectors.dot(rest, rest));
    }

    private double[] residual(List<Patch> patches, double[] correction) {
        return Vectors.plus(
                Vectors.plus(bins, -1, correction), -1, fit.responses().of(fit.signature(), patches));
    }

    /** That of x, y and the amounts of one defect after the other; empty on the lattice, or if they are not fixed. */
    Optional<double[][]> covariance(Finding finding) {
        if (!plan.free() || finding.patches().isEmpty()) {
            return Optional.empty();
        }
        double inflation = anomaly.inflation(finding.misfit(), freedom(finding));
        return fit.covariance(finding.patches(), bins).map(covariance -> {
            Arrays.stream(covariance).forEach(row -> Arrays.setAll(row, j -> inflation * row[j]));
            return covariance;
        });
    }

    /**
     * At each node, the share that a defect there explains of what the others leave, for the found defect that it would
     * replace best. It is 0 outside the search area.
     */
    double[] indicator(Finding finding) {
        List<double[]> rests = new ArrayList<>();
        for (Patch moved : finding.patches()) {
            rests.add(residual(
                    finding.patches().stream().filter(patch -> patch != moved).toList(), finding.correction()));
        }
        List<double[]> targets = rests.isEmpty() ? List.of(bins) : rests;
        return IntStream.range(0, fit.area().terrain().mesh().nodeCount())
                .parallel()
                .mapToObj(fit.area().terrain()::atNode)
                .mapToDouble(spot -> fit.area().holds(spot) ? explained(spot, targets) : 0)
                .toArray();
    }

    private double explained(Spot spot, List<double[]> targets) {
        fit.progress().checkCancelled();
        double[][] columns = fit.responses().of(fit.signature(), spot);
        return targets.stream()
                .mapToDouble(target -> Expansion.leastSquares(columns.length, columns, target)
                        .minimum(new int[1])
                        .filter(choice ->
                                choice.gain() > 0 && fit.signature().admits(new Patch(spot, choice.amounts())))
                        .map(choice -> choice.gain() / Vectors.dot(target, target))
                        .orElse(0.0))
                .max()
                .orElse(0);
    }

    /** How the search went, for the record. */
    List<Fact> facts(Finding finding) {
        return List.of(
                new Fact("places tried", lattice.size(), ""),
                new Fact("spacing", fit.area().spacing(), "m"),
                new Fact("search", search.isExhaustive(finding.patches().size()) ? "every subset" : "exchanges"));
    }

    /** The misfit against the number of defects, if that was open. */
    List<Diagnostic> diagnostics(Finding finding) {
        if (misfits.size() == 1 || misfits.contains(0.0)) {
            return List.of();
        }
        double[] counts = IntStream.range(0, misfits.size()).asDoubleStream().toArray();
        return List.of(new Diagnostic(
                "Misfit against the number of defects",
                new Diagnostic.Axis("Defects", false, counts),
                new Diagnostic.Axis(
                        "Share of the sound body's misfit",
                        true,
                        misfits.stream()
                                .mapToDouble(misfit -> misfit / misfits.getFirst())
                                .toArray()),
                finding.patches().size(),
                Optional.empty()));
    }
}
