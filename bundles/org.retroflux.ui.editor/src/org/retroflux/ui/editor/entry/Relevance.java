package org.retroflux.ui.editor.entry;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.retroflux.model.Box;
import org.retroflux.model.Case;
import org.retroflux.model.Crack;
import org.retroflux.model.Defect;
import org.retroflux.model.Discharge;
import org.retroflux.model.LayeredBody;
import org.retroflux.model.MeshFile;
import org.retroflux.model.MeshedBody;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Scan;
import org.retroflux.model.Tolerance;
import org.retroflux.model.Unknown;
import org.retroflux.model.Water;
import org.retroflux.model.quantity.Variable;
import org.retroflux.model.query.Adjustments;
import org.retroflux.model.query.Bodies;
import org.retroflux.model.query.Features;
import org.retroflux.model.query.Studies;
import org.retroflux.ui.editor.session.CaseSession;
import org.retroflux.ui.editor.session.Structure;

/** Keeps out of sight what means nothing for the physics and the body at hand. Whatever is not listed here always shows. */
public final class Relevance {
    private static final Predicate<Case> CONDUCTS = in(PhysicsKind.HEAT, PhysicsKind.ELECTRIC);
    private static final Predicate<Case> MESHED = root -> root.getGeometry() instanceof MeshedBody;
    private static final Predicate<Case> TRANSIENT = root -> !Studies.isSteady(root);
    private static final Predicate<Case> PLANE = MESHED.and(root -> !(root.getGeometry() instanceof Box));
    private static final Predicate<Case> HAS_BODY =
            in(PhysicsKind.SIGNAL, PhysicsKind.IMAGE).negate();

    /** All conditions of a feature or class have to hold. */
    private static final Map<ENamedElement, Predicate<Case>> CONDITIONS = new HashMap<>();

    /** What is said of an unknown that may vary from place to place or over time. */
    private static final Set<EStructuralFeature> OF_A_FUNCTION = Set.of(
            Literals.UNKNOWN__UNIFORM,
            Literals.UNKNOWN__LENGTH,
            Literals.UNKNOWN__HARMONICS,
            Literals.UNKNOWN__VARIES,
            Literals.UNKNOWN__FACTOR);

    private static final Set<EStructuralFeature> OF_TIMES = Set.of(
            Literals.RECORD_FILE__TIME_COLUMN,
            Literals.RECORD_FILE__TIME_UNIT,
            Literals.RECORD_FILE__DATE_ORDER,
            Literals.RECORD_FILE__SAMPLE_STEP,
            Literals.RECORD_FILE__TIME_SHIFT,
            Literals.RECORD_FILE__KEEP_SUSPECT_READINGS);

