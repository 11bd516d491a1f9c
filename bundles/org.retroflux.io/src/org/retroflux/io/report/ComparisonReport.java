package org.retroflux.io.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.retroflux.core.Warning;
import org.retroflux.core.method.Option;
import org.retroflux.core.result.Table;
import org.retroflux.core.run.Comparison;
import org.retroflux.core.run.Trial;
import org.retroflux.io.examples.Examples;
import org.retroflux.io.plot.Overlays;
import org.retroflux.model.quantity.Numbers;

/** A comparison of methods, in words and as one page. */
public final class ComparisonReport {
    private static final int DIGITS = 3;

    private ComparisonReport() {}

    /** The headings of {@link #rows}. */
    public static List<String> headings(Comparison comparison) {
        Stream<String> figures =
                comparison.table().columns().stream().map(column -> column.name() + " (" + column.unit() + ")");
        return Stream.of(Stream.of("method"), figures, Stream.of("outcome"))
                .flatMap(Function.identity())
                .toList();
    }

    /** The figures of each method that was run, rounded, and how it ended. */
    public static List<List<String>> rows(Comparison comparison) {
        List<Table.Column> columns = comparison.table().columns();
        List<List<String>> rows = new ArrayList<>();
        for (Trial trial : comparison.tried()) {
            List<String> row = new ArrayList<>(List.of(trial.method().id()));
            for (Table.Column column : columns) {
                double value = column.values()[rows.size()];
                row.add(Double.isNaN(value) ? "" : Numbers.format(value, DIGITS));
            }
            row.add(trial.result()
                    .map(result -> result.warnings().stream()
                            .map(Warning::code)
                            .distinct()
                            .collect(Collectors.joining(", ")))
                    .map(codes -> codes.isEmpty() ? "solved" : "solved; " + codes)
                    .orElse(Option.word(trial.status()).replace('-', ' ')));
            rows.add(row);
        }
        return rows;
    }

    /** A page that needs no other file. */
    public static String html(String title, Comparison comparison) {
        Page page = new Page(title);
        page.heading("Comparison of methods");
        page.table(headings(comparison), rows(comparison));
        page.paragraph(
                "note",
                "Misfits and errors are root mean squares. The least misfit does not mark the best estimate: a method can fit the noise.");
        Overlays.of(comparison).forEach(page::figure);
        List<List<String>> findings = comparison.results().stream()
                .flatMap(result -> Finding.of(result.datasets()).stream()
                        .map(finding -> List.of(
                                finding.subject(),
                                finding.quantity(),
                                result.method().id(),
                                finding.value(),
                                finding.band(),
                                finding.place())))
                .sorted(Comparator.comparing(row -> row.get(0) + " " + row.get(1)))
                .toList();
        if (!findings.isEmpty()) {
            page.heading("Key figures");
            page.table(List.of("Of", "Quantity", "Method", "Estimate", "95 % band", "At"), findings);
        }
        List<List<String>> absent = comparison.trials().stream()
                .filter(trial -> trial.result().isEmpty())
                .map(trial -> List.of(trial.method().id(), Examples.relabel(trial.remark())))
                .toList();
        if (!absent.isEmpty()) {
            page.heading("Methods without a result");
            page.table(List.of("Method", "Why"), absent);
        }
        return page.finish();
    }
}
