package org.retroflux.model.query;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.retroflux.model.Boundary;
import org.retroflux.model.Box;
import org.retroflux.model.Case;
import org.retroflux.model.Corner;
import org.retroflux.model.Disc;
import org.retroflux.model.Discharge;
import org.retroflux.model.Geometry;
import org.retroflux.model.Layer;
import org.retroflux.model.LayeredBody;
import org.retroflux.model.Material;
import org.retroflux.model.MeshFile;
import org.retroflux.model.MeshedBody;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.Polygon;
import org.retroflux.model.Reach;
import org.retroflux.model.Rectangle;
import org.retroflux.model.Ring;
import org.retroflux.model.RoundBody;
import org.retroflux.model.Sensor;
import org.retroflux.model.quantity.Variable;

/** The faces and coordinates of a body. Lengths are in m. */
public final class Bodies {
    private Bodies() {}

    /** The names of the faces, the one at depth 0 first; none for a mesh file, which has to be read for them. */
    public static List<String> faces(Geometry geometry) {
        return switch (geometry) {
            case RoundBody round -> round.getBoreRadius() > 0 ? List.of("surface", "bore") : List.of("surface");
            case Ring ring -> List.of("surface", "bore");
            case Disc disc -> List.of("surface");
            case Rectangle solid
            when solid.isAxisymmetric() && solid.getBoreRadius() == 0 -> List.of("front", "back", "right");
            case Rectangle rectangle -> List.of("front", "back", "left", "right");
            case Reach reach -> List.of("inflow", "outflow", "rightBank", "leftBank");
            case Box box -> List.of("front", "back", "left", "right", "bottom", "top");
            case Polygon polygon ->
                Elements.all(polygon).stream()
                        .map(part -> part instanceof Corner corner
                                ? corner.getFace()
                                : Elements.name(part).orElse(null))
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList();
            case MeshFile file -> List.of();
            case null, default -> List.of("front", "back");
        };
    }

    /** The coordinates that a meshed body has or, if it is a mesh file, may have. */
    public static List<Variable> coordinates(MeshedBody body) {
        if (isMixed(body)) {
            return List.of(Variable.POSITION);
        }
        return body instanceof Box || (body instanceof MeshFile file && !file.isAxisymmetric())
                ? List.of(Variable.POSITION, Variable.Y, Variable.Z)
                : List.of(Variable.POSITION, Variable.Y);
    }

    /** What a quantity may depend on in its case: in a meshed body, all but those of a material or
     * discharge may vary with position. */
    public static List<Variable> variables(EObject element, EStructuralFeature quantity) {
        Stream<Variable> position = EcoreUtil.getRootContainer(element) instanceof Case root
                        && root.getGeometry() instanceof MeshedBody body
                        && !(element instanceof Material || element instanceof Discharge)
                ? coordinates(body).stream()
                : Stream.empty();
        boolean electric = Studies.physics(element) == PhysicsKind.ELECTRIC;
        return Stream.concat(Features.variables(quantity).stream(), position)
                .filter(variable -> !electric || variable != Variable.TEMPERATURE)
                .distinct()
                .toList();
    }

    /** Whether the body is a reach in which nothing varies across the river. */
    public static boolean isMixed(Geometry geometry) {
        return geometry instanceof Reach reach && reach.isMixed();
    }

    /** The name of the face that a boundary lies on. */
    public static String face(Boundary boundary) {
        return boundary.getFace() != null ? boundary.getFace() : boundary.getName();
    }

    /** The sum of the layers; those that have no thickness yet count as none. */
    public static double thickness(LayeredBody body) {
        double sum = 0;
        for (Layer layer : body.getLayers()) {
            sum += layer.getThickness() == null ? 0 : layer.getThickness();
        }
        return sum;
    }

    /** The coordinate x at a depth below the front face or outer surface. The mapping is its own inverse. */
    public static double coordinate(LayeredBody body, double depth) {
        return body instanceof RoundBody round ? round.getBoreRadius() + thickness(body) - depth : depth;
    }

    /** The depth of a sensor, whichever way the case states its place; NaN if it states none. */
    public static double depth(LayeredBody body, Sensor sensor) {
        if (sensor.getDepth() != null) {
            return sensor.getDepth();
        }
        return sensor.getX() == null ? Double.NaN : coordinate(body, sensor.getX());
    }

    /** x, y and z of a sensor in a meshed body; 0 for those that it does not state. */
    public static double[] point(Sensor sensor) {
        return Stream.of(sensor.getX(), sensor.getY(), sensor.getZ())
                .mapToDouble(value -> value == null ? 0 : value)
                .toArray();
    }

    /** The median distance from a sensor in a meshed body to the nearest other; infinite if there is no other. */
    public static double spacing(List<Sensor> sensors) {
        List<double[]> points = sensors.stream().map(Bodies::point).toList();
        return points.stream()
                .mapToDouble(one -> points.stream()
                        .mapToDouble(other -> distance(one, other))
                        .filter(distance -> distance > 0)
                        .min()
                        .orElse(Double.POSITIVE_INFINITY))
                .sorted()
                .skip(points.size() / 2)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static double distance(double[] one, double[] other) {
        return Math.sqrt(
                Math.pow(one[0] - other[0], 2) + Math.pow(one[1] - other[1], 2) + Math.pow(one[2] - other[2], 2));
    }
}
