package org.retroflux.model.validation;

import java.util.List;
import org.eclipse.emf.ecore.EReference;
import org.retroflux.model.Case;
import org.retroflux.model.Kernel;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.RfxPackage.Literals;

/** A kernel takes the place of the body and of all that acts on it, and has one response. */
final class KernelRules {
    private KernelRules() {}

    static void check(Case root, Faults faults) {
        boolean isSignal = root.getPhysics() == PhysicsKind.SIGNAL;
        if (!(root.getGeometry() instanceof Kernel kernel)) {
            if (isSignal) {
                faults.error(
                        root,
                        Literals.CASE__GEOMETRY,
                        "a signal passes through no body",
                        "Put a <kernel> in its place.");
            }
            return;
        }
        if (!isSignal) {
            faults.error(root, Literals.CASE__PHYSICS, "a kernel carries only a signal", "Set it to signal.");
        }
        if ((kernel.getImpulseResponse() == null) == (kernel.getStepResponse() == null)) {
            faults.error(
                    kernel,
                    Literals.KERNEL__IMPULSE_RESPONSE,
                    "the kernel needs exactly one response",
                    "State either impulseResponse or stepResponse.");
        }
        for (EReference part : List.of(
                Literals.CASE__INITIAL, Literals.CASE__BOUNDARIES, Literals.CASE__SOURCES, Literals.CASE__SCANS)) {
            if (root.eIsSet(part)) {
                faults.error(root, part, "a kernel has no body for this", "Remove it.");
            }
        }
    }
}
