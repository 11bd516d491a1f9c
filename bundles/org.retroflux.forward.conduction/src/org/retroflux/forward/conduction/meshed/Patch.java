package org.retroflux.forward.conduction.meshed;

import java.util.Arrays;
import java.util.List;
import org.retroflux.core.Warning;
import org.retroflux.fem.Samples;
import org.retroflux.forward.conduction.CaseValue;
import org.retroflux.model.quantity.Variable;

/** Points of a face or region through which heat enters, by a rule that is local to each. Immutable. */
abstract sealed class Patch permits FacePatch, SourcePatch {
    private final Samples samples;
    private final List<CaseValue> acting;
    private final int[] unknowns;

    Patch(Samples samples, List<CaseValue> acting) {
        this.samples = samples;
        this.acting = acting;
        unknowns = acting.stream()
                .mapToInt(CaseValue::unknown)
                .filter(index -> index >= 0)
                .toArray();
    }

    Samples samples() {
        return samples;
    }

    double coordinate(int point, int axis) {
        return samples.coordinates()[3 * point + axis];
    }

    /** The indices of the problem's unknowns that act here. */
    int[] unknowns() {
        return unknowns;
    }

    /** Whether the inflow is a straight line in the temperature, given the unknowns. */
    abstract boolean isAffine();

    /** Whether it is one in the temperature and the unknowns together. */
    abstract boolean isLinear();

    /** Whether, moreover, its slopes are the same at all times. */
    abstract boolean isInvariant();

    /** Whether an unknown has a factor that changes with time. */
    boolean isModulated() {
        return acting.stream().anyMatch(CaseValue::isModulated);
    }

    /** Whether anything known of it changes with time. */
    boolean changes() {
        return acting.stream().anyMatch(value -> value.dependsOn(Variable.TIME));
    }

    /** The inflow in W/m² or W/m³, for the temperature and the unknowns at the point. */
    abstract double inflow(int point, double time, double temperature, double[] unknowns);

    /** Its derivative by the temperature. */
    abstract double slope(int point, double time, double temperature, double[] unknowns);

    /** Its derivative by one of {@link #unknowns}. */
    abstract double sensitivity(int point, int unknown, double time, double temperature, double[] unknowns);

    /** Throws as {@link CaseValue#check} does if a law has no physical value in this state. */
    void check(double time, double[] state) {
        for (CaseValue value : acting) {
            for (int point = 0;
                    point < samples.size() && !value.known().variables().isEmpty();
                    point++) {
                value.through(coordinate(point, 1), coordinate(point, 2))
                        .check(time, samples.values().rowTimes(point, state), coordinate(point, 0));
            }
        }
    }

    /** Which tables the temperatures leave by far, given the lowest and the highest of each node. */
    List<Warning> warnings(double[] lowest, double[] highest) {
        double min = Arrays.stream(samples.values().indices())
                .mapToDouble(node -> lowest[node])
                .min()
                .orElseThrow();
        double max = Arrays.stream(samples.values().indices())
                .mapToDouble(node -> highest[node])
                .max()
                .orElseThrow();
        return acting.stream()
                .flatMap(value -> value.beyondTable(min, max).stream())
                .toList();
    }
}
