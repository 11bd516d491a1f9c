package org.retroflux.io.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Outline;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Positions;

/**
 * A part of what was found, drawn over the body.
 *
 * @param label stands beside a place; may be empty
 * @param colour the index of its series
 */
public record Mark(Kind kind, List<Vector> points, String label, int colour) {
    /** Within this many standard deviations lie 95 % of a Gaussian in a plane: √(−2 ln 0.05). */
    private static final double ELLIPSE = 2.447747;

    private static final int SEGMENTS = 48;

    /** The length of the longest arrow, as a share of the body. */
    private static final double ARROW = 0.12;

    /** How the points are drawn, in the order of painting. */
    public enum Kind {
        /** A filled polygon. */
        ENVELOPE("Shaded: 95 % envelope."),
        /** A thin, dashed line. */
        ELLIPSE("Dashed: 95 % ellipse."),
        LINE(""),
        ARROW("Arrows: velocity."),
        /** A cross on a single point. */
        PLACE("Crosses: positions found.");

        private final String meaning;

        Kind(String meaning) {
            this.meaning = meaning;
        }

        String meaning() {
            return meaning;
        }
    }

    /**
     * The marks of positions or an outline in two or three dimensions; none for anything else.
     *
     * @param size of the body, in m
     */
    static List<Mark> of(Dataset dataset, double size, int colour) {
        return switch (dataset) {
            case Positions found
            when found.places().dimension() > 1 ->
                IntStream.range(0, found.places().size())
                        .boxed()
                        .flatMap(p -> of(found, p, size, colour).stream())
                        .toList();
            case Outline outline
            when outline.dimension() > 1 ->
                outline.lines().stream()
                        .flatMap(line -> of(line, colour).stream())
                        .toList();
            default -> List.of();
        };
    }

    private static List<Mark> of(Outline.Line line, int colour) {
        Function<Points, List<Vector>> path = points -> Stream.concat(
                        Vector.all(points).stream(),
                        Stream.of(Vector.of(points, 0)).filter(first -> line.closed()))
                .toList();
        Mark estimate =
                new Mark(line.points().size() == 1 ? Kind.PLACE : Kind.LINE, path.apply(line.points()), "", colour);
        if (!line.hasEnvelope()) {
            return List.of(estimate);
        }
        List<Vector> around = Stream.concat(
                        path.apply(line.lower()).stream(), path.apply(line.upper()).reversed().stream())
                .filter(point -> Double.isFinite(point.length()))
                .toList();
        return around.isEmpty() ? List.of(estimate) : List.of(new Mark(Kind.ENVELOPE, around, "", colour), estimate);
    }

    private static List<Mark> of(Positions found, int p, double size, int colour) {
        Vector centre = Vector.of(found.places(), p);
        List<Mark> marks = new ArrayList<>();
        marks.add(new Mark(
                Kind.PLACE, List.of(centre), found.places().size() > 1 ? Integer.toString(p + 1) : "", colour));
        // The columns of the covariance's Cholesky factor are conjugate half-diameters of its ellipse.
        double across = found.deviation(p, 0);
        double shear = across == 0 ? 0 : found.covariance(p, 0, 1) / across;
        double up = Math.sqrt(Math.max(found.covariance(p, 1, 1) - shear * shear, 0));
        marks.add(new Mark(
                Kind.ELLIPSE,
                oval(centre, new Vector(across, shear, 0).times(ELLIPSE), new Vector(0, ELLIPSE * up, 0)),
                "",
                colour));
        found.property(Positions.RADIUS)
                .map(radii -> radii.estimate()[p])
                .ifPresent(radius -> marks.add(new Mark(
                        Kind.LINE, oval(centre, new Vector(radius, 0, 0), new Vector(0, radius, 0)), "", colour)));
        double fastest = IntStream.range(0, found.places().size())
                .mapToDouble(other -> velocity(found, other).length())
                .max()
                .orElseThrow();
        marks.add(new Mark(Kind.ARROW, arrow(centre, velocity(found, p).times(ARROW * size / fastest)), "", colour));
        marks.removeIf(mark -> !mark.points.stream().allMatch(point -> Double.isFinite(point.length())));
        return marks;
    }

    private static Vector velocity(Positions found, int p) {
        ToDoubleFunction<Measure> part = measure ->
                found.property(measure).map(values -> values.estimate()[p]).orElse(0.0);
        return new Vector(part.applyAsDouble(Positions.VELOCITY_X), part.applyAsDouble(Positions.VELOCITY_Y), 0);
    }

    private static List<Vector> oval(Vector centre, Vector one, Vector other) {
        return IntStream.rangeClosed(0, SEGMENTS)
                .mapToDouble(i -> 2 * Math.PI * i / SEGMENTS)
                .mapToObj(angle -> centre.plus(one.times(Math.cos(angle))).plus(other.times(Math.sin(angle))))
                .toList();
    }

    private static List<Vector> arrow(Vector from, Vector along) {
        Vector tip = from.plus(along);
        Vector neck = tip.minus(along.times(0.25));
        Vector side = new Vector(-along.y(), along.x(), 0).times(0.12);
        return List.of(from, tip, neck.plus(side), tip, neck.minus(side));
    }
}
