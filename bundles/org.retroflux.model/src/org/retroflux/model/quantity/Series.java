package org.retroflux.model.quantity;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Numbers written as a list, {@code 0.01 0.03}, or as an even range, {@code 0 to 0.045 by 0.0025}. */
public record Series(String text) {
    /** The most numbers that a range may stand for. */
    public static final int MAX_SIZE = 10_000;

    private static final String FORMS = "Write a list such as 0.01 0.03, or a range such as 0 to 0.045 by 0.0025.";

    /**
     * Checks the text.
     *
     * @throws ValueSyntaxException if it is neither form
     */
    public Series {
        text = text.strip();
        parse(text);
    }

    public double[] values() {
        return parse(text);
    }

    private static double[] parse(String text) {
        String[] words = text.split("\\s+");
        if (Arrays.stream(words).allMatch(Numbers::isNumber)) {
            return Arrays.stream(words).mapToDouble(Numbers::parse).toArray();
        }
        if (words.length != 5 || !words[1].equals("to") || !words[3].equals("by")) {
            throw new ValueSyntaxException("\"" + Numbers.excerpt(text) + "\" is no series of numbers", FORMS);
        }
        double first = Numbers.parse(words[0]);
        double step = Numbers.parse(words[4]);
        double steps = Math.floor((Numbers.parse(words[2]) - first) / step + 1e-9);
        if (!(steps >= 0 && steps < MAX_SIZE)) {
            throw new ValueSyntaxException(
                    "the range does not reach its end within " + MAX_SIZE + " steps", "Correct the step or its sign.");
        }
        // Decimal arithmetic, so that 3 × 0.1 is the 0.3 that the user means.
        return IntStream.rangeClosed(0, (int) steps)
                .mapToDouble(i -> BigDecimal.valueOf(step)
                        .multiply(BigDecimal.valueOf(i))
                        .add(BigDecimal.valueOf(first))
                        .doubleValue())
                .toArray();
    }

    @Override
    public String toString() {
        return text;
    }
}
