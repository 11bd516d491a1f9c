package org.retroflux.io.records.cells;

import java.util.Locale;

/** The sign before a number's fraction, and with it the way numbers are spelled. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    /** The powers of ten that a double holds exactly. */
    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private static final long EXACT_INTEGERS = 1L << 53;
    private static final int LONGEST_NUMBER = 400;

    private final char sign;
    private final char thousands;

    DecimalMark(char sign, char thousands) {
        this.sign = sign;
        this.thousands = thousands;
    }

    public DecimalMark other() {
        return this == POINT ? COMMA : POINT;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The number that {@code text} spells, or NaN. */
    public double parse(String text) {
        return parse(text.toCharArray(), 0, text.length());
    }

    double parse(char[] text, int from, int to) {
        if (to - from > LONGEST_NUMBER) {
            return Double.NaN;
        }
        double value = parsePlain(text, from, to);
        if (!Double.isNaN(value)) {
            return value;
        }
        char[] plain = NumberSpelling.plain(text, from, to, thousands);
        return parsePlain(plain, 0, plain.length);
    }

    /** Sign, digits, fraction and exponent; rounded exactly as {@link Double#parseDouble} does. */
    private double parsePlain(char[] text, int from, int to) {
        int i = from;
        boolean negative = i < to && text[i] == '-';
        if (negative || i < to && text[i] == '+') {
            do {
                i++;
            } while (i < to && text[i] == ' '); // Graphtec writes "+ 849.9"
        }
        int first = i;
        int mark = -1;
        long digits = 0;
        for (; i < to; i++) {
            char c = text[i];
            if (c >= '0' && c <= '9') {
                digits = digits < EXACT_INTEGERS ? 10 * digits + c - '0' : digits;
            } else if (c == sign && mark < 0) {
                mark = i;
            } else {
                break;
            }
        }
        if (i - first == (mark < 0 ? 0 : 1)) {
            return Double.NaN;
        }
        int exponent = i == to ? 0 : exponent(text, i, to);
        if (exponent == Integer.MIN_VALUE) {
            return Double.NaN;
        }
        exponent -= mark < 0 ? 0 : i - mark - 1;
        double size;
        if (digits < EXACT_INTEGERS && Math.abs(exponent) < POWERS.length) {
            // Both operands are exact, so the one operation rounds correctly.
            size = exponent < 0 ? digits / POWERS[-exponent] : digits * POWERS[exponent];
        } else {
            size = Double.parseDouble(new String(text, first, to - first).replace(sign, '.'));
        }
        return negative ? -size : size;
    }

    /** The value of an ending such as "e-3", or {@code Integer.MIN_VALUE} for any other ending. */
    private static int exponent(char[] text, int from, int to) {
        int i = from + 1;
        boolean negative = i < to && text[i] == '-';
        if (negative || i < to && text[i] == '+') {
            i++;
        }
        if (text[from] != 'e' && text[from] != 'E' || i == to || to - i > 4) {
            return Integer.MIN_VALUE;
        }
        int exponent = 0;
        for (; i < to; i++) {
            if (text[i] < '0' || text[i] > '9') {
                return Integer.MIN_VALUE;
            }
            exponent = 10 * exponent + text[i] - '0';
        }
        return negative ? -exponent : exponent;
    }
}
