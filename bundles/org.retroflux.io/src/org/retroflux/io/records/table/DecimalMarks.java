package org.retroflux.io.records.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.retroflux.io.records.cells.CellKind;
import org.retroflux.io.records.cells.DecimalMark;
import org.retroflux.io.records.cells.Delimiter;
import org.retroflux.io.records.cells.Measure;
import org.retroflux.io.records.cells.Row;
import org.retroflux.io.records.source.Sheet;
import org.retroflux.io.records.support.Concern;
import org.retroflux.io.records.support.Notes;
import org.retroflux.io.records.support.Refusal;
import org.retroflux.io.records.support.Wording;

/**
 * Decides each column's decimal mark. A cell such as 21,3 proves it; 1,234 proves nothing. The column's own cells
 * count first, then those of the other columns, first in the sample and then in the whole file.
 */
public final class DecimalMarks {
    /** A temperature that would be above this with a thousands separator has a decimal mark instead. */
    private static final double HOTTEST = 4000;

    private final Sheet sheet;
    private final long headerEnd;
    private final Optional<DecimalMark> setting;
    private final Notes notes;
    private final List<Evidence> evidence = new ArrayList<>();
    private boolean wholeFileSeen;

    /** What one column's cells have shown. */
    private static final class Evidence {
        private long points;
        private long commas;
        private String doubtful = "";
        private long doubtfulLine;
        private boolean tooHotWithThousands;

        Optional<DecimalMark> proven() {
            return points + commas == 0
                    ? Optional.empty()
                    : Optional.of(points >= commas ? DecimalMark.POINT : DecimalMark.COMMA);
        }

        /** The sign in the doubtful cell. */
        DecimalMark sign() {
            return doubtful.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT;
        }
    }

    public DecimalMarks(Sheet sheet, long headerEnd, List<Row> sample, Optional<DecimalMark> setting, Notes notes) {
        this.sheet = sheet;
        this.headerEnd = headerEnd;
        this.setting = setting;
        this.notes = notes;
        sample.forEach(this::observe);
    }

    private boolean observe(Row row) {
        if (row.line() <= headerEnd || row.isComment()) {
            return true;
        }
        for (int cell = 0; cell < row.size(); cell++) {
            if (row.isEmpty(cell) || row.isStoredNumber(cell)) {
                continue;
            }
            double withPoint = row.number(cell, DecimalMark.POINT);
            double withComma = row.number(cell, DecimalMark.COMMA);
            if (Double.isNaN(withPoint) && Double.isNaN(withComma) && row.kind(cell) == CellKind.NUMBER) {
                String digits = Measure.of(row.text(cell)).orElseThrow().digits();
                withPoint = DecimalMark.POINT.parse(digits);
                withComma = DecimalMark.COMMA.parse(digits);
            }
            Evidence seen = evidence(cell);
            if (Double.isNaN(withPoint) || Double.isNaN(withComma)) {
                seen.points += Double.isNaN(withPoint) ? 0 : 1;
                seen.commas += Double.isNaN(withComma) ? 0 : 1;
            } else if (withPoint != withComma) {
                seen.tooHotWithThousands |= Math.max(Math.abs(withPoint), Math.abs(withComma)) > HOTTEST;
                if (seen.doubtful.isEmpty()) {
                    seen.doubtful = row.text(cell);
                    seen.doubtfulLine = row.line();
                }
            }
        }
        return true;
    }

    private Evidence evidence(int cell) {
        while (evidence.size() <= cell) {
            evidence.add(new Evidence());
        }
        return evidence.get(cell);
    }

    /** Lets the column speak for the others: a temperature of 21,304 has a decimal comma. */
    public void expectTemperature(Column column) {
        Evidence seen = evidence(column.index());
        if (seen.tooHotWithThousands && seen.proven().isEmpty()) {
            seen.points += seen.sign() == DecimalMark.POINT ? 1 : 0;
            seen.commas += seen.sign() == DecimalMark.COMMA ? 1 : 0;
        }
    }

    public DecimalMark of(Column column) throws IOException {
        Optional<DecimalMark> mark = setting.or(() -> decide(column));
        if (mark.isEmpty() && !wholeFileSeen) {
            wholeFileSeen = true;
            sheet.read(this::observe);
            mark = decide(column);
        }
        DecimalMark result = mark.isPresent() ? mark.get() : withoutProof(column);
        if (sheet.delimiter().isPresent()
                && (mark.isPresent() || !evidence(column.index()).doubtful.isEmpty())) {
            notes.fact("Decimal mark", result + (setting.isPresent() ? " (set)" : ""));
        }
        return result;
    }

    private Optional<DecimalMark> decide(Column column) {
        Evidence own = evidence(column.index());
        if (own.proven().isPresent()) {
            return own.proven();
        }
        boolean doubtful = !own.doubtful.isEmpty();
        if (doubtful && own.sign() == DecimalMark.POINT && sheet.delimiter().orElse(null) == Delimiter.COMMA) {
            return Optional.of(DecimalMark.POINT);
        }
        Set<DecimalMark> others = EnumSet.noneOf(DecimalMark.class);
        evidence.forEach(seen -> seen.proven().ifPresent(others::add));
        if (others.size() != 1) {
            return Optional.empty();
        }
        DecimalMark mark = others.iterator().next();
        if (doubtful && own.sign() != mark) {
            warn(column, mark, "as the other columns have a decimal " + mark);
        }
        return Optional.of(mark);
    }

    private DecimalMark withoutProof(Column column) {
        Evidence own = evidence(column.index());
        if (own.sign() == DecimalMark.COMMA) {
            throw new Refusal(
                    own.doubtfulLine,
                    Wording.quote(own.doubtful) + " in " + column
                            + " may have a decimal comma or a thousands separator, and nothing in the file says which.",
                    "Set record.decimalMark to comma or point.");
        }
        if (!own.doubtful.isEmpty()) {
            warn(column, DecimalMark.POINT, "though its point could separate thousands");
        }
        return DecimalMark.POINT;
    }

    private void warn(Column column, DecimalMark mark, String reason) {
        Evidence own = evidence(column.index());
        notes.warn(
                Concern.AMBIGUOUS,
                Wording.quote(own.doubtful) + " in " + column + " (line " + own.doubtfulLine
                        + ") is read with a decimal " + mark + ", " + reason + ". record.decimalMark decides it.");
    }
}
