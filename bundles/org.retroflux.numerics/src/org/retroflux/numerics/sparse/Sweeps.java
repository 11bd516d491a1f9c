package org.retroflux.numerics.sparse;

import java.util.List;
import org.retroflux.numerics.dense.Cores;
import org.retroflux.numerics.dense.FactorRows;
import org.retroflux.numerics.dense.Products;
import org.retroflux.numerics.dense.Triangle;
import org.retroflux.numerics.sparse.Dissection.Supernode;

/**
 * The two passes of a solve through the tree of a Cholesky factor. Each front hands a short vector to its parent on the
 * way up, and takes one from it on the way down, so subtrees do not meet. A solve spends as long on many small fronts as
 * on their numbers, so all that it needs of them lies in a few arrays, in the order in which it passes. Immutable.
 */
final class Sweeps {
    /** The factor lies in arrays of up to so many entries. */
    private static final int STORE = 1 << 28;

    private final Dissection dissection;
    private final int[] order;
    private final int[] places;
    private final int[] sizes;
    private final int[] depths;
    private final int[] firstRanks;
    private final int[] firstPlaces;
    private final int[] offsets;
    private final double[][] stores;
    private final int[] widest;

    /** Keeps room for the rows of each supernode, which {@link #keep} fills. */
    Sweeps(Dissection dissection) {
        this.dissection = dissection;
        order = dissection.order();
        List<Supernode> supernodes = dissection.supernodes();
        sizes = new int[supernodes.size()];
        depths = new int[sizes.length];
        firstRanks = new int[sizes.length + 1];
        firstPlaces = new int[sizes.length + 1];
        offsets = new int[sizes.length];
        stores = new double[sizes.length][];
        widest = new int[dissection.depth()];
        long left = dissection.entries();
        double[] store = new double[0];
        int used = 0;
        for (Supernode node : supernodes) {
            int i = node.index();
            int entries = Math.toIntExact(FactorRows.entries(node.size(), node.pivots()));
            if (entries > store.length - used) {
                store = new double[Math.max((int) Math.min(left, STORE), entries)];
                used = 0;
            }
            stores[i] = store;
            offsets[i] = used;
            used += entries;
            left -= entries;
            sizes[i] = node.size();
            depths[i] = node.depth();
            widest[node.depth()] = Math.max(widest[node.depth()], node.size());
            firstRanks[i + 1] = firstRanks[i] + node.pivots();
            firstPlaces[i + 1] = firstPlaces[i] + node.places().length;
        }
        places = new int[firstPlaces[sizes.length]];
        for (Supernode node : supernodes) {
            System.arraycopy(node.places(), 0, places, firstPlaces[node.index()], node.places().length);
        }
    }

    void keep(Supernode node, Triangle eliminated) {
        rows(node.index()).fill(eliminated);
    }

    private FactorRows rows(int node) {
        return new FactorRows(stores[node], offsets[node], sizes[node], firstRanks[node + 1] - firstRanks[node]);
    }

    /** Overwrites the right-hand sides with their solutions. */
    void solve(double[][] sides) {
        Supernode root = dissection.supernodes().getLast();
        double[][] none = new double[sides.length][0];
        forward(root, sides, none);
        backward(root, sides, none);
    }

    /** Solves with the rows of a subtree, and adds what is left to the vectors of its parent. */
    private void forward(Supernode top, double[][] sides, double[][] parent) {
        if (dissection.isShared(top)) {
            double[][][] parts = new double[top.children().size()][sides.length][top.size()];
            Cores.share(parts.length, c -> forward(top.children().get(c), sides, parts[c]));
            for (int s = 0; s < sides.length; s++) {
                for (int c = 1; c < parts.length; c++) {
                    Products.add(1, parts[c][s], parts[0][s], top.size());
                }
                forward(top.index(), sides[s], parts[0][s], parent[s]);
            }
        } else {
            double[][][] vectors = vectors(top, parent);
            for (int node = top.first(); node <= top.index(); node++) {
                int level = depths[node] - top.depth();
                for (int s = 0; s < sides.length; s++) {
                    forward(node, sides[s], vectors[level + 1][s], vectors[level][s]);
                }
            }
        }
    }

    private void backward(Supernode top, double[][] sides, double[][] parent) {
        if (dissection.isShared(top)) {
            double[][] own = new double[sides.length][top.size()];
            for (int s = 0; s < sides.length; s++) {
                backward(top.index(), sides[s], own[s], parent[s]);
            }
            Cores.share(top.children().size(), c -> backward(top.children().get(c), sides, own));
        } else {
            double[][][] vectors = vectors(top, parent);
            int first = top.first();
            for (int node = top.index(); node >= first; node--) {
                int level = depths[node] - top.depth();
                for (int s = 0; s < sides.length; s++) {
                    backward(node, sides[s], vectors[level + 1][s], vectors[level][s]);
                }
            }
        }
    }

    /** Those of the parent, and then zeros for each level of a subtree, which serve all its fronts there in turn. */
    private double[][][] vectors(Supernode top, double[][] parent) {
        double[][][] vectors = new double[widest.length - top.depth() + 1][][];
        vectors[0] = parent;
        for (int level = 1; level < vectors.length; level++) {
            vectors[level] = new double[parent.length][widest[top.depth() + level - 1]];
        }
        return vectors;
    }

    /** Leaves zeros in its own vector, for the next front of its level. */
    private void forward(int node, double[] side, double[] own, double[] parent) {
        int firstPlace = firstPlaces[node];
        int passed = firstPlaces[node + 1] - firstPlace;
        int end = firstRanks[node] + sizes[node] - 1;
        for (int i = passed; i < sizes[node]; i++) {
            own[i] += side[order[end - i]];
        }
        rows(node).forward(own);
        for (int i = passed; i < sizes[node]; i++) {
            side[order[end - i]] = own[i];
            own[i] = 0;
        }
        for (int i = 0; i < passed; i++) {
            parent[places[firstPlace + i]] += own[i];
            own[i] = 0;
        }
    }

    private void backward(int node, double[] side, double[] own, double[] parent) {
        int firstPlace = firstPlaces[node];
        int passed = firstPlaces[node + 1] - firstPlace;
        int end = firstRanks[node] + sizes[node] - 1;
        for (int i = passed - 1; i >= 0; i--) {
            own[i] = parent[places[firstPlace + i]];
        }
        for (int i = passed; i < sizes[node]; i++) {
            own[i] = side[order[end - i]];
        }
        rows(node).backward(own);
        for (int i = passed; i < sizes[node]; i++) {
            side[order[end - i]] = own[i];
        }
    }
}
