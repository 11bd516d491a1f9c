package org.retroflux.core;

import org.retroflux.model.quantity.Numbers;

/**
 * One line of an account of how something was done: how a file was read, or what a method chose.
 *
 * @param value a {@link String}, or a finite {@link Number} in {@code unit}
 * @param unit empty where there is none
 */
public record Fact(String name, Object value, String unit) {
    public Fact {
        if (!(value instanceof String || (value instanceof Number number && Double.isFinite(number.doubleValue())))) {
            throw new IllegalArgumentException(name + " must be text or a finite number, but is " + value);
        }
    }

    public Fact(String name, String text) {
        this(name, text, "");
    }

    /** The value and its unit, for people. */
    public String text() {
        String shown = value instanceof Double number ? Numbers.format(number, 4) : value.toString();
        return unit.isEmpty() ? shown : shown + " " + unit;
    }
}
