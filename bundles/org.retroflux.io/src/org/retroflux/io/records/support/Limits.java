package org.retroflux.io.records.support;

/** How much a record may hold. Each limit lies far above real use and is checked before the memory is spent. */
public final class Limits {
    /** Rows times the columns that are read. */
    public static final long READINGS = 20_000_000;

    /** Bytes of a text file. */
    public static final long FILE_BYTES = 2L << 30;

    /** Bytes of one unpacked sheet or member of a zip file. */
    public static final long UNPACKED_BYTES = 512L << 20;

    /** Bytes of a workbook's part that is held in memory, such as its shared strings. */
    public static final long HELD_BYTES = 64L << 20;

    /** Characters in one row. */
    public static final int ROW_CHARACTERS = 1 << 20;

    /** Cells in one row, as many as a spreadsheet has. */
    public static final int COLUMNS = 16_384;

    /** Lines within which the table must begin. */
    public static final int HEADER_LINES = 2000;

    /** Sheets in a workbook, or tables in a zip file. */
    public static final int SHEETS = 256;

    /** Time columns in one table, or sensors that share its columns. */
    public static final int CLOCKS = 256;

    /** Nesting of a workbook's XML. */
    public static final int XML_DEPTH = 64;

    private Limits() {}

    /** Refuses a table of more than {@link #READINGS} readings. */
    public static void checkReadings(long rows, int columns) {
        if (rows * Math.max(1, columns) > READINGS) {
            throw new Refusal(
                    "The record holds more than " + READINGS / 1_000_000 + " million readings, which is the limit.",
                    "Export a shorter span or every n-th row.");
        }
    }

    /** Refuses a table with more than {@link #CLOCKS} time columns. */
    public static void checkClocks(int count) {
        if (count > CLOCKS) {
            throw new Refusal(
                    "The table has more than " + CLOCKS + " time columns, which is the limit.",
                    "Export fewer channels, or set record.timeColumn to one that serves all.");
        }
    }

    /** The refusal of something that is larger than {@code limit} bytes. */
    public static Refusal tooLarge(String what, long limit) {
        return new Refusal(
                what + " is larger than the limit of " + (limit >> 20) + " MB.",
                "Export a shorter span or fewer columns.");
    }
}
