package org.retroflux.fem;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * The Lagrange polynomials on a reference cell.
 *
 * @param order 1 or 2
 */
public record Element(Shape shape, int order) {
    private static final Map<Element, int[][]> FACETS = new ConcurrentHashMap<>();

    public Element {
        if (order != 1 && order != 2) {
            throw new IllegalArgumentException("The order must be 1 or 2, but is " + order);
        }
    }

    public int nodes() {
        return order == 1 ? shape.corners() : shape.nodes();
    }

    /** The polynomials and their derivatives at the first corner. */
    public Basis atFirstCorner() {
        return at(shape.place(0));
    }

    /** The polynomials and their derivatives at one place in the reference cell. */
    public Basis at(double[] place) {
        double[] values = new double[nodes()];
        double[][] slopes = new double[shape.dimension()][nodes()];
        for (int node = 0; node < values.length; node++) {
            values[node] = derivative(node, place, -1);
            for (int axis = 0; axis < slopes.length; axis++) {
                slopes[axis][node] = derivative(node, place, axis);
            }
        }
        return new Basis(values, slopes);
    }

    /**
     * One value for each node.
     *
     * @param slopes the derivatives along each reference axis
     */
    public record Basis(double[] values, double[][] slopes) {}

    /** The derivative along an axis; for the axis −1, the value. */
    private double derivative(int node, double[] place, int along) {
        return shape.isSimplex()
                ? onSimplex(shape.parents(node), place, along)
                : onCube(shape.place(node), place, along);
    }

    private double onSimplex(int[] parents, double[] place, int along) {
        double a = barycentric(parents[0], place);
        double da = barycentricSlope(parents[0], along);
        if (order == 1) {
            return along < 0 ? a : da;
        }
        if (parents.length == 1) {
            return along < 0 ? a * (2 * a - 1) : (4 * a - 1) * da;
        }
        double b = barycentric(parents[1], place);
        return 4 * (along < 0 ? a * b : da * b + a * barycentricSlope(parents[1], along));
    }

    private static double barycentric(int corner, double[] place) {
        if (corner > 0) {
            return place[corner - 1];
        }
        double rest = 1;
        for (double coordinate : place) {
            rest -= coordinate;
        }
        return rest;
    }

    private static double barycentricSlope(int corner, int along) {
        return corner == 0 ? -1 : corner - 1 == along ? 1 : 0;
    }

    private double onCube(double[] node, double[] place, int along) {
        double product = 1;
        for (int axis = 0; axis < node.length; axis++) {
            double s = node[axis] == 0 ? 1 - place[axis] : place[axis];
            double ds = node[axis] == 0 ? -1 : 1;
            if (order == 1) {
                product *= axis == along ? ds : s;
            } else if (node[axis] == 0.5) {
                product *= axis == along ? 4 - 8 * s : 4 * s * (1 - s);
            } else {
                product *= axis == along ? (4 * s - 1) * ds : s * (2 * s - 1);
            }
        }
        return product;
    }

    /** The nodes of each side, in the order of the side's own element. */
    public int[][] facets() {
        return FACETS.computeIfAbsent(this, Element::findFacets);
    }

    private int[][] findFacets() {
        Shape side = shape.facet();
        int count = new Element(side, order).nodes();
        return Arrays.stream(shape.facets())
                .map(corners -> IntStream.range(0, count)
                        .map(node -> shape.nodeAmid(Arrays.stream(side.parents(node))
                                .map(c -> corners[c])
                                .toArray()))
                        .toArray())
                .toArray(int[][]::new);
    }
}
