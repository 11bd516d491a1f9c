package org.retroflux.fem.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.fem.Contour;
import org.retroflux.fem.Facets;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.steady.Panel.Side;
import org.retroflux.fem.steady.Panel.Spot;

/** The whole surface of a plane body in panels, whose nodes carry integrals over it. Immutable. */
public final class Rim {
    /** A turn of more than this, in radians, is a corner. */
    private static final double CORNER = 0.1;

    private static final int USUAL_PANELS = 48;
    private static final int MOST_PANELS = 160;

    /** A slender body has so many panels to its thickness, and a small hole so many around it. */
    private static final int FEWEST_ACROSS = 6;

    /** A point within this share of the diameter counts as on the surface, since coordinates are typed rounded. */
    private static final double ON_SURFACE = 1e-3;

    private final List<Panel> panels = new ArrayList<>();
    private final List<Spot> nodes = new ArrayList<>();
    private final Segment diagonal;

    /**
     * Divides the surface of a mesh, more finely toward its corners.
     *
     * @param longest the greatest length of a panel in m; may be infinite
     * @param halvings how often the usual length is halved
     */
    public Rim(Mesh mesh, double longest, int halvings) {
        List<Contour> contours = Contour.of(
                mesh,
                Stream.concat(mesh.faces().stream(), new Facets(mesh).unnamed().stream())
                        .toList());
        double perimeter = contours.stream().mapToDouble(Contour::length).sum();
        double thickness = 2
                * contours.stream()
                        .mapToDouble(contour -> area(mesh, contour.nodes()))
                        .sum()
                / perimeter;
        double usual = Math.clamp(thickness / FEWEST_ACROSS, perimeter / MOST_PANELS, perimeter / USUAL_PANELS);
        for (int c = 0; c < contours.size(); c++) {
            Contour contour = contours.get(c);
            double size = Math.scalb(Math.min(Math.min(usual, longest), contour.length() / FEWEST_ACROSS), -halvings);
            sides(c, contour).forEach(side -> divide(contour, side, size));
        }
        panels.forEach(panel -> IntStream.range(0, Panel.ORDER).forEach(i -> nodes.add(panel.at(Panel.node(i)))));
        DoubleSummaryStatistics x = range(Spot::x);
        DoubleSummaryStatistics y = range(Spot::y);
        diagonal = new Segment(x.getMin(), y.getMin(), x.getMax(), y.getMax());
    }

    private static double area(Mesh mesh, int[] loop) {
        return IntStream.range(1, loop.length)
                .mapToDouble(i -> (mesh.point(loop[i - 1])[0] + mesh.point(loop[i])[0])
                        * (mesh.point(loop[i])[1] - mesh.point(loop[i - 1])[1])
                        / 2)
                .sum();
    }

    /** A contour may start in the middle of a side, so the last one runs on past its end. */
    private static List<Side> sides(int index, Contour contour) {
        Contour.Station first = contour.at(0);
        Contour.Station last = contour.at(contour.length());
        double turn = Math.atan2(
                last.dx() * first.dy() - last.dy() * first.dx(), last.dx() * first.dx() + last.dy() * first.dy());
        double[] edges = contour.breaks();
        DoubleStream changes = IntStream.range(0, edges.length - 1)
                .filter(e -> (e == 0 && Math.abs(turn) > CORNER)
                        || !(e == 0 ? last : contour.at(edges[e - 1]))
                                .face()
                                .equals(contour.at(edges[e]).face()))
                .mapToDouble(e -> edges[e]);
        double[] starts = DoubleStream.concat(Arrays.stream(contour.corners(CORNER)), changes)
                .sorted()
                .distinct()
                .toArray();
        if (starts.length == 0) {
            return List.of(new Side(index, first.face(), 0, contour.length(), true));
        }
        return IntStream.range(0, starts.length)
                .mapToObj(i -> new Side(
                        index,
                        contour.at(starts[i]).face(),
                        starts[i],
                        (i + 1 < starts.length ? starts[i + 1] : starts[0] + contour.length()) - starts[i],
                        false))
                .toList();
    }

    private void divide(Contour contour, Side side, double size) {
        int count = (int) Math.ceil(side.length() / size - 1e-6);
        DoubleStream graded = side.closed() || count < 2
                ? DoubleStream.empty()
                : DoubleStream.of(0.05, 0.3, count - 0.3, count - 0.05);
        double[] ends = DoubleStream.concat(IntStream.rangeClosed(0, count).asDoubleStream(), graded)
                .map(end -> end * side.length() / count)
                .sorted()
                .toArray();
        IntStream.range(1, ends.length).forEach(i -> panels.add(new Panel(contour, side, ends[i - 1], ends[i])));
    }

    private DoubleSummaryStatistics range(ToDoubleFunction<Spot> coordinate) {
        return nodes.stream().mapToDouble(coordinate).summaryStatistics();
    }

    public List<Panel> panels() {
        return panels;
    }

    /** Those of one panel after the other. */
    public List<Spot> nodes() {
        return nodes;
    }

    /** The length that a node stands for, in m. */
    public double weight(int node) {
        return Panel.weight(node % Panel.ORDER) * nodes.get(node).speed();
    }

    public double perimeter() {
        return panels.stream().mapToDouble(Panel::length).sum();
    }

    /** From the lowest corner of the box around the body to the highest. */
    public Segment diagonal() {
        return diagonal;
    }

    /** The place on the surface that a point stands for; empty if it is not on the surface. */
    public Optional<Spot> locate(double x, double y) {
        double tolerance = ON_SURFACE * diagonal.length();
        return IntStream.range(0, panels.size())
                .filter(p -> nodes.get(p * Panel.ORDER + Panel.ORDER / 2).gap(x, y)
                        < panels.get(p).length() + tolerance)
                .mapToObj(p -> panels.get(p).nearest(x, y))
                .min(Comparator.comparingDouble(spot -> spot.gap(x, y)))
                .filter(spot -> spot.gap(x, y) <= tolerance);
    }

    /** Whether a ray from the point crosses the polygons of the nodes an odd number of times. */
    public boolean contains(double x, double y) {
        boolean inside = false;
        for (int i = 0, first = 0; i < nodes.size(); i++) {
            Spot from = nodes.get(i);
            boolean closes = i + 1 == nodes.size()
                    || nodes.get(i + 1).panel().side().contour()
                            != from.panel().side().contour();
            Spot to = nodes.get(closes ? first : i + 1);
            inside ^= from.y() > y != to.y() > y
                    && x < from.x() + (y - from.y()) / (to.y() - from.y()) * (to.x() - from.x());
            first = closes ? i + 1 : first;
        }
        return inside;
    }

    /** About so many points of an even grid, less those outside the body. Each is x and y. */
    public List<double[]> grid(int count) {
        double width = diagonal.endX() - diagonal.startX();
        double height = diagonal.endY() - diagonal.startY();
        int columns = (int) Math.ceil(Math.sqrt(count * width / height));
        int rows = (int) Math.ceil(Math.sqrt(count * height / width));
        return IntStream.range(0, columns * rows)
                .mapToObj(i -> new double[] {
                    diagonal.x((2 * (i % columns) + 1.0) / columns - 1),
                    diagonal.y((2 * (i / columns) + 1.0) / rows - 1)
                })
                .filter(point -> contains(point[0], point[1]))
                .toList();
    }
}
