package org.retroflux.inverse.smoothing.fields;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.retroflux.core.Fact;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.model.Unknown;
import org.retroflux.numerics.optimise.Matrices;

/**
 * The prior of one part: a common level, and a blend of textures and sizes in proportion to their evidence. A blend stays
 * open to what the readings cannot rule out, where the single best choice would claim to know. Work space for one thread.
 */
final class PartPrior {
    /** A choice whose log-evidence is so far below the best has no weight. */
    private static final double UNLIKELY = 3.5;

    private static final double SIZE_STEP = 0.4;
    private static final int MOST_SIZE_STEPS = 60;

    private final Part part;
    private final Optional<double[][]> statedCorrelation;
    private final Map<Style, double[][]> seen = new HashMap<>();
    private final int shortestInSpace;
    private final int shortestInTime;
    private Expectation expected;
    private double[][] rows;
    private Trial best;

    /** The variance that each style adds. */
    private Map<Style, Double> blend;

    private record Style(Texture space, Texture time) {}

    /**
     * A style, judged over all its sizes.
     *
     * @param logSize the most likely
     * @param variance the mean of the squared size
     */
    private record Trial(Style style, double evidence, double logSize, double variance) {}

    PartPrior(Part part) {
        this.part = part;
        statedCorrelation = part.stated(Unknown::getHarmonics)
                .map(part.space()::series)
                .or(() -> part.stated(Unknown::getLength)
                        .map(length -> part.space().between(distance -> Math.exp(-distance / length))));
        shortestInSpace = shortest(part.space());
        shortestInTime = shortest(part.time());
    }

    private static int shortest(Knots knots) {
        return (int) Math.max(
                Texture.USUAL.shortening(), Math.log(knots.extent() / knots.spacing()) / Math.log(Texture.RATIO));
    }

    /** Turns to a new linearisation. */
    void relate(double[][] newRows, Expectation expectation) {
        if (rows == null || !Arrays.deepEquals(rows, newRows)) {
            seen.clear();
        }
        rows = newRows;
        expected = expectation;
        if (best == null) {
            best = new Trial(
                    new Style(Texture.USUAL, Texture.USUAL),
                    0,
                    Math.log(expected.size()),
                    Math.pow(expected.size(), 2));
            blend = Map.of(best.style(), best.variance());
        }
    }

    /** Adds the covariance that it gives the rows to a matrix. */
    void addSeen(double[][] sum) {
        addLevel(sum);
        blend.forEach((style, variance) -> add(variance, seen(style), sum));
    }

    private void addLevel(double[][] sum) {
        double[] effect = Arrays.stream(rows)
                .mapToDouble(row -> expected.level() * Arrays.stream(row).sum())
                .toArray();
        IntStream.range(0, sum.length).forEach(i -> Matrices.add(effect[i], effect, sum[i]));
    }

    private static void add(double factor, double[][] term, double[][] sum) {
        IntStream.range(0, sum.length).forEach(i -> Matrices.add(factor, term[i], sum[i]));
    }

    private double[][] inSpace(Style style) {
        return statedCorrelation.orElseGet(() -> style.space().correlation(part.space()));
    }

    /** R (time ⊗ space) Rᵀ, one factor at a time. */
    private double[][] seen(Style style) {
        return seen.computeIfAbsent(style, key -> {
            double[][] space = inSpace(style);
            double[][] time = style.time().correlation(part.time());
            double[][] across = Matrices.transposed(rows, part.size());
            return Arrays.stream(rows)
                    .parallel()
                    .map(row -> {
                        double[][] byTime = new double[time.length][];
                        Arrays.setAll(
                                byTime,
                                k -> Matrices.transposeTimes(
                                        space,
                                        Arrays.copyOfRange(row, k * space.length, (k + 1) * space.length),
                                        space.length));
                        double[][] byPlace =
                                Matrices.product(Matrices.transposed(byTime, space.length), time, time.length);
                        double[] smoothed = new double[row.length];
                        Arrays.setAll(smoothed, i -> byPlace[i % space.length][i / space.length]);
                        return Matrices.transposeTimes(across, smoothed, rows.length);
                    })
                    .toArray(double[][]::new);
        });
    }

    /**
     * Blends anew.
     *
     * @param others the covariance that the other parts give the rows; it is overwritten
     * @param evidence the log-evidence for a covariance of the rows, which it overwrites
     * @param thorough whether to try other smoothnesses too
     */
    void tune(double[][] others, ToDoubleFunction<double[][]> evidence, boolean thorough) {
        if (part.size() == 1) {
            best = new Trial(best.style(), 0, Math.log(expected.size()), Math.pow(expected.size(), 2));
            blend = Map.of(best.style(), best.variance());
            return;
        }
        addLevel(others);
        Map<Style, Trial> trials = new LinkedHashMap<>();
        BiFunction<Style, Trial, Trial> judge = (style, near) -> trials.computeIfAbsent(
                style,
                key -> judge(style, near.logSize(), logSize -> {
                    double[][] sum = Arrays.stream(others).map(double[]::clone).toArray(double[][]::new);
                    add(Math.exp(2 * logSize), seen(style), sum);
                    return evidence.applyAsDouble(sum);
                }));
        best = judge.apply(best.style(), best);
        if (part.space().size() > 1 && statedCorrelation.isEmpty()) {
            Texture time = best.style().time();
            explore(
                    best.style().space(),
                    shortestInSpace,
                    thorough,
                    (texture, near) -> judge.apply(new Style(texture, time), near));
        }
        if (part.time().size() > 1) {
            Texture space = best.style().space();
            explore(
                    best.style().time(),
                    shortestInTime,
                    thorough,
                    (texture, near) -> judge.apply(new Style(space, texture), near));
        }
        List<Trial> likely = trials.values().stream()
                .filter(trial -> trial.evidence() >= best.evidence() - UNLIKELY)
                .toList();
        double total = likely.stream()
                .mapToDouble(trial -> Math.exp(trial.evidence() - best.evidence()))
                .sum();
        blend = new LinkedHashMap<>();
        likely.forEach(trial ->
                blend.put(trial.style(), Math.exp(trial.evidence() - best.evidence()) / total * trial.variance()));
    }

