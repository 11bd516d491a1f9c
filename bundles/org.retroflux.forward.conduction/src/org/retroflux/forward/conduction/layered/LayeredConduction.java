package org.retroflux.forward.conduction.layered;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Physics;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.forward.conduction.FaceCondition;
import org.retroflux.model.Boundary;
import org.retroflux.model.LayeredBody;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.quantity.Variable;

/** Heat conduction in a body whose temperature varies with depth only. */
public final class LayeredConduction implements Physics {
    private static final Set<EAttribute> ESTIMABLE = Set.of(
            Literals.BOUNDARY__FLUX,
            Literals.BOUNDARY__TEMPERATURE,
            Literals.BOUNDARY__HTC,
            Literals.BOUNDARY__INCIDENT_FLUX,
            Literals.BOUNDARY__FLUID_TEMPERATURE,
            Literals.SOURCE__POWER);

    @Override
    public List<String> objections(Problem problem) {
        if (!(problem.root().getGeometry() instanceof LayeredBody)) {
            return List.of("one-dimensional conduction needs a slab, a cylinder or a sphere");
        }
        List<String> objections = new ArrayList<>();
        problem.unknowns().forEach(unknown -> objection(problem, unknown).ifPresent(objections::add));
        if (problem.isSteady() && !hasLevel(problem)) {
            objections.add("nothing fixes the level of a steady temperature, since no face has a temperature, "
                    + "convection or radiation");
        }
        return objections;
    }

    private static Optional<String> objection(Problem problem, UnknownQuantity unknown) {
        if (!ESTIMABLE.contains(unknown.attribute())) {
            return Optional.of(unknown.label() + " must be known, since one-dimensional conduction estimates only a "
                    + "face's flux, temperature, htc, incidentFlux or fluidTemperature, and a source's power");
        }
        if (unknown.element() instanceof Boundary boundary) {
            FaceCondition face = FaceCondition.of(problem, boundary);
            int index = problem.unknowns().indexOf(unknown);
            if (face.acting().stream().noneMatch(value -> value.unknown() == index)) {
                return Optional.of(unknown.label() + " has no effect on the sensors, since the face "
                        + (face.isHeld() ? "is given a temperature" : "has no htc"));
            }
        }
        return Optional.empty();
    }

    private static boolean hasLevel(Problem problem) {
        return problem.root().getBoundaries().stream()
                        .anyMatch(
                                boundary -> FaceCondition.of(problem, boundary).setsLevel())
                || problem.root().getSources().stream()
                        .flatMap(source -> problem.law(source, Literals.SOURCE__POWER).stream())
                        .anyMatch(power -> power.variables().contains(Variable.TEMPERATURE));
    }

    @Override
    public ForwardModel model(Problem problem) {
        Body body = new Body(problem);
        return new LayeredModel(new Mesh(body, 1), body.timeGrid(), List.of());
    }
}
