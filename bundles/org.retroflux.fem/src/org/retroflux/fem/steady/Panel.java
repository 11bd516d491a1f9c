package org.retroflux.fem.steady;

import java.util.Arrays;
import org.retroflux.fem.Contour;

/** A piece of a body's surface as the polynomial through its Gauss points, over a coordinate from 0 to 1. Immutable. */
public final class Panel {
    /** The number of its nodes. */
    public static final int ORDER = 6;

    private static final double[] NODES = {
        0.03376524289842399,
        0.16939530676686776,
        0.38069040695840156,
        0.6193095930415985,
        0.8306046932331322,
        0.966234757101576
    };
    private static final double[] WEIGHTS = {
        0.08566224618958517,
        0.1803807865240693,
        0.23395696728634552,
        0.23395696728634552,
        0.1803807865240693,
        0.08566224618958517
    };
    private static final int PROJECTIONS = 5;

    private final Side side;
    private final double from;
    private final double length;
    private final double[] xs = new double[ORDER];
    private final double[] ys = new double[ORDER];

    /**
     * A smooth run of one face.
     *
     * @param start its distance along its contour, in m
     * @param closed whether it has no ends
     */
    public record Side(int contour, String face, double start, double length, boolean closed) {}

    /**
     * A place on a panel.
     *
     * @param normalX with {@code normalY}, the unit vector out of the body
     * @param speed the length of the surface for each unit of the coordinate, in m
     * @param basis the weights of the panel's nodes here
     * @param distance from the start of the side, in m
     */
    public record Spot(
            Panel panel,
            double x,
            double y,
            double normalX,
            double normalY,
            double speed,
            double[] basis,
            double distance) {
        public double gap(double toX, double toY) {
            return Math.sqrt((toX - x) * (toX - x) + (toY - y) * (toY - y));
        }
    }

    Panel(Contour contour, Side side, double from, double to) {
        this.side = side;
        this.from = from;
        length = to - from;
        for (int i = 0; i < ORDER; i++) {
            Contour.Station station = contour.at((side.start() + from + NODES[i] * length) % contour.length());
            xs[i] = station.x();
            ys[i] = station.y();
        }
    }

    /** The coordinate of a node. */
    public static double node(int index) {
        return NODES[index];
    }

    /** Its weight in Gauss's rule. */
    public static double weight(int index) {
        return WEIGHTS[index];
    }

    public Side side() {
        return side;
    }

    public double length() {
        return length;
    }

    public Spot at(double coordinate) {
        double[] basis = new double[ORDER];
        Arrays.fill(basis, 1);
        double x = xs[0];
        double y = ys[0];
        double dx = 0;
        double dy = 0;
        for (int i = 0; i < ORDER; i++) {
            double slope = 0;
            for (int j = 0; j < ORDER; j++) {
                if (j != i) {
                    slope = (slope * (coordinate - NODES[j]) + basis[i]) / (NODES[i] - NODES[j]);
                    basis[i] *= (coordinate - NODES[j]) / (NODES[i] - NODES[j]);
                }
            }
            x += basis[i] * (xs[i] - xs[0]);
            y += basis[i] * (ys[i] - ys[0]);
            dx += slope * (xs[i] - xs[0]);
            dy += slope * (ys[i] - ys[0]);
        }
        double speed = Math.sqrt(dx * dx + dy * dy);
        return new Spot(this, x, y, dy / speed, -dx / speed, speed, basis, from + coordinate * length);
    }

    Spot nearest(double x, double y) {
        double coordinate = 0.5;
        for (int i = 0; i < PROJECTIONS; i++) {
            Spot spot = at(coordinate);
            coordinate = Math.clamp(
                    coordinate + ((y - spot.y) * spot.normalX - (x - spot.x) * spot.normalY) / spot.speed, 0, 1);
        }
        return at(coordinate);
    }
}
