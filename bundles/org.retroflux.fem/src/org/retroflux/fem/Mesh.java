package org.retroflux.fem;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A body of conforming elements, all of one order. Nobody changes the arrays.
 *
 * @param axisymmetric whether it is a section that is turned about the y axis
 * @param coordinates x, y and z of one node after the other
 * @param faces the named parts of the surface, one dimension below the regions
 */
public record Mesh(boolean axisymmetric, double[] coordinates, List<Cells> regions, List<Cells> faces) {
    public int dimension() {
        return regions.getFirst().element().shape().dimension();
    }

    public int order() {
        return regions.getFirst().element().order();
    }

    public int nodeCount() {
        return coordinates.length / 3;
    }

    public int cellCount() {
        return regions.stream().mapToInt(Cells::size).sum();
    }

    /** A copy of a node's x, y and z. */
    public double[] point(int node) {
        return Arrays.copyOfRange(coordinates, 3 * node, 3 * node + 3);
    }

    /** The cells of a region; none if there is no such region. */
    public List<Cells> region(String name) {
        return regions.stream().filter(cells -> cells.name().equals(name)).toList();
    }

    /** The cells of a face; none if there is no such face. */
    public List<Cells> face(String name) {
        return faces.stream().filter(cells -> cells.name().equals(name)).toList();
    }

    public List<String> regionNames() {
        return regions.stream().map(Cells::name).distinct().toList();
    }

    public List<String> faceNames() {
        return faces.stream().map(Cells::name).distinct().toList();
    }

    /** This mesh without the nodes that no region uses; the others keep their order. */
    public Mesh compact() {
        int[] used = Cells.nodes(regions);
        if (used.length == nodeCount()) {
            return this;
        }
        double[] kept = new double[3 * used.length];
        int[] numbers = new int[nodeCount()];
        Arrays.fill(numbers, -1);
        for (int i = 0; i < used.length; i++) {
            System.arraycopy(coordinates, 3 * used[i], kept, 3 * i, 3);
            numbers[used[i]] = i;
        }
        return with(kept, cells -> cells.renumbered(node -> numbers[node]));
    }

    /** A mesh with other nodes, whose regions and then faces are changed alike. */
    Mesh with(double[] nodes, UnaryOperator<Cells> change) {
        return new Mesh(
                axisymmetric,
                nodes,
                regions.stream().map(change).toList(),
                faces.stream().map(change).toList());
    }
}
