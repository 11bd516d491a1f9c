package org.retroflux.studies.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Result;
import org.retroflux.core.result.Table;
import org.retroflux.core.run.Plan;
import org.retroflux.core.run.Retroflux;
import org.retroflux.core.run.Truth;
import org.retroflux.model.Design;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Sensor;
import org.retroflux.model.file.CaseResource;

/**
 * What a planned test will give.
 *
 * @param result that of a twin experiment, with the {@link #figures} and any proposed places as tables
 * @param proposed the case with the proposed sensors, if the design asks for some; the twin then has those
 */
public record Forecast(Result result, Optional<CaseFile> proposed) {
    private static final String FIGURES = "forecast";

    /**
     * Carries out the design of a case.
     *
     * @param seed of the twin's noise
     * @throws InputException if the case or its design is faulty or incomplete
     */
    public static Forecast of(CaseFile file, Plan plan, long seed, Progress progress) {
        file.requireUnknown();
        file.validate();
        Design design = file.root().getDesign();
        if (design == null || design.getNoise() == null) {
            throw file.error(
                    file.root(),
                    Literals.CASE__DESIGN,
                    "it does not state the noise",
                    "Add <design noise=\"0.1\">, or --noise 0.1.");
        }
        List<CaseFile> layouts = design.getSensors() == null ? List.of(file) : propose(file, progress);
        Twin twin = layouts.stream()
                .map(layout -> Twin.run(Expected.of(layout), plan, design.getNoise(), seed, progress))
                .min(Comparator.comparingDouble(Twin::error))
                .orElseThrow();
        Expected expected = twin.expected();
        Optional<CaseFile> proposed = Optional.of(expected.file()).filter(layout -> layout != file);
        progress.report("Finding what is resolved", 0.95);
        List<Dataset> datasets = new ArrayList<>(twin.result().datasets());
        datasets.add(figures(expected, twin, progress));
        proposed.map(Forecast::places).ifPresent(datasets::add);
        Result own = twin.result();
        return new Forecast(
                new Result(
                        own.method(),
                        List.copyOf(datasets),
                        own.times(),
                        own.fits(),
                        own.chosen(),
                        own.diagnostics(),
                        own.stop(),
                        own.warnings(),
                        own.provenance()),
                proposed);
    }

    /** The error, the band and the resolution of each unknown. */
    public Table figures() {
        return (Table) result.datasets().stream()
                .filter(dataset -> dataset.id().equals(FIGURES))
                .findFirst()
                .orElseThrow();
    }

    /** The proposed case as a file that is to lie beside the original. */
    public Optional<String> proposedText() {
        return proposed.map(file -> CaseResource.text(file.root()));
    }

    private static List<CaseFile> propose(CaseFile file, Progress progress) {
        Design design = file.root().getDesign();
        Sites sites = Sites.of(file);
        if (sites.places().size() < design.getSensors()) {
            throw file.error(
                    design,
                    Literals.DESIGN__SITES,
                    "they have " + sites.places().size() + " places for " + design.getSensors() + " sensors",
                    "Add a <site> with the places where a sensor could go.");
        }
        progress.report("Placing the sensors", 0);
        Expected expected = Expected.of(file);
        Problem planned = Retroflux.readForSimulation(file);
        if (!expected.suits(Retroflux.model(planned))) {
            throw file.error(
                    design,
                    Literals.DESIGN__SENSORS,
                    "sensors are placed only for unknowns that vary in time or over a face, with guesses that do not depend on T",
                    "Remove it, and compare layouts of your own by their twin experiments.");
        }
        Views views = Views.of(expected, sites, planned.readings().times(), design.getNoise(), progress);
        return Placement.candidates(views, design.getSensors(), progress).stream()
                .map(chosen -> sites.with(chosen, "S").with("design.sensors", ""))
                .toList();
    }

    private static Table figures(Expected expected, Twin twin, Progress progress) {
        Problem planned = Retroflux.readForSimulation(expected.file());
        ForwardModel model = Retroflux.model(planned);
        Optional<Solution> about = expected.suits(model)
                ? Optional.of(model.solve(
                        expected.parameters(model, planned.readings().times()), progress))
                : Optional.empty();
        List<double[]> rows = new ArrayList<>();
        for (Truth truth : twin.truths()) {
            Truth.Score score = truth.score(twin.result().datasets()).orElseThrow();
            Band band = twin.estimate(truth).values();
            Optional<Resolving> resolving = about.flatMap(solution -> model.outputs().stream()
                    .filter(output -> output.block() >= 0
                            && output.subject().equals(truth.subject())
                            && output.measure().equals(truth.measure()))
                    .findFirst()
                    .map(output -> new Resolving(
                            solution,
                            model.blocks().get(output.block()),
                            planned.readings(),
                            expected.file().root().getDesign().getNoise(),
                            progress)));
            rows.add(new double[] {
                score.error(),
                100 * score.relative(),
                IntStream.range(0, band.hasLimits() ? band.size() : 0)
                        .mapToDouble(i -> (band.upper()[i] - band.lower()[i]) / 2)
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN),
                100 * score.covered(),
                resolving.map(Resolving::shortestPulse).orElse(Double.NaN),
                resolving.map(Resolving::finestDetail).orElse(Double.NaN)
            });
        }
        List<String> names = List.of(
                "RMS error",
                "relative error",
                "mean half-width of the band",
                "in band",
                "shortest pulse",
                "finest detail");
        List<String> units = List.of("", "%", "", "%", "s", "m");
        return new Table(
                "design",
                FIGURES,
                "What to expect",
                twin.truths().stream()
                        .map(truth -> truth.subject() + " " + truth.measure().id() + " ("
                                + truth.measure().differenceUnit() + ")")
                        .toList(),
                IntStream.range(0, names.size())
                        .mapToObj(c -> new Table.Column(
                                names.get(c),
                                units.get(c),
                                rows.stream().mapToDouble(row -> row[c]).toArray()))
                        .toList());
    }

    private static Table places(CaseFile proposed) {
        List<Sensor> sensors = proposed.root().getSensors();
        return new Table(
                "design",
                "sensors",
                "Proposed places",
                sensors.stream().map(Sensor::getName).toList(),
                Stream.of(Literals.SENSOR__DEPTH, Literals.SENSOR__X, Literals.SENSOR__Y, Literals.SENSOR__Z)
                        .filter(sensors.getFirst()::eIsSet)
                        .map(axis -> new Table.Column(
                                axis.getName(),
                                "m",
                                sensors.stream()
                                        .mapToDouble(sensor -> (Double) sensor.eGet(axis))
                                        .toArray()))
                        .toList());
    }
}
