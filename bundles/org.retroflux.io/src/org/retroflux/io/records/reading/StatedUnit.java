package org.retroflux.io.records.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.retroflux.io.records.cells.Row;
import org.retroflux.io.records.cells.Unit;
import org.retroflux.io.records.support.Concern;
import org.retroflux.io.records.support.Notes;
import org.retroflux.io.records.support.Wording;

/** Finds the unit of temperature in the lines above a table: "Units: °F", "All temperatures in K". */
final class StatedUnit {
    private StatedUnit() {}

    /** The unit that is stated outright. One that is only mentioned, as in "Bath: 104 °F", earns a warning. */
    static Optional<Unit> in(List<Row> preamble, Notes notes) {
        if (preamble.isEmpty()) {
            return Optional.empty();
        }
        Pattern statement = Pattern.compile("(?i)\\b(?:units?|einheit|temperatures? in|temperatures?(?= *[(\\[]))"
                + "[ :=(\\[]+((?:deg(?:rees?)? ?|°)?\\p{L}+|℃|℉)[)\\].]?$");
        Pattern mention = Pattern.compile("(?i:° ?F\\b|℉|deg ?F\\b|fahrenheit|kelvin)|[(\\[]K[)\\]]|\\bin K\\b");
        List<Unit> stated = new ArrayList<>();
        Optional<Row> mentioned = Optional.empty();
        for (Row row : preamble) {
            String text = row.length() < 500 ? row.toString() : "";
            Matcher found = statement.matcher(text);
            if (found.find()) {
                Unit.of(found.group(1)).filter(Unit::isTemperature).ifPresent(stated::add);
            }
            mentioned = mentioned.isEmpty() && mention.matcher(text).find() ? Optional.of(row) : mentioned;
        }
        if (!stated.isEmpty() && stated.stream().allMatch(stated.getFirst()::isSameAs)) {
            return Optional.of(stated.getFirst());
        }
        mentioned.ifPresent(row -> notes.warn(
                Concern.UNIT,
                "Temperatures without a unit are read as °C, though line " + row.line() + " says "
                        + Wording.quote(row.toString()) + ". record.temperatureUnit decides it."));
        return Optional.empty();
    }
}
