package org.retroflux.numerics.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * A fill-reducing order for a symmetric pattern, by nested dissection, and the supernodes of its Cholesky factor: each
 * separator is one. It serves every matrix whose entries lie within the pattern.
 *
 * <p>Source: George, Nested Dissection of a Regular Finite Element Mesh (1973).
 */
public final class Dissection {
    /** Fewer unknowns than this are cheaper as one dense block than parted further. */
    private static final int LEAF = 12;

    private final SparseMatrix pattern;
    private final int[] order;
    private final int[] rank;
    private final List<Supernode> supernodes = new ArrayList<>();
    private int placed;

    /**
     * Unknowns that are eliminated together.
     *
     * @param index its place in the order of elimination
     * @param unknowns the first {@code pivots} are its own, and the rest are the later ones that they couple to
     */
    record Supernode(int index, int pivots, int[] unknowns, List<Supernode> children) {}

    /**
     * Orders the unknowns.
     *
     * @param coordinates x, y and z of one unknown after the other; they guide the cuts and affect only the speed
     */
    public Dissection(SparseMatrix pattern, double[] coordinates) {
        if (coordinates.length != 3 * pattern.rows()) {
            throw new IllegalArgumentException(coordinates.length + " coordinates for " + pattern.rows() + " unknowns");
        }
        this.pattern = pattern;
        order = new int[pattern.rows()];
        rank = new int[order.length];
        Supernode root =
                dissect(IntStream.range(0, order.length).toArray(), coordinates, new Separator.Finder(pattern));
        couple(root, new int[order.length]);
    }

    /** The order for a matrix whose pattern need not be symmetric; see the constructor. */
    public static Dissection ofAnyPattern(SparseMatrix matrix, double[] coordinates) {
        SparseBuilder symmetric = new SparseBuilder(matrix.rows(), matrix.rows());
        matrix.forEach((row, column, value) -> {
            symmetric.add(row, column, 0);
            symmetric.add(column, row, 0);
        });
        return new Dissection(symmetric.build(), coordinates);
    }

    /** The number of entries of the factor. */
    public long entries() {
        return supernodes.stream()
                .mapToLong(node -> (long) node.pivots() * (2 * node.unknowns().length - node.pivots() + 1) / 2)
                .sum();
    }

    /** Children come before their parent, so the root is the last. */
    List<Supernode> supernodes() {
        return supernodes;
    }

    int rank(int unknown) {
        return rank[unknown];
    }

    private Supernode dissect(int[] unknowns, double[] coordinates, Separator.Finder finder) {
        Separator best = null;
        double leastCost = Double.POSITIVE_INFINITY;
        for (int axis = 0; axis < 3 && unknowns.length > LEAF; axis++) {
            int along = axis;
            double[] sorted = new double[unknowns.length];
            Arrays.setAll(sorted, i -> coordinates[3 * unknowns[i] + along]);
            Arrays.sort(sorted);
            double median = sorted[sorted.length / 2];
            if (median > sorted[0]) {
                Separator cut = finder.find(unknowns, unknown -> coordinates[3 * unknown + along] < median);
                double cost = (cut.between().length + 1.0) / cut.below().length / cut.above().length;
                if (cost < leastCost) {
                    leastCost = cost;
                    best = cut;
                }
            }
        }
        List<Supernode> children = best == null
                ? List.of()
                : List.of(dissect(best.below(), coordinates, finder), dissect(best.above(), coordinates, finder));
        int[] own = best == null ? unknowns : best.between();
        for (int unknown : own) {
            rank[unknown] = placed;
            order[placed++] = unknown;
        }
        return new Supernode(-1, own.length, own, children);
    }

    /** Adds to each supernode the later unknowns that it couples to, directly or through its children. */
    private Supernode couple(Supernode bare, int[] seenBy) {
        List<Supernode> children =
                bare.children().stream().map(child -> couple(child, seenBy)).toList();
        int stamp = supernodes.size() + 1;
        IntStream.Builder ranks = IntStream.builder();
        IntConsumer include = unknown -> {
            if (seenBy[unknown] != stamp) {
                seenBy[unknown] = stamp;
                ranks.add(rank[unknown]);
            }
        };
        for (int own : bare.unknowns()) {
            include.accept(own);
            for (int at = pattern.starts()[own]; at < pattern.starts()[own + 1]; at++) {
                if (rank[pattern.indices()[at]] > rank[own]) {
                    include.accept(pattern.indices()[at]);
                }
            }
        }
        for (Supernode child : children) {
            Arrays.stream(child.unknowns(), child.pivots(), child.unknowns().length)
                    .forEach(include);
        }
        supernodes.add(new Supernode(
                stamp - 1,
                bare.pivots(),
                ranks.build().sorted().map(r -> order[r]).toArray(),
                children));
        return supernodes.getLast();
    }
}
