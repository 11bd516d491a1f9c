package org.retroflux.io.records.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.retroflux.io.records.cells.Unit;
import org.retroflux.io.records.support.Wording;

/** Takes a heading apart into name and unit: "TC1 (°C)", "Temp, °F (S/N: 1)", "T / K", "101 &lt;face&gt; (C)". */
public final class Headings {
    private static final int LONGEST_HEADING = 300;

    /**
     * A last word that may be a unit or part of the name: T_K is in kelvin, but TC_K may follow TC_J.
     *
     * @param stem the name before it
     */
    public record Suffix(String stem, Unit unit) {}

    private Headings() {}

    public static List<Column> columns(List<String> titles) {
        List<Column> columns = new ArrayList<>();
        for (String title : titles) {
            columns.add(column(columns.size(), title));
        }
        return columns;
    }

    public static Column column(int index, String title) {
        String shortened = title.substring(0, Math.min(title.length(), LONGEST_HEADING));
        String text = Wording.printable(Unit.normalise(shortened)).strip();
        // A spreadsheet needs an apostrophe before a name that it would otherwise compute.
        text = text.replaceAll("(^|;)'(?=[\\s\"]*[=+@-])", "$1");
        String kept = "";
        String remark = "";
        for (int open = lastBracket(text); open > 0 && text.charAt(open - 1) != '/'; open = lastBracket(text)) {
            String inside = text.substring(open + 1, text.length() - 1).strip();
            Optional<Unit> unit = isScaled(inside)
                    ? Optional.empty()
                    : Unit.of(inside).or(() -> afterSeparator(" " + inside).map(Suffix::unit));
            if (unit.isPresent()) {
                return build(index, title, text.substring(0, open), kept, unit, "");
            }

            remark = inside;
            kept = " " + text.substring(open) + kept;
            text = text.substring(0, open).strip();
        }
        Optional<Suffix> tail = afterSeparator(text);
        return tail.isPresent()
                ? build(
                        index,
                        title,
                        tail.get().stem(),
                        kept,
                        Optional.of(tail.get().unit()),
                        "")
                : build(index, title, text, kept, Optional.empty(), remark);
    }

    /** "0.1 °C" and "x10 °C" are not °C. */
    private static boolean isScaled(String text) {
        int digit = text.startsWith("x") || text.startsWith("×") ? 1 : 0;
        return text.length() > digit && Character.isDigit(text.charAt(digit)) && text.indexOf(", ") < 0;
    }

    private static Column build(int index, String title, String stem, String kept, Optional<Unit> unit, String remark) {
        String bare = trimEnd(stem);
        List<String> aliases = new ArrayList<>();
        for (String named = bare; !named.isEmpty(); ) {
            aliases.add(named);
            int open = lastBracket(named);
            named = open > 0 ? trimEnd(named.substring(0, open)) : "";
        }
        int open = bare.indexOf('<');
        if (open > 0 && bare.endsWith(">")) {
            aliases.add(bare.substring(0, open).strip());
            aliases.add(bare.substring(open + 1, bare.length() - 1).strip());
        }
        return new Column(index, title, bare + kept, unit, remark, List.copyOf(aliases));
    }

    private static String trimEnd(String text) {
        int end = text.length();
        while (end > 0 && " ,_/-".indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return text.substring(0, end);
    }

    /** Where the bracket opens that closes the text, or -1. */
    private static int lastBracket(String text) {
        int depth = 0;
        for (int i = text.length() - 1; i >= 0; i--) {
            char c = text.charAt(i);
            depth += c == ')' || c == ']' ? 1 : c == '(' || c == '[' ? -1 : 0;
            if (depth <= 0) {
                return depth == 0 && i < text.length() - 1 ? i : -1;
            }
        }
        return -1;
    }

    /** A unit that cannot be anything else: after a comma, a slash or "in", or spelled out, such as degF. */
    private static Optional<Suffix> afterSeparator(String text) {
        for (int i = 1; i < text.length(); i++) {
            String stem = text.substring(0, i);
            String tail = text.substring(i).strip();
            boolean announced = stem.endsWith(",") || stem.endsWith("/") || stem.endsWith(" in ");
            if (announced || stem.endsWith(" ") || stem.endsWith("_") || text.charAt(i) == '°') {
                Optional<Unit> unit = Unit.of(tail);
                if (unit.isPresent()
                        && (announced || tail.contains("/") || unit.get().isTemperature() && tail.length() > 1)) {
                    return Optional.of(new Suffix(stem.endsWith(" in ") ? stem.substring(0, i - 4) : stem, unit.get()));
                }
            }
        }
        return Optional.empty();
    }

    /** The unit that a name may end in, as in time_ms, TimeMs, T_K or q_kW_m2. */
    public static Optional<Suffix> suffix(String name) {
        for (int i = 1; i < name.length(); i++) {
            char before = name.charAt(i - 1);
            boolean camel = Character.isLowerCase(before) && Character.isUpperCase(name.charAt(i));
            if (camel || " _.-".indexOf(before) >= 0) {
                Optional<Unit> unit =
                        Unit.of(name.substring(i).replace("_per_", "/").replace('_', '/'));
                if (unit.isPresent()) {
                    return Optional.of(new Suffix(name.substring(0, camel ? i : i - 1), unit.get()));
                }
            }
        }
        return Optional.empty();
    }
}
