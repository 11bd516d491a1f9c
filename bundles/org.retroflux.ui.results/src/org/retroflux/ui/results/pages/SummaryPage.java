package org.retroflux.ui.results.pages;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Provenance;
import org.retroflux.core.result.SensorFit;
import org.retroflux.io.report.Finding;
import org.retroflux.ui.results.history.OpenRun;

/** The figures of runs side by side: findings, fit, the method's choices and how the records were read. */
final class SummaryPage {
    private static final String TITLE = "Summary";

    private SummaryPage() {}

    static Page of(List<OpenRun> runs) {
        List<Map<String, String>> columns =
                runs.stream().map(SummaryPage::figures).toList();
        List<List<String>> rows = columns.stream()
                .flatMap(column -> column.keySet().stream())
                .distinct()
                .filter(name -> columns.stream()
                        .anyMatch(column -> !column.getOrDefault(name, "").isEmpty()))
                .map(name -> Stream.concat(
                                Stream.of(name.replaceFirst("(?s)^.*\n", "      ")),
                                columns.stream().map(column -> column.getOrDefault(name, "")))
                        .toList())
                .toList();
        return new Page.Listing(
                TITLE,
                Stream.concat(Stream.of("Figure"), runs.stream().map(OpenRun::label))
                        .toList(),
                rows);
    }

    /** Empty if the runs have nothing in common. */
    static Optional<Page> ofDifferences(String source, List<Dataset> differences) {
        List<List<String>> rows = Finding.of(differences).stream()
                .map(finding -> List.of(name(finding), value(finding)))
                .toList();
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(new Page.Listing(TITLE, List.of("Figure", source), rows));
    }

    private static Map<String, String> figures(OpenRun run) {
        Map<String, String> figures = new LinkedHashMap<>();
        Finding.of(run.outcome().datasets()).forEach(finding -> {
            // Each has a row of its own beneath the figure, so that a narrow view clips nothing.
            figures.put(name(finding), finding.value());
            figures.put(name(finding) + "\n95 % band", finding.band());
            figures.put(name(finding) + "\nat", finding.place());
        });
        run.result().ifPresent(result -> {
            figures.put("Method", result.method().name());
            figures.put(
                    "Stop reason", result.stop().name().toLowerCase(Locale.ROOT).replace('_', ' '));
            result.pooledFits()
                    .forEach(fit -> figures.put(
                            (fit.scan().isEmpty() ? "Sensor " : "Scan ") + Finding.name(fit), describe(fit)));
        });
        run.outcome().chosen().forEach(fact -> figures.put(capitalised(fact.name()), fact.text()));
        for (Provenance.Input input : run.outcome().provenance().inputs()) {
            String file = input.file().replaceAll(".*[/\\\\]", "");
            figures.put(file, input.file());
            input.account().forEach(fact -> figures.put(file + ": " + fact.name(), fact.text()));
        }
        return figures;
    }

    private static String name(Finding finding) {
        return finding.subject() + ": " + finding.quantity();
    }

    private static String value(Finding finding) {
        return finding.value()
                + (finding.band().isEmpty() ? "" : " (" + finding.band() + ")")
                + (finding.place().isEmpty() ? "" : " at " + finding.place());
    }

    private static String describe(SensorFit fit) {

        return Finding.verdict(fit)
                + (Double.isNaN(fit.misfit()) ? "" : "; misfit " + Finding.difference(fit.misfit(), fit))
                + (Double.isNaN(fit.noise()) ? "" : ", noise " + Finding.difference(fit.noise(), fit));
    }

    static String capitalised(String name) {
        return name.isEmpty() ? name : name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    }
}
