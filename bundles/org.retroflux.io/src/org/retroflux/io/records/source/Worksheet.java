package org.retroflux.io.records.source;

import java.io.IOException;
import org.retroflux.io.records.cells.DecimalMark;
import org.retroflux.io.records.cells.Row;
import org.retroflux.io.records.support.Limits;
import org.retroflux.io.records.support.Notes;
import org.retroflux.io.records.support.Wording;

/** One sheet of a workbook. Dates and times are handed on as text in ISO form, to the millisecond. */
final class Worksheet implements Sheet {
    private static final long DAY_MILLIS = 86_400_000;

    /** A serial number below this is a duration: no record was made before 1910, and none lasts ten years. */
    private static final double FIRST_DATE = 3654;

    private static final double LAST_DATE = 2_900_000;

    private final Workbook workbook;
    private final String name;
    private final String part;

    Worksheet(Workbook workbook, String name, String part) {
        this.workbook = workbook;
        this.name = name;
        this.part = part;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public void describe(Notes notes) {
        notes.fact("Format", "xlsx workbook");
    }

    @Override
    public void read(RowVisitor visitor) throws IOException {
        Row row = new Row();
        long cells = 0;
        try (XmlPart xml = workbook.streamed(part)) {
            boolean more = true;
            while (more && xml.nextInside(0)) {
                if (xml.is("row")) {
                    int number = xml.integer("r", (int) row.line() + 1);
                    if (number <= row.line()) {
                        throw new IOException("row " + number + " is out of order");
                    }
                    row.begin(number);
                    readCells(xml, row);
                    // A few bytes can name a far column, so the cells skipped over count too.
                    cells += row.size();
                    Limits.checkReadings(cells / 10, 1);
                    more = visitor.visit(row);
                }
            }
        }
    }

    private void readCells(XmlPart xml, Row row) throws IOException {
        int depth = xml.depth();
        while (xml.nextInside(depth)) {
            if (xml.is("c")) {
                int column = column(xml.attribute("r"), row.size());
                while (row.size() < column) {
                    row.add("");
                }
                readCell(xml, row);
            }
        }
    }

    /** The column of a reference such as AB12, counted from 0. */
    private static int column(String reference, int next) throws IOException {
        int number = 0;
        for (int i = 0; i < Math.min(reference.length(), 4) && Character.isLetter(reference.charAt(i)); i++) {
            number = 26 * number + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
        }
        if (number > 0 && number <= next) {
            throw new IOException("cell " + Wording.quote(reference) + " is out of order");
        }
        return number == 0 ? next : number - 1;
    }

    private void readCell(XmlPart xml, Row row) throws IOException {
        String type = xml.attribute("t");
        int style = xml.integer("s", 0);
        String value = "";
        int depth = xml.depth();
        while (xml.nextInside(depth)) {
            if (xml.is("v")) {
                value = xml.text().strip();
            } else if (xml.is("is")) {
                value = xml.richText();
            }
        }
        switch (value.isEmpty() ? "str" : type) {
            case "s" -> row.add(workbook.string((int) numberOr(value, -1)));
            case "b" -> row.add("0".equals(value) ? "FALSE" : "TRUE");
            case "", "n" -> addNumber(row, value, workbook.showsTime(style));
            default -> row.add(value);
        }
    }

    private static double numberOr(String text, double fallback) {
        double number = DecimalMark.POINT.parse(text);
        return Double.isNaN(number) ? fallback : number;
    }

    private void addNumber(Row row, String digits, boolean isTime) {
        double days = isTime ? numberOr(digits, -1) : -1;
        if (days < 0 || days > LAST_DATE) {
            row.addStoredNumber(digits);
            return;
        }
        long millis = Math.round(days * DAY_MILLIS);
        StringBuilder text = new StringBuilder();
        if (days >= FIRST_DATE) {
            text.append(workbook.dayZero().plusDays(millis / DAY_MILLIS)).append(' ');
            millis %= DAY_MILLIS;
        }
        pad(text, millis / 3_600_000, 2).append(':');
        pad(text, millis / 60_000 % 60, 2).append(':');
        pad(text, millis / 1000 % 60, 2);
        row.add((millis % 1000 == 0 ? text : pad(text.append('.'), millis % 1000, 3)).toString());
    }

    private static StringBuilder pad(StringBuilder text, long number, int width) {
        String digits = Long.toString(number);
        return text.repeat('0', Math.max(0, width - digits.length())).append(digits);
    }
}
