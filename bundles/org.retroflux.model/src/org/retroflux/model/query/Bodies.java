package org.retroflux.model.query;

import java.util.List;
import org.retroflux.model.Boundary;
import org.retroflux.model.Geometry;
import org.retroflux.model.Layer;
import org.retroflux.model.LayeredBody;
import org.retroflux.model.RoundBody;
import org.retroflux.model.Sensor;

/** The faces and coordinates of a body. Lengths are in m. */
public final class Bodies {
    private Bodies() {}

    /** The names of the faces, the one at depth 0 first. */
    public static List<String> faces(Geometry geometry) {
        if (geometry instanceof RoundBody round) {
            return round.getBoreRadius() > 0 ? List.of("surface", "bore") : List.of("surface");
        }
        return List.of("front", "back");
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
}
