package org.retroflux.numerics.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Climbs to a maximum without derivatives by reflecting a simplex, which follows an oblique ridge where steps along the
 * axes would zigzag. It takes NaN as "not allowed here".
 *
 * <p>Source: Nelder and Mead, A Simplex Method for Function Minimization (1965).
 */
public final class SimplexSearch {
    private final ToDoubleFunction<double[]> function;
    private final List<Point> simplex = new ArrayList<>();
    private int evaluations;

    /** A point and the function's value there. */
    public record Point(double[] place, double value) {}

    private SimplexSearch(ToDoubleFunction<double[]> function) {
        this.function = function;
    }

    /**
     * The best point found.
     *
     * @param step the first step along each axis
     * @param spread it stops once the values at all corners are this close, or after {@code budget} evaluations
     */
    public static Point maximise(
            ToDoubleFunction<double[]> function, double[] start, double step, double spread, int budget) {
        SimplexSearch search = new SimplexSearch(function);
        for (int axis = -1; axis < start.length; axis++) {
            double[] corner = start.clone();
            if (axis >= 0) {
                corner[axis] += step;
            }
            search.simplex.add(search.at(corner));
        }
        while (true) {
            search.simplex.sort(Comparator.comparingDouble(Point::value).reversed());
            Point best = search.simplex.getFirst();
            if (search.evaluations >= budget
                    || best.value() - search.simplex.getLast().value() < spread) {
                return best;
            }
            search.replaceWorst();
        }
    }

    private void replaceWorst() {
        Point worst = simplex.removeLast();
        double[] centre = new double[worst.place().length];
        Arrays.setAll(
                centre,
                axis -> simplex.stream()
                                .mapToDouble(corner -> corner.place()[axis])
                                .sum()
                        / simplex.size());
        Point next = along(centre, worst, -1);
        if (next.value() > simplex.getFirst().value()) {
            Point farther = along(centre, worst, -2);
            next = farther.value() > next.value() ? farther : next;
        } else if (next.value() <= simplex.getLast().value()) {
            double toBeat = Math.max(next.value(), worst.value());
            next = along(centre, worst, next.value() > worst.value() ? -0.5 : 0.5);
            if (next.value() <= toBeat) {
                Point best = simplex.getFirst();
                simplex.replaceAll(corner -> corner == best ? best : along(best.place(), corner, 0.5));
                next = along(best.place(), worst, 0.5);
            }
        }
        simplex.add(next);
    }

    private Point along(double[] from, Point to, double share) {
        return at(IntStream.range(0, from.length)
                .mapToDouble(axis -> from[axis] + share * (to.place()[axis] - from[axis]))
                .toArray());
    }

    private Point at(double[] place) {
        evaluations++;
        double value = function.applyAsDouble(place);
        return new Point(place, Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value);
    }
}
