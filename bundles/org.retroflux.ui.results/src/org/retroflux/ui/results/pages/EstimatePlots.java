package org.retroflux.ui.results.pages;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Curve;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Profile;
import org.retroflux.io.plot.Course;
import org.retroflux.io.plot.Plots;
import org.retroflux.ui.plot.Plot;
import org.retroflux.ui.plot.PlotAxis;
import org.retroflux.ui.plot.Trace;
import org.retroflux.ui.units.Unit;

/** Histories and curves with their bands. */
final class EstimatePlots {
    static final PlotAxis TIME = new PlotAxis("Time", Unit.of("s"), false);

    private static final double HEADROOM = 1.3;

    private EstimatePlots() {}

    /** Overlays histories, or curves, of one kind. */
    static Plot of(List<Part> parts) {
        List<Trace> traces = parts.stream()
                .map(part -> trace(part.source(), part.dataset(), part.colour()))
                .toList();
        return plot(
                parts.getFirst().heading(),
                Notes.sign(parts.getFirst()),
                parts.getFirst().dataset(),
                traces);
    }

    /** A profile is shown at its last time; a scalar or a field is not shown. */
    static Optional<Plot> iterate(Dataset dataset) {
        String title = dataset.subject() + ": " + dataset.measure().label() + ", so far";
        String sign = Plots.sign(dataset.measure()).orElse("");
        if (dataset instanceof Profile profile) {
            Course course = Course.along(profile.points());
            Frames frames = Frames.overTime(profile.times(), profile.values().estimate());
            List<Trace> traces = List.of(
                    new Trace("Estimate", course.positions(), profile.atTime(frames.first()), Trace.Style.LINE, 0));
            return Optional.of(new Plot(
                    frames.qualify(title, frames.first()),
                    Notes.of(sign, traces),
                    axis(course),
                    axis(dataset.measure(), List.of(dataset.values())),
                    traces));
        }
        return dataset instanceof History || dataset instanceof Curve
                ? Optional.of(plot(title, sign, dataset, List.of(trace("Estimate", dataset, 0))))
                : Optional.empty();
    }

    static PlotAxis axis(Course course) {
        return PlotAxis.headed(course.axis().label(), false);
    }

    /** h grows without bound as a surface nears the fluid's temperature, so its axis keeps to the values that count. */
    static PlotAxis axis(Measure measure, List<Band> values) {
        PlotAxis whole = PlotAxis.of(
                measure.label(),
                measure.unit(),
                values.stream().map(Band::estimate).toList());
        if (!measure.equals(Measure.HTC)) {
            return whole;
        }
        DoubleSummaryStatistics supported = values.stream()
                .flatMapToDouble(band -> IntStream.range(0, band.size())
                        .filter(k -> Plots.isSupported(band, k))
                        .mapToDouble(k -> band.estimate()[k]))
                .summaryStatistics();
        double top = HEADROOM * supported.getMax();
        boolean wild = top > 0
                && values.stream()
                        .flatMapToDouble(band -> Arrays.stream(band.estimate()))
                        .anyMatch(value -> Math.abs(value) > top);
        return wild
                ? PlotAxis.of(measure.label(), measure.unit(), top).opening(Math.min(0, supported.getMin()), top)
                : whole;
    }

    private static Plot plot(String title, String sign, Dataset kind, List<Trace> traces) {
        PlotAxis x = kind instanceof Curve curve
                ? PlotAxis.of(
                        curve.argument().label(),
                        curve.argument().unit(),
                        traces.stream().map(Trace::x).toList())
                : TIME;
        return new Plot(
                title,
                Notes.of(sign, traces),
                x,
                axis(kind.measure(), traces.stream().map(Trace::y).toList()),
                traces);
    }

    private static Trace trace(String name, Dataset dataset, int colour) {
        double[] x = dataset instanceof Curve curve ? curve.arguments() : ((History) dataset).times();
        return new Trace(name, x, dataset.values(), Trace.Style.LINE, colour);
    }
}
