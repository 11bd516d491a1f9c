package org.retroflux.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * An unbroken run of edges on the surface of a plane body, which it has on its left. A distance along it is in m from its
 * start, exact at the ends of the edges and linear in the reference coordinate between them. Immutable.
 */
public final class Contour {
    private final Mesh mesh;
    private final List<Edge> edges;
    private final double[] starts;

    /** One edge, with its nodes in the order of a line element, and the name of its face. */
    private record Edge(int[] nodes, String face) {}

    /**
     * A place on a contour.
     *
     * @param dx the derivative of x by the distance, as {@code dy} is that of y; (dy, −dx) points out of the body
     * @param face the name that the mesh has for the face
     */
    public record Station(double x, double y, double dx, double dy, String face) {
        /** x, y and z. */
        public double[] point() {
            return new double[] {x, y, 0};
        }
    }

    private Contour(Mesh mesh, List<Edge> edges) {
        this.mesh = mesh;
        this.edges = edges;
        starts = new double[edges.size() + 1];
        List<Quadrature.Point> rule = Quadrature.of(new Element(Shape.LINE, mesh.order()));
        for (int e = 0; e < edges.size(); e++) {
            starts[e + 1] = starts[e];
            for (Quadrature.Point point : rule) {
                Station station = station(edges.get(e), point.basis(), 1);
                starts[e + 1] += point.weight() * Math.hypot(station.dx(), station.dy());
            }
        }
    }

    /** The runs that some lines of the surface make: the open ones, and then the closed ones. */
    public static List<Contour> of(Mesh mesh, List<Cells> lines) {
        Facets facets = new Facets(mesh);
        Mapping mapping = new Mapping(mesh);
        Map<Integer, Edge> leaving = new LinkedHashMap<>();
        Set<Integer> reached = new HashSet<>();
        for (Cells cells : lines) {
            for (int cell = 0; cell < cells.size(); cell++) {
                Facets.Side side =
                        facets.at(NodeSet.corners(Shape.LINE, cells.cell(cell))).getFirst();
                Cells region = mesh.regions().get(side.region());
                mapping.moveTo(region, side.cell(), region.element().at(new double[] {0.3, 0.3}));
                int[] nodes = side.nodes(mesh);
                if (mapping.orientation() < 0) {
                    int first = nodes[0];
                    nodes[0] = nodes[1];
                    nodes[1] = first;
                }
                leaving.put(nodes[0], new Edge(nodes, cells.name()));
                reached.add(nodes[1]);
            }
        }
        List<Integer> origins = new ArrayList<>(leaving.keySet());
        origins.sort((one, other) -> Boolean.compare(reached.contains(one), reached.contains(other)));
        List<Contour> contours = new ArrayList<>();
        for (int origin : origins) {
            List<Edge> run = new ArrayList<>();
            for (Edge edge = leaving.remove(origin); edge != null; edge = leaving.remove(edge.nodes()[1])) {
                run.add(edge);
            }
            if (!run.isEmpty()) {
                contours.add(new Contour(mesh, run));
            }
        }
        return contours;
    }

    public double length() {
        return starts[edges.size()];
    }

    public boolean isClosed() {
        return edges.getFirst().nodes()[0] == edges.getLast().nodes()[1];
    }

    /** The distances of the ends of the edges, from 0 to the length. */
    public double[] breaks() {
        return starts;
    }

    /** The nodes in their order; a closed contour ends with its first. */
    public int[] nodes() {
        int order = mesh.order();
        return IntStream.rangeClosed(0, order * edges.size())
                .map(i -> i == 0
                        ? edges.getFirst().nodes()[0]
                        : edges.get((i - 1) / order).nodes()[i % order == 0 ? 1 : 2])
                .toArray();
    }

    /** The distance of each of the {@link #nodes}. */
    public double[] distances() {
        int order = mesh.order();
        return IntStream.rangeClosed(0, order * edges.size())
                .mapToDouble(i -> (starts[i / order] + starts[(i + order - 1) / order]) / 2)
                .toArray();
    }

    /** The place at a distance; at the end of an edge it belongs to the next. */
    public Station at(double distance) {
        int found = Arrays.binarySearch(starts, distance);
        int e = Math.clamp(found >= 0 ? found : -found - 2, 0, edges.size() - 1);
        return station(e, (distance - starts[e]) / (starts[e + 1] - starts[e]));
    }

    /** The distance of the place that is nearest to x and y. */
    public double distanceOf(double[] point) {
        int[] nodes = nodes();
        double[] along = distances();
        double least = Double.POSITIVE_INFINITY;
        double nearest = 0;
        for (int i = 1; i < nodes.length; i++) {
            double[] from = mesh.point(nodes[i - 1]);
            double[] to = mesh.point(nodes[i]);
            double dx = to[0] - from[0];
            double dy = to[1] - from[1];
            double share =
                    Math.clamp(((point[0] - from[0]) * dx + (point[1] - from[1]) * dy) / (dx * dx + dy * dy), 0, 1);
            double gap = Math.hypot(from[0] + share * dx - point[0], from[1] + share * dy - point[1]);
            if (gap < least) {
                least = gap;
                nearest = along[i - 1] + share * (along[i] - along[i - 1]);
            }
        }
        return nearest;
    }

    /** The distances at which the direction jumps by more than an angle, in radians; the start does not count. */
    public double[] corners(double angle) {
        return IntStream.range(1, edges.size())
                .filter(e -> {
                    Station before = station(e - 1, 1);
                    Station after = station(e, 0);
                    return Math.abs(Math.atan2(
                                    before.dx() * after.dy() - before.dy() * after.dx(),
                                    before.dx() * after.dx() + before.dy() * after.dy()))
                            > angle;
                })
                .mapToDouble(e -> starts[e])
                .toArray();
    }

    private Station station(int edge, double share) {
        return station(
                edges.get(edge),
                new Element(Shape.LINE, mesh.order()).at(new double[] {share}),
                starts[edge + 1] - starts[edge]);
    }

    private Station station(Edge edge, Element.Basis basis, double length) {
        double[] origin = mesh.point(edge.nodes()[0]);
        double[] sums = new double[4];
        for (int local = 1; local < edge.nodes().length; local++) {
            double[] point = mesh.point(edge.nodes()[local]);
            for (int axis = 0; axis < 2; axis++) {
                // Relative to the first node, so that an edge along an axis is straight to the last digit.
                sums[axis] += basis.values()[local] * (point[axis] - origin[axis]);
                sums[2 + axis] += basis.slopes()[0][local] * (point[axis] - origin[axis]);
            }
        }
        return new Station(origin[0] + sums[0], origin[1] + sums[1], sums[2] / length, sums[3] / length, edge.face());
    }
}
