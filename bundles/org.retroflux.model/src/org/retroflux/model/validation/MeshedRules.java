package org.retroflux.model.validation;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.retroflux.model.Box;
import org.retroflux.model.Case;
import org.retroflux.model.Contact;
import org.retroflux.model.Corner;
import org.retroflux.model.Hole;
import org.retroflux.model.LayeredBody;
import org.retroflux.model.MeshFile;
import org.retroflux.model.MeshedBody;
import org.retroflux.model.Polygon;
import org.retroflux.model.ReportPoints;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Section;
import org.retroflux.model.Sensor;
import org.retroflux.model.Source;
import org.retroflux.model.quantity.Variable;
import org.retroflux.model.query.Bodies;
import org.retroflux.model.query.Observables;

/** The rules for bodies in two and three dimensions, as far as they show without a mesh. */
final class MeshedRules {
    private static final int MAX_REFINEMENTS = 6;

    private final Case root;
    private final Faults faults;

    MeshedRules(Case root, Faults faults) {
        this.root = root;
        this.faults = faults;
    }

    void check(EObject element) {
        if (element instanceof MeshedBody body
                && body.getRefinements() != null
                && body.getRefinements() > MAX_REFINEMENTS) {
            faults.error(
                    body,
                    Literals.MESHED_BODY__REFINEMENTS,
                    "it is above the limit of " + MAX_REFINEMENTS,
                    "Lower it.");
        }
        switch (element) {
            case Polygon polygon -> checkCorners(polygon, Literals.POLYGON__CORNERS, polygon.getCorners());
            case Hole hole -> checkHole(hole);
            case Contact contact
            when contact.getBetween() != null && contact.getBetween().equals(contact.getAnd()) ->
                faults.error(
                        contact,
                        Literals.CONTACT__AND,
                        "it names the same region twice",
                        "Name the two regions that meet.");
            case Sensor sensor when Observables.isAtPoint(sensor) -> checkSensor(sensor);
            case ReportPoints points -> checkPoints(points);
            case Source source
            when source.getRegion() != null && !(root.getGeometry() instanceof MeshFile) ->
                faults.error(
                        source, Literals.SOURCE__REGION, "only a mesh file has regions", "Remove it, or name a layer.");
            default -> {
                // the other elements are the same for every body
            }
        }
    }

    private void checkCorners(EObject owner, EStructuralFeature feature, List<Corner> corners) {
        if (!corners.isEmpty() && corners.size() < 3) {
            faults.error(owner, feature, "there are fewer than three", "Add the missing corners.");
        }
        for (Corner corner : corners) {
            if (root.getGeometry() instanceof Section section
                    && section.isAxisymmetric()
                    && corner.getX() != null
                    && corner.getX() < 0) {
                faults.error(
                        corner,
                        Literals.CORNER__X,
                        "it is a radius, but negative",
                        "Draw only the half of the section at x ≥ 0.");
            }
        }
    }

    private void checkHole(Hole hole) {
        long stated = Stream.of(hole.getX(), hole.getY(), hole.getRadius())
                .filter(Objects::nonNull)
                .count();
        if (stated != (hole.getCorners().isEmpty() ? 3 : 0)) {
            faults.error(
                    hole,
                    Literals.HOLE__RADIUS,
                    "the hole is not clearly a circle or a polygon",
                    "State either x, y and radius, or corners.");
        }
        checkCorners(hole, Literals.HOLE__CORNERS, hole.getCorners());
    }

    private void checkSensor(Sensor sensor) {
        if (root.getGeometry() instanceof LayeredBody) {
            for (EAttribute coordinate : List.of(Literals.SENSOR__Y, Literals.SENSOR__Z)) {
                refuse(
                        sensor,
                        coordinate,
                        "the temperature of this body varies with depth only",
                        "Remove it, or take a rectangle, ring or box.");
            }
        } else if (root.getGeometry() instanceof MeshedBody body) {
            int count = body instanceof Box ? 3 : Bodies.isMixed(body) ? 1 : 2;
            String remedy = "State " + List.of("x", "x and y", "x, y and z").get(count - 1) + ", in m.";
            refuse(sensor, Literals.SENSOR__DEPTH, "a sensor in a meshed body is placed by its coordinates", remedy);
            List<EAttribute> needed = List.of(Literals.SENSOR__X, Literals.SENSOR__Y, Literals.SENSOR__Z);
            needed.stream()
                    .limit(count)
                    .filter(coordinate -> !sensor.eIsSet(coordinate))
                    .findFirst()
                    .filter(coordinate -> sensor.getDepth() == null)
                    .ifPresent(coordinate -> faults.error(sensor, coordinate, "it is missing", remedy));
            if (!Bodies.coordinates(body).contains(Variable.Z)) {
                refuse(sensor, Literals.SENSOR__Z, "the body has two dimensions", "Remove it.");
            }
        }
    }

    private void checkPoints(ReportPoints points) {
        if (root.getGeometry() instanceof LayeredBody) {
            faults.error(
                    points.eContainer(),
                    Literals.BOUNDARY__REPORT_POINTS,
                    "nothing varies over a face of this body",
                    "Remove them.");
        }
    }

    private void refuse(EObject element, EAttribute attribute, String cause, String remedy) {
        if (element.eIsSet(attribute)) {
            faults.error(element, attribute, cause, remedy);
        }
    }
}
