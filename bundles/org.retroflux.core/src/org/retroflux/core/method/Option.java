package org.retroflux.core.method;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.quantity.ValueSyntaxException;

/**
 * One option of a method. Every option may be left out or set to {@value #AUTOMATIC}, and the method then does what
 * {@link #automatic} says.
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
    /** The text that leaves an option to the method. */
    public static final String AUTOMATIC = "auto";

    private final Text text;
    private final String unit;
    private final String range;
    private final List<String> choices;
    private final Function<String, T> parser;

    /**
     * The words of an option.
     *
     * @param name lower-case words joined by hyphens
     * @param help what it means, in whole sentences
     * @param automatic what holds when it is not set, as a phrase: "1", "chosen by the rule"
     */
    public record Text(String name, String help, String automatic) {}

    private Option(Text text, String unit, String range, List<String> choices, Function<String, T> parser) {
        this.text = text;
        this.unit = unit;
        this.range = range;
        this.choices = choices;
        this.parser = parser;
    }

    /** A number above 0, in the unit; empty for none. */
    public static Option<Double> positive(Text text, String unit) {
        return new Option<>(text, unit, "a number above 0", List.of(), typed -> {
            double value = Numbers.parse(typed);
            return value > 0 ? value : null;
        });
    }

    /** A whole number from {@code min} to {@code max}. */
    public static Option<Integer> count(Text text, int min, int max) {
        return new Option<>(text, "", "a whole number from " + min + " to " + max, List.of(), typed -> {
            double value = Numbers.parse(typed);
            return value == Math.rint(value) && value >= min && value <= max ? (Integer) (int) value : null;
        });
    }

    /**
     * A value with a text form of the method's own.
     *
     * @param range the values allowed, as a phrase
     * @param parser gives the value of a text; empty if the text is not allowed
     */
    public static <T> Option<T> parsed(Text text, String range, Function<String, Optional<T>> parser) {
        return new Option<>(
                text, "", range, List.of(), typed -> parser.apply(typed).orElse(null));
    }

    /** One of an enum's constants, typed in lower case with hyphens. */
    public static <E extends Enum<E>> Option<E> choice(Text text, Class<E> type) {
        E[] constants = type.getEnumConstants();
        List<String> words = Arrays.stream(constants).map(Option::word).toList();
        return new Option<>(text, "", "one of " + String.join(", ", words), words, typed -> {
            int index = words.indexOf(typed.toLowerCase(Locale.ROOT));
            return index < 0 ? null : constants[index];
        });
    }

    /** How a constant is typed and reported: {@code L_CURVE} as {@code l-curve}. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String name() {
        return text.name();
    }

    public String help() {
        return text.help();
    }

    /** What holds when the option is not set. */
    public String automatic() {
        return text.automatic();
    }

    /** Empty where there is none. */
    public String unit() {
        return unit;
    }

    /** The values allowed, as a phrase. */
    public String range() {
        return range;
    }

    /** The words to choose from; none for a number. */
    public List<String> choices() {
        return choices;
    }

    /**
     * The value that the text stands for.
     *
     * @throws ValueSyntaxException if it is not allowed
     */
    public T parse(String typed) {
        T value = parser.apply(typed.strip());
        if (value == null) {
            throw new ValueSyntaxException(
                    "\"" + Numbers.excerpt(typed) + "\" is not allowed for " + name(),
                    "Give " + range + ", or " + AUTOMATIC + ".");
        }
        return value;
    }
}
