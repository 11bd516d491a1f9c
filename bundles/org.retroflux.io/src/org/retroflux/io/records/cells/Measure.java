package org.retroflux.io.records.cells;

import java.util.Optional;

/**
 * A cell that holds a number and its unit, such as "21.3 °C".
 *
 * @param digits the number as written
 */
public record Measure(String digits, Unit unit) {
    public static Optional<Measure> of(String text) {
        int end = 0;
        while (end < text.length() && "0123456789.,+-\u2212".indexOf(text.charAt(end)) >= 0) {
            end++;
        }
        String digits = text.substring(0, end);
        if (Double.isNaN(DecimalMark.POINT.parse(digits)) && Double.isNaN(DecimalMark.COMMA.parse(digits))) {
            return Optional.empty();
        }
        // A sensor may well be named after its depth, "5 mm", and no reading is a length with its unit.
        return Unit.of(text.substring(end))
                .filter(unit -> unit.isTemperature() || unit.isTime())
                .map(unit -> new Measure(digits, unit));
    }
}
