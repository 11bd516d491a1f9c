package org.retroflux.io.records.cells;

import java.util.List;

/**
 * Reads a date, a time of day or both, and holds the last one read. The formatters of java.time need the pattern
 * beforehand and know neither hours beyond 24 nor a date whose order is still open.
 */
public final class Stamp {
    private static final long SECOND = 1_000_000_000L;
    private static final List<String> MONTHS = List.of(
            "january januar",
            "february februar",
            "march märz mrz",
            "april",
            "may mai",
            "june juni",
            "july juli",
            "august",
            "september",
            "october oktober",
            "november",
            "december dezember");
    private static final List<String> WEEKDAYS = List.of("monday tuesday wednesday thursday friday saturday sunday");

    private final Cursor cursor = new Cursor();
    private WrittenDate date = new WrittenDate(0, 0, 0, WrittenDate.Form.OPEN);
    private boolean hasDate;
    private boolean hasClock;
    private boolean hasTwoFields;
    private boolean hasFraction;
    private boolean hasOffset;
    private long nanos;
    private int offset;

    public boolean parse(String text) {
        return parse(text.toCharArray(), 0, text.length());
    }

    boolean parse(char[] text, int from, int to) {
        cursor.reset(text, from, to);
        hasClock = false;
        hasTwoFields = false;
        hasFraction = false;
        hasOffset = false;
        nanos = 0;
        offset = 0;
        hasDate = readDate();
        if (hasDate) {
            cursor.skip("T_,-");
            if (cursor.atEnd()) {
                return true;
            }
        } else {
            cursor.moveTo(from);
        }
        hasClock = readClock() && readZone() && cursor.atEnd();
        return hasClock;
    }

    public boolean hasDate() {
        return hasDate;
    }

    public boolean hasClock() {
        return hasClock;
    }

    /** The same object for as long as the date stays the same. */
    public WrittenDate date() {
        return date;
    }

    /** Nanoseconds since midnight. Two fields are taken for hours and minutes unless they have a fraction. */
    public long nanos() {
        return nanos;
    }

    /** Whether this is like 14:02, which may be hours and minutes or minutes and seconds. */
    public boolean isBarePair() {
        return hasTwoFields && !hasFraction;
    }

    /** Whether this is like 02:11.5, to which a spreadsheet shortens a time of day. */
    public boolean lacksHours() {
        return hasTwoFields && hasFraction;
    }

    public boolean hasOffset() {
        return hasOffset;
    }

    /** Seconds ahead of UTC; 0 if none is stated. */
    public int offset() {
        return offset;
    }

    private boolean readDate() {
        String word = cursor.word();
        if (indexOf(word, WEEKDAYS) > 0) {
            cursor.skip(",.");
            word = cursor.word();
        }
        if (!word.isEmpty()) { // Mar 5, 2024
            cursor.skip(".-/");
            int day = cursor.integer();
            cursor.skip(",-/");
            return settle(cursor.integer(), indexOf(word, MONTHS), day);
        }
        int first = cursor.integer();
        int firstDigits = cursor.digitCount();
        char separator = cursor.peek();
        if (firstDigits == 0 || firstDigits == 3 || firstDigits > 4 || "-/. 年".indexOf(separator) < 0) {
            return false;
        }
        cursor.take(separator);
        cursor.skip("");
        word = cursor.word();
        if (!word.isEmpty()) { // 5 Mar 2024, 2024-Mar-05
            cursor.skip(".-/,");
            int last = cursor.integer();
            int month = indexOf(word, MONTHS);
            return firstDigits == 4 ? settle(first, month, last) : settle(last, month, first);
        }
        return separator != ' ' && readNumericDate(first, firstDigits == 4, separator);
    }

    private boolean readNumericDate(int first, boolean yearFirst, char separator) {
        int second = cursor.integer();
        if (second < 0 || cursor.digitCount() > 2 || !cursor.take(separator == '年' ? '月' : separator)) {
            return false;
        }
        cursor.skip("");
        int third = cursor.integer();
        int digits = cursor.digitCount();
        cursor.take('日');
        if (yearFirst) {
            return digits <= 2 && settle(first, second, third);
        }
        keep(first, second, third, separator == '.' ? WrittenDate.Form.DOTTED : WrittenDate.Form.OPEN);
        return digits == 2 || digits == 4;
    }

