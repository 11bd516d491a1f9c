package org.retroflux.fem.stream;

import java.util.List;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Mesh;

/**
 * A body of water seen from above, with one value for each node of its mesh. Nobody changes the arrays.
 *
 * @param open the part of the surface through which water may leave
 * @param depth in m
 * @param velocityX in m/s, as is {@code velocityY}
 * @param along the dispersion along the flow in m²/s, as {@code across} is that across it
 * @param decay in 1/s
 */
public record Waterway(
        Mesh mesh,
        List<Cells> open,
        double[] depth,
        double[] velocityX,
        double[] velocityY,
        double[] along,
        double[] across,
        double[] decay) {
    /** In m/s. */
    public double speed(int node) {
        return Math.hypot(velocityX[node], velocityY[node]);
    }

    /** The unit vector along a velocity; that along x in still water. */
    public static double[] direction(double x, double y) {
        double speed = Math.hypot(x, y);
        return speed == 0 ? new double[] {1, 0} : new double[] {x / speed, y / speed};
    }
}
