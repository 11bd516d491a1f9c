package org.retroflux.forward.conduction.meshed;

import java.util.List;
import org.retroflux.fem.Samples;
import org.retroflux.forward.conduction.CaseValue;
import org.retroflux.model.quantity.Variable;

/** The points of a region that holds a source. */
final class SourcePatch extends Patch {
    private final String name;
    private final CaseValue power;

    SourcePatch(Samples samples, String name, CaseValue power) {
        super(samples, List.of(power));
        this.name = name;
        this.power = power;
    }

    String name() {
        return name;
    }

    CaseValue power() {
        return power;
    }

    @Override
    boolean isAffine() {
        return !power.dependsOn(Variable.TEMPERATURE);
    }

    @Override
    boolean isLinear() {
        return isAffine();
    }

    @Override
    boolean isInvariant() {
        return isAffine();
    }

    @Override
    double inflow(int point, double time, double temperature, double[] unknowns) {
        return power.isUnknown()
                ? unknowns[power.unknown()] * factor(point, time)
                : power.law().at(time, temperature, coordinate(point, 0), coordinate(point, 1), coordinate(point, 2));
    }

    @Override
    double slope(int point, double time, double temperature, double[] unknowns) {
        return isAffine()
                ? 0
                : power.through(coordinate(point, 1), coordinate(point, 2))
                        .slope(time, temperature, coordinate(point, 0));
    }

    @Override
    double sensitivity(int point, int unknown, double time, double temperature, double[] unknowns) {
        return factor(point, time);
    }

    private double factor(int point, double time) {
        return power.known().at(time, 0, coordinate(point, 0), coordinate(point, 1), coordinate(point, 2));
    }
}