    private boolean settle(int year, int month, int day) {
        keep(year, month, day, WrittenDate.Form.SETTLED);
        return year >= 0 && year <= 9999 && month > 0 && day > 0;
    }

    private void keep(int first, int second, int third, WrittenDate.Form form) {
        if (date.first() != first || date.second() != second || date.third() != third || date.form() != form) {
            date = new WrittenDate(first, second, third, form);
        }
    }

    /** The place, from 1, of the entry in which a name begins with {@code word}; 0 if there is none. */
    private static int indexOf(String word, List<String> names) {
        for (int i = 0; i < names.size() && word.length() >= 3; i++) {
            if (names.get(i).startsWith(word) || names.get(i).contains(" " + word)) {
                return i + 1;
            }
        }
        return 0;
    }

    private boolean readClock() {
        long hours = cursor.integer();
        if (hours < 0 || cursor.digitCount() > 5) {
            return false;
        }
        if (!hasDate && cursor.take(' ') && cursor.word().startsWith("day")) { // 1 days 02:00:00
            cursor.skip(",");
            int rest = cursor.integer();
            hours = rest < 0 || rest > 23 || hours > 9999 ? -1 : 24 * hours + rest;
        }
        int minutes = cursor.take(':') ? cursor.integer() : -1;
        hasTwoFields = !cursor.take(':');
        int seconds = hasTwoFields ? 0 : cursor.integer();
        long fraction = readFraction();
        if (hours < 0 || minutes < 0 || minutes > 59 || seconds < 0 || seconds > 60 || fraction < 0) {
            return false;
        }
        hours = readHalfOfDay(hours);
        long whole = lacksHours() ? 60 * hours + minutes : 3600 * hours + 60L * minutes + seconds;
        nanos = whole * SECOND + fraction;
        return hours >= 0 && !(hasDate && (hours > 24 || lacksHours()));
    }

    /** In nanoseconds; negative if malformed. BenchLink puts its milliseconds after a colon. */
    private long readFraction() {
        boolean afterColon = cursor.take(':');
        hasFraction = afterColon || cursor.take('.') || cursor.take(',');
        if (!hasFraction) {
            return 0;
        }
        long fraction = cursor.integer();
        for (int digits = cursor.digitCount(); digits < 9; digits++) {
            fraction *= 10;
        }
        return afterColon && cursor.digitCount() != 3 ? -1 : fraction;
    }

    /** The hour of a 24-hour clock; negative if AM or PM does not go with it. */
    private long readHalfOfDay(long hours) {
        cursor.skip("");
        boolean afternoon = cursor.take('P') || cursor.take('p');
        if (!afternoon && !cursor.take('A') && !cursor.take('a')) {
            return hours;
        }
        cursor.skip(".");
        boolean complete = cursor.take('M') || cursor.take('m');
        cursor.skip(".");
        boolean possible = complete && hours <= 12 && !lacksHours();
        hasTwoFields = false;
        return possible ? hours % 12 + (afternoon ? 12 : 0) : -1;
    }

    private boolean readZone() {
        String name = cursor.word();
        if (!name.isEmpty() && !"z".equals(name) && !"utc".equals(name) && !"gmt".equals(name)) {
            return hasDate && name.length() <= 4 && name.endsWith("t"); // EST, CEST: taken for local time
        }
        cursor.skip("");
        boolean behind = cursor.take('-');
        if (!behind && !cursor.take('+')) {
            hasOffset = !name.isEmpty();
            return true;
        }
        int hours = cursor.integer();
        int minutes = 0;
        if (cursor.digitCount() == 4) {
            minutes = hours % 100;
            hours /= 100;
        } else if (cursor.take(':')) {
            minutes = cursor.integer();
        }
        offset = (behind ? -60 : 60) * (60 * hours + minutes);
        hasOffset = true;
        return hours >= 0 && hours <= 14 && minutes >= 0 && minutes < 60;
    }
}