    static {
        only(
                CONDUCTS,
                Literals.BOUNDARY__TEMPERATURE,
                Literals.BOUNDARY__FLUX,
                Literals.BOUNDARY__HTC,
                Literals.BOUNDARY__FLUID_TEMPERATURE,
                Literals.BOUNDARY__WALL_LOSS,
                Literals.MATERIAL__CONDUCTIVITY,
                Literals.MATERIAL__CONDUCTIVITY_Y,
                Literals.MATERIAL__CONDUCTIVITY_Z,
                Literals.LAYER__CONTACT_RESISTANCE,
                Literals.SOURCE,
                Literals.CONTACT,
                Literals.INTERFACE,
                Literals.UNCERTAIN_INPUT,
                Literals.INCLUSION);
        only(
                in(PhysicsKind.HEAT),
                Literals.INITIAL_STATE,
                Literals.MATERIAL__DENSITY,
                Literals.MATERIAL__SPECIFIC_HEAT,
                Literals.MATERIAL__MELTING_POINT,
                Literals.MATERIAL__LATENT_HEAT,
                Literals.MATERIAL__LIQUID);
        only(in(PhysicsKind.HEAT, PhysicsKind.IMAGE), Literals.RECORD_FILE__TEMPERATURE_UNIT);
        only(
                in(PhysicsKind.FLOW),
                Literals.BOUNDARY__PRESSURE,
                Literals.BOUNDARY__VELOCITY_X,
                Literals.BOUNDARY__VELOCITY_Y,
                Literals.MATERIAL__VISCOSITY,
                Literals.MATERIAL__PERMEABILITY,
                Literals.OBSTACLE);
        only(
                in(PhysicsKind.TRANSPORT),
                Literals.WATER,
                Literals.DISCHARGE,
                Literals.BOUNDARY__CONCENTRATION,
                Literals.REACH__MIXED);
        only(
                in(PhysicsKind.WAVES),
                Literals.WAVE,
                Literals.CRACK__LEFT_IMPEDANCE,
                Literals.CRACK__LEFT_IMAGINARY,
                Literals.CRACK__RIGHT_IMPEDANCE,
                Literals.CRACK__RIGHT_IMAGINARY);
        only(in(PhysicsKind.HEAT, PhysicsKind.TRANSPORT), Literals.LEAK, Literals.STUDY__STEADY);
        only(CONDUCTS.or(in(PhysicsKind.WAVES)), Literals.CRACK);
        only(
                HAS_BODY,
                Literals.BOUNDARY,
                Literals.MATERIAL,
                Literals.SENSOR__X,
                Literals.SENSOR__FACE,
                Literals.SENSOR__MEASURES);
        only(in(PhysicsKind.SIGNAL).negate(), Literals.SCAN);
        only(
                TRANSIENT,
                Literals.INITIAL_STATE,
                Literals.MATERIAL__MELTING_POINT,
                Literals.MATERIAL__LATENT_HEAT,
                Literals.MATERIAL__LIQUID,
                Literals.SENSOR__LAG,
                Literals.SENSOR__EXPOSURE,
                Literals.SCAN__TIME,
                Literals.SCAN__EXPOSURE,
                Literals.UNKNOWN__VARIES);
        only(
                PLANE,
                Literals.BOUNDARY__WALL_LOSS,
                Literals.INTERFACE,
                Literals.CRACK,
                Literals.INCLUSION,
                Literals.LEAK,
                Literals.OBSTACLE,
                Literals.UNKNOWN__HARMONICS);
        only(TRANSIENT.negate(), Literals.BOUNDARY__WALL_LOSS);
        only(in(PhysicsKind.HEAT).and(MESHED).and(TRANSIENT), Literals.STUDY__SCHEME, Literals.STUDY__SNAPSHOTS);
        only(
                MESHED,
                Literals.MATERIAL__CONDUCTIVITY_Y,
                Literals.SENSOR__Y,
                Literals.SENSOR__WEIGHT,
                Literals.UNKNOWN__UNIFORM,
                Literals.BOUNDARY__REPORT_POINTS);
        only(
                root -> !Bodies.isMixed(root.getGeometry()),
                Literals.SENSOR__Y,
                Literals.DISCHARGE__Y,
                Literals.WATER__VELOCITY_Y,
                Literals.WATER__CROSS_DISPERSION);
        only(
                root -> root.getGeometry() instanceof MeshedBody body
                        && Bodies.coordinates(body).contains(Variable.Z),
                Literals.MATERIAL__CONDUCTIVITY_Z,
                Literals.SENSOR__Z,
                Literals.GRID__Z);
        only(
                root -> !(root.getGeometry() instanceof LayeredBody),
                Literals.GRID__Y,
                Literals.GRID__RADIUS,
                Literals.GRID__ANGLE);
        only(HAS_BODY.and(MESHED.negate()), Literals.SENSOR__DEPTH);
        only(root -> !Adjustments.all(root, Tolerance.class).isEmpty(), Literals.STUDY__BUDGET, Literals.STUDY__DRAWS);
        only(root -> root.getGeometry() instanceof MeshFile, Literals.SOURCE__REGION);
        only(root -> !root.getLoadCases().isEmpty(), Literals.STUDY__ESTIMATE);
        only(
                in(PhysicsKind.HEAT, PhysicsKind.TRANSPORT, PhysicsKind.SIGNAL),
                Literals.STUDY__START_TIME,
                Literals.STUDY__END_TIME,
                Literals.STUDY__TIME_STEP);
    }

    private Relevance() {}

    private static Predicate<Case> in(PhysicsKind... kinds) {
        return root -> List.of(kinds).contains(root.getPhysics());
    }

    private static void only(Predicate<Case> condition, ENamedElement... parts) {
        Stream.of(parts).forEach(part -> CONDITIONS.merge(part, condition, Predicate::and));
    }

    /** Whether to offer a feature of an element. One that has a value is offered, so that it can be cleared. */
    public static boolean shows(CaseSession session, EObject element, EStructuralFeature feature) {
        return (element.eIsSet(feature) && !feature.isMany())
                || applies(session, element instanceof Unknown ? element.eContainer() : element, feature);
    }

    /** Whether a feature has a meaning for an element of the case, or for the bounds of one of its unknowns. */
    public static boolean applies(CaseSession session, EObject element, EStructuralFeature feature) {
        boolean isNumber = element instanceof Crack
                || element instanceof Defect
                || element instanceof Water
                || element instanceof Discharge;
        if ((isNumber && OF_A_FUNCTION.contains(feature))
                || (OF_TIMES.contains(feature) && element.eContainer() instanceof Scan)) {
            return false;
        }
        return Features.applies(session.root(), feature) && holds(session, feature);
    }

    /** Whether to offer to add an element. */
    public static boolean offers(CaseSession session, Structure.Addition addition) {
        boolean isMoot = addition.type() == Literals.UNKNOWN
                ? Features.quantities(addition.parent().eClass()).isEmpty()
                : Literals.ADJUSTMENT.isSuperTypeOf(addition.type())
                        && Adjustments.candidates(addition.parent()).isEmpty();
        return !isMoot && applies(session, addition.parent(), addition.feature()) && holds(session, addition.type());
    }

    private static boolean holds(CaseSession session, ENamedElement part) {
        return CONDITIONS.getOrDefault(part, root -> true).test(session.root());
    }

    /** Changes whenever the fields of an element, or their words, may. */
    public static Object key(CaseSession session) {
        return List.of(
                session.root().getPhysics(),
                CONDITIONS.keySet().stream()
                        .filter(part -> holds(session, part))
                        .toList());
    }
}
