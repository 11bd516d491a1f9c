package org.retroflux.io.records.source;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.retroflux.io.records.cells.Delimiter;
import org.retroflux.io.records.cells.Row;
import org.retroflux.io.records.support.Limits;
import org.retroflux.io.records.support.Refusal;

/** Splits text into rows of cells with FastCSV. */
final class Splitter {
    private final Delimiter delimiter;
    private final boolean paddedQuotes;

    private Splitter(Delimiter delimiter, boolean paddedQuotes) {
        this.delimiter = delimiter;
        this.paddedQuotes = paddedQuotes;
    }

    /** A splitter for text that begins with {@code head}. */
    static Splitter of(Delimiter delimiter, String head) {
        // Quotes after padding need FastCSV's slower parser, so it is used only where they occur.
        return new Splitter(delimiter, delimiter != Delimiter.SPACE && hasPaddedQuote(head, delimiter.character()));
    }

    private static boolean hasPaddedQuote(String head, char separator) {
        for (int at = head.indexOf(" \""); at >= 0; at = head.indexOf(" \"", at + 1)) {
            int before = at;
            while (before > 0 && head.charAt(before) == ' ') {
                before--;
            }
            if (head.charAt(before) == separator) {
                return true;
            }
        }
        return false;
    }

    /** Fills {@code row} with one row after another and shows it to {@code visitor}. */
    void split(Reader text, Row row, Sheet.RowVisitor visitor) throws IOException {
        try (CsvReader<Row> reader = CsvReader.builder()
                .fieldSeparator(delimiter.character())
                .allowExtraFields(true)
                .allowMissingFields(true)
                .skipEmptyLines(false)
                .allowExtraCharsAfterClosingQuote(!paddedQuotes)
                .trimWhitespacesAroundQuotes(paddedQuotes)
                .maxBufferSize(Limits.ROW_CHARACTERS)
                .build(new Filler(row), text)) {
            Iterator<Row> rows = reader.iterator();
            boolean more = true;
            while (more && rows.hasNext()) {
                more = visitor.visit(delimiter == Delimiter.SPACE ? SpacedCells.rejoin(rows.next()) : rows.next());
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (CsvParseException e) {
            if (e.getCause() instanceof Refusal refusal) {
                throw refusal;
            }
            throw new Refusal(
                    row.line(),
                    "A quotation mark is misplaced or never closed, or a cell is longer than the limit of "
                            + Limits.ROW_CHARACTERS + " characters.",
                    "Mend the line.");
        }
    }

    private final class Filler extends CsvCallbackHandler<Row> {
        private final Row row;
        private long line;

        Filler(Row row) {
            this.row = row;
        }

        @Override
        protected void beginRecord(long number) {
            line = number;
            row.begin(number);
        }

        @Override
        protected void addField(char[] buffer, int offset, int length, boolean quoted) {
            if (quoted) {
                refuseSwallowedRows(buffer, offset, length);
                row.add(buffer, offset, length);
            } else if (delimiter == Delimiter.SPACE) {
                SpacedCells.add(row, buffer, offset, length);
            } else {
                row.add(buffer, offset, length);
            }
        }

        /** A stray quotation mark would hide the rows up to the next one inside a cell. */
        private void refuseSwallowedRows(char[] buffer, int offset, int length) {
            boolean laterLine = false;
            for (int i = offset; i < offset + length - 1; i++) {
                laterLine |= buffer[i] == '\n' || buffer[i] == '\r';
                if (laterLine && buffer[i + 1] == delimiter.character() && Character.isDigit(buffer[i])) {
                    throw new Refusal(
                            line,
                            "A quotation mark opens here and is not closed before the next rows of readings.",
                            "Close or remove it.");
                }
            }
        }

        @Override
        protected void setComment(char[] buffer, int offset, int length) {
            // Comments are not switched on: one may hold the column names.
        }

        @Override
        protected void setEmpty() {
            // The row stays without cells.
        }

        @Override
        protected RecordType getRecordType() {
            return RecordType.DATA;
        }

        @Override
        protected int getFieldCount() {
            return row.size();
        }

        @Override
        protected Row buildRecord() {
            return row;
        }
    }
}
