package org.retroflux.forward.wall;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Outline;
import org.retroflux.core.result.Points;
import org.retroflux.fem.Contour;
import org.retroflux.fem.Mesh;
import org.retroflux.io.mesh.PlainMesh;

/** Draws a wall where its loss has put it. */
final class WallOutline {
    private WallOutline() {}

    private record Mark(int point, Wall.Foot foot) {}

    /**
     * The outline, with an envelope if the loss has a band.
     *
     * @param points of the drawn face, in any order
     * @param loss at each of them, or one for all
     */
    static Outline of(Wall wall, Points points, Band loss, Mesh drawn) {
        List<Mark> marks = IntStream.range(0, points.size())
                .mapToObj(p -> new Mark(p, wall.foot(new double[] {points.get(p, 0), points.get(p, 1)})))
                .sorted(Comparator.comparingDouble(
                        mark -> mark.foot().edge() + mark.foot().share()))
                .toList();
        List<Outline.Line> lines = new ArrayList<>();
        int first = 0;
        for (Contour run : wall.runs()) {
            int from = first;
            int edges = run.nodes().length - 1;
            List<Mark> own = marks.stream()
                    .filter(mark -> mark.foot().edge() >= from && mark.foot().edge() < from + edges)
                    .toList();
            Function<double[], Points> moved = by -> new Points(
                    2,
                    own.stream()
                            .flatMapToDouble(mark -> {
                                double[] direction = wall.direction(mark.foot());
                                double depth = by[mark.point() % by.length];
                                return DoubleStream.of(
                                        points.get(mark.point(), 0) + depth * direction[0],
                                        points.get(mark.point(), 1) + depth * direction[1],
                                        0);
                            })
                            .toArray());
            if (!own.isEmpty()) {
                boolean closed = run.isClosed()
                        && own.getLast().foot().edge() - own.getFirst().foot().edge() >= 0.8 * edges;
                lines.add(
                        loss.hasLimits()
                                ? new Outline.Line(
                                        moved.apply(loss.estimate()),
                                        closed,
                                        moved.apply(loss.lower()),
                                        moved.apply(loss.upper()))
                                : new Outline.Line(moved.apply(loss.estimate()), closed));
            }
            first += edges;
        }
        return new Outline(wall.boundary().getName(), lines, Optional.of(PlainMesh.of(drawn)));
    }
}
