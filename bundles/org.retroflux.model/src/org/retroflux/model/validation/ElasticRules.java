package org.retroflux.model.validation;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.retroflux.model.Boundary;
import org.retroflux.model.Case;
import org.retroflux.model.Material;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.RfxPackage.Literals;

/** An elastic body has both its moduli, and along each axis a face is either moved or loaded. */
final class ElasticRules {
    private final Case root;
    private final Faults faults;

    ElasticRules(Case root, Faults faults) {
        this.root = root;
        this.faults = faults;
    }

    void check(EObject element) {
        if (root.getPhysics() != PhysicsKind.ELASTICITY) {
            return;
        }
        if (element instanceof Material material) {
            check(material);
        } else if (element instanceof Boundary boundary) {
            exclusive(boundary, Literals.BOUNDARY__DISPLACEMENT_X, Literals.BOUNDARY__TRACTION_X);
            exclusive(boundary, Literals.BOUNDARY__DISPLACEMENT_Y, Literals.BOUNDARY__TRACTION_Y);
            List.of(Literals.BOUNDARY__TEMPERATURE, Literals.BOUNDARY__FLUX, Literals.BOUNDARY__HTC).stream()
                    .filter(boundary::eIsSet)
                    .forEach(thermal -> faults.error(
                            boundary, thermal, "an elastic body has no heat", "State a displacement or a traction."));
        }
    }

    private void check(Material material) {
        if (material.getYoungsModulus() == null) {
            faults.error(material, Literals.MATERIAL__YOUNGS_MODULUS, "it is missing", "State it, in Pa.");
        }
        Double ratio = material.getPoissonRatio();
        if (ratio == null || ratio >= 0.5) {
            faults.error(
                    material,
                    Literals.MATERIAL__POISSON_RATIO,
                    ratio == null ? "it is missing" : "no compressible solid has so high a ratio",
                    "Give a value below 0.5; that of steel is 0.3.");
        }
    }

    private void exclusive(Boundary boundary, EAttribute displacement, EAttribute traction) {
        if (boundary.eIsSet(displacement) && boundary.eIsSet(traction)) {
            faults.error(
                    boundary,
                    traction,
                    "a face cannot be given both its " + displacement.getName() + " and its " + traction.getName(),
                    "Remove one of them; if both were measured, make the displacement a scan of the face.");
        }
    }
}
