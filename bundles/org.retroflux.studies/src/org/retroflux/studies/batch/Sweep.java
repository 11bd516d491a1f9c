package org.retroflux.studies.batch;

import java.util.Arrays;
import java.util.List;
import org.retroflux.core.InputException;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.quantity.Series;
import org.retroflux.model.quantity.ValueSyntaxException;

/**
 * The values that one setting takes in turn.
 *
 * @param target a value of the case, such as {@code TC1.depth}, or without a dot an option of the method
 */
public record Sweep(String target, List<String> values) {
    /** Reads {@code NAME=a,b,c} or {@code NAME=a to b by c}. Values that hold commas are parted by {@code |}. */
    public static Sweep parse(String text) {
        int sign = text.indexOf('=');
        String list = text.substring(sign + 1).strip();
        String place = "Sweep " + Numbers.excerpt(text);
        if (sign < 1 || list.isEmpty()) {
            throw new InputException(
                    place, "it is not of the form NAME=VALUES", "Write it as in TC1.depth=0.001,0.002.");
        }
        String target = text.substring(0, sign).strip();
        try {
            return list.contains(" to ")
                    ? new Sweep(
                            target,
                            Arrays.stream(new Series(list).values())
                                    .mapToObj(Numbers::format)
                                    .toList())
                    : new Sweep(
                            target,
                            Arrays.stream(list.split(list.contains("|") ? "\\|" : ","))
                                    .map(String::strip)
                                    .distinct()
                                    .toList());
        } catch (ValueSyntaxException e) {
            throw new InputException(place, e.getMessage(), e.remedy());
        }
    }
}
