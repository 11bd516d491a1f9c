package org.retroflux.io.records.cells;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** A word that a logger or spreadsheet writes in place of a reading. */
public enum Marker {
    /** Nothing was recorded. */
    MISSING,
    /** The logger found the sensor open or out of range. */
    BROKEN;

    private static final Set<String> MISSING_WORDS = Set.of(
            "nan", "-nan", "+nan", "na", "n/a", "n.a.", "null", "none", "nil", "missing", "-", "--", "---", "?", ".",
            "\u2013", "\u2014", "#n/a", "#nv", "#value!", "#wert!", "#div/0!", "#ref!", "#num!", "#name?", "#null!",
            "1.#qnan", "-1.#ind", "1.#ind", "no data");

    private static final Set<String> BROKEN_WORDS = Set.of(
            "burnout",
            "open",
            "opentc",
            "open tc",
            "ol",
            "+ol",
            "-ol",
            "over",
            "+over",
            "-over",
            "under",
            "overload",
            "ovld",
            "overflow",
            "overrange",
            "underrange",
            "err",
            "error",
            "fault",
            "inf",
            "+inf",
            "-inf",
            "infinity",
            "+infinity",
            "-infinity",
            "\u221e",
            "-\u221e",
            "1.#inf",
            "-1.#inf");

    public static Optional<Marker> of(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        if (MISSING_WORDS.contains(word)) {
            return Optional.of(MISSING);
        }
        return BROKEN_WORDS.contains(word) || isBar(word) ? Optional.of(BROKEN) : Optional.empty();
    }

    /** A display that is out of range shows +++++++, ------- or *******. */
    private static boolean isBar(String word) {
        return word.length() > 3
                && "+-*".indexOf(word.charAt(0)) >= 0
                && word.equals(word.substring(0, 1).repeat(word.length()));
    }
}
