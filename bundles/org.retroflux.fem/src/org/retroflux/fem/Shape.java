package org.retroflux.fem;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A reference cell: the unit simplex or the unit cube. Corners and further nodes are numbered as in Gmsh. Each further
 * node is written as the corners whose mean it is.
 */
public enum Shape {
    LINE(1, "0 1", "01", ""),
    TRIANGLE(2, "00 10 01", "01 12 20", "01 12 20"),
    QUADRILATERAL(2, "00 10 11 01", "01 12 23 30 0123", "01 12 23 30"),
    TETRAHEDRON(3, "000 100 010 001", "01 12 20 30 32 31", "021 013 032 312"),
    HEXAHEDRON(
            3,
            "000 100 110 010 001 101 111 011",
            "01 03 04 12 15 23 26 37 45 47 56 67 0321 0154 0473 1265 2376 4567 01234567",
            "0321 0154 0473 1265 2376 4567");

    private final int dimension;
    private final int corners;
    private final int[][] parents;
    private final int[][] facets;
    private final double[][] places;

    Shape(int dimension, String cornerPlaces, String furtherNodes, String facetCorners) {
        this.dimension = dimension;
        int[][] unit = digits(cornerPlaces);
        corners = unit.length;
        parents = Stream.concat(
                        IntStream.range(0, corners).mapToObj(c -> new int[] {c}), Arrays.stream(digits(furtherNodes)))
                .toArray(int[][]::new);
        facets = digits(facetCorners);
        places = new double[parents.length][dimension];
        for (int node = 0; node < parents.length; node++) {
            for (int corner : parents[node]) {
                for (int axis = 0; axis < dimension; axis++) {
                    places[node][axis] += (double) unit[corner][axis] / parents[node].length;
                }
            }
        }
    }

    private static int[][] digits(String words) {
        return Arrays.stream(words.split(" "))
                .filter(word -> !word.isEmpty())
                .map(word -> word.chars().map(c -> c - '0').toArray())
                .toArray(int[][]::new);
    }

    public int dimension() {
        return dimension;
    }

    public int corners() {
        return corners;
    }

    /** The number of nodes of the quadratic element. */
    public int nodes() {
        return parents.length;
    }

    /** The corners whose mean a node of the quadratic element is. */
    public int[] parents(int node) {
        return parents[node];
    }

    /** The reference coordinates of a node of the quadratic element, each 0, ½ or 1. */
    public double[] place(int node) {
        return places[node];
    }

    boolean isSimplex() {
        return corners == dimension + 1;
    }

    /** The shape of the sides. */
    public Shape facet() {
        return dimension == 2 ? LINE : isSimplex() ? TRIANGLE : QUADRILATERAL;
    }

    /** The corners of each side. */
    int[][] facets() {
        return facets;
    }

    /** The node of the quadratic element at the mean of some of its nodes. */
    int nodeAmid(int... nodes) {
        double[] mean = mean(nodes);
        return IntStream.range(0, places.length)
                .filter(node -> Arrays.equals(places[node], mean))
                .findFirst()
                .orElseThrow();
    }

    /** The reference coordinates of the mean of some nodes of the quadratic element. */
    public double[] mean(int... nodes) {
        double[] mean = new double[dimension];
        Arrays.setAll(
                mean,
                axis -> Arrays.stream(nodes)
                                .mapToDouble(node -> places[node][axis])
                                .sum()
                        / nodes.length);
        return mean;
    }

    /** The corners of the cells of half the size, as nodes of the quadratic element. */
    int[][] children() {
        return switch (this) {
            case TRIANGLE -> digits("035 314 542 453");
            // Bey's order, in which repeated refinement gives only three shapes; half are then mirror images.
            case TETRAHEDRON -> digits("0467 4159 6528 7983 4679 4659 6798 6598");
            default ->
                IntStream.range(0, corners)
                        .mapToObj(child -> IntStream.range(0, corners)
                                .map(corner -> nodeAmid(child, corner))
                                .toArray())
                        .toArray(int[][]::new);
        };
    }

    /** Moves reference coordinates to a near point of the cell, if they lie outside it. */
    void clamp(double[] place) {
        double sum = 0;
        for (int axis = 0; axis < dimension; axis++) {
            place[axis] = Math.max(isSimplex() ? place[axis] : Math.min(place[axis], 1), 0);
            sum += place[axis];
        }
        for (int axis = 0; axis < dimension && isSimplex() && sum > 1; axis++) {
            place[axis] /= sum;
        }
    }
}
