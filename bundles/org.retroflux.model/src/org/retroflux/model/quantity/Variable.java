package org.retroflux.model.quantity;

import java.util.Arrays;
import java.util.Optional;

/** What a table or formula can depend on. */
public enum Variable {
    TIME("t", "time", "s"),
    TEMPERATURE("T", "temperature", "°C"),
    POSITION("x", "position", "m"),
    Y("y", "position", "m"),
    Z("z", "position", "m"),
    /** When the input of a kernel acted. A kernel has no position, so this is passed in the place of x. */
    ONSET("s", "time of the input", "s");

    private final String symbol;
    private final String noun;
    private final String unit;

    Variable(String symbol, String noun, String unit) {
        this.symbol = symbol;
        this.noun = noun;
        this.unit = unit;
    }

    /** The variable written as {@code symbol}; letter case tells time from temperature. */
    public static Optional<Variable> of(String symbol) {
        return Arrays.stream(values()).filter(v -> v.symbol.equals(symbol)).findFirst();
    }

    public String symbol() {
        return symbol;
    }

    public String noun() {
        return noun;
    }

    public String unit() {
        return unit;
    }

    /** The one of these arguments that this variable stands for. */
    public double pick(double time, double temperature, double x, double y, double z) {
        return switch (this) {
            case TIME -> time;
            case TEMPERATURE -> temperature;
            case POSITION, ONSET -> x;
            case Y -> y;
            case Z -> z;
        };
    }
}
