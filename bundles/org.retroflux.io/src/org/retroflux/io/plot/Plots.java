package org.retroflux.io.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Curve;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Diagnostic;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Positions;
import org.retroflux.core.result.Profile;
import org.retroflux.model.quantity.Numbers;

/** The plots that the parts of a result give. */
public final class Plots {
    /** What a plot with a band says of it. */
    public static final String SHADING = "Shaded: 95 % band.";

    static final Axis TIME = new Axis("Time (s)", false);

    /** More lines than this cannot be told apart. */
    private static final int MAX_LINES = 6;

    private Plots() {}

    /** The plots of a dataset: up to two for a profile, and none for what is better listed or shown on the body. */
    public static List<Plot> of(Dataset dataset) {
        DoubleSummaryStatistics supported = supportedRange(dataset);
        Prefix prefix = supported.getCount() > 0 && supported.getMax() > 0
                ? Prefix.suiting(dataset.measure().unit(), supported.getMax())
                : Prefix.suiting(
                        dataset.measure().unit(), Stream.of(dataset.values().estimate()));
        Axis y = valueAxis(dataset, prefix);
        String title = dataset.subject() + ": " + dataset.measure().label();
        return switch (dataset) {
            case History history ->
                List.of(new Plot(
                        title,
                        note(dataset),
                        TIME,
                        y,
                        List.of(line("", history.times(), prefix.apply(history.values()), 0))));
            case Curve curve ->
                List.of(new Plot(
                        title + " against " + curve.argument().label().toLowerCase(Locale.ROOT),
                        note(dataset),
                        new Axis(
                                curve.argument().label() + " ("
                                        + curve.argument().unit() + ")",
                                false),
                        y,
                        List.of(line("", curve.arguments(), prefix.apply(curve.values()), 0))));
            case Profile profile -> of(profile, title, y, prefix);
            case Positions found -> Distributions.alongX(found).stream().toList();
            default -> List.of();
        };
    }

    private static List<Plot> of(Profile profile, String title, Axis y, Prefix prefix) {
        Points points = profile.points();
        Course course = Course.along(points);
        List<Series> snapshots = new ArrayList<>();
        for (int k : spread(Math.max(profile.times().length, 1))) {
            String name = profile.isSteady() ? "" : Numbers.format(profile.times()[k], 4) + " s";
            snapshots.add(line(name, course.positions(), prefix.apply(profile.atTime(k)), snapshots.size()));
        }
        Plot along = new Plot(title + along(profile), note(profile), course.axis(), y, snapshots);
        if (profile.isSteady()) {
            return List.of(along);
        }
        List<Series> histories = new ArrayList<>();
        int[] shown = spread(points.size());
        int peak = peak(profile);
        shown[(int) ((long) peak * shown.length / points.size())] = peak;
        for (int p : Arrays.stream(shown).distinct().toArray()) {
            histories.add(line(
                    place(points, p),
                    profile.times(),
                    prefix.apply(profile.atPoint(p).values()),
                    histories.size()));
        }
        return List.of(new Plot(title, note(profile), TIME, y, histories), along);
    }

    /** What a title says of a plot of the profile against the place. */
    public static String along(Profile profile) {
        return profile.points().dimension() == 1 ? ", along x" : ", along the face";
    }

    /** The index of the time at which values, those of one time after the other, differ most from place to place. */
    public static int liveliest(double[] times, double[] values) {
        int places = values.length / Math.max(times.length, 1);
        return IntStream.range(0, times.length)
                .boxed()
                .max(Comparator.comparingDouble(k -> {
                    DoubleSummaryStatistics range = Arrays.stream(values, k * places, (k + 1) * places)
                            .filter(Double::isFinite)
                            .summaryStatistics();
                    return range.getMax() - range.getMin();
                }))
                .orElse(0);
    }

    /** The point of a profile whose value changes most over time. */
    public static int peak(Profile profile) {
        return IntStream.range(0, profile.points().size())
                .boxed()
                .max(Comparator.comparingDouble(p -> {
                    DoubleSummaryStatistics range = Arrays.stream(
                                    profile.atPoint(p).values().estimate())
                            .filter(Double::isFinite)
                            .summaryStatistics();
                    return range.getMax() - range.getMin();
                }))
                .orElse(0);
    }

