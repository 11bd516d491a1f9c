package org.retroflux.model.validation;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.retroflux.model.Box;
import org.retroflux.model.Case;
import org.retroflux.model.Crack;
import org.retroflux.model.MeshedBody;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Section;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.query.Studies;

/** A crack lies in a plane body at a steady state, and waves come with the physics of that name. */
final class CrackRules {
    private static final List<EAttribute> TIPS =
            List.of(Literals.CRACK__START_X, Literals.CRACK__START_Y, Literals.CRACK__END_X, Literals.CRACK__END_Y);
    private static final List<EAttribute> FACES = List.of(
            Literals.CRACK__LEFT_IMPEDANCE,
            Literals.CRACK__LEFT_IMAGINARY,
            Literals.CRACK__RIGHT_IMPEDANCE,
            Literals.CRACK__RIGHT_IMAGINARY);

    private CrackRules() {}

    static void check(Case root, Faults faults) {
        boolean waves = root.getPhysics() == PhysicsKind.WAVES;
        boolean lit = root.getWave() != null
                || (!root.getLoadCases().isEmpty()
                        && root.getLoadCases().stream().allMatch(load -> load.getWave() != null));
        if (waves && !lit) {
            faults.error(root, Literals.CASE__WAVE, "it is missing", "Add <wave wavenumber=\"…\" direction=\"…\"/>.");
        } else if (lit && !waves) {
            faults.error(root, Literals.CASE__PHYSICS, "the case has a wave", "Set it to waves, or remove the wave.");
        }
        if (!root.getCracks().isEmpty()) {
            checkBody(root, faults);
        }
        for (Crack crack : root.getCracks()) {
            TIPS.stream()
                    .filter(tip -> crack.eGet(tip) instanceof Law law
                            && !law.variables().isEmpty())
                    .forEach(tip -> faults.error(crack, tip, "a tip has one place", "Give a number, or unknown."));
            FACES.stream()
                    .filter(face -> !waves && crack.eIsSet(face))
                    .forEach(face -> faults.error(crack, face, "only waves meet an impedance", "Remove it."));
        }
    }

    private static void checkBody(Case root, Faults faults) {
        if (!List.of(PhysicsKind.HEAT, PhysicsKind.ELECTRIC, PhysicsKind.WAVES).contains(root.getPhysics())) {
            faults.error(
                    root,
                    Literals.CASE__CRACKS,
                    "only heat, current and waves are modelled around a crack",
                    "Remove the crack, or change the physics.");
        } else if (!(root.getGeometry() instanceof MeshedBody)
                || root.getGeometry() instanceof Box
                || (root.getGeometry() instanceof Section section && section.isAxisymmetric())) {
            faults.error(
                    root,
                    Literals.CASE__CRACKS,
                    "a crack needs a plane body",
                    "Take a rectangle, disc, ring, polygon or mesh that is not axisymmetric.");
        } else if (!Studies.isSteady(root)) {
            faults.error(
                    root,
                    Literals.CASE__CRACKS,
                    "a crack is modelled only at a steady state",
                    "Add <study steady=\"true\"/>.");
        }
    }
}
