package org.retroflux.io.records.cells;

/** Rewrites the ways people and spreadsheets spell a number into the plain one. */
final class NumberSpelling {
    private static final char[] NO_NUMBER = {};

    private NumberSpelling() {}

    /** The plain spelling, or something that is still no number. */
    static char[] plain(char[] text, int from, int to, char thousands) {
        StringBuilder number = new StringBuilder(to - from);
        for (int i = from; i < to; i++) {
            char c = ascii(text[i]);
            if (Character.isLetter(c) && c != 'e' && c != 'E' && c != 'D' || c == ':') {
                return NO_NUMBER;
            }
            // Fortran writes 1.5D+03.
            number.append(c == 'D' && i + 1 < to && (text[i + 1] == '+' || text[i + 1] == '-') ? 'E' : c);
        }
        if (number.length() < 2) {
            return number.toString().toCharArray();
        }
        moveMinusToFront(number);
        removeGrouping(number, thousands);
        return number.toString().toCharArray();
    }

    /** Not Unicode's compatibility form, which would turn 10² into 102. */
    private static char ascii(char c) {
        if (c >= '\uff01' && c <= '\uff5e') { // full-width forms
            return (char) (c - '\uff01' + '!');
        }
        if (c == '\u2212' || c >= '\u2010' && c <= '\u2013') { // minus sign, hyphens and en dash
            return '-';
        }
        if (c == '\u2019') {
            return '\'';
        }
        return Character.isSpaceChar(c) ? ' ' : c;
    }

    /** Accountants write (3.25) and some exports 3.25-. */
    private static void moveMinusToFront(StringBuilder number) {
        int last = number.length() - 1;
        if (number.charAt(0) == '(' && number.charAt(last) == ')') {
            number.deleteCharAt(last).setCharAt(0, '-');
        } else if (number.charAt(last) == '-') {
            number.deleteCharAt(last).insert(0, '-');
        }
    }

    /** Removes separators only where whole groups of three follow a leading group that does not begin with 0. */
    private static void removeGrouping(StringBuilder number, char thousands) {
        int first = number.charAt(0) == '-' || number.charAt(0) == '+' ? 1 : 0;
        int end = endOfDigits(number, first);
        if (end == first || end - first > 3 || end == number.length() || number.charAt(first) == '0') {
            return;
        }
        char separator = number.charAt(end);
        if (separator != thousands && separator != ' ' && separator != '\'') {
            return;
        }
        while (end < number.length() && number.charAt(end) == separator && endOfDigits(number, end + 1) == end + 4) {
            boolean exponentFollows = end + 4 < number.length() && Character.isLetter(number.charAt(end + 4));
            if (exponentFollows) {
                return;
            }
            number.deleteCharAt(end);
            end += 3;
        }
    }

    private static int endOfDigits(StringBuilder text, int from) {
        int i = from;
        while (i < text.length() && text.charAt(i) >= '0' && text.charAt(i) <= '9') {
            i++;
        }
        return i;
    }
}
