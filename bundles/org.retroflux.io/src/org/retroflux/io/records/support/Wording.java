package org.retroflux.io.records.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Puts numbers and the file's own text into messages. */
public final class Wording {
    private static final int LONGEST_QUOTE = 70;

    private Wording() {}

    /** Text from the file in quotes, shortened and without characters that would steer a terminal. */
    public static String quote(String text) {
        return '"' + printable(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + '"';
    }

    /** The text with a space for each control character. */
    public static String printable(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        for (char c : text.toCharArray()) {
            shown.append(Character.isISOControl(c) ? ' ' : c);
        }
        return shown.toString();
    }

    /** Seven significant digits at most, whatever the locale. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, MathContext.DECIMAL32).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 9 ? rounded.toString() : rounded.toPlainString();
    }

    /** "1 row", "2 rows". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** The first {@code most} items, and how many more there are. */
    public static String list(List<String> items, int most) {
        String shown = String.join(", ", items.subList(0, Math.min(most, items.size())));
        return items.size() > most ? shown + " and " + (items.size() - most) + " more" : shown;
    }
}
