package org.retroflux.io.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Curve;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Outline;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Positions;
import org.retroflux.core.result.Profile;
import org.retroflux.core.result.Result;
import org.retroflux.core.run.Comparison;
import org.retroflux.core.run.Truth;
import org.retroflux.model.quantity.Numbers;

/** The estimates of several methods in one plot for each quantity, with the truth where it is known. */
public final class Overlays {
    /** The share of an axis that is left free on either side, where a wild estimate is cut off. */
    private static final double MARGIN = 0.3;

    private static final Axis TIME = new Axis("Time (s)", false);

    /** A method's dataset. The truth has no method, and is drawn in ink. */
    private record Entry(String name, Dataset dataset, Series.Style style, Colour colour) {}

    private Overlays() {}

    /** A method has the same colour in all plots. */
    public static List<Plot> of(Comparison comparison) {
        Map<List<String>, List<Entry>> groups = new LinkedHashMap<>();
        List<Result> results = comparison.results();
        for (int i = 0; i < results.size(); i++) {
            // The last colour is the truth's; methods beyond the others repeat them with dashes.
            Series.Style style = i < 6 ? Series.Style.LINE : Series.Style.DASHED;
            for (Dataset dataset : results.get(i).datasets()) {
                groups.computeIfAbsent(
                                List.of(
                                        dataset.subject(),
                                        dataset.id(),
                                        dataset.getClass().getName()),
                                key -> new ArrayList<>())
                        .add(new Entry(results.get(i).method().id(), dataset, style, Palette.series(i % 6)));
            }
        }
        return groups.values().stream()
                .flatMap(group -> plots(group, comparison.truths()).stream())
                .toList();
    }

    private static List<Plot> plots(List<Entry> group, List<Truth> truths) {
        Dataset first = group.getFirst().dataset();
        Optional<Truth> truth =
                truths.stream().filter(known -> known.isOf(first)).findFirst();
        return switch (first) {
            case History history ->
                List.of(values(
                        first,
                        "",
                        TIME,
                        Stream.concat(
                                lines(group, History.class, History::times, History::values),
                                truth
                                        .filter(known -> known.points().size() == 0)
                                        .flatMap(known -> overTime(known, row -> true))
                                        .stream())));
            case Curve curve ->
                List.of(values(
                        first,
                        "",
                        new Axis(
                                curve.argument().label() + " ("
                                        + curve.argument().unit() + ")",
                                false),
                        lines(group, Curve.class, Curve::arguments, Curve::values)));
            case Profile profile ->
                profiles(profile, group, truth.filter(known -> known.points().size() > 0));
            case Positions positions ->
                places(
                        first,
                        Stream.concat(
                                group.stream()
                                        .map(entry -> trace(
                                                entry,
                                                ((Positions) entry.dataset()).places(),
                                                Series.Style.MARKS,
                                                false)),
                                truth.stream()
                                        .map(known -> trace(
                                                new Entry("truth", first, Series.Style.MARKS, Palette.INK),
                                                known.points(),
                                                Series.Style.MARKS,
                                                false))));
            case Outline outline ->
                places(
                        first,
                        group.stream()
                                .flatMap(entry -> ((Outline) entry.dataset())
                                        .lines().stream()
                                                .map(line ->
                                                        trace(entry, line.points(), entry.style(), line.closed()))));
            default -> List.of();
        };
    }

    /** Along the face and over time, through the peak of the first method's estimate. */
    private static List<Plot> profiles(Profile first, List<Entry> group, Optional<Truth> truth) {
        double[] all = first.values().estimate();
        int peak = IntStream.range(0, all.length)
                .reduce(0, (best, i) -> Double.isNaN(all[best]) || Math.abs(all[i]) > Math.abs(all[best]) ? i : best);
        int point = peak % first.points().size();
        double time = first.isSteady() ? 0 : first.times()[peak / first.points().size()];
        Function<Points, IntToDoubleFunction> distance = points -> p -> IntStream.range(0, 3)
                .mapToDouble(
                        axis -> Math.pow(points.get(p, axis) - first.points().get(point, axis), 2))
                .sum();
        Plot along = values(
                first,
                first.isSteady() ? "" : ", at " + Numbers.format(time, 4) + " s",
                Course.along(first.points()).axis(),
                Stream.concat(
                        lines(
                                group,
                                Profile.class,
                                profile -> Course.along(profile.points()).positions(),
                                profile -> profile.atTime(nearest(profile.times(), time))),
                        truth.map(known -> alongFace(known, time)).stream()));
        if (first.isSteady()) {
            return List.of(along);
        }
        Optional<Series> known = truth.flatMap(values -> {
            IntToDoubleFunction away = distance.apply(values.points());
            double least = away.applyAsDouble(least(values.points().size(), away));
            return overTime(values, row -> away.applyAsDouble(row) == least);
        });
        Stream<Series> histories = lines(
                group,
                Profile.class,
                Profile::times,
                profile -> profile.isSteady()
                        ? Band.none(new double[0])
                        : profile.atPoint(least(profile.points().size(), distance.apply(profile.points())))
                                .values());
        return List.of(
                values(
                        first,
                        ", at " + Plots.place(first.points(), point),
                        TIME,
                        Stream.concat(histories, known.stream())),
                along);
    }

