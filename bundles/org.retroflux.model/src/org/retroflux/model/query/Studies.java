package org.retroflux.model.query;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.retroflux.model.Case;
import org.retroflux.model.Fit;
import org.retroflux.model.LoadCaseUse;
import org.retroflux.model.PhysicsKind;

/** What kind of study a case is, with the defaults filled in. */
public final class Studies {
    private Studies() {}

    /** The physics of the case that an element belongs to; heat if it belongs to none. */
    public static PhysicsKind physics(EObject element) {
        return EcoreUtil.getRootContainer(element) instanceof Case root ? root.getPhysics() : PhysicsKind.HEAT;
    }

    /** Only heat, transport and signals change with time; the other kinds are steady without saying so. */
    public static boolean isSteady(Case root) {
        boolean evolves = root.getPhysics() == PhysicsKind.HEAT
                || root.getPhysics() == PhysicsKind.TRANSPORT
                || root.getPhysics() == PhysicsKind.SIGNAL;
        return !evolves || (root.getStudy() != null && root.getStudy().isSteady());
    }

    /** Whether the case has load cases that give one estimate between them. */
    public static boolean isTogether(Case root) {
        if (root.getLoadCases().isEmpty()) {
            return false;
        }
        if (root.getStudy() != null && root.getStudy().getEstimate() != LoadCaseUse.AUTO) {
            return root.getStudy().getEstimate() == LoadCaseUse.TOGETHER;
        }
        boolean onlyFits = !Adjustments.all(root, Fit.class).isEmpty()
                && Elements.all(root).stream()
                        .allMatch(element -> Elements.unknownQuantities(element).isEmpty());
        return (isSteady(root) || onlyFits)
                && root.getLoadCases().stream()
                        .flatMap(load -> Elements.all(load).stream())
                        .allMatch(element -> Elements.unknownQuantities(element).isEmpty());
    }
}
