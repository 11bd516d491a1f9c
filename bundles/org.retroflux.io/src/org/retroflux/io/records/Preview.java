package org.retroflux.io.records;

import java.util.List;

/**
 * A first look at a record, before anything is asked of it.
 *
 * @param sheets all sheets of a workbook or tables of a zip file; empty for a text file
 * @param sheet the one that is shown; empty for a text file
 * @param layout such as "Campbell Scientific TOA5"
 * @param rows the first rows as written, with a cell for each column
 * @param channels the names that a sensor can take its readings from
 */
public record Preview(
        List<String> sheets,
        String sheet,
        String layout,
        List<Heading> columns,
        List<List<String>> rows,
        List<String> channels) {

    /** What a column holds. */
    public enum Content {
        TIME,
        READINGS,
        OTHER
    }

    /**
     * One column.
     *
     * @param name what to give as a sensor's column or as the time column
     * @param title as written
     * @param unit as the file states it; empty if it does not
     */
    public record Heading(String name, String title, String unit, Content content) {}
}
