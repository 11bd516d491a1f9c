package org.retroflux.io.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Profile;
import org.retroflux.core.result.Result;
import org.retroflux.core.result.ScanFit;
import org.retroflux.core.result.SensorFit;
import org.retroflux.core.result.Simulation;
import org.retroflux.model.quantity.Numbers;

/** Plots of what the sensors and scans read, and of how well the model follows them. */
public final class FitPlots {
    /** As many as there are colours. */
    private static final int MAX_SCANS = 7;

    private static final int MAX_READINGS = 24;

    private FitPlots() {}

    /** For each thing that single sensors measure over time, the readings with the model, and the residuals. */
    public static List<Plot> ofSensors(Result result) {
        List<Plot> plots = new ArrayList<>();
        byMeasure(result.singleFits())
                .forEach((measure, fits) -> plots.addAll(compare(
                        "",
                        Plots.TIME,
                        measure,
                        fits.stream()
                                .map(fit -> new Pair(
                                        name(fit.sensor(), fit),
                                        result.times(),
                                        fit.measured(),
                                        fit.fitted(),
                                        fit.used()))
                                .toList())));
        return plots;
    }

    /** Sensors by what they measure, in their order. */
    public static Map<Measure, List<SensorFit>> byMeasure(List<SensorFit> fits) {
        return fits.stream()
                .collect(Collectors.groupingBy(SensorFit::measure, LinkedHashMap::new, Collectors.toList()));
    }

    /** The same for scans along a line, each at its liveliest time. Those of one kind and course share their plots. */
    public static List<Plot> ofScans(List<ScanFit> scans, double[] times) {
        List<Plot> plots = new ArrayList<>();
        for (List<ScanFit> alike : scans.stream()
                .collect(Collectors.groupingBy(
                        scan -> List.of(
                                scan.measure(),
                                Course.along(scan.places()).axis().label()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()) {
            String title =
                    alike.size() > MAX_SCANS ? ", the first " + MAX_SCANS + " of " + alike.size() + " scans" : "";
            plots.addAll(compare(
                    title,
                    Course.along(alike.getFirst().places()).axis(),
                    alike.getFirst().measure(),
                    alike.stream()
                            .limit(MAX_SCANS)
                            .map(scan -> pair(scan, times))
                            .toList()));
        }
        return plots;
    }

    /** The root mean square of each scan's residuals over time; empty unless one was read at several times. */
    public static Optional<Plot> misfits(List<ScanFit> scans, double[] times) {
        List<Series> lines = new ArrayList<>();
        for (ScanFit scan : scans) {
            double[] misfits = scan.misfits();
            if (Arrays.stream(misfits).filter(Double::isFinite).count() > 1) {
                lines.add(new Series(
                        new Prefix(1, scan.measure().differenceUnit()).heading(scan.name()),
                        times,
                        Band.none(misfits),
                        Series.Style.LINE,
                        Palette.series(lines.size())));
            }
        }
        return lines.isEmpty()
                ? Optional.empty()
                : Optional.of(new Plot(
                        "Misfit of the scans over time",
                        Plots.TIME,
                        new Axis(
                                new Prefix(
                                                1,
                                                scans.stream()
                                                                        .map(ScanFit::measure)
                                                                        .distinct()
                                                                        .count()
                                                                == 1
                                                        ? scans.getFirst()
                                                                .measure()
                                                                .differenceUnit()
                                                        : "")
                                        .heading("RMS residual"),
                                false),
                        lines));
    }

    /** A plot of the simulated columns of each unit; of very many, some that are spread evenly. */
    public static List<Plot> readings(Simulation simulation) {
        List<Plot> plots = new ArrayList<>();
        byUnit(simulation).forEach((unit, columns) -> {
            List<Series> lines = new ArrayList<>();
            columns.forEach(column ->
                    lines.add(Plots.line(column.name(), simulation.times(), Band.none(column.values()), lines.size())));
            plots.add(new Plot(
                    "Simulated readings",
                    Plots.TIME,
                    new Axis(Prefix.suiting(unit, 1).heading(reading(unit)), false),
                    lines));
        });
        return plots;
    }

    /** The columns of a simulation by their unit. Of a transient's, only as many as a plot can tell apart. */
    public static Map<String, List<Simulation.Column>> byUnit(Simulation simulation) {
        Map<String, List<Simulation.Column>> groups = simulation.columns().stream()
                .collect(Collectors.groupingBy(Simulation.Column::unit, LinkedHashMap::new, Collectors.toList()));
        groups.replaceAll((unit, all) -> all.size() <= MAX_READINGS || simulation.times().length == 1
                ? all
                : IntStream.range(0, MAX_READINGS)
                        .mapToObj(i -> all.get(i * (all.size() - 1) / (MAX_READINGS - 1)))
                        .toList());
        return groups;
    }

    /** What an axis calls readings of which only the unit is known. */
    public static String reading(String unit) {
        return unit.equals("°C") ? "Temperature" : "Reading";
    }

    /** A name for a legend. */
    public static String name(String name, SensorFit fit) {
        return fit.used() ? name : name + " (check only)";
    }

    private record Pair(String name, double[] x, double[] measured, double[] fitted, boolean used) {
        double[] residuals() {
            return IntStream.range(0, x.length)
                    .mapToDouble(i -> measured[i] - fitted[i])
                    .toArray();
        }
    }

    private static Pair pair(ScanFit scan, double[] times) {
        Profile measured = scan.measured(times);
        int k = Plots.liveliest(measured.times(), measured.values().estimate());
        String when = measured.isSteady() ? "" : " at " + Numbers.format(measured.times()[k], 6) + " s";
        SensorFit first = scan.points().getFirst();
        Course course = Course.along(measured.points());
        return new Pair(
                name(scan.name() + when, first),
                course.broken(course.positions()),
                course.broken(measured.atTime(k).estimate()),
                course.broken(scan.fitted(times).atTime(k).estimate()),
                first.used());
    }

    private static List<Plot> compare(String title, Axis x, Measure measure, List<Pair> pairs) {
        List<Series> readings = new ArrayList<>();
        List<Series> lines = new ArrayList<>();
        List<Series> residuals = new ArrayList<>();
        Prefix whole = Prefix.suiting(measure.unit(), pairs.stream().map(Pair::measured));
        Prefix rest = Prefix.suiting(measure.differenceUnit(), pairs.stream().map(Pair::residuals));
        for (Pair pair : pairs) {
            Colour colour = Palette.series(lines.size());
            readings.add(new Series("", pair.x, whole.apply(Band.none(pair.measured)), Series.Style.POINTS, colour));
            lines.add(new Series(
                    pair.name,
                    pair.x,
                    whole.apply(Band.none(pair.fitted)),
                    pair.used ? Series.Style.LINE : Series.Style.DASHED,
                    colour));
            residuals.add(new Series(
                    pair.name, pair.x, rest.apply(Band.none(pair.residuals())), Series.Style.POINTS, colour));
        }
        readings.addAll(lines);
        return List.of(
                new Plot(
                        "Measured (dots) and fitted (lines)" + title,
                        x,
                        new Axis(whole.heading(measure.label()), false),
                        readings),
                new Plot(
                        "Residuals: measured less fitted" + title,
                        x,
                        new Axis(rest.heading("Residual"), false),
                        residuals));
    }
}
