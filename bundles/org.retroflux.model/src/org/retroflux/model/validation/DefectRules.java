package org.retroflux.model.validation;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.retroflux.model.Boundary;
import org.retroflux.model.Box;
import org.retroflux.model.Case;
import org.retroflux.model.Defect;
import org.retroflux.model.Inclusion;
import org.retroflux.model.Leak;
import org.retroflux.model.Material;
import org.retroflux.model.MeshedBody;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.Picture;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Section;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Features;
import org.retroflux.model.query.Studies;

/** The rules for inclusions, leaks and obstacles, and for the flows and pictures that they are sought in. */
final class DefectRules {

    private final Case root;
    private final Faults faults;

    DefectRules(Case root, Faults faults) {
        this.root = root;
        this.faults = faults;
    }

    void check(EObject element) {
        switch (element) {
            case Case whole -> checkPicture();
            case Defect defect -> checkDefect(defect);
            case Boundary boundary -> checkBoundary(boundary);
            case Material material
            when root.getPhysics() == PhysicsKind.FLOW && material.getViscosity() == null ->
                faults.error(material, Literals.MATERIAL__VISCOSITY, "it is missing", "State it, in Pa·s.");
            default -> {
                // nothing else bears on them
            }
        }
    }

    private void checkPicture() {
        boolean picture = root.getGeometry() instanceof Picture;
        if (root.getGeometry() != null && picture != (root.getPhysics() == PhysicsKind.IMAGE)) {
            faults.error(
                    root,
                    Literals.CASE__PHYSICS,
                    "a <picture> and the physics \"image\" need each other",
                    picture ? "Set it to image." : "Put <picture temperature=\"unknown\"/> in place of the body.");
        }
    }

    private void checkDefect(Defect defect) {
        List<PhysicsKind> kinds =
                switch (defect) {
                    case Inclusion inclusion -> List.of(PhysicsKind.HEAT, PhysicsKind.ELECTRIC);
                    case Leak leak -> List.of(PhysicsKind.HEAT, PhysicsKind.TRANSPORT);
                    default -> List.of(PhysicsKind.FLOW);
                };
        if (!kinds.contains(root.getPhysics())) {
            faults.error(
                    defect,
                    Literals.NAMED__NAME,
                    "the physics \"" + root.getPhysics() + "\" has no " + Features.elementName(defect.eClass()),
                    "Remove it, or set the physics to "
                            + String.join(
                                    " or ",
                                    kinds.stream().map(PhysicsKind::getLiteral).toList()) + ".");
        } else if (!isPlane()) {
            faults.error(
                    defect,
                    Literals.NAMED__NAME,
                    "it needs a plane body",
                    "Take a rectangle, disc, ring, polygon or plane mesh that is not axisymmetric.");
        } else if (!Studies.isSteady(root)) {
            faults.error(defect, Literals.NAMED__NAME, "it needs a steady state", "Add <study steady=\"true\"/>.");
        }
        for (EAttribute size : List.of(Literals.DEFECT__X, Literals.DEFECT__Y, Literals.DEFECT__RADIUS)) {
            if (defect.eGet(size) instanceof Law law && !law.variables().isEmpty()) {
                faults.error(defect, size, "it cannot vary", "State a number, or unknown.");
            }
        }
        List<EAttribute> unknown = Elements.unknownQuantities(defect);
        if (unknown.contains(Literals.DEFECT__RADIUS)
                && unknown.containsAll(List.of(Literals.LEAK__VELOCITY_X, Literals.LEAK__VELOCITY_Y))) {
            faults.error(
                    defect,
                    Literals.DEFECT__RADIUS,
                    "readings show only the product of a leak's area and velocity, so not both can be unknown",
                    "State the radius or the velocity.");
        }
    }

    private boolean isPlane() {
        return root.getGeometry() == null
                || (root.getGeometry() instanceof MeshedBody body
                        && !(body instanceof Box)
                        && !(body instanceof Section section && section.isAxisymmetric()));
    }

    private void checkBoundary(Boundary boundary) {
        List<EAttribute> stated = Stream.of(
                        Literals.BOUNDARY__PRESSURE, Literals.BOUNDARY__VELOCITY_X, Literals.BOUNDARY__VELOCITY_Y)
                .filter(boundary::eIsSet)
                .toList();
        if (!stated.isEmpty() && root.getPhysics() != PhysicsKind.FLOW && root.getPhysics() != PhysicsKind.TRANSPORT) {
            faults.error(
                    boundary,
                    stated.getFirst(),
                    "the physics \"" + root.getPhysics() + "\" has no flow",
                    "Remove it, or set the physics to flow.");
        } else if (stated.size() > 1 && boundary.getPressure() != null) {
            faults.error(
                    boundary,
                    Literals.BOUNDARY__PRESSURE,
                    "a face cannot be given both its pressure and its velocity",
                    "Remove one of them.");
        }
    }
}
