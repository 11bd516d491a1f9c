package org.retroflux.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.retroflux.core.Warning;
import org.retroflux.core.method.Option;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Result;
import org.retroflux.core.result.SensorFit;
import org.retroflux.core.result.Table;
import org.retroflux.io.examples.Examples;
import org.retroflux.io.report.Finding;
import org.retroflux.model.quantity.Numbers;

/** Prints the few lines about a run that a user wants at once. */
final class Summary {
    private static final int MAX_SENSORS = 12;

    /** The lines of one dataset. */
    private static final int MAX_FINDINGS = 10;

    private final Terminal out;

    Summary(Terminal out) {
        this.out = out;
    }

    static String span(double[] times) {
        return times.length == 1
                ? "a steady state"
                : times.length + " times from " + Numbers.format(times[0], 6) + " to "
                        + Numbers.format(times[times.length - 1], 6) + " s";
    }

    void method(Result result) {
        out.println("Method " + result.method().id() + ", "
                + Option.word(result.stop()).replace('-', ' ') + "; " + span(result.times()));
    }

    void findings(List<Dataset> datasets) {
        out.println("");
        List<List<String>> rows = datasets.stream()
                .flatMap(dataset -> shortened(lines(dataset), MAX_FINDINGS).stream())
                .toList();
        out.table(rows);
    }

    /** A table is only named, since it is to be read in its file. */
    private static List<List<String>> lines(Dataset dataset) {
        if (dataset instanceof Table table) {
            String size = table.rowCount() + (table.rowCount() == 1 ? " row" : " rows");
            return List.of(List.of(Numbers.excerpt(table.subject()), table.title(), "table of " + size, "", ""));
        }
        return Finding.of(List.of(dataset)).stream()
                .map(finding -> List.of(
                        Numbers.excerpt(finding.subject()),
                        finding.quantity(),
                        finding.value(),
                        finding.band().isEmpty() ? "" : "(95 %: " + finding.band() + ")",
                        finding.place().isEmpty() ? "" : "at " + finding.place()))
                .toList();
    }

    /** Of many sensors, those with the largest misfit. */
    void fits(List<SensorFit> fits) {
        List<SensorFit> shown = fits.size() <= MAX_SENSORS
                ? fits
                : fits.stream()
                        .sorted(Comparator.comparingDouble(SensorFit::misfit).reversed())
                        .limit(MAX_SENSORS)
                        .toList();
        out.println("");
        out.table(shown.stream()
                .map(fit -> List.of(
                        Numbers.excerpt(Finding.name(fit)),
                        Double.isNaN(fit.misfit()) ? "" : "misfit " + Finding.difference(fit.misfit(), fit) + " RMS",
                        Double.isNaN(fit.noise()) ? "" : "noise " + Finding.difference(fit.noise(), fit),
                        Finding.verdict(fit)))
                .toList());
        if (shown.size() < fits.size()) {
            out.println("  and " + (fits.size() - shown.size()) + " more, with less misfit");
        }
    }

    private static List<List<String>> shortened(List<List<String>> rows, int most) {
        return rows.size() <= most
                ? rows
                : Stream.concat(
                                rows.stream().limit(most - 1),
                                Stream.of(List.of("", "and " + (rows.size() - most + 1) + " more", "", "", "")))
                        .toList();
    }

    /** Prints a table with named rows, less its empty columns. */
    void table(Table table) {
        List<Table.Column> columns = table.columns().stream()
                .filter(column -> Arrays.stream(column.values()).anyMatch(Double::isFinite))
                .toList();
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(Stream.of(""), columns.stream().map(Table.Column::name))
                .toList());
        for (int i = 0; i < table.rowCount(); i++) {
            int row = i;
            rows.add(Stream.concat(
                            Stream.of(table.rowNames().get(row)),
                            columns.stream()
                                    .map(column -> Double.isNaN(column.values()[row])
                                            ? ""
                                            : (Numbers.format(column.values()[row], 3) + " " + column.unit()).strip()))
                    .toList());
        }
        wideTable(rows);
    }

    /** Prints rows under their headings in as many parts as fit the terminal, each with the first column. */
    void wideTable(List<List<String>> rows) {
        IntUnaryOperator width = c ->
                2 + rows.stream().mapToInt(row -> row.get(c).length()).max().orElse(0);
        int columns = rows.getFirst().size();
        for (int from = 1; from < columns; ) {
            int first = from;
            int used = width.applyAsInt(0) + width.applyAsInt(from++);
            while (from < columns && used + width.applyAsInt(from) <= Terminal.WIDTH) {
                used += width.applyAsInt(from++);
            }
            int end = from;
            out.println("");
            out.table(rows.stream()
                    .map(row -> Stream.concat(Stream.of(row.getFirst()), row.subList(first, end).stream())
                            .toList())
                    .toList());
        }
    }

    void warnings(List<Warning> warnings) {
        for (Warning warning : warnings) {
            out.println("");
            out.println("Warning: " + Examples.relabel(warning.message()));
        }
    }
}
