package org.retroflux.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.retroflux.core.Fact;
import org.retroflux.core.Warning;
import org.retroflux.core.method.Option;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.MethodInfo;
import org.retroflux.core.result.Provenance;
import org.retroflux.core.result.Result;
import org.retroflux.core.result.Scalar;
import org.retroflux.core.result.ScanFit;
import org.retroflux.core.result.Simulation;
import org.retroflux.io.drawing.CaseDrawing;
import org.retroflux.io.plot.FitPlots;
import org.retroflux.io.plot.Plots;
import org.retroflux.io.plot.Prefix;
import org.retroflux.io.scene.Scenes;
import org.retroflux.model.Case;
import org.retroflux.model.query.Studies;

/** A result as one self-contained page, fit to send and to print. */
public final class Report {
    /** What every report and export says of its signs and times. */
    public static final String CONVENTIONS =
            "Heat flux is positive into the body, and is the net flux unless it is called incident. Times count from the first reading.";

    private static final String BAND =
            "Bands are pointwise 95 % limits. They cover the noise and what the record cannot "
                    + "resolve, but not errors in the set-up, such as a sensor's depth or a property, unless a budget below lists them.";

    private static final int MAX_READINGS = 40;
    private static final int BODY_HEIGHT = 240;

    private final Case root;
    private final Provenance provenance;
    private final List<Dataset> datasets;
    private final Page page;
    private final Scenes scenes;
    private final Figures figures;

    private Report(String kind, Provenance provenance, List<Dataset> datasets, List<Warning> warnings) {
        this.provenance = provenance;
        this.datasets = datasets;
        root = SetUp.of(provenance);
        page = new Page(SetUp.title(root));
        scenes = new Scenes(root, datasets);
        figures = new Figures(page, scenes, datasets);
        page.paragraph("aside", kind + " by Retroflux " + provenance.version());
        page.paragraph("notes", Objects.requireNonNullElse(root.getNotes(), ""));
        if (!warnings.isEmpty()) {
            page.heading("Warnings");
            warnings.forEach(warning -> page.paragraph("warning", warning.message()));
        }
    }

    /** The report of an estimate. */
    public static String html(Result result) {
        Report report = new Report("Inverse analysis", result.provenance(), result.datasets(), result.warnings());
        report.findings();
        report.setUp(result.scanFits());
        report.plots("Estimates");
        report.fit(result);
        report.method(result);
        return report.finish();
    }

    /** The report of a forward run. */
    public static String html(Simulation simulation) {
        Report report = new Report("Simulation", simulation.provenance(), simulation.datasets(), simulation.warnings());
        report.findings();
        report.setUp(List.of());
        report.readings(simulation);
        report.plots("Boundaries");
        report.page.heading("Settings");
        report.page.facts(simulation.chosen());
        return report.finish();
    }

    /** What a reader has to know of the signs and times of a case's results; may be empty. */
    public static String conventions(Case root) {
        return switch (root.getPhysics()) {
            case HEAT -> CONVENTIONS;
            case ELECTRIC -> "Current is positive into the body.";
            default -> Studies.isSteady(root) ? "" : "Times count from the first reading.";
        };
    }

    private void findings() {
        page.heading("Summary");
        page.table(
                List.of("Where", "Quantity", "Value", "95 % band", "At"),
                Finding.of(datasets).stream()
                        .map(found ->
                                List.of(found.subject(), found.quantity(), found.value(), found.band(), found.place()))
                        .toList());
        boolean banded = datasets.stream().anyMatch(dataset -> dataset.values().hasLimits())
                || Finding.of(datasets).stream()
                        .anyMatch(finding -> !finding.band().isEmpty());
        page.paragraph("aside", conventions(root) + (banded ? " " + BAND : ""));
    }

    private void setUp(List<ScanFit> scans) {
        page.heading("Set-up");
        page.figure(new CaseDrawing(
                        root,
                        scenes.statedBody(),
                        scans.stream().collect(Collectors.toMap(ScanFit::name, ScanFit::places)))
                .draw(Page.WIDTH, BODY_HEIGHT));
        page.facts(SetUp.describe(root));
    }

    private void plots(String heading) {
        if (!datasets.stream().allMatch(Scalar.class::isInstance)) {
            page.heading(heading);
            figures.estimates();
        }
    }

    private void readings(Simulation simulation) {
        page.heading("Readings");
        if (simulation.times().length > 1) {
            FitPlots.readings(simulation).forEach(page::figure);
        } else {
            page.facts(simulation.columns().stream()
                    .limit(MAX_READINGS)
                    .map(column -> new Fact(column.name(), withUnit(column.values()[0], 6, column.unit())))
                    .toList());
            if (simulation.columns().size() > MAX_READINGS) {
                page.paragraph("aside", "All " + simulation.columns().size() + " readings are in measurements.csv.");
            }
        }
    }

    private void fit(Result result) {
        page.heading("Fit");
        boolean steady = result.times().length == 1;
        page.table(
                List.of("Sensor", "Measured", "Fitted", "Misfit (RMS)", "Noise", "Verdict"),
                result.pooledFits().stream()
                        .map(fit -> List.of(
                                Finding.name(fit),
                                steady && fit.scan().isEmpty()
                                        ? withUnit(
                                                fit.measured()[0],
                                                5,
                                                fit.measure().unit())
                                        : "",
                                steady && fit.scan().isEmpty()
                                        ? withUnit(
                                                fit.fitted()[0],
                                                5,
                                                fit.measure().unit())
                                        : "",
                                Finding.difference(fit.misfit(), fit),
                                Finding.difference(fit.noise(), fit),
                                Finding.verdict(fit)))
                        .toList());
        if (!steady) {
            FitPlots.ofSensors(result).forEach(page::figure);
        }
        figures.scans(result);
    }

    private void method(Result result) {
        MethodInfo method = result.method();
        page.heading("Method: " + method.name() + " (" + method.id() + ")");
        page.paragraph("notes", method.description());
        page.listing(method.formula());
        page.paragraph("aside", method.citation());
        List<Fact> facts = new ArrayList<>(result.chosen());
        facts.add(new Fact("stop reason", Option.word(result.stop()).replace('-', ' ')));
        page.facts(facts);
        result.diagnostics().forEach(diagnostic -> page.figure(Plots.of(diagnostic)));
    }

    private String finish() {
        page.heading("Provenance");
        for (Provenance.Input input : provenance.inputs()) {
            page.subheading(input.file());
            List<Fact> facts = new ArrayList<>(input.account());
            facts.addFirst(new Fact("SHA-256", input.sha256()));
            page.facts(facts);
        }
        page.subheading("The case as it was run");
        page.listing(provenance.caseText());
        return page.finish();
    }

    private static String withUnit(double value, int digits, String unit) {
        return Double.isNaN(value) ? "" : Prefix.suiting(unit, 1).format(value, digits);
    }
}
