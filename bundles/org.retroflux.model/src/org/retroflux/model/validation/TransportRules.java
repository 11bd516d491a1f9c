package org.retroflux.model.validation;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.retroflux.model.Boundary;
import org.retroflux.model.Case;
import org.retroflux.model.Discharge;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.Reach;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Water;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.quantity.Quantity;
import org.retroflux.model.query.Bodies;
import org.retroflux.model.query.Features;

/** A case of transport says how the water moves and what is released; any other case says neither. */
final class TransportRules {
    private static final int MAX_DISCHARGES = 8;
    private static final String OTHER_PHYSICS = "it belongs to a case of transport";
    private static final String SET_PHYSICS = "Remove it, or set physics=\"transport\" in the case.";

    private final Case root;
    private final Faults faults;

    TransportRules(Case root, Faults faults) {
        this.root = root;
        this.faults = faults;
    }

    void check(EObject element) {
        boolean transport = root.getPhysics() == PhysicsKind.TRANSPORT;
        switch (element) {
            case Case whole when transport -> checkCase();
            case Case whole -> {
                refuse(root, Literals.CASE__WATER, OTHER_PHYSICS, SET_PHYSICS);
                refuse(root, Literals.CASE__DISCHARGES, OTHER_PHYSICS, SET_PHYSICS);
            }
            case Reach reach
            when reach.isMixed() && !transport -> refuse(reach, Literals.REACH__MIXED, OTHER_PHYSICS, SET_PHYSICS);
            case Boundary boundary when transport -> checkBoundary(boundary);
            case Boundary boundary -> refuse(boundary, Literals.BOUNDARY__CONCENTRATION, OTHER_PHYSICS, SET_PHYSICS);
            case Water water -> checkWater(water);
            case Discharge discharge -> checkDischarge(discharge);
            default -> {
                // nothing else is special to transport
            }
        }
    }

    private void checkCase() {
        require(root, Literals.CASE__WATER, "Add <water> with its depth, velocity and dispersion.");
        refuse(root, Literals.CASE__INITIAL, "the water starts clean", "Remove it; a background is a sensor's offset.");
        refuse(root, Literals.CASE__SOURCES, "a source releases heat", "Use a <discharge>.");
    }

    private void checkBoundary(Boundary boundary) {
        for (EAttribute quantity : Features.quantities(boundary.eClass())) {
            if (quantity != Literals.BOUNDARY__CONCENTRATION) {
                refuse(boundary, quantity, "a case of transport has none", "Remove it, or state a concentration.");
            }
        }
    }

    private void checkWater(Water water) {
        if (water.getFlowRate() == null) {
            require(water, Literals.WATER__VELOCITY, "State it, in m/s, or else flowRate, in m³/s.");
        } else {
            for (EAttribute velocity : List.of(Literals.WATER__VELOCITY, Literals.WATER__VELOCITY_Y)) {
                refuse(water, velocity, "it follows from the flow rate", "Remove one of them.");
            }
        }
        if (Bodies.isMixed(root.getGeometry())) {
            refuse(water, Literals.WATER__VELOCITY_Y, "the reach is mixed", "Remove it.");
        } else {
            require(water, Literals.WATER__CROSS_DISPERSION, "State it, in m²/s.");
        }
        for (EAttribute uniform : List.of(Literals.WATER__FLOW_RATE, Literals.WATER__RECOVERY)) {
            if (water.eGet(uniform) instanceof Law law && !law.variables().isEmpty()) {
                faults.error(water, uniform, "it cannot vary", "Make it a constant.");
            }
        }
    }

    private void checkDischarge(Discharge discharge) {
        if (Bodies.isMixed(root.getGeometry())) {
            refuse(discharge, Literals.DISCHARGE__Y, "the reach is mixed", "Remove it.");
        } else {
            require(discharge, Literals.DISCHARGE__Y, "State it, in m, or mark it unknown.");
        }
        if (discharge.getMass() == null) {
            require(discharge, Literals.DISCHARGE__RATE, "State it, in kg/s, or else a mass and its time.");
            refuse(discharge, Literals.DISCHARGE__TIME, "only a mass is released at one time", "Remove it.");
        } else {
            refuse(discharge, Literals.DISCHARGE__RATE, "the discharge has a mass too", "Remove one of them.");
            require(discharge, Literals.DISCHARGE__TIME, "State it, in s, or mark it unknown.");
        }
        boolean sought = (discharge.getX() == Quantity.UNKNOWN || discharge.getY() == Quantity.UNKNOWN)
                && (discharge.getRate() == Quantity.UNKNOWN || discharge.getMass() == Quantity.UNKNOWN);
        if (discharge.getAtMost() > MAX_DISCHARGES) {
            refuse(discharge, Literals.DISCHARGE__AT_MOST, "it is above the limit of " + MAX_DISCHARGES, "Lower it.");
        } else if (discharge.getAtMost() > 1 && !sought) {
            refuse(
                    discharge,
                    Literals.DISCHARGE__AT_MOST,
                    "only discharges of unknown place and amount can be counted",
                    "Remove it, and state each discharge on its own.");
        }
    }

    private void require(EObject element, EStructuralFeature feature, String remedy) {
        if (!element.eIsSet(feature)) {
            faults.error(element, feature, "it is missing", remedy);
        }
    }

    private void refuse(EObject element, EStructuralFeature feature, String cause, String remedy) {
        if (element.eIsSet(feature)) {
            faults.error(element, feature, cause, remedy);
        }
    }
}
