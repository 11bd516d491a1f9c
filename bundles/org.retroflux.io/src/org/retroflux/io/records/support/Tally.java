package org.retroflux.io.records.support;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Counts the lines on which something happened, and remembers the first few for the message. */
public final class Tally {
    private static final int SHOWN = 5;

    private final List<String> lines = new ArrayList<>();
    private String example = "";
    private long count;

    /** Counts a line; {@code text} is asked only for the first. */
    public void add(long line, Supplier<String> text) {
        if (count == 0) {
            example = text.get();
        }
        add(line);
    }

    public void add(long line) {
        if (count++ < SHOWN) {
            lines.add(Long.toString(line));
        }
    }

    public long count() {
        return count;
    }

    /** Such as {@code line 7: "lid open"} or {@code lines 7, 9}. */
    public String where() {
        String place = (count == 1 ? "line " : "lines ") + String.join(", ", lines) + (count > SHOWN ? ", ..." : "");
        return example.isEmpty() ? place : place + (count == 1 ? ": " : "; the first is ") + Wording.quote(example);
    }
}
