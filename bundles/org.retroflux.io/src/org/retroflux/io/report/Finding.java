package org.retroflux.io.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Curve;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Field;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Outline;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Positions;
import org.retroflux.core.result.Profile;
import org.retroflux.core.result.Samples;
import org.retroflux.core.result.SensorFit;
import org.retroflux.io.plot.Distributions;
import org.retroflux.io.plot.Plots;
import org.retroflux.io.plot.Prefix;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.query.Observables;

/**
 * A headline figure of a result, in words.
 *
 * @param subject the boundary or source
 * @param quantity such as "Net heat flux into the body, peak"
 * @param value with its unit
 * @param band its 95 % limits; empty if there are none
 * @param place when and where it occurs; empty for a steady scalar
 */
public record Finding(String subject, String quantity, String value, String band, String place) {
    private static final int MAX_LISTED = 8;

    /** What was found, the highest and lowest of each temperature, and the peak of everything else. */
    public static List<Finding> of(List<Dataset> datasets) {
        return datasets.stream()
                .flatMap(dataset -> switch (dataset) {
                    case Positions found -> of(found);
                    case Outline outline -> repeats(outline, datasets) ? Stream.<Finding>empty() : of(outline);
                    case Samples samples ->
                        samples.quantities().stream()
                                .limit(MAX_LISTED)
                                .map(column -> value(
                                        samples.subject(),
                                        column.name() + ", mean of the draws",
                                        column.unit(),
                                        Distributions.summary(column.values()),
                                        0,
                                        ""));
                    // These repeat the histories and profiles.
                    case Curve curve when curve.id().equals(Curve.BOILING_CURVE) -> Stream.<Finding>empty();
                    case Field field when isState(field) -> Stream.<Finding>empty();
                    default -> extremes(dataset);
                })
                .toList();
    }

    /** Whether a field only shows the state of the body that goes with the estimates. */
    public static boolean isState(Field field) {
        return field.subject().matches("(body|water)( .*)?")
                && Arrays.stream(PhysicsKind.values())
                        .anyMatch(physics -> Observables.of(physics).stream()
                                .anyMatch(observable -> Observables.words(physics, observable)
                                        .id()
                                        .equals(field.measure().id())));
    }

    private static Stream<Finding> extremes(Dataset dataset) {
        Band values = dataset.values();
        double[] estimate = values.estimate();
        if (values.size() == 1) {
            return Stream.of(at(dataset, "", 0));
        }
        if (dataset.measure().unit().equals("°C")) {
            return Stream.concat(
                    greatest(values, k -> estimate[k]).stream().mapToObj(k -> at(dataset, ", highest", k)),
                    greatest(values, k -> -estimate[k]).stream().mapToObj(k -> at(dataset, ", lowest", k)));
        }
        return peak(values).stream().mapToObj(k -> at(dataset, ", peak", k));
    }

    private static Stream<Finding> of(Positions found) {
        int count = found.places().size();
        List<Finding> findings = new ArrayList<>(List.of(number(found, count)));
        for (int p = 0; p < Math.min(count, MAX_LISTED); p++) {
            String subject = found.subject() + (count > 1 ? " " + (p + 1) : "");
            for (int axis = 0; axis < found.places().dimension(); axis++) {
                findings.add(value(
                        subject,
                        "Position, " + "xyz".charAt(axis),
                        Prefix.suiting(found.places()),
                        Band.gaussian(
                                new double[] {found.places().get(p, axis)}, new double[] {found.deviation(p, axis)}),
                        0,
                        ""));
            }
            for (Positions.Property property : found.properties()) {
                findings.add(value(
                        subject, property.measure().label(), property.measure().unit(), property.values(), p, ""));
            }
        }
        return findings.stream();
    }

    private static Stream<Finding> of(Outline outline) {
        List<Outline.Line> lines = outline.lines();
        return lines.isEmpty()
                ? Stream.of(number(outline, 0))
                : IntStream.range(0, Math.min(lines.size(), MAX_LISTED)).mapToObj(i -> {
                    Points points = lines.get(i).points();
                    int last = points.size() - 1;
                    boolean closed = lines.get(i).closed();
                    double length = IntStream.range(0, last)
                                    .mapToDouble(p -> points.distance(p, p + 1))
                                    .sum()
                            + (closed ? points.distance(last, 0) : 0);
                    String place = closed
                            ? Plots.place(centre(points), 0)
                            : Plots.place(points, 0) + " to " + Plots.place(points, last);
                    return value(
                            outline.subject() + (lines.size() > 1 ? " " + (i + 1) : ""),
                            closed ? "Outline, perimeter" : "Outline, length",
                            "m",
                            Band.none(new double[] {length}),
                            0,
                            place);
                });
    }

