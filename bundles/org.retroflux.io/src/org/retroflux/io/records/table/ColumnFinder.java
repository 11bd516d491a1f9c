package org.retroflux.io.records.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.retroflux.io.records.cells.Unit;
import org.retroflux.io.records.support.Refusal;
import org.retroflux.io.records.support.Wording;

/** Finds a column by name. The closest spelling wins, and two equally close ones are never chosen between. */
public final class ColumnFinder {
    /** From the strictest comparison to the loosest. */
    private final List<Map<String, List<Column>>> indexes = new ArrayList<>();

    private final List<Column> columns;

    public ColumnFinder(List<Column> columns) {
        this.columns = columns;
        for (int level = 0; level < keys("").size(); level++) {
            indexes.add(new HashMap<>());
        }
        for (Column column : columns) {
            enter(0, column.title(), column);
            enter(1, column.name(), column);
            if (!"t".equals(column.name())) { // the time, whatever a sensor called T may wish
                enter(2, folded(column.title()), column);
                enter(3, folded(column.name()), column);
                enter(4, squeezed(column.name()), column);
                for (String alias : column.aliases()) {
                    enter(5, squeezed(alias), column);
                }
                Headings.suffix(column.name()).ifPresent(suffix -> enter(6, squeezed(suffix.stem()), column));
            }
            enter(7, squeezed(column.position()), column);
        }
    }

    private static List<String> keys(String name) {
        String folded = folded(name);
        String squeezed = squeezed(name);
        return List.of(name, name, folded, folded, squeezed, squeezed, squeezed, squeezed);
    }

    private void enter(int level, String key, Column column) {
        List<Column> named = indexes.get(level).computeIfAbsent(key, unused -> new ArrayList<>(1));
        if (!key.isEmpty() && (named.isEmpty() || named.getLast().index() != column.index())) {
            named.add(column);
        }
    }

    /** All columns that fit the name best. A unit in the name itself is passed over if need be. */
    public List<Column> candidates(String name) {
        List<Column> found = lookUp(name.strip());
        return found.isEmpty() ? lookUp(Headings.column(0, name).name()) : found;
    }

    private List<Column> lookUp(String name) {
        List<String> keys = keys(name);
        for (int level = 0; level < keys.size(); level++) {
            List<Column> found = indexes.get(level).getOrDefault(keys.get(level), List.of());
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }

    /** The one column of that name; refuses if there are several. */
    public Optional<Column> find(String name) {
        List<Column> found = candidates(name);
        if (found.size() > 1) {
            List<String> choices = found.stream()
                    .map(column -> column + " (" + column.position() + ")")
                    .toList();
            throw new Refusal(
                    Wording.quote(name) + " fits more than one column: " + Wording.list(choices, 8) + ".",
                    "Give the whole heading as the column, or its place, such as \""
                            + found.getFirst().position() + "\".");
        }
        return found.stream().findFirst();
    }

    /** The plainest name under which this column, and no other, is found. */
    public String nameOf(Column column) {
        for (String name : List.of(column.name(), column.title())) {
            List<Column> found = candidates(name);
            if (found.size() == 1 && found.getFirst().index() == column.index()) {
                return name;
            }
        }
        return column.position();
    }

    /** The headings, for a message. */
    public String listing() {
        return Wording.list(columns.stream().map(Column::toString).toList(), 64);
    }

    /** Without regard to case or to the amount of space between words. */
    public static String folded(String name) {
        StringBuilder folded = new StringBuilder();
        for (char c : Unit.normalise(name).strip().toCharArray()) {
            if (c > ' ' || !folded.isEmpty() && folded.charAt(folded.length() - 1) != ' ') {
                folded.append(c > ' ' ? c : ' ');
            }
        }
        return folded.toString().toLowerCase(Locale.ROOT);
    }

    /** Also without spaces, hyphens and underscores, except before a digit that follows one: T1_1 is not T11. */
    public static String squeezed(String name) {
        StringBuilder squeezed = new StringBuilder();
        boolean parted = false;
        for (char c : folded(name).toCharArray()) {
            boolean separator = " _-".indexOf(c) >= 0;
            if (!separator) {
                boolean afterDigit = !squeezed.isEmpty() && Character.isDigit(squeezed.charAt(squeezed.length() - 1));
                squeezed.append(parted && afterDigit && Character.isDigit(c) ? " " : "")
                        .append(c);
            }
            parted = separator;
        }
        return squeezed.toString();
    }
}
