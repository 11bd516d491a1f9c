package org.retroflux.fem.defects;

/**
 * An ellipse in the plane. Lengths are in m.
 *
 * @param radius the half-axis along the angle
 * @param aspect the other half-axis, as a multiple of the radius
 * @param angle anticlockwise from the x axis, in radians
 */
public record Ellipse(double x, double y, double radius, double aspect, double angle) {

    /**
     * How a point lies to an outline.
     *
     * @param distance negative inside; exact on a circle, and to first order near any other outline
     * @param normalX with {@code normalY}, the outward unit normal
     */
    public record Offset(double distance, double normalX, double normalY) {}

    public static Ellipse circle(double x, double y, double radius) {
        return new Ellipse(x, y, radius, 1, 0);
    }

    public double area() {
        return Math.PI * aspect * radius * radius;
    }

    public double minorRadius() {
        return radius * Math.min(aspect, 1);
    }

    public double majorRadius() {
        return radius * Math.max(aspect, 1);
    }

    /** The same shape at another place, with another area in m². */
    public Ellipse moved(double toX, double toY, double area) {
        return new Ellipse(toX, toY, Math.sqrt(area / (Math.PI * aspect)), aspect, angle);
    }

    /** Whether a point is so near that it may lie within this margin of the ellipse; a quick first test. */
    public boolean isNear(double atX, double atY, double margin) {
        return Math.max(Math.abs(atX - x), Math.abs(atY - y)) < majorRadius() + margin;
    }

    public Offset offset(double atX, double atY) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        double along = cos * (atX - x) + sin * (atY - y);
        double across = (cos * (atY - y) - sin * (atX - x)) / aspect;
        double scaled = Math.hypot(along, across);
        double slope = Math.hypot(along, across / aspect);
        if (slope == 0) {
            return new Offset(-minorRadius(), 1, 0);
        }
        return new Offset(
                (scaled - radius) * scaled / slope,
                (cos * along - sin * across / aspect) / slope,
                (sin * along + cos * across / aspect) / slope);
    }

    /** x, y and z of so many points around it. */
    public double[] outline(int count) {
        double[] points = new double[3 * count];
        for (int i = 0; i < count; i++) {
            double along = radius * Math.cos(2 * Math.PI * i / count);
            double across = radius * aspect * Math.sin(2 * Math.PI * i / count);
            points[3 * i] = x + along * Math.cos(angle) - across * Math.sin(angle);
            points[3 * i + 1] = y + along * Math.sin(angle) + across * Math.cos(angle);
        }
        return points;
    }
}
