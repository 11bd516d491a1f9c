package org.retroflux.io.scene;

import java.util.List;
import java.util.stream.IntStream;
import org.retroflux.core.result.Points;

/** A place or a direction in space. */
public record Vector(double x, double y, double z) {
    public static Vector of(Points points, int index) {
        return new Vector(points.get(index, 0), points.get(index, 1), points.get(index, 2));
    }

    static List<Vector> all(Points points) {
        return IntStream.range(0, points.size())
                .mapToObj(point -> of(points, point))
                .toList();
    }

    public Vector plus(Vector other) {
        return new Vector(x + other.x, y + other.y, z + other.z);
    }

    public Vector minus(Vector other) {
        return plus(other.times(-1));
    }

    public Vector times(double factor) {
        return new Vector(factor * x, factor * y, factor * z);
    }

    Vector cross(Vector other) {
        return new Vector(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    double dot(Vector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public double length() {
        return Math.sqrt(dot(this));
    }
}
