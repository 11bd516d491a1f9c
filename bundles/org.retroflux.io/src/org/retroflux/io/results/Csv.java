package org.retroflux.io.results;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.retroflux.core.result.Table;

/** The CSV of a result folder: UTF-8, commas, decimal points, one header row, and numbers that read back exactly. */
public final class Csv {
    private static final int CHUNK = 1 << 16;

    private Csv() {}

    /** Writes a table row by row, and leaves the stream open. */
    public static void write(Sheet table, OutputStream output) throws IOException {
        boolean named = !table.rowNames().isEmpty();
        String header = (named ? Sheet.NAME + "," : "")
                + table.columns().stream().map(column -> text(column.name())).collect(Collectors.joining(","));
        output.write((header + "\n").getBytes(StandardCharsets.UTF_8));
        double[][] columns = table.columns().stream().map(Table.Column::values).toArray(double[][]::new);
        StringBuilder text = new StringBuilder();
        int rows = table.rowCount();
        for (int row = 0; row < rows; row++) {
            if (named) {
                text.append(text(table.rowNames().get(row))).append(',');
            }
            for (int c = 0; c < columns.length; c++) {
                append(text, columns[c][row]);
                text.append(c == columns.length - 1 ? '\n' : ',');
            }
            if (text.length() > CHUNK || row == rows - 1) {
                output.write(text.toString().getBytes(StandardCharsets.UTF_8));
                text.setLength(0);
            }
        }
    }

    private static void append(StringBuilder text, double value) {
        if (value == (int) value) {
            text.append((int) value);
        } else if (!Double.isNaN(value)) {
            text.append(value);
        }
    }

    /** One line of text that no spreadsheet takes for a formula, whichever delimiter it splits at. */
    public static String text(String name) {
        String line = name.replaceAll("[\\p{Cc}\\u2028\\u2029]", " ").replaceAll("(^|;)([\\s\"]*[=+@-])", "$1'$2");
        return line.matches("[^\",;']*") ? line : '"' + line.replace("\"", "\"\"") + '"';
    }

    /** The columns of numbers in a file that {@link #write} wrote, with or without names for its rows. */
    static double[][] read(Path file, boolean named) throws IOException {
        List<DoubleStream.Builder> columns = new ArrayList<>();
        try (BufferedReader lines = Files.newBufferedReader(file)) {
            String header = Objects.requireNonNullElse(lines.readLine(), "");
            int count = header.replaceAll("\"[^\"]*+\"", "").split(",", -1).length - (named ? 1 : 0);
            Stream.generate(DoubleStream::builder).limit(count).forEach(columns::add);
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                String[] cells = line.split(",", -1);
                if (named && cells.length > count) { // the name may hold commas
                    cells = Arrays.copyOfRange(cells, cells.length - count, cells.length);
                }
                if (cells.length != count) {
                    throw new IOException("a row of " + file.getFileName() + " does not match its header");
                }
                for (int c = 0; c < count; c++) {
                    columns.get(c).add(cells[c].isEmpty() ? Double.NaN : Double.parseDouble(cells[c]));
                }
            }
        }
        return columns.stream().map(column -> column.build().toArray()).toArray(double[][]::new);
    }
}
