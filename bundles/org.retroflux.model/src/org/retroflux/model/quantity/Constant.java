package org.retroflux.model.quantity;

import java.util.Set;

/** A quantity with one value, in SI units or °C. */
public record Constant(double value) implements Law {
    @Override
    public double at(double time, double temperature, double x, double y, double z) {
        return value;
    }

    @Override
    public double slope(double time, double temperature, double x, double y, double z) {
        return 0;
    }

    @Override
    public Set<Variable> variables() {
        return Set.of();
    }

    @Override
    public String text() {
        return Numbers.format(value);
    }

    @Override
    public String toString() {
        return text();
    }
}
