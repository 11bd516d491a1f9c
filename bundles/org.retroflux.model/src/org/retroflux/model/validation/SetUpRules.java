package org.retroflux.model.validation;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.retroflux.model.Case;
import org.retroflux.model.Estimable;
import org.retroflux.model.InitialState;
import org.retroflux.model.Layer;
import org.retroflux.model.LayeredBody;
import org.retroflux.model.Material;
import org.retroflux.model.MeshedBody;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Sensor;
import org.retroflux.model.Study;
import org.retroflux.model.TimeScheme;
import org.retroflux.model.Unknown;
import org.retroflux.model.Variation;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.query.Bodies;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Features;
import org.retroflux.model.query.Studies;

/** The rules that tie the elements of a case together. */
final class SetUpRules {
    /** A sensor typed at the sum of the layers must count as on the face, whatever the rounding of that sum. */
    private static final double ROUNDING = 1e-9;

    private final Case root;
    private final Faults faults;

    SetUpRules(Case root, Faults faults) {
        this.root = root;
        this.faults = faults;
    }

    void check(List<Layer> layers) {
        if (!layers.isEmpty() && layers.getLast().getContactResistance() > 0) {
            faults.error(
                    layers.getLast(),
                    Literals.LAYER__CONTACT_RESISTANCE,
                    "the last layer has no next layer to be in contact with",
                    "State the resistance on the outer of the two layers that meet.");
        }
    }

    void check(Material material) {
        boolean conducts = root.getPhysics() == PhysicsKind.HEAT || root.getPhysics() == PhysicsKind.ELECTRIC;
        if (conducts && material.getConductivity() == null) {
            faults.error(
                    material,
                    Literals.MATERIAL__CONDUCTIVITY,
                    "it is missing",
                    "State it, in "
                            + Features.unit(material, Literals.MATERIAL__CONDUCTIVITY)
                                    .orElseThrow() + ".");
        }
        if (root.getPhysics() != PhysicsKind.HEAT || Studies.isSteady(root)) {
            return;
        }
        for (EAttribute needed : List.of(Literals.MATERIAL__DENSITY, Literals.MATERIAL__SPECIFIC_HEAT)) {
            if (!material.eIsSet(needed)) {
                faults.error(
                        material,
                        needed,
                        "it is missing, and a transient needs it",
                        "State it, or make the study steady.");
            }
        }
    }

    void check(Unknown bounds) {
        if (Elements.unknownQuantities(bounds.eContainer()).isEmpty()) {
            faults.warning(
                    bounds,
                    Literals.UNKNOWN__OF,
                    "no quantity of " + Elements.label(bounds.eContainer()) + " is unknown, so this has no effect",
                    "Remove it, or set a quantity to unknown.");
        } else if (Elements.quantityOf(bounds).isEmpty()) {
            List<String> names = Elements.unknownQuantities(bounds.eContainer()).stream()
                    .map(quantity -> Features.name(bounds, quantity))
                    .toList();
            faults.error(
                    bounds,
                    Literals.UNKNOWN__OF,
                    "it does not name one of the unknown quantities",
                    "Set it to " + String.join(" or ", names) + ".");
        }
        Elements.quantityOf(bounds)
                .flatMap(quantity -> Elements.boundsOf((Estimable) bounds.eContainer(), quantity))
                .filter(first -> first != bounds)
                .ifPresent(first -> faults.error(
                        bounds,
                        Literals.UNKNOWN__OF,
                        "another <unknown> is about the same quantity",
                        "State min, max and guess in one."));
        if (bounds.isUniform() && bounds.getVaries() == Variation.SPACE) {
            faults.error(
                    bounds,
                    Literals.UNKNOWN__VARIES,
                    "the unknown is also uniform",
                    "Remove uniform, or set varies to never.");
        }
        if (bounds.getFactor() != null && bounds.eContainer() instanceof InitialState) {
            faults.error(bounds, Literals.UNKNOWN__FACTOR, "an initial state has none", "Remove it.");
        }
        Double guess = bounds.getGuess();
        if (guess != null
                && (guess < Objects.requireNonNullElse(bounds.getMin(), guess)
                        || guess > Objects.requireNonNullElse(bounds.getMax(), guess))) {
            faults.error(
                    bounds, Literals.UNKNOWN__GUESS, "it lies outside the bounds", "Give a value from min to max.");
        }
        if (bounds.getMin() != null && bounds.getMax() != null && bounds.getMin() >= bounds.getMax()) {
            faults.error(bounds, Literals.UNKNOWN__MAX, "it is not above min", "Swap or correct the bounds.");
        }
    }

    void check(Sensor sensor) {
        if ((sensor.getDepth() == null) == (sensor.getX() == null)) {
            faults.error(
                    sensor,
                    Literals.SENSOR__DEPTH,
                    sensor.getDepth() == null ? "the sensor has no place" : "the sensor has both a depth and x",
                    "State either depth or x, in m.");
        } else if (root.getGeometry() instanceof LayeredBody body && Bodies.thickness(body) > 0) {
            double thickness = Bodies.thickness(body);
            double depth = Bodies.depth(body, sensor);
            if (depth < -ROUNDING * thickness || depth > (1 + ROUNDING) * thickness) {
                outside(sensor, body);
            }
        }
    }

    private void outside(Sensor sensor, LayeredBody body) {
        boolean byDepth = sensor.getDepth() != null;
        double thickness = Bodies.thickness(body);
        double one = byDepth ? 0 : Bodies.coordinate(body, 0);
        double other = byDepth ? thickness : Bodies.coordinate(body, thickness);
        faults.error(
                sensor,
                byDepth ? Literals.SENSOR__DEPTH : Literals.SENSOR__X,
                "at " + Numbers.format(byDepth ? sensor.getDepth() : sensor.getX())
                        + " m the sensor lies outside the body",
                "Give a value from " + Numbers.format(Math.min(one, other), 9) + " to "
                        + Numbers.format(Math.max(one, other), 9) + "; lengths are in metres.");
    }

    void check(Study study) {
        if (study.getStartTime() != null && study.getEndTime() != null && study.getStartTime() >= study.getEndTime()) {
            faults.error(study, Literals.STUDY__END_TIME, "it is not after startTime", "Swap or correct the times.");
        }
        boolean followsScheme =
                root.getPhysics() == PhysicsKind.HEAT && root.getGeometry() instanceof MeshedBody && !study.isSteady();
        if (study.getScheme() != TimeScheme.AUTO && !followsScheme) {
            faults.error(
                    study,
                    Literals.STUDY__SCHEME,
                    "only transient heat conduction in a meshed body follows a stated scheme",
                    "Remove it.");
        }
    }
}
