package org.retroflux.ui.editor.entry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.model.quantity.Table;
import org.retroflux.model.quantity.ValueSyntaxException;
import org.retroflux.model.quantity.Variable;
import org.retroflux.ui.units.Unit;
import org.retroflux.ui.units.Units;

/** The rows of a table as they are being typed, which may be incomplete and out of order. */
public final class TableRows {
    private static final int MAX_ROWS = 5000;
    /** A number whose comma cannot mark thousands. */
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?(0,\\d+|\\d+,(\\d{1,2}|\\d{4,}))(\\D.*)?");

    private final List<String[]> rows = new ArrayList<>();

    /** The number of rows, the empty one at the end included. */
    public int size() {
        return rows.size() + 1;
    }

    public String cell(int row, int column) {
        return row < rows.size() ? rows.get(row)[column] : "";
    }

    public void set(int row, int column, String text) {
        while (rows.size() <= row) {
            rows.add(new String[] {"", ""});
        }
        rows.get(row)[column] = text.strip();
        while (!rows.isEmpty() && String.join("", rows.getLast()).isEmpty()) {
            rows.removeLast();
        }
    }

    public void remove(int row) {
        if (row < rows.size()) {
            rows.remove(row);
        }
    }

    /** Starts again from a table. */
    public void show(Table table, Unit argument, Unit value) {
        rows.clear();
        double[] arguments = table.arguments();
        double[] values = table.values();
        for (int i = 0; i < values.length; i++) {
            rows.add(new String[] {number(arguments[i], argument), number(values[i], value)});
        }
    }

    private static String number(double value, Unit unit) {
        return unit.format(value).split(" ")[0];
    }

    /** The rows as a spreadsheet takes them. */
    public String copy() {
        return rows.stream().map(row -> String.join("\t", row) + "\n").collect(Collectors.joining());
    }

    /**
     * Replaces all rows by two columns, or two rows, from a spreadsheet or a text file. A unit in a heading, as in
     * "T (K)" or in a line of units, is written behind each number of that column.
     *
     * @throws ValueSyntaxException if the text has another shape; the rows then stay
     */
    public void paste(String text) {
        List<String[]> pasted = new ArrayList<>(text.lines()
                .filter(line -> !line.isBlank())
                .map(TableRows::split)
                .toList());
        if (pasted.size() == 2 && pasted.getFirst().length > 2 && pasted.getFirst().length == pasted.getLast().length) {
            String[] top = pasted.removeFirst();
            String[] bottom = pasted.removeFirst();
            IntStream.range(0, top.length).forEach(i -> pasted.add(new String[] {top[i], bottom[i]}));
        }
        if (pasted.isEmpty() || pasted.stream().anyMatch(row -> row.length != 2)) {
            throw new ValueSyntaxException(
                    "the clipboard does not hold two columns", "Copy the arguments and the values side by side.");
        }
        if (pasted.size() > MAX_ROWS) {
            throw new ValueSyntaxException(
                    "the clipboard holds more than " + MAX_ROWS + " rows",
                    "Keep so long a table in a record, and choose Column.");
        }
        if (isHeading(pasted)) {
            String[] titles = pasted.removeFirst();
            String[] units = isHeading(pasted)
                    ? pasted.removeFirst()
                    : Arrays.stream(titles).map(TableRows::unitOf).toArray(String[]::new);
            pasted.replaceAll(
                    row -> new String[] {(row[0] + " " + units[0]).strip(), (row[1] + " " + units[1]).strip()});
        }
        List<String> cells = pasted.stream().flatMap(Arrays::stream).toList();
        if (cells.stream().anyMatch(DECIMAL_COMMA.asMatchPredicate())
                && cells.stream().noneMatch(cell -> cell.matches(".*\\d\\.\\d.*"))) {
            pasted.replaceAll(row -> new String[] {row[0].replace(',', '.'), row[1].replace(',', '.')});
        }
        rows.clear();
        rows.addAll(pasted);
    }

    private static boolean isHeading(List<String[]> lines) {
        return !lines.isEmpty() && !lines.getFirst()[0].matches("[+\\-−]?[.,]?\\d.*");
    }

    private static String[] split(String line) {
        String separator = Stream.of("\t", ";", ", ", " +")
                .filter(mark -> Pattern.compile(mark).matcher(line.strip()).find())
                .findFirst()
                .orElse(",");
        return Arrays.stream(line.strip().split(separator)).map(String::strip).toArray(String[]::new);
    }

    private static String unitOf(String heading) {
        Matcher bracketed = Pattern.compile("[^(\\[]*[(\\[](.*)[)\\]]").matcher(heading);
        return bracketed.matches() ? bracketed.group(1) : "";
    }

    /**
     * The table that the rows make, sorted by argument. Empty rows are passed over.
     *
     * @throws ValueSyntaxException if a cell holds no number, or no row does
     */
    public Table table(Variable variable, Unit argument, Unit value) {
        List<double[]> points = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            String[] row = rows.get(i);
            try {
                if (row[0].isEmpty() != row[1].isEmpty()) {
                    throw new ValueSyntaxException("a cell is empty", "Fill it in, or remove the row.");
                } else if (!row[0].isEmpty()) {
                    points.add(new double[] {Units.parse(row[0], argument), Units.parse(row[1], value)});
                }
            } catch (ValueSyntaxException e) {
                throw new ValueSyntaxException("row " + (i + 1) + ": " + e.getMessage(), e.remedy());
            }
        }
        if (points.isEmpty()) {
            throw new ValueSyntaxException("the table is empty", "Type or paste its rows.");
        }
        points.sort(Comparator.comparingDouble(point -> point[0]));
        return new Table(
                variable,
                points.stream().mapToDouble(point -> point[0]).toArray(),
                points.stream().mapToDouble(point -> point[1]).toArray());
    }
}
