package org.retroflux.core.record;

/**
 * A column that a case refers to.
 *
 * @param name as the case spells it
 * @param unit the unit to convert to, as the Ecore model spells it, such as °C, W/(m²·K) or 1
 * @param sensor whether it holds a sensor's readings, to be screened for faults; otherwise it drives the model and may
 *     well be constant or jump
 */
public record WantedColumn(String name, String unit, boolean sensor) {}