    /** Whether an outline only traces objects whose positions and sizes are listed. */
    private static boolean repeats(Outline outline, List<Dataset> datasets) {
        return outline.lines().stream().allMatch(Outline.Line::closed)
                && datasets.stream()
                        .anyMatch(other -> other instanceof Positions found
                                && found.subject().equals(outline.subject())
                                && found.places().size() == outline.lines().size());
    }

    /** The middle of the box around some points. */
    private static Points centre(Points points) {
        return new Points(
                points.dimension(),
                IntStream.range(0, 3)
                        .mapToObj(axis -> Arrays.stream(points.along(axis)).summaryStatistics())
                        .mapToDouble(range -> (range.getMin() + range.getMax()) / 2)
                        .toArray());
    }

    private static Finding number(Dataset dataset, int count) {
        return new Finding(dataset.subject(), "Number found", count == 0 ? "none" : Integer.toString(count), "", "");
    }

    /** A figure of a fit, such as its misfit, with its unit; empty for NaN. */
    public static String difference(double value, SensorFit fit) {
        return Double.isNaN(value)
                ? ""
                : Prefix.suiting(fit.measure().differenceUnit(), value).format(value, 3);
    }

    /** What a table calls a sensor, or a scan that is pooled. */
    public static String name(SensorFit fit) {
        return fit.place().size() > 1 ? fit.sensor() + " (" + fit.place().size() + " points)" : fit.sensor();
    }

    /** How the model does for a sensor, in a few words. */
    public static String verdict(SensorFit fit) {
        if (Double.isNaN(fit.misfit())) {
            return Arrays.stream(fit.measured()).anyMatch(Double::isFinite)
                    ? "not predicted by this method"
                    : "no readings";
        }
        return (fit.fits() ? "fits" : "does not fit") + (fit.used() ? "" : " (check only)");
    }

    /** Prefers values that their band supports: h is all noise where a surface nears the fluid's temperature. */
    public static OptionalInt peak(Band values) {
        OptionalInt supported = greatest(
                values,
                k -> Plots.isSupported(values, k) && values.estimate()[k] != 0
                        ? Math.abs(values.estimate()[k])
                        : Double.NaN);
        return supported.isPresent() ? supported : greatest(values, k -> Math.abs(values.estimate()[k]));
    }

    private static OptionalInt greatest(Band values, IntToDoubleFunction size) {
        return IntStream.range(0, values.size())
                .filter(k -> Double.isFinite(size.applyAsDouble(k)))
                .reduce((best, k) -> size.applyAsDouble(k) > size.applyAsDouble(best) ? k : best);
    }

    private static Finding at(Dataset dataset, String kind, int k) {
        return value(
                dataset.subject(),
                dataset.measure().label() + kind,
                dataset.measure().unit(),
                dataset.values(),
                k,
                place(dataset, k));
    }

    private static Finding value(String subject, String quantity, String unit, Band values, int k, String place) {
        return value(subject, quantity, Prefix.suiting(unit, values.estimate()[k]), values, k, place);
    }

    private static Finding value(String subject, String quantity, Prefix prefix, Band values, int k, String place) {
        double estimate = values.estimate()[k];
        double halfWidth = (values.upper()[k] - values.lower()[k]) / 2;
        int digits = halfWidth > 0 ? Math.clamp(1L + power(estimate) - power(halfWidth / 3), 3, 7) : 4;
        Function<double[], String> shown = all -> Numbers.format(all[k] / prefix.factor(), digits);
        return new Finding(
                subject,
                quantity,
                Double.isNaN(estimate) ? "undefined" : prefix.format(estimate, digits),
                Double.isNaN(halfWidth) ? "" : shown.apply(values.lower()) + " to " + shown.apply(values.upper()),
                place);
    }

    private static int power(double value) {
        return (int) Math.floor(Math.log10(Math.abs(value)));
    }

    private static String place(Dataset dataset, int k) {
        return switch (dataset) {
            case History history -> Numbers.format(history.times()[k], 6) + " s";
            case Curve curve -> Prefix.suiting(curve.argument().unit(), 1).format(curve.arguments()[k], 4);
            case Profile profile -> place(profile.points(), profile.times(), k);
            case Field field -> place(field.mesh().nodes(), field.times(), k);
            default -> "";
        };
    }

    private static String place(Points points, double[] times, int k) {
        return (times.length == 0 ? "" : Numbers.format(times[k / points.size()], 6) + " s, ")
                + Plots.place(points, k % points.size());
    }
}
