package org.retroflux.io.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Field;
import org.retroflux.core.result.Profile;
import org.retroflux.core.result.Result;
import org.retroflux.core.result.Samples;
import org.retroflux.core.result.ScanFit;
import org.retroflux.core.result.Table;
import org.retroflux.io.plot.Course;
import org.retroflux.io.plot.Distributions;
import org.retroflux.io.plot.FitPlots;
import org.retroflux.io.plot.Plot;
import org.retroflux.io.plot.Plots;
import org.retroflux.io.plot.Ramp;
import org.retroflux.io.scene.Lattice;
import org.retroflux.io.scene.Scene;
import org.retroflux.io.scene.Scenes;
import org.retroflux.io.scene.SvgScene;
import org.retroflux.model.quantity.Numbers;

/** Puts the datasets and the fit of a run on a page, each in the form that suits its kind. */
final class Figures {
    private static final int MAX_ROWS = 60;
    private static final int MAX_COLUMNS = 7;
    private static final int MAX_QUANTITIES = 4;
    private static final int MAX_PICTURES = 6;

    private final Page page;
    private final Scenes scenes;
    private final List<Dataset> datasets;

    Figures(Page page, Scenes scenes, List<Dataset> datasets) {
        this.page = page;
        this.scenes = scenes;
        this.datasets = datasets;
    }

    /** What was found comes first, and the state of the body last, once for all load cases. */
    void estimates() {
        scenes.found()
                .ifPresent(scene ->
                        page.figures(SvgScene.render("What was found", "", scene, 0, Optional.empty(), Page.WIDTH)));
        List<Field> fields = datasets.stream()
                .filter(Field.class::isInstance)
                .map(Field.class::cast)
                .toList();
        fields.stream()
                .filter(field -> !Finding.isState(field))
                .limit(MAX_PICTURES)
                .forEach(this::field);
        for (Dataset dataset : datasets) {
            switch (dataset) {
                case Profile profile -> profile(profile);
                case Samples samples -> samples(samples);
                case Table table -> table(table);
                default -> Plots.of(dataset).forEach(page::figure);
            }
        }
        fields.stream().filter(Finding::isState).limit(1).forEach(this::field);
    }

    private void field(Field field) {
        page.figures(picture(
                title(field),
                field,
                field.times(),
                scenes.of(field),
                Plots.liveliest(field.times(), field.values().estimate()),
                Ramp.RISING,
                Page.WIDTH));
    }

    /** Over an area, a picture takes the place of the plot against the number of the point. */
    private void profile(Profile profile) {
        boolean covers = !Course.along(profile.points()).isSpatial()
                || Lattice.of(profile.points()).isPresent();
        Optional<Scene> scene = covers ? scenes.of(profile).or(() -> Scenes.picture(profile)) : Optional.empty();
        scene.ifPresent(shown -> page.figures(picture(
                title(profile),
                profile,
                profile.times(),
                shown,
                Plots.liveliest(profile.times(), profile.values().estimate()),
                Ramp.RISING,
                Page.WIDTH)));
        List<Plot> plots = Plots.of(profile);
        plots.subList(0, plots.size() - (scene.isPresent() && !profile.isSteady() ? 1 : 0))
                .forEach(page::figure);
    }

    private void samples(Samples samples) {
        int count = samples.quantities().size();
        for (int quantity = 0; quantity < Math.min(count, MAX_QUANTITIES); quantity++) {
            page.figures(Distributions.histogram(samples, quantity), Distributions.traces(samples, quantity));
        }
        if (count > MAX_QUANTITIES) {
            page.paragraph("aside", "The draws of all " + count + " quantities are in the result's files.");
        }
    }

    /** A wide table goes on beneath itself, so that it can be printed. */
    private void table(Table table) {
        Distributions.budget(table).ifPresentOrElse(page::figure, () -> page.subheading(title(table)));
        for (int first = 0; first < Math.min(table.columns().size(), MAX_ROWS); first += MAX_COLUMNS) {
            List<Table.Column> columns = table.columns()
                    .subList(
                            first, Math.min(first + MAX_COLUMNS, table.columns().size()));
            Listing listing = Listing.of(
                    new Table(table.subject(), table.id(), table.title(), table.rowNames(), columns), MAX_ROWS);
            page.table(listing.headings(), listing.rows());
        }
        if (Math.max(table.rowCount(), table.columns().size()) > MAX_ROWS) {
            page.paragraph(
                    "aside",
                    "All " + table.rowCount() + " rows and " + table.columns().size()
                            + " columns are in the result's files.");
        }
    }

    /** Scans along a line as plots, and pictures as their readings beside their residuals. */
    void scans(Result result) {
        Map<Boolean, List<ScanFit>> pictured = result.scanFits().stream()
                .collect(Collectors.partitioningBy(
                        scan -> Lattice.of(scan.places()).isPresent()));
        FitPlots.ofScans(pictured.get(false), result.times()).forEach(page::figure);
        for (ScanFit scan : pictured.get(true).stream().limit(MAX_PICTURES).toList()) {
            Profile measured = scan.measured(result.times());
            Profile residuals = scan.residuals(result.times());
            int k = Plots.liveliest(measured.times(), measured.values().estimate());
            page.figures(
                    picture(
                            scan.name() + ": measured",
                            measured,
                            measured.times(),
                            Scenes.picture(measured).orElseThrow(),
                            k,
                            Ramp.RISING,
                            Page.WIDTH / 2),
                    picture(
                            "Residuals",
                            residuals,
                            measured.times(),
                            Scenes.picture(residuals).orElseThrow(),
                            k,
                            Ramp.ABOUT_ZERO,
                            Page.WIDTH / 2));
        }
        FitPlots.misfits(result.scanFits(), result.times()).ifPresent(page::figure);
    }

    private static String picture(
            String title, Dataset dataset, double[] times, Scene scene, int k, Ramp ramp, int width) {
        return SvgScene.render(
                title + (times.length == 0 ? "" : " at " + Numbers.format(times[k], 6) + " s"),
                Plots.sign(dataset.measure()).orElse(""),
                scene,
                k,
                Optional.of(SvgScene.Shades.over(
                        scene.values().apply(k), ramp, dataset.measure().unit())),
                width);
    }

    private static String title(Dataset dataset) {
        return dataset.subject() + ": " + dataset.measure().label();
    }
}
