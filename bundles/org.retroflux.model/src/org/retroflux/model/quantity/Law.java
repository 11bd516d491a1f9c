package org.retroflux.model.quantity;

import java.util.Set;

/** A quantity that can be evaluated as it stands. Evaluation allocates nothing and is safe on any thread. */
public sealed interface Law extends Quantity permits Constant, Table, Formula {
    /**
     * The value, in the unit of the quantity.
     *
     * @param time t in s from the first reading
     * @param temperature T in °C
     * @param position x in m
     */
    double at(double time, double temperature, double position);

    /** The derivative of {@link #at} with respect to the temperature, per K. */
    double slope(double time, double temperature, double position);

    /** What the value depends on. */
    Set<Variable> variables();
}
