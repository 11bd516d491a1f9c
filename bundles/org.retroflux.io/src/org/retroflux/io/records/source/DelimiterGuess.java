package org.retroflux.io.records.source;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.retroflux.io.records.cells.Delimiter;
import org.retroflux.io.records.cells.Row;
import org.retroflux.io.records.support.Refusal;

/** Finds the delimiter that turns most of a file's lines into numbers and time stamps. */
final class DelimiterGuess {
    private static final int LINES_TRIED = 40;

    private DelimiterGuess() {}

    static Delimiter of(String head) throws IOException {
        List<String> lines = new ArrayList<>();
        for (String line : head.replace('\r', '\n').split("\n")) {
            if (!line.isBlank()) {
                lines.add(line);
            }
        }
        Delimiter best = Delimiter.COMMA;
        double bestScore = 0;
        for (Delimiter delimiter : Delimiter.values()) {
            double score = 0;
            for (int i = lines.size() - 1; i >= 0; i -= 1 + lines.size() / LINES_TRIED) {
                score += score(lines.get(i), delimiter);
            }
            // Spaces also stand inside notes and after other delimiters, so they must win clearly.
            double margin = delimiter != Delimiter.SPACE ? 1 : best == Delimiter.COMMA ? 1.2 : 3;
            if (score > margin * bestScore) {
                best = delimiter;
                bestScore = score;
            }
        }
        return bestScore > 0 || lines.isEmpty() ? best : firstIn(lines.getLast());
    }

    /** The share of the line's cells that are values; a cell that still holds another delimiter counts against. */
    private static double score(String line, Delimiter delimiter) throws IOException {
        if (line.indexOf(delimiter.character()) < 0) {
            return 0;
        }
        Row row = new Row();
        try {
            Splitter.of(delimiter, line).split(new StringReader(line), row, unused -> false);
        } catch (Refusal unsuitable) {
            return 0;
        }
        int values = 0;
        int markers = 0;
        double others = 0;
        for (int cell = 0; cell < row.size(); cell++) {
            switch (row.kind(cell)) {
                case NUMBER, STAMP -> values++;
                case MARKER -> markers++;
                case TEXT -> others += isUnsplit(row.text(cell)) ? 2 : 0.25;
                case EMPTY -> {}
            }
        }
        return values == 0 || values + markers < 2 ? 0 : (values + markers) / (values + markers + others);
    }

    private static boolean isUnsplit(String text) {
        for (int i = 1; i < text.length() && !Character.isLetter(text.charAt(0)); i++) {
            boolean atDigit = Character.isDigit(text.charAt(i - 1))
                    || i + 1 < text.length() && Character.isDigit(text.charAt(i + 1));
            if (atDigit && "\t;|, ".indexOf(text.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }

    private static Delimiter firstIn(String line) {
        for (Delimiter delimiter : Delimiter.values()) {
            if (delimiter != Delimiter.SPACE && line.indexOf(delimiter.character()) >= 0) {
                return delimiter;
            }
        }
        return Delimiter.COMMA;
    }
}
