package org.retroflux.ui.results.pages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.retroflux.core.result.Curve;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Field;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Positions;
import org.retroflux.core.result.Profile;
import org.retroflux.core.result.Samples;
import org.retroflux.core.result.Table;
import org.retroflux.io.plot.Distributions;
import org.retroflux.io.report.Finding;
import org.retroflux.io.report.Listing;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.ui.plot.Plot;
import org.retroflux.ui.results.history.OpenRun;

/** The pages of a selection of runs: estimates first, then the evidence for them. */
public final class Pages {
    private static final int MAX_ROWS = 2000;

    private Pages() {}

    /** One run, or several overlaid. */
    public static List<Page> of(List<OpenRun> runs) {
        if (runs.isEmpty()) {
            return List.of();
        }
        List<Part> parts = new ArrayList<>();
        for (int i = 0; i < runs.size(); i++) {
            for (Dataset dataset : runs.get(i).outcome().datasets()) {
                if (!ComparisonPage.isRow(dataset)) {
                    parts.add(new Part(runs.get(i), source(runs.get(i), runs), dataset, i, false));
                }
            }
        }
        List<Page> pages = new ArrayList<>(SensorPages.readings(runs));
        ComparisonPage.of(runs).ifPresent(pages::add);
        BodyPages.found(runs).ifPresent(pages::add);
        // Where the answer is a few numbers, or that nothing was found, the summary comes before the state of the body.
        Map<Boolean, List<Part>> states = parts.stream()
                .collect(Collectors.partitioningBy(
                        part -> part.dataset() instanceof Field field && Finding.isState(field)));
        pages.addAll(estimates(states.get(false), runs.getLast()));
        pages.add(SummaryPage.of(runs));
        pages.addAll(estimates(states.get(true), runs.getLast()));
        pages.addAll(SensorPages.fits(runs));
        pages.addAll(ScanPages.of(runs));
        pages.addAll(DiagnosticPages.of(runs));
        for (OpenRun run : runs) {
            String title = "Case as it was run" + (runs.size() > 1 ? ", " + run.label() : "");
            pages.add(new Page.Source(title, run.outcome().provenance().caseText()));
        }
        return pages;
    }

    /** The later run less the earlier, for every dataset that both have in the same places. */
    public static List<Page> difference(OpenRun earlier, OpenRun later) {
        String source = later.label() + " − " + earlier.label();
        List<Part> parts = later.outcome().datasets().stream()
                .flatMap(dataset ->
                        earlier.outcome().datasets().stream().flatMap(other -> Difference.of(dataset, other).stream()))
                .map(dataset -> new Part(later, source, dataset, 2, true))
                .toList();
        List<Page> pages = new ArrayList<>(estimates(parts, later));
        SummaryPage.ofDifferences(source, parts.stream().map(Part::dataset).toList())
                .ifPresent(pages::add);
        return pages;
    }

    /** An estimate that is still being improved. */
    public static Optional<Plot> iterate(Dataset dataset) {
        return EstimatePlots.iterate(dataset);
    }

    /** With the run's method or its name where that tells the runs apart, as for load cases. */
    private static String source(OpenRun run, List<OpenRun> runs) {
        if (runs.size() > 1
                && runs.stream()
                                .map(other -> other.outcome().method())
                                .distinct()
                                .count()
                        == runs.size()) {
            return run.label() + " (" + run.outcome().method() + ")";
        }
        boolean alike =
                runs.stream().map(other -> other.run().name()).distinct().count() == 1;
        return alike
                ? run.label()
                : run.label() + " (" + Numbers.excerpt(run.run().name()) + ")";
    }

    private static List<Page> estimates(List<Part> parts, OpenRun latest) {
        Map<Part.Key, List<Part>> alike = parts.stream()
                .sorted(Comparator.comparing(part -> !(part.dataset() instanceof Curve)))
                .collect(Collectors.groupingBy(Part::key, LinkedHashMap::new, Collectors.toList()));
        List<Page> pages = new ArrayList<>();
        for (List<Part> group : alike.values()) {

            pages.addAll(
                    switch (group.getFirst().dataset()) {
                        case History history -> List.of(chart(group, latest));
                        case Curve curve -> List.of(chart(group, latest));
                        case Profile profile -> ProfilePages.of(group);
                        case Field field -> BodyPages.fields(group);
                        default ->
                            group.stream()
                                    .flatMap(part ->
                                            single(part.dataset(), group.size() > 1 ? ", " + part.source() : "")
                                                    .stream())
                                    .toList();
                    });
        }
        return pages;
    }

    /** The pages of a dataset that is not overlaid on others. */
    private static List<Page> single(Dataset dataset, String suffix) {
        return switch (dataset) {
            case Samples samples -> ReportPlots.of(samples, suffix);
            case Positions found -> ReportPlots.of(found, suffix);
            case Table table -> {
                Listing words = Listing.of(table, MAX_ROWS);
                String cut = table.rowCount() > MAX_ROWS ? " (the first " + MAX_ROWS + " rows)" : "";
                Page rows = new Page.Listing(
                        table.subject() + ": " + table.title() + cut + suffix,
                        words.headings(),
                        words.rows(),
                        Optional.of(table));
                yield Distributions.budget(table)
                        .map(bars -> List.of(
                                new Page.Chart(bars.title() + ", ranked" + suffix, () -> ReportPlots.shown(bars)),
                                rows))
                        .orElse(List.of(rows));
            }
            default -> List.of();
        };
    }

    private static Page chart(List<Part> group, OpenRun latest) {
        Optional<Dataset> estimate = Optional.of(group.getLast())
                .filter(part -> part.run() == latest && !part.difference())
                .map(Part::dataset);
        return new Page.Chart(group.getFirst().title(), () -> EstimatePlots.of(group), estimate);
    }
}
