package org.retroflux.model.quantity;

import java.util.Set;

/** A quantity that can be evaluated as it stands. Evaluation allocates nothing and is safe on any thread. */
public sealed interface Law extends Quantity permits Constant, Table, Formula {
    /**
     * The value, in the unit of the quantity.
     *
     * @param time t in s from the first reading
     * @param temperature T in °C
     * @param x in m, as are y and z
     */
    double at(double time, double temperature, double x, double y, double z);

    /** The value in a body of one dimension. */
    default double at(double time, double temperature, double x) {
        return at(time, temperature, x, 0, 0);
    }

    /** The derivative of {@link #at} with respect to the temperature, per K. */
    double slope(double time, double temperature, double x, double y, double z);

    /** The derivative in a body of one dimension. */
    default double slope(double time, double temperature, double x) {
        return slope(time, temperature, x, 0, 0);
    }

    /** What the value depends on. */
    Set<Variable> variables();
}
