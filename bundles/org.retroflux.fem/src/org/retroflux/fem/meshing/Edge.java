package org.retroflux.fem.meshing;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A piece of an outline: straight, or an arc of less than half a turn that runs anticlockwise.
 *
 * @param radius that of an arc; 0 for a straight edge
 * @param face the name of the face that it belongs to; may be empty
 */
public record Edge(double[] from, double[] to, double radius, String face) {
    /** A circle in so many arcs that quadratic elements follow it to 5e-5 of its radius. */
    public static List<Edge> circle(double x, double y, double radius, String face) {
        int arcs = 16;
        IntFunction<double[]> point = i -> new double[] {
            x + radius * Math.cos(2 * Math.PI * i / arcs), y + radius * Math.sin(2 * Math.PI * i / arcs)
        };
        return IntStream.range(0, arcs)
                .mapToObj(i -> new Edge(point.apply(i), point.apply((i + 1) % arcs), radius, face))
                .toList();
    }

    double length() {
        return Math.hypot(to[0] - from[0], to[1] - from[1]);
    }

    double[] middle() {
        double length = length();
        double bulge = radius == 0 ? 0 : (radius - Math.sqrt(radius * radius - length * length / 4)) / length;
        return new double[] {
            (from[0] + to[0]) / 2 + bulge * (to[1] - from[1]), (from[1] + to[1]) / 2 - bulge * (to[0] - from[0])
        };
    }

    List<Edge> halves() {
        double[] middle = middle();
        return List.of(new Edge(from, middle, radius, face), new Edge(middle, to, radius, face));
    }

    /** The distance of a point from the chord. */
    double distance(double[] point) {
        double dx = to[0] - from[0];
        double dy = to[1] - from[1];
        double along = Math.clamp(((point[0] - from[0]) * dx + (point[1] - from[1]) * dy) / (dx * dx + dy * dy), 0, 1);
        double offX = point[0] - from[0] - along * dx;
        double offY = point[1] - from[1] - along * dy;
        return Math.sqrt(offX * offX + offY * offY);
    }

    /** Whether the chord meets the ray from a point along x. */
    boolean isRightOf(double[] point) {
        return (from[1] > point[1]) != (to[1] > point[1]) && (side(point) > 0) == (to[1] > from[1]);
    }

    /** Whether the chords cross, or one ends on the other. */
    boolean meets(Edge other) {
        return (side(other.from) * side(other.to) < 0 && other.side(from) * other.side(to) < 0)
                || Math.min(
                                Math.min(distance(other.from), distance(other.to)),
                                Math.min(other.distance(from), other.distance(to)))
                        < 1e-9 * length();
    }

    private double side(double[] point) {
        return (to[0] - from[0]) * (point[1] - from[1]) - (to[1] - from[1]) * (point[0] - from[0]);
    }
}
