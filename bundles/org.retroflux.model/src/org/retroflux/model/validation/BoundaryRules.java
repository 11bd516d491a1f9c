package org.retroflux.model.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.retroflux.model.Boundary;
import org.retroflux.model.Case;
import org.retroflux.model.MeshFile;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.quantity.Quantity;
import org.retroflux.model.query.Bodies;
import org.retroflux.model.query.Features;

/** A boundary lies on a face of its own, and states a condition that is complete and not contradictory. */
final class BoundaryRules {
    private final Case root;
    private final Faults faults;
    private final Set<Face> taken = new HashSet<>();

    private record Face(EObject caseOrLoadCase, String name) {}

    BoundaryRules(Case root, Faults faults) {
        this.root = root;
        this.faults = faults;
    }

    void check(Boundary boundary) {
        checkFace(boundary);
        String exchange = root.getPhysics() == PhysicsKind.ELECTRIC ? "a leak through the face" : "convection";
        if (boundary.getTemperature() != null) {
            excludedByTemperature(boundary, Literals.BOUNDARY__FLUX);
            excludedByTemperature(boundary, Literals.BOUNDARY__INCIDENT_FLUX);
        }
        needs(boundary, Literals.BOUNDARY__HTC, Literals.BOUNDARY__FLUID_TEMPERATURE, exchange);
        needs(boundary, Literals.BOUNDARY__EMISSIVITY, Literals.BOUNDARY__SURROUNDINGS_TEMPERATURE, "radiation");
        needs(boundary, Literals.BOUNDARY__SURROUNDINGS_TEMPERATURE, Literals.BOUNDARY__EMISSIVITY, "radiation");
        needs(boundary, Literals.BOUNDARY__INCIDENT_FLUX, Literals.BOUNDARY__EMISSIVITY, "an incident flux");
        boolean coefficientFollows = boundary.getTemperature() != null || boundary.getFlux() != null;
        if (!coefficientFollows) {
            needs(boundary, Literals.BOUNDARY__FLUID_TEMPERATURE, Literals.BOUNDARY__HTC, exchange);
        }
    }

    private void checkFace(Boundary boundary) {
        String face = Bodies.face(boundary);
        if (face == null || root.getGeometry() == null) {
            return;
        }
        List<String> faces = Bodies.faces(root.getGeometry());
        if (!faces.contains(face) && !(root.getGeometry() instanceof MeshFile)) {
            faults.error(
                    boundary,
                    Literals.BOUNDARY__FACE,
                    "the body has no face \"" + face + "\"",
                    faces.isEmpty() ? "Give a corner that face." : "Set face to " + String.join(" or ", faces) + ".");
        } else if (!taken.add(new Face(boundary.eContainer(), face))) {
            faults.error(
                    boundary,
                    Literals.BOUNDARY__FACE,
                    "another boundary already lies on the face \"" + face + "\"",
                    "State flux, convection and radiation together in one boundary.");
        }
    }

    /** Beside a temperature, a known convection or radiation only says how the net flux is to be split. */
    private void excludedByTemperature(Boundary boundary, EAttribute other) {
        if (boundary.eGet(other) instanceof Quantity) {
            String held = Features.name(boundary, Literals.BOUNDARY__TEMPERATURE);
            faults.error(
                    boundary,
                    other,
                    "a face cannot be given both its " + held + " and its " + Features.name(boundary, other),
                    "Remove one of them; if both were measured, make the " + held + " a sensor on the face.");
        }
    }

    private void needs(Boundary boundary, EAttribute stated, EAttribute needed, String effect) {
        if (boundary.eIsSet(stated) && !boundary.eIsSet(needed)) {
            faults.error(
                    boundary,
                    needed,
                    "it is missing, and " + effect + " needs it",
                    "State it, or remove " + Features.name(boundary, stated) + ".");
        }
    }
}
