package org.retroflux.io.examples;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.retroflux.model.Adjustment;
import org.retroflux.model.Case;
import org.retroflux.model.Crack;
import org.retroflux.model.Defect;
import org.retroflux.model.InitialState;
import org.retroflux.model.MeshedBody;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.Source;
import org.retroflux.model.query.Adjustments;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Studies;

/** The kinds of job that cases are grouped by, in the order in which they are listed. */
public enum Job {
    SURFACE("Heat at a surface"),
    OVER_A_FACE("Heat over a face"),
    INSIDE("Sources and initial states"),
    MELTING("Melting"),
    WALL("Hidden faces and walls"),
    DEFECT("Cracks, leaks and inclusions"),
    RIVER("Rivers"),
    SIGNAL("Signals and pictures"),
    TEST("Properties and test plans");

    private final String title;

    Job(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** The job of a case, by its physics and by what it seeks. */
    public static Job of(Case root) {
        List<EObject> sought = Elements.all(root).stream()
                .filter(element -> !Elements.unknownQuantities(element).isEmpty())
                .toList();
        if (root.getDesign() != null || !Adjustments.all(root, Adjustment.class).isEmpty()) {
            return TEST;
        }
        if (root.getPhysics() == PhysicsKind.SIGNAL || root.getPhysics() == PhysicsKind.IMAGE) {
            return SIGNAL;
        }
        if (sought.stream().anyMatch(element -> element instanceof Crack || element instanceof Defect)) {
            return DEFECT;
        }
        if (root.getPhysics() == PhysicsKind.TRANSPORT) {
            return RIVER;
        }
        if (root.getMaterials().stream().anyMatch(material -> material.getMeltingPoint() != null)) {
            return MELTING;
        }
        if (sought.stream().anyMatch(element -> element instanceof Source || element instanceof InitialState)) {
            return INSIDE;
        }
        if (root.getGeometry() instanceof MeshedBody) {
            return Studies.isSteady(root) ? WALL : OVER_A_FACE;
        }
        return SURFACE;
    }
}
