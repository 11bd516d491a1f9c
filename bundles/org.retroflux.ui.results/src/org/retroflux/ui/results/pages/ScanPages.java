package org.retroflux.ui.results.pages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.result.Profile;
import org.retroflux.core.result.Result;
import org.retroflux.core.result.ScanFit;
import org.retroflux.io.plot.Course;
import org.retroflux.io.plot.FitPlots;
import org.retroflux.io.scene.Lattice;
import org.retroflux.io.scene.Scenes;
import org.retroflux.ui.plot.ColourScale;
import org.retroflux.ui.plot.Plot;
import org.retroflux.ui.plot.Trace;
import org.retroflux.ui.results.history.OpenRun;
import org.retroflux.ui.results.history.Outcome;
import org.retroflux.ui.units.Unit;

/** How well the model follows the scans, each as a whole: a profile as plots along it, and a picture as maps. */
final class ScanPages {
    private ScanPages() {}

    /** One scan in one run. */
    private record Scanned(OpenRun run, int colour, ScanFit fit, Profile measured, Profile fitted, Profile residuals) {}

    /** What one step of a slider shows: a scan in all runs that have it, at its k-th time. */
    private record Step(List<Scanned> scans, int k) {
        String label() {
            Profile measured = scans.getLast().measured;
            return FitPlots.name(
                            measured.subject(), scans.getLast().fit.points().getFirst())
                    + (measured.isSteady() ? "" : " at " + Unit.of("s").format(measured.times()[k], 6));
        }
    }

    static List<Page> of(List<OpenRun> runs) {
        Map<String, List<Scanned>> lines = new LinkedHashMap<>();
        List<Page> pictures = new ArrayList<>();
        for (int r = 0; r < runs.size(); r++) {
            OpenRun run = runs.get(r);
            String suffix = runs.size() > 1 ? ", " + run.label() : "";
            if (run.outcome() instanceof Outcome.Solved(Result result)) {
                double[] times = result.times();
                for (ScanFit fit : result.scanFits()) {
                    Scanned scan =
                            new Scanned(run, r, fit, fit.measured(times), fit.fitted(times), fit.residuals(times));
                    if (Lattice.of(fit.places()).isPresent()) {
                        pictures.addAll(pictures(scan, suffix));
                    } else {
                        lines.computeIfAbsent(fit.name(), name -> new ArrayList<>())
                                .add(scan);
                    }
                }
                FitPlots.misfits(result.scanFits(), times)
                        .ifPresent(plot ->
                                pictures.add(new Page.Chart(plot.title() + suffix, () -> ReportPlots.shown(plot))));
            }
        }
        return Stream.concat(plots(lines.values()).stream(), pictures.stream()).toList();
    }

    /** One slider goes through all scans and their times, since load cases may have dozens. */
    private static List<Page> plots(Collection<List<Scanned>> scans) {
        List<Step> steps = scans.stream()
                .flatMap(alike -> IntStream.range(
                                0, Math.max(alike.getLast().measured.times().length, 1))
                        .mapToObj(k -> new Step(alike, k)))
                .toList();
        Frames frames = new Frames(
                scans.size() > 1 ? "Scan" : "Time",
                steps.size(),
                scans.size() > 1 ? 0 : steps.size() / 2,
                step -> steps.get(step).label());
        return steps.isEmpty()
                ? List.of()
                : List.of(
                        new Page.Chart(
                                "Measured and fitted, along the scan", frames, step -> plot(steps.get(step), false)),
                        new Page.Chart("Residuals, along the scan", frames, step -> plot(steps.get(step), true)));
    }

    private static Plot plot(Step step, boolean residuals) {
        Scanned lead = step.scans.getLast();
        List<Trace> traces = new ArrayList<>();
        for (Scanned scan : step.scans) {
            if (Arrays.equals(scan.measured.times(), lead.measured.times())) {
                Course course = Course.along(scan.measured.points());
                double[] x = course.broken(course.positions());
                Function<Profile, double[]> y =
                        profile -> course.broken(profile.atTime(step.k).estimate());
                if (residuals) {
                    traces.add(new Trace(scan.run.label(), x, y.apply(scan.residuals), Trace.Style.DOTS, scan.colour));
                } else {
                    traces.add(
                            new Trace("Measured", x, y.apply(scan.measured), Trace.Style.DOTS, scan.colour).unlisted());
                    traces.add(new Trace(scan.run.label(), x, y.apply(scan.fitted), Trace.Style.LINE, scan.colour));
                }
            }
        }
        Profile shown = residuals ? lead.residuals : lead.measured;
        return new Plot(
                step.label(),
                (residuals ? "Measured less fitted. " : "Dots: measured. Lines: fitted. ") + Notes.sign(lead.run),
                EstimatePlots.axis(Course.along(shown.points())),
                EstimatePlots.axis(shown.measure(), List.of(shown.values())),
                traces);
    }

    /** Measured and fitted share their colours. */
    private static List<Page> pictures(Scanned scan, String suffix) {
        Frames frames =
                Frames.overTime(scan.measured.times(), scan.measured.values().estimate());
        ColourScale readings = scale(scan.measured, false);
        return List.of(
                picture(scan.measured, "Measured" + suffix, frames, readings),
                picture(scan.fitted, "Fitted" + suffix, frames, readings),
                picture(scan.residuals, "Residuals" + suffix, frames, scale(scan.residuals, true)));
    }

    private static Page picture(Profile profile, String words, Frames frames, ColourScale scale) {
        String title = profile.subject() + ": " + words;
        return new Page.Body(
                title,
                title,
                scale.diverging() ? "Measured less fitted." : profile.measure().label() + ".",
                frames,
                Scenes.picture(profile).orElseThrow(),
                Optional.of(scale),
                profile);
    }

    private static ColourScale scale(Profile profile, boolean diverging) {
        return ColourScale.over(
                profile.measure().label(),
                profile.measure().unit(),
                profile.values().estimate(),
                diverging);
    }
}
