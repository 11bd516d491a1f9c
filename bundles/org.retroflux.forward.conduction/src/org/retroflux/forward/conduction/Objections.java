package org.retroflux.forward.conduction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.model.Boundary;
import org.retroflux.model.InitialState;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.quantity.Variable;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Features;

/** What conduction cannot treat, whatever the body. */
public final class Objections {
    private static final Set<EAttribute> ESTIMABLE = Set.of(
            Literals.BOUNDARY__FLUX,
            Literals.BOUNDARY__TEMPERATURE,
            Literals.BOUNDARY__HTC,
            Literals.BOUNDARY__INCIDENT_FLUX,
            Literals.BOUNDARY__FLUID_TEMPERATURE,
            Literals.SOURCE__POWER,
            Literals.INITIAL_STATE__TEMPERATURE);

    private Objections() {}

    /** The reasons, as clauses in the engineer's words; empty if there are none. */
    public static List<String> of(Problem problem) {
        List<String> objections = new ArrayList<>();
        if (!problem.root().getInterfaces().isEmpty()
                || problem.root().getBoundaries().stream().anyMatch(face -> face.getWallLoss() != null)) {
            objections.add("plain conduction would miss the interface or the lost wall");
        }
        problem.unknowns().forEach(unknown -> objection(problem, unknown).ifPresent(objections::add));
        if (ElectricMeasures.isElectric(problem)) {
            boolean seeksCurrent = problem.unknowns().stream()
                    .anyMatch(unknown -> unknown.attribute() == Literals.BOUNDARY__FLUX
                            || unknown.attribute() == Literals.SOURCE__POWER);
            if (seeksCurrent && !hasLevel(problem)) {
                objections.add(
                        "an unknown current needs a face with a potential or an admittance; if none has, mark the potential of the hidden face as unknown instead");
            }
        } else if (problem.isSteady() && !hasLevel(problem)) {
            objections.add("nothing fixes the level of a steady temperature, since no face has a temperature, "
                    + "convection or radiation");
        }
        problem.root().getMaterials().stream()
                .filter(material -> material.getMeltingPoint() != null)
                .forEach(material ->
                        objections.add("plain conduction would miss that " + Elements.label(material) + " melts"));
        return objections;
    }

    private static Optional<String> objection(Problem problem, UnknownQuantity unknown) {
        if (!ESTIMABLE.contains(unknown.attribute())) {
            return Optional.of(unknown.label() + " must be known, since conduction estimates only a "
                    + "face's flux, temperature, htc, incidentFlux or fluidTemperature, a source's power, and the initial temperature; to estimate it, state a rough value and add <fit of=\""
                    + unknown.attribute().getName() + "\"/>");
        }
        if (unknown.element() instanceof InitialState && problem.isSteady()) {
            return Optional.of(unknown.label() + " has no effect on a steady state");
        }
        if (unknown.element() instanceof Boundary boundary) {
            FaceCondition face = FaceCondition.of(problem, boundary);
            int index = problem.unknowns().indexOf(unknown);
            if (face.acting().stream().noneMatch(value -> value.unknown() == index)) {
                return Optional.of(unknown.label() + " has no effect on the sensors, since the face "
                        + (face.isHeld()
                                ? "is given a " + Features.name(boundary, Literals.BOUNDARY__TEMPERATURE)
                                : "has no " + Features.name(boundary, Literals.BOUNDARY__HTC)));
            }
        }
        return Optional.empty();
    }

    /** Whether anything ties a steady state to a level. */
    public static boolean hasLevel(Problem problem) {
        return problem.root().getBoundaries().stream()
                        .anyMatch(
                                boundary -> FaceCondition.of(problem, boundary).setsLevel())
                || problem.root().getSources().stream()
                        .flatMap(source -> problem.law(source, Literals.SOURCE__POWER).stream())
                        .anyMatch(power -> power.variables().contains(Variable.TEMPERATURE));
    }
}
