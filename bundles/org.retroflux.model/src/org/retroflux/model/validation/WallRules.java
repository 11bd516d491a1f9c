package org.retroflux.model.validation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.retroflux.model.Boundary;
import org.retroflux.model.Box;
import org.retroflux.model.Case;
import org.retroflux.model.Interface;
import org.retroflux.model.MeshedBody;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.UncertainInput;
import org.retroflux.model.Unknown;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Studies;

/** The rules for lost wall, interfaces, uncertain inputs and stated priors. */
record WallRules(Case root, Faults faults) {
    void check(EObject element) {
        switch (element) {
            case Boundary wall when wall.getWallLoss() != null -> needsSection(wall, Literals.BOUNDARY__WALL_LOSS);
            case Interface line -> {
                needsSection(line, Literals.INTERFACE__HTC);
                if (!line.getCorners().isEmpty() && line.getCorners().size() < 3) {
                    faults.error(
                            line,
                            Literals.INTERFACE__CORNERS,
                            "there are fewer than three",
                            "Add the missing corners.");
                }
            }
            case UncertainInput input -> check(input);
            case Unknown prior
            when prior.getLength() != null && prior.getHarmonics() != null ->
                faults.error(prior, Literals.UNKNOWN__HARMONICS, "a length is stated too", "Keep one of them.");
            default -> {
                // the other elements have rules of their own
            }
        }
    }

    private void needsSection(EObject element, EStructuralFeature feature) {
        boolean conducts = root.getPhysics() == PhysicsKind.HEAT || root.getPhysics() == PhysicsKind.ELECTRIC;
        boolean section = root.getGeometry() instanceof MeshedBody && !(root.getGeometry() instanceof Box);
        if (!conducts || !section || !Studies.isSteady(root)) {
            faults.error(
                    element,
                    feature,
                    "it needs steady conduction of heat or current in two dimensions",
                    "Take a rectangle, disc, ring, polygon or plane mesh and a steady study, or remove it.");
        }
    }

    private void check(UncertainInput input) {
        Elements.unknownQuantities(input)
                .forEach(quantity ->
                        faults.error(input, quantity, "a scatter cannot be unknown", "State it, or remove it."));
        needs(input, Literals.UNCERTAIN_INPUT__MATERIAL, Literals.UNCERTAIN_INPUT__CONDUCTIVITY);
        needs(input, Literals.UNCERTAIN_INPUT__LENGTH, Literals.UNCERTAIN_INPUT__CONDUCTIVITY);
        needs(input, Literals.UNCERTAIN_INPUT__TERMS, Literals.UNCERTAIN_INPUT__LENGTH);
        needs(input, Literals.UNCERTAIN_INPUT__FLUX, Literals.UNCERTAIN_INPUT__FACE);
        needs(input, Literals.UNCERTAIN_INPUT__FACE, Literals.UNCERTAIN_INPUT__FLUX);
        if (input.getLength() != null && input.getFlux() != null) {
            faults.error(
                    input,
                    Literals.UNCERTAIN_INPUT__FLUX,
                    "a field of conductivity cannot also move a flux",
                    "Give the flux an <uncertain> of its own.");
        }
    }

    private void needs(UncertainInput input, EStructuralFeature stated, EStructuralFeature needed) {
        if (input.eIsSet(stated) && !input.eIsSet(needed)) {
            faults.error(
                    input, needed, "it is missing, and " + stated.getName() + " needs it", "State it, or remove that.");
        }
    }
}
