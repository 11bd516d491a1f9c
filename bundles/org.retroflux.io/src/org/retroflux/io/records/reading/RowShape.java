package org.retroflux.io.records.reading;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.retroflux.io.records.cells.CellKind;
import org.retroflux.io.records.cells.DecimalMark;
import org.retroflux.io.records.cells.Delimiter;
import org.retroflux.io.records.cells.Row;
import org.retroflux.io.records.source.Settings;
import org.retroflux.io.records.support.Concern;
import org.retroflux.io.records.support.Doubles;
import org.retroflux.io.records.support.Notes;
import org.retroflux.io.records.support.Refusal;
import org.retroflux.io.records.support.Tally;
import org.retroflux.io.records.support.Wording;
import org.retroflux.io.records.table.Column;

/** Watches for rows whose cells cannot be matched to the names by their place. */
final class RowShape {
    private static final Set<String> SUMMARIES = Set.of(
            "total",
            "totals",
            "sum",
            "summe",
            "mean",
            "average",
            "avg",
            "mittelwert",
            "median",
            "min",
            "minimum",
            "max",
            "maximum",
            "std",
            "stdev",
            "count");

    private final List<String> names;
    private final Set<String> nameSet;
    private final Delimiter delimiter;
    private final int namedWidth;
    private final int usualWidth;
    private final Tally longRows = new Tally();
    private final boolean pointIsSet;

    /** The widest that a row is known to be without a number having been split at a comma. */
    private int provenWidth;

    RowShape(OpenTable open, Settings settings) {
        names = open.header().columns().stream()
                .limit(open.namedWidth())
                .map(Column::title)
                .toList();
        nameSet = new HashSet<>(names);
        delimiter = open.sheet().delimiter().orElse(Delimiter.TAB);
        namedWidth = open.namedWidth();
        pointIsSet = settings.decimalMark().orElse(DecimalMark.COMMA) == DecimalMark.POINT;
        provenWidth = namedWidth;
        Doubles widths = new Doubles();
        for (Row row : open.table().rows()) {
            widths.add(row.width());
            if (row.width() > provenWidth && splitAt(row) < 0 && !isRemark(row, row.width() - 1)) {
                provenWidth = row.width();
            }
        }
        usualWidth = (int) widths.median();
        if (delimiter == Delimiter.SPACE && namedWidth > 0 && widths.quantile(1) < namedWidth) {
            throw new Refusal(
                    open.header().namesLine(),
                    "The table is set out with spaces and has " + Wording.count(namedWidth, "name") + " over "
                            + Wording.count(usualWidth, "column") + ", so it is not clear which name belongs where.",
                    "Put names that contain spaces in quotes, or use another delimiter.");
        }
    }

    /** A spreadsheet's totals may have a number in the time column too. */
    static boolean isSummary(Row row) {
        return !row.isEmpty(0)
                && !row.startsWithDigit(0)
                && SUMMARIES.contains(row.text(0).toLowerCase(Locale.ROOT).replace(":", ""));
    }

    /** Between spaces an empty cell leaves no trace, so in a short row any cell may be the one that is missing. */
    boolean lacksUnknownCell(Row row) {
        return delimiter == Delimiter.SPACE && row.width() < usualWidth && row.width() > 1;
    }

    /** Takes note of a row with more cells than there are names, and refuses one in which a comma split a number. */
    void check(Row row) {
        if (row.size() <= namedWidth || namedWidth == 0 || row.width() <= namedWidth) {
            return;
        }
        if (isRemark(row, row.width() - 1) && isRemark(row, namedWidth)) {
            return;
        }
        longRows.add(row.line());
        int split = delimiter == Delimiter.COMMA && row.width() > provenWidth ? splitAt(row) : -1;
        if (split >= 0) {
            throw new Refusal(
                    row.line(),
                    "The row has more cells than there are names, and "
                            + Wording.quote(row.text(split) + "," + row.text(split + 1))
                            + " may be one number with a decimal comma or a thousands separator.",
                    "Export with semicolons or with such numbers in quotes, or name every column.");
        }
    }

    private static boolean isRemark(Row row, int cell) {
        return row.kind(cell) == CellKind.TEXT || row.isEmpty(cell);
    }

    /** The first of two cells that could be the halves of one number, or -1. */
    private int splitAt(Row row) {
        boolean mayBeDecimal = !pointIsSet && row.texts().stream().noneMatch(text -> text.contains("."));
        for (int cell = 0; cell + 1 < row.width(); cell++) {
            String joined = row.text(cell) + "," + row.text(cell + 1);
            if (row.startsWithDigit(cell + 1)
                    && !row.isEmpty(cell)
                    && (!Double.isNaN(DecimalMark.POINT.parse(joined))
                            || mayBeDecimal && !Double.isNaN(DecimalMark.COMMA.parse(joined)))) {
                return cell;
            }
        }
        return -1;
    }

    /** Whether the row repeats the names; refuses one that has them in other places. */
    boolean repeatsNames(Row row) {
        List<String> texts = row.texts();

        if (namedWidth == 0 || texts.equals(names)) {
            return namedWidth > 0;
        }
        int known = 0;
        boolean changed = false;
        for (int cell = 0; cell < texts.size(); cell++) {
            boolean inPlace = cell < namedWidth && texts.get(cell).equals(names.get(cell));
            known += !texts.get(cell).isEmpty() && nameSet.contains(texts.get(cell)) ? 1 : 0;
            changed |= !inPlace && cell < namedWidth;
        }
        if (changed
                && (known >= 2 && 2 * known > texts.size()
                        || known > 0 && texts.size() == namedWidth && row.valueCount() == 0)) {
            throw new Refusal(
                    row.line(),
                    "A second table with other columns begins here.",
                    "Put each table in a file of its own; a case may have several records.");
        }
        return false;
    }

    void report(Notes notes) {
        if (longRows.count() > 0) {
            notes.warn(
                    Concern.AMBIGUOUS,
                    "There are more values than column names in " + Wording.count(longRows.count(), "row") + " ("
                            + longRows.where() + "). The names are matched from the left; if that is wrong, name every"
                            + " column.");
        }
    }
}