    /** For each smoothness, walks the length both ways for as long as the evidence rises or is worth a weight. */
    private void explore(Texture from, int shortest, boolean thorough, BiFunction<Texture, Trial, Trial> judge) {
        Trial start = best;
        for (int smoothness = 0; smoothness < Texture.SMOOTHNESSES; smoothness++) {
            if (!thorough && smoothness != from.smoothness()) {
                continue;
            }
            Trial middle = consider(judge.apply(new Texture(smoothness, from.shortening()), start));
            for (int way : new int[] {1, -1}) {
                Trial last = middle;
                for (int at = from.shortening() + way; at >= Texture.LEAST_SHORTENING && at <= shortest; at += way) {
                    Trial next = consider(judge.apply(new Texture(smoothness, at), last));
                    if (next.evidence() < last.evidence()
                            && (!thorough || next.evidence() < best.evidence() - UNLIKELY)) {
                        break;
                    }
                    last = next;
                }
            }
        }
    }

    private Trial consider(Trial trial) {
        best = trial.evidence() > best.evidence() ? trial : best;
        return trial;
    }

    /** Sums over the size, on even steps of its logarithm. */
    private Trial judge(Style style, double from, DoubleUnaryOperator evidence) {
        double centre = Math.log(expected.size());
        double prior = style.space().logPrior() + style.time().logPrior();
        if (expected.doubt() == 0) {
            return new Trial(style, prior + evidence.applyAsDouble(centre), centre, Math.exp(2 * centre));
        }
        Map<Double, Double> values = new TreeMap<>();
        double top = Double.NEGATIVE_INFINITY;
        double likeliest = from;
        for (int way : new int[] {1, -1}) {
            for (int step = way > 0 ? 0 : 1; step < MOST_SIZE_STEPS; step++) {
                double logSize = from + way * step * SIZE_STEP;
                if (step > 0 && logSize > Math.log(expected.most())) {
                    break;
                }
                double value = evidence.applyAsDouble(logSize) - Math.pow((logSize - centre) / expected.doubt(), 2) / 2;
                values.put(logSize, value);
                if (value > top) {
                    top = value;
                    likeliest = logSize;
                } else if (!(value > top - UNLIKELY)) {
                    break;
                }
            }
        }
        double mass = 0;
        double variance = 0;
        for (Map.Entry<Double, Double> entry : values.entrySet()) {
            mass += Math.exp(entry.getValue() - top);
            variance += Math.exp(entry.getValue() - top + 2 * entry.getKey());
        }
        return mass > 0
                ? new Trial(style, prior + top + Math.log(mass), likeliest, variance / mass)
                : new Trial(style, top, from, Math.exp(2 * from));
    }

    /** Writes its block of the covariance of all variables. */
    void fill(double[][] covariance) {
        int first = part.first();
        IntStream.range(first, first + part.size())
                .forEach(i -> Arrays.fill(covariance[i], first, first + part.size(), Math.pow(expected.level(), 2)));
        blend.forEach((style, variance) -> {
            double[][] space = inSpace(style);
            double[][] time = style.time().correlation(part.time());
            int places = space.length;
            for (int i = 0; i < part.size(); i++) {
                for (int j = 0; j < part.size(); j++) {
                    covariance[first + i][first + j] +=
                            variance * time[i / places][j / places] * space[i % places][j % places];
                }
            }
        });
    }

    /** Its likeliest member, for the record. */
    List<Fact> facts() {
        List<Fact> facts = new ArrayList<>();
        UnknownQuantity unknown = part.block().unknown();
        String of = " of " + unknown.label();
        if (part.size() > 1) {
            facts.add(new Fact(
                    (part.logarithmic() ? "relative spread" : "spread") + of,
                    Math.exp(best.logSize()),
                    part.logarithmic() ? "" : unknown.unit()));
        }
        if (part.space().size() > 1 && statedCorrelation.isEmpty()) {
            facts.add(new Fact("smoothness" + of, best.style().space().label()));
            facts.add(new Fact("correlation length" + of, best.style().space().length(part.space()), "m"));
        }
        if (part.time().size() > 1) {
            facts.add(new Fact("smoothness in time" + of, best.style().time().label()));
            facts.add(new Fact("time scale" + of, best.style().time().length(part.time()), "s"));
        }
        if (part.size() < part.parameters()) {
            facts.add(new Fact("knots" + of, part.size(), ""));
        }
        return facts;
    }
}
