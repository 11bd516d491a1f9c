package org.retroflux.ui.editor.entry;

import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.retroflux.model.Geometry;
import org.retroflux.model.MeshFile;
import org.retroflux.model.MeshedBody;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.quantity.Variable;
import org.retroflux.model.query.Bodies;
import org.retroflux.ui.editor.session.CaseSession;

/** Keeps features out of sight that mean nothing for the body at hand. Whatever is not listed here always shows. */
public final class Relevance {
    private static final Set<EStructuralFeature> MESHED = Set.of(
            Literals.MATERIAL__CONDUCTIVITY_Y,
            Literals.SENSOR__Y,
            Literals.UNKNOWN__UNIFORM,
            Literals.BOUNDARY__REPORT_POINTS);
    private static final Set<EStructuralFeature> SOLID = Set.of(Literals.MATERIAL__CONDUCTIVITY_Z, Literals.SENSOR__Z);

    private Relevance() {}

    /** Whether to offer a feature of an element. One that has a value is offered, so that it can be cleared. */
    public static boolean shows(CaseSession session, EObject element, EStructuralFeature feature) {
        return element.eIsSet(feature) || applies(session.root().getGeometry(), feature);
    }

    /** Whether a feature has a meaning for a body. */
    public static boolean applies(Geometry geometry, EStructuralFeature feature) {
        if (SOLID.contains(feature)) {
            return geometry instanceof MeshedBody body
                    && Bodies.coordinates(body).contains(Variable.Z);
        }
        if (MESHED.contains(feature)) {
            return geometry instanceof MeshedBody;
        }
        if (feature == Literals.SENSOR__DEPTH) {
            return !(geometry instanceof MeshedBody);
        }
        return feature != Literals.SOURCE__REGION || geometry instanceof MeshFile;
    }
}
