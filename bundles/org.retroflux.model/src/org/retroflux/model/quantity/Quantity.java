package org.retroflux.model.quantity;

/**
 * The value of a physical quantity in a case. Immutable, and written as text:
 *
 * <pre>
 * 16                            a {@link Constant}
 * 14.6 + 0.0127*T               a {@link Formula}
 * table(T: 20 14.9; 100 15.9)   a {@link Table}
 * column(T_amb)                 a {@link Column} of the record
 * unknown                       {@link #UNKNOWN}, to be estimated
 * </pre>
 */
public sealed interface Quantity permits Law, Column, Quantity.Sought {
    /** Marks a quantity as one to estimate. */
    Quantity UNKNOWN = Sought.UNKNOWN;

    /** The text that {@link #parse} turns back into an equal quantity. */
    String text();

    /**
     * Reads the text form.
     *
     * @throws ValueSyntaxException if the text is none of the five forms
     */
    static Quantity parse(String text) {
        String bare = text.strip();
        if (bare.equalsIgnoreCase(UNKNOWN.text())) {
            return UNKNOWN;
        }
        if (Numbers.isNumber(bare)) {
            return new Constant(Numbers.parse(bare));
        }
        if (bare.startsWith("table(") && bare.endsWith(")")) {
            return Table.parse(Numbers.plain(bare.substring("table(".length(), bare.length() - 1)));
        }
        if (bare.startsWith("column(") && bare.endsWith(")")) {
            return new Column(bare.substring("column(".length(), bare.length() - 1));
        }
        return new Formula(bare);
    }

    /** The type of {@link Quantity#UNKNOWN}. */
    enum Sought implements Quantity {
        UNKNOWN;

        @Override
        public String text() {
            return "unknown";
        }

        @Override
        public String toString() {
            return text();
        }
    }
}
