package org.retroflux.model.quantity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Numbers as a case file spells them, whatever the locale. */
public final class Numbers {
    static final Pattern UNSIGNED = Pattern.compile("(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
    private static final Pattern SIGNED = Pattern.compile("[+-]?" + UNSIGNED.pattern());

    private Numbers() {}

    static boolean isNumber(String text) {
        return SIGNED.matcher(plain(text)).matches();
    }

    /** Values are often pasted from papers, which have a typographic minus and spaces that do not break. */
    static String plain(String text) {
        return text.replace('−', '-')
                .replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .strip();
    }

    /**
     * Reads a finite decimal number. Unlike {@link Double#parseDouble}, it refuses "NaN", "2d" and "0x1p3".
     *
     * @throws ValueSyntaxException if the text is anything else
     */
    public static double parse(String text) {
        String bare = plain(text);
        double value = isNumber(bare) ? Double.parseDouble(bare) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw new ValueSyntaxException(
                    "\"" + excerpt(bare) + "\" is not a number",
                    "Write a number with a decimal point and no unit, such as 0.002 or 2e-3.");
        }
        return value;
    }

    /** The shortest text that reads back as the same number: 7900, 0.002, 1.5e-7. */
    public static String format(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
        double size = Math.abs(value);
        boolean plain = size == 0 || (size >= 1e-5 && size < 1e7);
        return plain
                ? exact.toPlainString()
                : Double.toString(value).replace(".0E", "E").replace('E', 'e');
    }

    /** The number rounded to so many significant digits, for messages. */
    public static String format(double value, int digits) {
        return Double.isFinite(value)
                ? format(new BigDecimal(value).round(new MathContext(digits)).doubleValue())
                : format(value);
    }

    /** As much of a user's text as a message should repeat. */
    public static String excerpt(String text) {
        return text.length() <= 40
                ? text
                : text.substring(0, Character.isLowSurrogate(text.charAt(40)) ? 39 : 40) + "…";
    }
}
