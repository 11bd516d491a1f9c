package org.retroflux.fem.steady;

/** A straight crack from one tip to the other, in m. Its normal points to the left. */
public record Segment(double startX, double startY, double endX, double endY) {
    /** The segment about a centre, at an angle in radians from the x axis. */
    public static Segment about(double x, double y, double length, double angle) {
        double dx = length / 2 * Math.cos(angle);
        double dy = length / 2 * Math.sin(angle);
        return new Segment(x - dx, y - dy, x + dx, y + dy);
    }

    /** The four coordinates in their order. */
    public double[] tips() {
        return new double[] {startX, startY, endX, endY};
    }

    public Segment reversed() {
        return new Segment(endX, endY, startX, startY);
    }

    public double length() {
        return Math.hypot(endX - startX, endY - startY);
    }

    public double angle() {
        return Math.atan2(endY - startY, endX - startX);
    }

    /** The x of a place on its line, which runs from −1 at the start to 1 at the end. */
    public double x(double place) {
        return (startX + endX + place * (endX - startX)) / 2;
    }

    public double y(double place) {
        return (startY + endY + place * (endY - startY)) / 2;
    }

    public double normalX() {
        return (startY - endY) / length();
    }

    public double normalY() {
        return (endX - startX) / length();
    }

    /** How far a point lies from the centre in the direction of the end. */
    public double along(double x, double y) {
        return (x - x(0)) * normalY() - (y - y(0)) * normalX();
    }

    /** How far a point lies to the left of its line. */
    public double across(double x, double y) {
        return (x - startX) * normalX() + (y - startY) * normalY();
    }

    public double distance(double x, double y) {
        double dx = endX - startX;
        double dy = endY - startY;
        double share = Math.clamp(((x - startX) * dx + (y - startY) * dy) / (dx * dx + dy * dy), 0, 1);
        double gapX = startX + share * dx - x;
        double gapY = startY + share * dy - y;
        return Math.sqrt(gapX * gapX + gapY * gapY);
    }

    /** The least distance to another; 0 if they cross. */
    public double distance(Segment other) {
        return separates(other) && other.separates(this) ? 0 : Math.min(toTips(other), other.toTips(this));
    }

    private boolean separates(Segment other) {
        return across(other.startX, other.startY) * across(other.endX, other.endY) < 0;
    }

    private double toTips(Segment other) {
        return Math.min(distance(other.startX, other.startY), distance(other.endX, other.endY));
    }
}
