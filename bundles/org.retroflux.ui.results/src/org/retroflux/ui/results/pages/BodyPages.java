package org.retroflux.ui.results.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Field;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Outline;
import org.retroflux.core.result.Positions;
import org.retroflux.core.result.Profile;
import org.retroflux.io.plot.Palette;
import org.retroflux.io.scene.Scene;
import org.retroflux.io.scene.Scenes;
import org.retroflux.ui.plot.ColourScale;
import org.retroflux.ui.results.history.OpenRun;

/** Fields, profiles and what was found, drawn on the body with its sensors and sources. */
final class BodyPages {
    private BodyPages() {}

    /** A page for each field, and a second in three dimensions for a body of revolution. */
    static List<Page> fields(List<Part> parts) {
        List<Page> pages = new ArrayList<>();
        for (Part part : parts) {
            Field field = (Field) part.dataset();
            String suffix = parts.size() > 1 ? ", " + part.source() : "";
            pages.add(page(
                    part, " field" + suffix, field.times(), part.run().scenes().of(field)));
            if (field.mesh().axisymmetric()) {
                pages.add(page(
                        part,
                        " field, revolved" + suffix,
                        field.times(),
                        part.run().scenes().revolved(field)));
            }
        }
        return pages;
    }

    /** A profile on the body; empty if the run has no body, unless the profile is a picture in itself. */
    static Optional<Page> profile(Part part, String suffix) {
        Profile profile = (Profile) part.dataset();
        return part.run()
                .scenes()
                .of(profile)
                .or(() -> Scenes.picture(profile))
                .map(scene -> page(part, ", on the body" + suffix, profile.times(), scene));
    }

    /** The positions and outlines of all runs in one picture; empty if there is nothing to draw. */
    static Optional<Page> found(List<OpenRun> runs) {
        List<Dataset> found = runs.reversed().stream()
                .flatMap(run -> run.outcome().datasets().stream())
                .filter(dataset -> dataset instanceof Positions || dataset instanceof Outline)
                .toList();
        String title =
                found.stream().map(Dataset::subject).distinct().collect(Collectors.joining(", ")) + ": What was found";
        String colours = runs.size() == 1
                ? ""
                : IntStream.range(0, runs.size())
                        .mapToObj(i -> runs.get(i).label() + " " + Palette.seriesName(i))
                        .collect(Collectors.joining(", ", "", ". "));
        return Scenes.found(runs.stream().map(OpenRun::scenes).toList())
                .map(scene -> new Page.Body(
                        title, title, colours + scene.key(), Frames.SINGLE, scene, Optional.empty(), found.getFirst()));
    }

    /** One scale for all times. */
    static ColourScale scale(Part part) {
        Measure measure = part.dataset().measure();
        Band values = part.dataset().values();
        double[] covered = EstimatePlots.axis(measure, List.of(values))
                .opening()
                .map(span -> new double[] {span.from(), span.to()})
                .orElse(values.estimate());
        return ColourScale.over(measure.label(), measure.unit(), covered, part.difference());
    }

    private static Page page(Part part, String suffix, double[] times, Scene scene) {
        Frames frames = Frames.overTime(times, part.dataset().values().estimate());
        String note = (Notes.sign(part) + " " + scene.key()).strip();
        return new Page.Body(
                part.title() + suffix, part.heading(), note, frames, scene, Optional.of(scale(part)), part.dataset());
    }
}