    private static int nearest(double[] times, double time) {
        return least(times.length, k -> Math.abs(times[k] - time));
    }

    private static int least(int count, IntToDoubleFunction size) {
        return IntStream.range(0, count)
                .reduce(0, (best, i) -> size.applyAsDouble(i) < size.applyAsDouble(best) ? i : best);
    }

    private static Optional<Series> overTime(Truth truth, IntPredicate wanted) {
        int[] rows = IntStream.range(0, truth.times().length).filter(wanted).toArray();
        return rows.length == 0
                ? Optional.empty()
                : Optional.of(truthLine(pick(truth.times(), rows), pick(truth.values(), rows)));
    }

    private static Series alongFace(Truth truth, double time) {
        double[] times = truth.times();
        int at = nearest(times, time);
        int[] rows = IntStream.range(0, truth.values().length)
                .filter(row -> times.length == 0 || times[row] == times[at])
                .toArray();
        int[] coordinates = Arrays.stream(rows)
                .flatMap(row -> IntStream.range(3 * row, 3 * row + 3))
                .toArray();
        Points points =
                new Points(truth.points().dimension(), pick(truth.points().coordinates(), coordinates));
        return truthLine(Course.along(points).positions(), pick(truth.values(), rows));
    }

    private static double[] pick(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
    }

    private static Series truthLine(double[] x, double[] y) {
        return new Series("truth", x, Band.none(y), Series.Style.DASHED, Palette.INK);
    }

    /** Bands would hide one another, so only the first method shows its own. */
    private static <T extends Dataset> Stream<Series> lines(
            List<Entry> group, Class<T> kind, Function<T, double[]> x, Function<T, Band> y) {
        return group.stream().map(entry -> {
            T dataset = kind.cast(entry.dataset());
            Band values = y.apply(dataset);
            return new Series(
                    entry.name(),
                    x.apply(dataset),
                    entry == group.getFirst() ? values : Band.none(values.estimate()),
                    entry.style(),
                    entry.colour());
        });
    }

    /** The axis keeps to what half of the lines span, so that one estimate which diverges does not flatten the rest. */
    private static Plot values(Dataset first, String where, Axis x, Stream<Series> lines) {
        List<Series> series = lines.toList();
        List<DoubleSummaryStatistics> ranges = series.stream()
                .map(line -> Arrays.stream(line.y().estimate())
                        .filter(Double::isFinite)
                        .summaryStatistics())
                .filter(range -> range.getCount() > 0)
                .sorted(Comparator.comparingDouble(range -> range.getMax() - range.getMin()))
                .toList();
        DoubleSummaryStatistics usual = new DoubleSummaryStatistics();
        ranges.subList(0, (ranges.size() + 1) / 2).forEach(usual::combine);
        double span = usual.getMax() - usual.getMin();
        Prefix prefix = Prefix.suiting(first.measure().unit(), Math.max(usual.getMax(), -usual.getMin()));
        String label = prefix.heading(first.measure().label());
        boolean wild = span > 0 && ranges.getLast().getMax() - ranges.getLast().getMin() > 3 * span;
        Axis y = wild
                ? new Axis(
                        label,
                        false,
                        (usual.getMin() - MARGIN * span) / prefix.factor(),
                        (usual.getMax() + MARGIN * span) / prefix.factor())
                : new Axis(label, false);
        String band = first.values().hasLimits()
                ? " Shaded: 95 % band of " + series.getFirst().name() + "."
                : "";
        return new Plot(
                first.subject() + ": " + first.measure().label() + where,
                (Plots.sign(first.measure()).orElse("") + band).strip(),
                x,
                y,
                series.stream()
                        .map(line ->
                                new Series(line.name(), line.x(), prefix.apply(line.y()), line.style(), line.colour()))
                        .toList());
    }

    private static Series trace(Entry entry, Points points, Series.Style style, boolean closed) {
        int[] order = IntStream.range(0, points.size() + (closed ? 1 : 0))
                .map(p -> p % points.size())
                .toArray();
        return new Series(
                entry.name(),
                pick(points.along(0), order),
                Band.none(pick(points.along(1), order)),
                style,
                entry.colour());
    }

    private static List<Plot> places(Dataset first, Stream<Series> traces) {
        List<Series> series = traces.filter(trace -> trace.x().length > 0).toList();
        return series.isEmpty()
                ? List.of()
                : List.of(new Plot(
                        first.subject() + ": " + first.measure().label(),
                        new Axis("x (m)", false),
                        new Axis("y (m)", false),
                        series));
    }
}