    /** What a plot of the dataset has to say of its sign and its band; may be empty. */
    public static String note(Dataset dataset) {
        return (sign(dataset.measure()).orElse("") + (dataset.values().hasLimits() ? " " + SHADING : "")).strip();
    }

    /** For a flux, whether it is net or incident and which way it counts. */
    public static Optional<String> sign(Measure measure) {
        if (measure.equals(Measure.INCIDENT_FLUX)) {
            return Optional.of("Incident flux, not net; positive towards the body.");
        }
        return measure.equals(Measure.FLUX) ? Optional.of("Net flux, positive into the body.") : Optional.empty();
    }

    /** A method's own curve, with the point that it chose. */
    public static Plot of(Diagnostic diagnostic) {
        double[] x = diagnostic.x().values();
        double[] y = diagnostic.y().values();
        List<Series> all = new ArrayList<>(List.of(line("", x, Band.none(y), 0)));
        int k = diagnostic.chosen();
        if (k >= 0 && k < x.length) {
            all.add(new Series(
                    "chosen",
                    new double[] {x[k]},
                    Band.none(new double[] {y[k]}),
                    Series.Style.MARKS,
                    Palette.series(1)));
        }
        return new Plot(
                diagnostic.title(),
                new Axis(diagnostic.x().label(), diagnostic.x().logarithmic()),
                new Axis(diagnostic.y().label(), diagnostic.y().logarithmic()),
                all);
    }

    /** A point's coordinates for people: "(2.5, 0) mm". */
    public static String place(Points points, int point) {
        Prefix length = Prefix.suiting(points);
        return IntStream.range(0, points.dimension())
                .mapToObj(axis -> Numbers.format(Math.rint(points.get(point, axis) * 1e9) / 1e9 / length.factor(), 4))
                .collect(Collectors.joining(
                        ", ",
                        points.dimension() == 1 ? "x = " : "(",
                        (points.dimension() == 1 ? " " : ") ") + length.unit()));
    }

    /** Whether the k-th value stands clear of its own uncertainty: it has no band, or one narrower than itself. */
    public static boolean isSupported(Band values, int k) {
        double size = Math.abs(values.estimate()[k]);
        return Double.isFinite(size) && !(values.upper()[k] - values.lower()[k] > size);
    }

    /** h grows without bound as a surface nears the fluid's temperature; its axis keeps to the values that count. */
    private static Axis valueAxis(Dataset dataset, Prefix prefix) {
        String label = prefix.heading(dataset.measure().label());
        double top = supportedRange(dataset).getMax();
        Band values = dataset.values();
        boolean wild = dataset.measure().equals(Measure.HTC)
                && top > 0
                && Stream.of(values.estimate(), values.lower(), values.upper())
                        .flatMapToDouble(Arrays::stream)
                        .anyMatch(value -> Math.abs(value) > 1.5 * top);
        if (!wild) {
            return new Axis(label, false);
        }
        boolean negative =
                IntStream.range(0, values.size()).anyMatch(k -> isSupported(values, k) && values.estimate()[k] < 0);
        return new Axis(label, false, (negative ? -1.3 : -0.1) * top / prefix.factor(), 1.3 * top / prefix.factor());
    }

    private static DoubleSummaryStatistics supportedRange(Dataset dataset) {
        Band values = dataset.values();
        return IntStream.range(0, values.size())
                .filter(k -> isSupported(values, k))
                .mapToDouble(k -> Math.abs(values.estimate()[k]))
                .summaryStatistics();
    }

    private static int[] spread(int count) {
        int lines = Math.min(count, MAX_LINES);
        return IntStream.range(0, lines)
                .map(i -> (int) ((i + 0.5) * count / lines))
                .toArray();
    }

    static Series line(String name, double[] x, Band y, int index) {
        return new Series(name, x, y, Series.Style.LINE, Palette.series(index));
    }
}
