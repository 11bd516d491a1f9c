package org.retroflux.io.scene;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.retroflux.core.result.Points;

/** Recognises points that stand in rows and columns, flat or curved, as those of a camera or of a report grid do. */
public final class Lattice {
    /** Two rows are more likely the opposite sides of a body than a picture of what lies between them. */
    private static final int LEAST = 3;

    /** The share of the cells that must be in shape; a polar grid has degenerate ones at its centre. */
    private static final double SOUND = 0.7;

    private Lattice() {}

    /** The surface between the points, each of which is a node; empty unless they form a lattice. */
    public static Optional<Surface> of(Points points) {
        List<Vector> all = Vector.all(points);
        return width(points)
                .map(width -> new Surface(
                        all,
                        IntStream.range(0, all.size()).toArray(),
                        cells(all, width)
                                .flatMap(p -> IntStream.of(p, p + 1, p + width, p + width, p + 1, p + width + 1))
                                .toArray(),
                        new int[0],
                        points.dimension() < 3));
    }

    /** The number of points in a row; empty unless they form a lattice. */
    public static Optional<Integer> width(Points points) {
        List<Vector> all = Vector.all(points);
        return IntStream.rangeClosed(LEAST, all.size() / LEAST)
                .filter(width -> all.size() % width == 0 && fits(all, width))
                .boxed()
                .findFirst();
    }

    /** The first corner of each cell. */
    private static IntStream cells(List<Vector> all, int width) {
        return IntStream.range(0, all.size() - width).filter(p -> (p + 1) % width != 0);
    }

    private static boolean fits(List<Vector> all, int width) {
        // With a multiple of the true width, or none, some step within a row doubles back.
        boolean onward = cells(all, width)
                .filter(p -> (p + 2) % width != 0)
                .allMatch(p ->
                        all.get(p + 1).minus(all.get(p)).dot(all.get(p + 2).minus(all.get(p + 1))) >= 0);
        return onward
                && cells(all, width).filter(p -> isSquarish(all, p, width)).count()
                        >= SOUND * cells(all, width).count();
    }

    private static boolean isSquarish(List<Vector> all, int p, int width) {
        Vector along = all.get(p + 1).minus(all.get(p));
        Vector across = all.get(p + width).minus(all.get(p));
        Vector opposite = all.get(p + width + 1).minus(all.get(p + width));
        return Math.abs(along.dot(across)) < 0.3 * along.length() * across.length()
                && along.dot(opposite) > 0.8 * along.length() * opposite.length();
    }
}
