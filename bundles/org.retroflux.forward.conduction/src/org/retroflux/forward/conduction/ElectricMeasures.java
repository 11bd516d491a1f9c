package org.retroflux.forward.conduction;

import java.util.Map;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.result.Measure;
import org.retroflux.model.PhysicsKind;

/** What the results of conduction are called where it is a current that flows. */
public final class ElectricMeasures {
    private static final Map<Measure, Measure> FOR_HEAT = Map.of(
            Measure.FLUX, new Measure("current", "Current density into the body", "A/m²"),
            Measure.TEMPERATURE, new Measure("potential", "Surface potential", "V"),
            Measure.BODY_TEMPERATURE, new Measure("potential", "Potential", "V"),
            Measure.HTC, new Measure("admittance", "Admittance of the surface", "S/m²"),
            Measure.POWER, new Measure("current", "Current released per volume", "A/m³"),
            FaceOutput.APPLIED_FLUX, new Measure("applied-current", "Applied current density into the body", "A/m²"),
            FaceOutput.FLUID_TEMPERATURE, new Measure("ambient-potential", "Ambient potential", "V"));

    private ElectricMeasures() {}

    public static boolean isElectric(Problem problem) {
        return problem.root().getPhysics() == PhysicsKind.ELECTRIC;
    }

    /** A measure of heat, or what the problem's physics has in its place. */
    public static Measure in(Problem problem, Measure thermal) {
        if (!isElectric(problem)) {
            return thermal;
        }
        return FOR_HEAT.keySet().stream()
                .filter(plain -> FaceOutput.amplitude(plain).equals(thermal))
                .findAny()
                .map(plain -> FaceOutput.amplitude(FOR_HEAT.get(plain)))
                .orElse(FOR_HEAT.getOrDefault(thermal, thermal));
    }
}
