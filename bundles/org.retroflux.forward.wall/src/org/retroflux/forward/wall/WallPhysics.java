package org.retroflux.forward.wall;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Physics;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.forward.conduction.ElectricMeasures;
import org.retroflux.forward.conduction.Objections;
import org.retroflux.model.Boundary;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.quantity.Variable;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Features;

/** Steady, linear conduction in a section with lost wall or an interface. */
public final class WallPhysics implements Physics {
    private static final Set<EAttribute> BESIDE_A_WALL = Set.of(
            Literals.BOUNDARY__WALL_LOSS,
            Literals.BOUNDARY__HTC,
            Literals.BOUNDARY__FLUX,
            Literals.BOUNDARY__FLUID_TEMPERATURE);

    @Override
    public boolean models(PhysicsKind kind) {
        return kind == PhysicsKind.HEAT || kind == PhysicsKind.ELECTRIC;
    }

    @Override
    public boolean concerns(Problem problem) {
        return hasWall(problem) || !problem.root().getInterfaces().isEmpty();
    }

    private static boolean hasWall(Problem problem) {
        return problem.root().getBoundaries().stream().anyMatch(boundary -> boundary.getWallLoss() != null);
    }

    @Override
    public List<String> objections(Problem problem) {
        List<String> objections = new ArrayList<>();
        int interfaces = problem.root().getInterfaces().size();
        String feature = interfaces > 0 ? "an interface" : "lost wall";
        if (interfaces > (hasWall(problem) ? 0 : 1)) {
            objections.add("a body can have either lost wall or one interface");
        }
        if (!isLinear(problem)) {
            objections.add(feature
                    + " needs a linear body, without radiation, melting or anything that depends on the temperature");
        }
        for (UnknownQuantity unknown : problem.unknowns()) {
            if (interfaces > 0
                    ? unknown.attribute() != Literals.INTERFACE__HTC
                    : !BESIDE_A_WALL.contains(unknown.attribute())) {
                objections.add(unknown.label() + " must be known beside " + feature);
            } else if (unknown.element() instanceof Boundary face
                    && unknown.attribute() != Literals.BOUNDARY__WALL_LOSS
                    && (face.getTemperature() != null
                            || (unknown.attribute() == Literals.BOUNDARY__FLUID_TEMPERATURE
                                    && face.getHtc() == null))) {
                objections.add(unknown.label() + " has no effect on the sensors");
            }
        }
        if (interfaces == 0 && !ElectricMeasures.isElectric(problem) && !Objections.hasLevel(problem)) {
            objections.add(
                    "nothing fixes the level of a steady temperature, since no face has a temperature or convection");
        }
        return objections;
    }

    private static boolean isLinear(Problem problem) {
        return problem.root().getBoundaries().stream().allMatch(boundary -> boundary.getEmissivity() == null)
                && problem.root().getMaterials().stream().allMatch(material -> material.getMeltingPoint() == null)
                && Elements.all(problem.root()).stream()
                        .flatMap(element -> Features.quantities(element.eClass()).stream()
                                .flatMap(quantity -> problem.law(element, quantity).stream()))
                        .noneMatch(law -> law.variables().contains(Variable.TEMPERATURE));
    }

    @Override
    public ForwardModel model(Problem problem) {
        return of(new Section(List.of(problem)));
    }

    @Override
    public ForwardModel together(List<Problem> loadCases) {
        Section section = new Section(loadCases);
        return section.hasOneMatrix() ? of(section) : Physics.super.together(loadCases);
    }

    private static ForwardModel of(Section section) {
        return hasWall(section.problem()) ? new WallModel(section) : new InterfaceModel(section);
    }
}
