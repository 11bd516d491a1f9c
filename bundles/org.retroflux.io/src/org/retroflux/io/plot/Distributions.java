package org.retroflux.io.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Positions;
import org.retroflux.core.result.Samples;
import org.retroflux.core.result.Table;

/** Plots of how sure something is: histograms and traces of samples, and the bells of positions along a line. */
public final class Distributions {
    private static final int MOST_BINS = 50;
    private static final int MOST_BARS = 7;
    private static final int BELL_POINTS = 81;
    private static final double BELL_REACH = 4;

    private Distributions() {}

    /** The mean of draws, and the limits of their central 95 %. */
    public static Band summary(double[] draws) {
        double[] sorted = Arrays.stream(draws).filter(Double::isFinite).sorted().toArray();
        DoubleFunction<double[]> quantile = share ->
                new double[] {sorted.length == 0 ? Double.NaN : sorted[(int) Math.round(share * (sorted.length - 1))]};
        return new Band(
                new double[] {Arrays.stream(sorted).average().orElse(Double.NaN)},
                quantile.apply(0.025),
                quantile.apply(0.975));
    }

    /** The share of all draws of one quantity that falls into each of some equal bins. */
    public static Plot histogram(Samples samples, int quantity) {
        Table.Column column = samples.quantities().get(quantity);
        Prefix prefix = prefix(column);
        double[] draws = Arrays.stream(column.values())
                .filter(Double::isFinite)
                .map(draw -> draw / prefix.factor())
                .toArray();
        double least = Arrays.stream(draws).min().orElse(0);
        double range = Arrays.stream(draws).max().orElse(0) - least;
        int bins = range > 0 ? (int) Math.clamp(2 * Math.cbrt(draws.length), 1, MOST_BINS) : 1;
        double width = range > 0 ? range / bins : Math.max(1e-3 * Math.abs(least), 1e-12);
        double[] shares = new double[bins];
        Arrays.stream(draws)
                .forEach(draw -> shares[Math.min((int) ((draw - least) / width), bins - 1)] += 100.0 / draws.length);
        // Each bar is a band of its own between 0 and its top, with a gap after it.
        double[] x = IntStream.range(0, 3 * bins)
                .mapToDouble(i -> least + width * (i / 3 + Math.min(i % 3, 1)))
                .toArray();
        double[] tops = IntStream.range(0, 3 * bins)
                .mapToDouble(i -> i % 3 == 2 ? Double.NaN : shares[i / 3])
                .toArray();
        Band summary = summary(column.values());
        String note = "Mean " + prefix.format(summary.estimate()[0], 4) + "; 95 % from "
                + prefix.format(summary.lower()[0], 4) + " to " + prefix.format(summary.upper()[0], 4) + ".";
        return new Plot(
                samples.subject() + ": " + column.name(),
                draws.length == 0 ? "" : note,
                new Axis(prefix.heading(column.name()), false),
                new Axis("Share of the draws (%)", false),
                List.of(Plots.line("Draws", x, new Band(tops, new double[tops.length], tops), 0)));
    }

    /** The draws of one quantity in their order, with a line for each chain. */
    public static Plot traces(Samples samples, int quantity) {
        Table.Column column = samples.quantities().get(quantity);
        Prefix prefix = prefix(column);
        double[] numbers =
                IntStream.rangeClosed(1, samples.length()).asDoubleStream().toArray();
        return new Plot(
                samples.subject() + ": " + column.name(),
                samples.chains() > 1 ? "Chains that have mixed overlap." : "",
                new Axis("Draw", false),
                new Axis(prefix.heading(column.name()), false),
                IntStream.range(0, samples.chains())
                        .mapToObj(chain -> Plots.line(
                                "Chain " + (chain + 1),
                                numbers,
                                prefix.apply(Band.none(samples.chain(quantity, chain))),
                                chain))
                        .toList());
    }

    /** Positions in one dimension: each a bell of height 1 if it has a deviation, else a stick. Empty if there are none. */
    public static Optional<Plot> alongX(Positions found) {
        if (found.places().dimension() != 1 || found.places().size() == 0) {
            return Optional.empty();
        }
        Prefix length = Prefix.suiting(found.places());
        List<Series> bells = new ArrayList<>();
        for (int p = 0; p < found.places().size(); p++) {
            double centre = found.places().get(p, 0) / length.factor();
            double deviation = found.deviation(p, 0) > 0 ? found.deviation(p, 0) / length.factor() : 0;
            double[] scores = IntStream.range(0, BELL_POINTS)
                    .mapToDouble(i -> BELL_REACH * (2.0 * i / (BELL_POINTS - 1) - 1))
                    .toArray();
            double[] heights = Arrays.stream(scores)
                    .map(score -> Math.exp(-score * score / 2))
                    .toArray();
            double[] within = Arrays.stream(scores)
                    .map(score -> Math.abs(score) <= Band.COVERAGE_FACTOR + 0.05 ? 0 : Double.NaN)
                    .toArray();
            bells.add(Plots.line(
                    "Position " + (p + 1),
                    Arrays.stream(scores)
                            .map(score -> centre + score * deviation)
                            .toArray(),
                    new Band(heights, within, heights),
                    p));
        }
        boolean spread = Arrays.stream(found.covariances()).anyMatch(variance -> variance > 0);
        return Optional.of(new Plot(
                found.subject() + ": Position",
                spread ? Plots.SHADING : "",
                new Axis(length.heading("x"), false),
                new Axis("Probability, relative to its peak", false),
                bells));
    }

    /** The largest entries of an uncertainty budget as ranked bars; empty for any other table. */
    public static Optional<Plot> budget(Table table) {
        if (!table.id().endsWith("-budget") || table.rowNames().isEmpty()) {
            return Optional.empty();
        }
        Table.Column shares = table.columns().getFirst();
        List<Series> bars = new ArrayList<>();
        for (int row : IntStream.range(0, table.rowCount())
                .filter(i -> Double.isFinite(shares.values()[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -shares.values()[i]))
                .limit(MOST_BARS)
                .toList()) {
            double[] top = {shares.values()[row], shares.values()[row]};
            bars.add(Plots.line(
                    (bars.size() + 1) + ": " + table.rowNames().get(row),
                    new double[] {bars.size() + 0.6, bars.size() + 1.4},
                    new Band(top, new double[2], top),
                    bars.size()));
        }
        return Optional.of(new Plot(
                table.subject() + ": " + table.title(),
                new Axis("Rank", false),
                new Axis(Prefix.suiting(shares.unit(), 1).heading(shares.name()), false),
                bars));
    }

    private static Prefix prefix(Table.Column column) {
        return Prefix.suiting(column.unit(), Stream.of(column.values()));
    }
}
