package org.retroflux.ui.results.pages;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.retroflux.core.Warning;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Table;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.ui.results.history.OpenRun;
import org.retroflux.ui.units.Unit;

/** The runs of a comparison in one table. Each of them carries its own row. */
final class ComparisonPage {
    private static final String ID = "comparison";
    private static final int DIGITS = 3;

    private ComparisonPage() {}

    static boolean isRow(Dataset dataset) {
        return dataset instanceof Table table && table.id().equals(ID) && table.rowCount() == 1;
    }

    /** Empty unless one of the runs was part of a comparison. */
    static Optional<Page> of(List<OpenRun> runs) {
        Map<OpenRun, Table> rows = new LinkedHashMap<>();
        runs.forEach(run -> run.outcome().datasets().stream()
                .filter(ComparisonPage::isRow)
                .forEach(row -> rows.put(run, (Table) row)));
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        Map<String, Table.Column> figures = new LinkedHashMap<>();
        rows.values().stream()
                .flatMap(row -> row.columns().stream())
                .forEach(column -> figures.putIfAbsent(
                        column.name(),
                        new Table.Column(
                                column.name(),
                                column.unit(),
                                rows.values().stream()
                                        .mapToDouble(row -> value(row, column.name()))
                                        .toArray())));
        Table table = new Table(
                ID,
                ID,
                "Comparison of methods",
                rows.keySet().stream().map(run -> run.outcome().method()).toList(),
                List.copyOf(figures.values()));
        List<List<String>> words = new ArrayList<>();
        for (OpenRun run : rows.keySet()) {
            List<String> row = new ArrayList<>(
                    List.of(Integer.toString(run.run().number()), run.outcome().method()));
            table.columns()
                    .forEach(column -> row.add(
                            Double.isNaN(column.values()[words.size()])
                                    ? ""
                                    : Numbers.format(column.values()[words.size()], DIGITS)));
            row.add(run.outcome().warnings().stream()
                    .map(Warning::code)
                    .distinct()
                    .collect(Collectors.joining(", ")));
            words.add(row);
        }
        List<String> headings = new ArrayList<>(List.of("Run", "Method"));
        table.columns()
                .forEach(column -> headings.add(Unit.of(column.unit())
                        .heading(SummaryPage.capitalised(brief(column.name(), figures.keySet())))));
        headings.add("Warnings");
        return Optional.of(new Page.Listing(table.title(), headings, words, Optional.of(table)));
    }

    /** The view is narrow, so a heading names its quantity only where there are several. */
    private static String brief(String figure, Set<String> all) {
        UnaryOperator<String> kind = name -> name.replaceFirst("^.*? (relative error|error|misfit|in band)$", "$1");
        return all.stream().map(kind).filter(kind.apply(figure)::equals).count() == 1
                ? kind.apply(figure).replace("relative ", "")
                : figure;
    }

    private static double value(Table row, String figure) {
        return row.columns().stream()
                .filter(column -> column.name().equals(figure))
                .mapToDouble(column -> column.values()[0])
                .findFirst()
                .orElse(Double.NaN);
    }
}
