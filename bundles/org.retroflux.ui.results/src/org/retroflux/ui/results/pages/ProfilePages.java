package org.retroflux.ui.results.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Profile;
import org.retroflux.io.plot.Course;
import org.retroflux.io.plot.Plots;
import org.retroflux.io.scene.Lattice;
import org.retroflux.ui.plot.ColourMap;
import org.retroflux.ui.plot.Plot;
import org.retroflux.ui.plot.PlotAxis;
import org.retroflux.ui.plot.Trace;

/** A quantity along a face: at one time, at one point, as a map over both, and on the body. */
final class ProfilePages {
    private static final int MOST_MARKED = 50;

    private ProfilePages() {}

    /** The pages of profiles of one kind. The slider follows the last of them. */
    static List<Page> of(List<Part> parts) {
        Part last = parts.getLast();
        Profile lead = profile(last);
        List<Band> bands = parts.stream().map(part -> part.dataset().values()).toList();
        PlotAxis values = EstimatePlots.axis(lead.measure(), bands);
        // One range for all frames, or the axis would jump as the slider moves.
        PlotAxis fixed = values.opening().isPresent() ? values : values.openingOn(bands);
        Frames times = Frames.overTime(lead.times(), lead.values().estimate());
        List<Page> pages = new ArrayList<>();
        // A map shows a single run best; runs can be overlaid only in the plots.
        if (parts.size() == 1) {
            mapPage(last, "").ifPresent(pages::add);
        }
        boolean covers = !Course.along(lead.points()).isSpatial()
                || Lattice.of(lead.points()).isPresent();
        // Against the number of the point, a plot is of use only to show a band that no other page does, or to overlay
        // runs.
        if (!covers
                || lead.isSteady()
                || parts.size() > 1
                || BodyPages.profile(last, "").isEmpty()) {
            pages.add(new Page.Chart(
                    last.title() + Plots.along(lead),
                    times,
                    frame -> along(parts, times, frame, lead.isSteady() ? values : fixed)));
        }
        if (!lead.isSteady()) {
            int count = lead.points().size();
            Frames points = new Frames("Point", count, Plots.peak(lead), point -> Plots.place(lead.points(), point));
            pages.add(new Page.Chart(
                    last.title() + ", over time", points, point -> overTime(parts, points, point, fixed)));
        }
        for (Part part : parts) {
            String suffix = parts.size() > 1 ? ", " + part.source() : "";
            if (parts.size() > 1) {
                mapPage(part, suffix).ifPresent(pages::add);
            }
            BodyPages.profile(part, suffix)
                    .ifPresent(page -> pages.add(parts.size() > 1 || !covers ? pages.size() : 0, page));
        }
        return pages;
    }

    private static Optional<Page> mapPage(Part part, String suffix) {
        return map(part).map(plot -> new Page.Chart(part.title() + ", space–time map" + suffix, () -> plot));
    }

    private static Plot along(List<Part> parts, Frames frames, int frame, PlotAxis values) {
        Profile lead = profile(parts.getLast());
        Course course = Course.along(lead.points());
        List<Trace> traces = new ArrayList<>();
        for (Part part : parts) {
            Profile profile = profile(part);
            Course own = Course.along(profile.points());
            if (own.axis().label().equals(course.axis().label()) && (profile.isSteady() || !lead.isSteady())) {
                Band band = profile.isSteady() ? profile.values() : atTime(profile, lead.times()[frame]);
                traces.add(new Trace(
                        part.source(),
                        own.positions(),
                        band,
                        band.size() > MOST_MARKED ? Trace.Style.LINE : Trace.Style.MARKED,
                        part.colour()));
            }
        }
        return new Plot(
                frames.qualify(parts.getLast().heading(), frame),
                Notes.of(Notes.sign(parts.getLast()), traces),
                EstimatePlots.axis(course),
                values,
                traces);
    }

    private static Plot overTime(List<Part> parts, Frames frames, int point, PlotAxis values) {
        Profile lead = profile(parts.getLast());
        List<Trace> traces = parts.stream()
                .filter(part -> !profile(part).isSteady()
                        && Difference.coincide(profile(part).points(), lead.points()))
                .map(part -> new Trace(
                        part.source(),
                        profile(part).times(),
                        profile(part).atPoint(point).values(),
                        Trace.Style.LINE,
                        part.colour()))
                .toList();
        return new Plot(
                frames.qualify(parts.getLast().heading(), point),
                Notes.of(Notes.sign(parts.getLast()), traces),
                EstimatePlots.TIME,
                values,
                traces);
    }

    /** Empty unless the points lie along a line, and there are several of them and several times. */
    private static Optional<Plot> map(Part part) {
        Profile profile = profile(part);
        Course course = Course.along(profile.points());
        TreeMap<Double, Integer> ascending = new TreeMap<>();
        IntStream.range(0, course.positions().length).forEach(point -> ascending.put(course.positions()[point], point));
        if (profile.times().length < 2 || ascending.size() < 2 || !course.isSpatial()) {
            return Optional.empty();
        }
        double[] values = IntStream.range(0, profile.times().length)
                .boxed()
                .flatMapToDouble(k -> ascending.values().stream()
                        .mapToDouble(point ->
                                profile.values().estimate()[k * profile.points().size() + point]))
                .toArray();
        double[] places =
                ascending.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        ColourMap map = new ColourMap(profile.times(), places, values, BodyPages.scale(part));
        return Optional.of(new Plot(
                part.heading(),
                Notes.sign(part),
                EstimatePlots.TIME,
                EstimatePlots.axis(course),
                List.of(),
                Optional.of(map)));
    }

    private static Band atTime(Profile profile, double time) {
        UnaryOperator<double[]> pick = all -> Difference.resample(profile.times(), all, new double[] {time});
        Band values = profile.values();
        return new Band(pick.apply(values.estimate()), pick.apply(values.lower()), pick.apply(values.upper()));
    }

    private static Profile profile(Part part) {
        return (Profile) part.dataset();
    }
}
