package org.retroflux.fem;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/**
 * Finds the cells that a point may lie in, by the boxes around them. It looks at every cell for the first few points, and
 * builds a tree only for more, since that takes as long as many searches. Any number of threads may use it.
 */
final class CellBounds {
    /** How far a cell is looked at beyond its nodes, as a share of its size: curved sides bulge. */
    private static final double MARGIN = 0.1;

    private static final int SEARCHES_WITHOUT_TREE = 8;
    private static final int LEAF = 8;

    private final double[] coordinates;
    private final Cells cells;
    private final AtomicInteger searches = new AtomicInteger();
    private volatile Branch tree;

    /**
     * A box around some cells, which lists them if it has no boxes within.
     *
     * @param box the least x, y and z, and then the greatest
     */
    private record Branch(double[] box, List<Branch> within, int[] cells) {}

    CellBounds(Mesh mesh, Cells cells) {
        coordinates = mesh.coordinates();
        this.cells = cells;
    }

    Cells cells() {
        return cells;
    }

    /** The diagonal of a cell. */
    double size(int cell) {
        return measure(cell, new double[6]);
    }

    /** The cells whose box holds a point, ascending. */
    int[] around(double[] point) {
        IntStream.Builder found = IntStream.builder();
        double[] box = new double[6];
        if (tree == null && searches.incrementAndGet() <= SEARCHES_WITHOUT_TREE) {
            for (int cell = 0; cell < cells.size(); cell++) {
                test(cell, point, box, found);
            }
        } else {
            search(tree(), point, box, found);
        }
        int[] around = found.build().toArray();
        Arrays.sort(around);
        return around;
    }

    private void search(Branch branch, double[] point, double[] box, IntStream.Builder found) {
        if (holds(branch.box(), point)) {
            for (Branch inner : branch.within()) {
                search(inner, point, box, found);
            }
            for (int cell : branch.cells()) {
                test(cell, point, box, found);
            }
        }
    }

    private void test(int cell, double[] point, double[] box, IntStream.Builder found) {
        measure(cell, box);
        if (holds(box, point)) {
            found.add(cell);
        }
    }

    private static boolean holds(double[] box, double[] point) {
        return point[0] >= box[0]
                && point[0] <= box[3]
                && point[1] >= box[1]
                && point[1] <= box[4]
                && point[2] >= box[2]
                && point[2] <= box[5];
    }

    /** Writes the box of a cell, and returns the diagonal that it has without the margin. */
    private double measure(int cell, double[] box) {
        int width = cells.element().nodes();
        int[] nodes = cells.nodes();
        double square = 0;
        for (int axis = 0; axis < 3; axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int at = cell * width; at < (cell + 1) * width; at++) {
                double place = coordinates[3 * nodes[at] + axis];
                low = place < low ? place : low;
                high = place > high ? place : high;
            }
            box[axis] = low;
            box[axis + 3] = high;
            square += (high - low) * (high - low);
        }
        double size = Math.sqrt(square);
        for (int axis = 0; axis < 3; axis++) {
            box[axis] -= MARGIN * size;
            box[axis + 3] += MARGIN * size;
        }
        return size;
    }

    private synchronized Branch tree() {
        if (tree == null) {
            double[][] boxes = new double[cells.size()][6];
            int[] all = new int[boxes.length];
            for (int cell = 0; cell < all.length; cell++) {
                measure(cell, boxes[cell]);
                all[cell] = cell;
            }
            tree = enclose(all, 0, all.length, boxes);
        }
        return tree;
    }

    /** Halves the longest side of the box, or failing that the list. */
    private static Branch enclose(int[] all, int from, int to, double[][] boxes) {
        double[] box = from < to ? boxes[all[from]].clone() : new double[6];
        for (int i = from; i < to; i++) {
            widen(box, boxes[all[i]]);
        }
        if (to - from <= LEAF) {
            return new Branch(box, List.of(), Arrays.copyOfRange(all, from, to));
        }
        int longest = 0;
        for (int axis = 1; axis < 3; axis++) {
            longest = box[axis + 3] - box[axis] > box[longest + 3] - box[longest] ? axis : longest;
        }
        int split = from;
        for (int i = from; i < to; i++) {
            int cell = all[i];
            if (boxes[cell][longest] + boxes[cell][longest + 3] < box[longest] + box[longest + 3]) {
                all[i] = all[split];
                all[split++] = cell;
            }
        }
        split = split == from || split == to ? (from + to) / 2 : split;
        return new Branch(box, List.of(enclose(all, from, split, boxes), enclose(all, split, to, boxes)), new int[0]);
    }

    private static void widen(double[] box, double[] other) {
        for (int axis = 0; axis < 3; axis++) {
            box[axis] = Math.min(box[axis], other[axis]);
            box[axis + 3] = Math.max(box[axis + 3], other[axis + 3]);
        }
    }
}
