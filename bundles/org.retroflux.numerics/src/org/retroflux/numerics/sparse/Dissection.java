package org.retroflux.numerics.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.retroflux.numerics.dense.Cores;
import org.retroflux.numerics.dense.FactorRows;

/**
 * A fill-reducing order for a symmetric pattern, by nested dissection, and the supernodes of its Cholesky factor: each
 * separator is one. It serves every matrix whose entries lie within the pattern.
 *
 * <p>Source: George, Nested Dissection of a Regular Finite Element Mesh (1973).
 */
public final class Dissection {
    /** Fewer unknowns than this are cheaper as one dense block than parted further. */
    private static final int LEAF = 20;

    /** So many unknowns to order, or entries of the factor, are worth waking another core for. */
    private static final int SHARED = 5000;

    private static final long SHARED_ENTRIES = 250_000;

    /** A large factor is cut into about so many subtrees for the cores to choose from. */
    private static final int SUBTREES = 12;

    private final SparseMatrix pattern;
    private final int[] order;
    private final int[] rank;
    private final List<Supernode> supernodes = new ArrayList<>();
    private int depth;

    /**
     * Unknowns that are eliminated together. A front holds them in reverse, with the pivots last.
     *
     * @param index its place in the order of elimination
     * @param depth the number of supernodes above it
     * @param unknowns the first {@code pivots} are its own, and the rest are the later ones that they couple to
     * @param places where those later ones stand in the parent's front, in the order of its own
     * @param entries the number of entries of the factor in it and below it
     */
    record Supernode(
            int index, int depth, int pivots, int[] unknowns, int[] places, List<Supernode> children, long entries) {
        int size() {
            return unknowns.length;
        }

        /** The index at which its subtree begins. */
        int first() {
            return children.isEmpty() ? index : children.getFirst().first();
        }
    }

    /** The unknowns of a supernode, as their ranks: its own, and then the later ones that they couple to. */
    private record Branch(int pivots, int[] ranks, List<Branch> children) {}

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
        Arrays.fill(rank, -1);
        int[] all = new int[order.length];
        Arrays.setAll(all, i -> i);
        number(dissect(all, 0, new Bisector(pattern, coordinates)), new int[0], 0);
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
        return supernodes.getLast().entries();
    }

    /** Children come before their parent, so the root is the last. */
    List<Supernode> supernodes() {
        return supernodes;
    }

    /** The number of supernodes on the longest way from the root to a leaf. */
    int depth() {
        return depth;
    }

    /** Whether the subtrees below a supernode are worth sharing among the cores. */
    boolean isShared(Supernode node) {
        return node.entries() > Math.max(SHARED_ENTRIES, entries() / SUBTREES)
                && !node.children().isEmpty();
    }

    /** The unknown of each rank. */
    int[] order() {
        return order;
    }

    int rank(int unknown) {
        return rank[unknown];
    }

    /** Where the unknown of some rank stands among those of a supernode, from an index on. */
    int find(Supernode node, int from, int wanted) {
        int[] unknowns = node.unknowns();
        int ifOwn = from + wanted - rank[unknowns[from]];
        if (ifOwn < node.pivots()) {
            return ifOwn;
        }
        int low = node.pivots();
        for (int high = unknowns.length - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (rank[unknowns[middle]] < wanted) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        if (low == unknowns.length || rank[unknowns[low]] != wanted) {
            throw new IllegalArgumentException("The matrix has an entry outside the pattern that was ordered");
        }
        return low;
    }

    /** Gives some unknowns the ranks from the first on. All separators above them have theirs already. */
    private Branch dissect(int[] unknowns, int first, Bisector bisector) {
        Optional<Bisector.Cut> cut = unknowns.length > LEAF ? bisector.cut(unknowns) : Optional.empty();
        int[] own = cut.isPresent() ? cut.get().between() : unknowns;
        int firstOwn = first + unknowns.length - own.length;
        int[] ranks = new int[own.length];
        for (int i = 0; i < own.length; i++) {
            ranks[i] = firstOwn + i;
            rank[own[i]] = ranks[i];
            order[ranks[i]] = own[i];
        }
        Branch[] children = new Branch[cut.isPresent() ? 2 : 0];
        if (cut.isPresent()) {
            int[] below = cut.get().below();
            int[] above = cut.get().above();
            if (unknowns.length > SHARED) {
                Cores.share(
                        2,
                        c -> children[c] = dissect(c == 0 ? below : above, first + c * below.length, bisector.twin()));
            } else {
                children[0] = dissect(below, first, bisector);
                children[1] = dissect(above, first + below.length, bisector);
            }
        }
        int end = first + unknowns.length;
        int[] later = neighbours(own, end);
        for (Branch child : children) {
            later = union(later, child.ranks(), end);
        }
        return new Branch(own.length, union(ranks, later, 0), List.of(children));
    }

    /** The ranks from the least on that some unknowns have entries for, ascending, and some of them repeatedly. */
    private int[] neighbours(int[] unknowns, int least) {
        int[] found = new int[16];
        int count = 0;
        for (int unknown : unknowns) {
            for (int at = pattern.starts()[unknown]; at < pattern.starts()[unknown + 1]; at++) {
                int other = rank[pattern.indices()[at]];
                if (other >= least) {
                    found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
                    found[count++] = other;
                }
            }
        }
        Arrays.sort(found, 0, count);
        return Arrays.copyOf(found, count);
    }

    /** The distinct values from the least on of two ascending arrays. */
    private static int[] union(int[] one, int[] other, int least) {
        int[] both = new int[one.length + other.length];
        int count = 0;
        int wanted = least;
        for (int i = 0, j = 0; i + j < both.length; ) {
            int next = j == other.length || (i < one.length && one[i] <= other[j]) ? one[i++] : other[j++];
            if (next >= wanted) {
                both[count++] = next;
                wanted = next + 1;
            }
        }
        return Arrays.copyOf(both, count);
    }

    private Supernode number(Branch branch, int[] ofParent, int level) {
        depth = Math.max(depth, level + 1);
        int[] ranks = branch.ranks();
        Supernode[] children = new Supernode[branch.children().size()];
        long entries = FactorRows.entries(ranks.length, branch.pivots());
        for (int c = 0; c < children.length; c++) {
            children[c] = number(branch.children().get(c), ranks, level + 1);
            entries += children[c].entries();
        }
        int[] unknowns = new int[ranks.length];
        for (int i = 0; i < ranks.length; i++) {
            unknowns[i] = order[ranks[i]];
        }
        int[] places = new int[ranks.length - branch.pivots()];
        for (int i = 0, place = 0; i < places.length; place++) {
            if (ofParent[ofParent.length - 1 - place] == ranks[ranks.length - 1 - i]) {
                places[i++] = place;
            }
        }
        supernodes.add(
                new Supernode(supernodes.size(), level, branch.pivots(), unknowns, places, List.of(children), entries));
        return supernodes.getLast();
    }
}
