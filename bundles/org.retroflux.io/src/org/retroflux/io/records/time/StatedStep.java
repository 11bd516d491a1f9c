package org.retroflux.io.records.time;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.retroflux.io.records.cells.DecimalMark;
import org.retroflux.io.records.cells.Row;
import org.retroflux.io.records.cells.Unit;

/** Finds the time between samples in the lines above a table: "Sample interval: 100 ms", "Rate,10,Hz". */
final class StatedStep {
    private static final Pattern STATEMENT = Pattern.compile(
            "(?i)(?:interval|period|step|sampling|rate|frequency|"
                    + "\\bdt|\\bdelta.?t)\\s*(?:[(\\[](\\w+)[)\\]])?[\\s:=]*(\\d+(?:[.,]\\d+)?(?:e-?\\d)?)\\s*(\\p{L}*)(?![/\\p{L}])");

    private StatedStep() {}

    /** In s; empty unless all statements agree. */
    static OptionalDouble in(List<Row> preamble) {
        Set<Double> steps = new HashSet<>();
        for (Row row : preamble) {
            Matcher statement = STATEMENT.matcher(row.length() < 500 ? row.toString() : "");
            while (statement.find()) {
                double value = DecimalMark.POINT.parse(statement.group(2).replace(',', '.'));
                String unit = Objects.toString(statement.group(1), statement.group(3));
                double step =
                        switch (unit.toLowerCase(Locale.ROOT)) {
                            case "hz" -> 1 / value;
                            case "khz" -> 1e-3 / value;
                            default ->
                                Unit.of(unit)
                                        .filter(Unit::isTime)
                                        .map(time -> time.toBase(value))
                                        .orElse(0.0);
                        };
                if (step > 0 && Double.isFinite(step)) {
                    steps.add(step);
                }
            }
        }
        return steps.size() == 1 ? OptionalDouble.of(steps.iterator().next()) : OptionalDouble.empty();
    }
}
