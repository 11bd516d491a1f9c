package org.retroflux.io.mesh;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.retroflux.fem.meshing.Axis;
import org.retroflux.model.Box;
import org.retroflux.model.Case;
import org.retroflux.model.Sensor;
import org.retroflux.model.ShapedBody;
import org.retroflux.model.query.Bodies;
import org.retroflux.model.query.Observables;

/** Chooses the elements of a built-in body from its case: small at the faces that carry a boundary and among sensors. */
final class Sizing {
    /** An element may be longer than its neighbour toward a face by this share. */
    private static final double GROWTH = 0.4;

    /** The unknown may vary between sensors, so there are several elements from one to the next. */
    private static final int CELLS_PER_SPACING = 3;

    private final Double stated;
    private final boolean solid;
    private final boolean steady;
    private final Set<String> driven;
    private final List<double[]> sensors;
    private final double spacing;

    Sizing(Case root, ShapedBody body) {
        stated = body.getElementSize();
        steady = root.getStudy() != null && root.getStudy().isSteady();
        solid = body instanceof Box;
        driven = root.getBoundaries().stream().map(Bodies::face).collect(Collectors.toSet());
        List<Sensor> atPoints =
                root.getSensors().stream().filter(Observables::isAtPoint).toList();
        sensors = atPoints.stream().map(Bodies::point).toList();
        spacing = stated != null ? Double.NaN : Bodies.spacing(atPoints); // slow for the pixels of a camera
    }

    /** The size of the elements along a face of this extent. */
    double along(double extent) {
        return stated != null
                ? stated
                : Math.clamp(spacing / CELLS_PER_SPACING, extent / (solid ? 12 : 160), extent / (solid ? 6 : 24));
    }

    /** The size of the elements on a face of a polygon of this extent. */
    double onFace(String face, double extent) {
        return stated != null || driven.contains(face) ? along(2 * extent) / (stated != null ? 1 : 2) : largest(extent);
    }

    double largest(double extent) {
        return stated != null ? stated : extent / 10;
    }

    /**
     * Divides one direction of a body.
     *
     * @param coordinate gives that of a point along the direction
     * @param first the face at the first break, as {@code last} is the one at the last
     */
    Axis axis(ToDoubleFunction<double[]> coordinate, String first, String last, double... breaks) {
        if (stated != null) {
            return Axis.of(at -> stated, breaks);
        }
        double start = breaks[0];
        double end = breaks[breaks.length - 1];
        boolean runsAlongAFace = driven.stream().anyMatch(face -> !first.equals(face) && !last.equals(face));
        double coarse = runsAlongAFace ? along(end - start) : (end - start) / 4;
        double atStart = driven.contains(first) ? finest(coordinate, start, end - start) : coarse;
        double atEnd = driven.contains(last) ? finest(coordinate, end, end - start) : coarse;
        return Axis.of(
                at -> Math.min(coarse, Math.min(atStart + GROWTH * (at - start), atEnd + GROWTH * Math.abs(end - at))),
                breaks);
    }

    private double finest(ToDoubleFunction<double[]> coordinate, double face, double extent) {
        if (steady) { // no thin layer forms, so only what varies along the face has to be followed into the body
            return Math.clamp(spacing / CELLS_PER_SPACING / 2, extent / (solid ? 20 : 100), extent / (solid ? 8 : 5));
        }
        double depth = sensors.stream()
                .mapToDouble(sensor -> Math.abs(coordinate.applyAsDouble(sensor) - face))
                .min()
                .orElse(extent);
        return Math.clamp(depth / 3, extent / (solid ? 20 : 100), extent / (solid ? 8 : 16));
    }
}
