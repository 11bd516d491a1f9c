package org.retroflux.inverse.topological.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.core.result.BodyMesh;
import org.retroflux.core.result.Outline;
import org.retroflux.core.result.Points;
import org.retroflux.inverse.topological.LevelSet;

/** Draws each edge as one line: where the smoothed picture has its inflection, among the pixels that are edges. */
final class EdgeLines {

    /** A line of fewer points is a speck of noise. */
    private static final int MIN_POINTS = 5;

    private EdgeLines() {}

    static List<Outline.Line> of(Raster raster, BodyMesh mesh, CrackGradient gradient, double share) {
        double threshold = gradient.threshold(share);
        List<Outline.Line> lines = new ArrayList<>();
        // The adjoint is a smoothed Laplacian of the picture.
        for (LevelSet.Loop loop : LevelSet.loops(mesh, gradient.adjoint())) {
            Points points = loop.points();
            split(
                    points,
                    point -> {
                        double column =
                                Math.abs(points.get(point, 0) - mesh.nodes().get(0, 0)) / raster.stepX();
                        double row =
                                Math.abs(points.get(point, 1) - mesh.nodes().get(0, 1)) / raster.stepY();
                        boolean onRim = Math.min(
                                        Math.min(column, raster.width() - 1 - column),
                                        Math.min(row, raster.height() - 1 - row))
                                < 0.1;
                        return !onRim
                                && gradient.least()[(int) (Math.round(row) * raster.width() + Math.round(column))]
                                        < threshold;
                    },
                    lines);
        }
        return lines;
    }

    /** Adds the runs of a loop that are on an edge. */
    private static void split(Points loop, IntPredicate onEdge, List<Outline.Line> lines) {
        OptionalInt gap =
                IntStream.range(0, loop.size()).filter(onEdge.negate()).findFirst();
        if (gap.isEmpty()) {
            lines.add(new Outline.Line(loop, true));
            return;
        }
        DoubleStream.Builder run = DoubleStream.builder();
        for (int step = 1; step <= loop.size(); step++) {
            int point = (gap.getAsInt() + step) % loop.size();
            if (onEdge.test(point)) {
                Arrays.stream(loop.coordinates(), 3 * point, 3 * point + 3).forEach(run);
            } else {
                Points points = new Points(2, run.build().toArray());
                if (points.size() >= MIN_POINTS) {
                    lines.add(new Outline.Line(points, false));
                }
                run = DoubleStream.builder();
            }
        }
    }
}
