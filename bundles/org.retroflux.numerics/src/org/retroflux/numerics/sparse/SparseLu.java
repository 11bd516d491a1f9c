package org.retroflux.numerics.sparse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.retroflux.numerics.sparse.Dissection.Supernode;

/**
 * The LU factorisation of a sparse matrix that may be unsymmetric or indefinite, by the multifrontal method with
 * threshold pivoting. It costs twice as much as {@link SparseCholesky}, so prefer that where it applies. The result does
 * not depend on the number of threads. Immutable.
 *
 * <p>Source: Duff and Reid, The Multifrontal Solution of Unsymmetric Sets of Linear Equations (1984).
 */
public final class SparseLu {

    private final Dissection dissection;
    private final Equilibration scales;
    private final PivotedFront[] fronts;
    private final int widest;

    /**
     * Orders and factors a matrix of any pattern.
     *
     * @param coordinates x, y and z of one unknown after the other; they affect only the speed
     * @throws ArithmeticException if it is singular to working precision
     */
    public SparseLu(SparseMatrix matrix, double[] coordinates) {
        this(matrix, Dissection.ofAnyPattern(matrix, coordinates));
    }

    /**
     * Factors a matrix that has no entry outside the pattern of the dissection.
     *
     * @throws ArithmeticException if it is singular to working precision
     */
    public SparseLu(SparseMatrix matrix, Dissection dissection) {
        this.dissection = dissection;
        scales = Equilibration.of(matrix);
        SparseMatrix scaled = scales.apply(matrix);
        fronts = new PivotedFront[dissection.supernodes().size()];
        PivotedFront root =
                eliminate(scaled, scaled.transposed(), dissection.supernodes().getLast());
        if (root.delayed() > 0) {
            throw new ArithmeticException("The matrix is singular: " + root.delayed() + " rows have no pivot");
        }
        widest = Arrays.stream(fronts).mapToInt(PivotedFront::size).max().orElse(0);
    }

    private PivotedFront eliminate(SparseMatrix matrix, SparseMatrix transposed, Supernode node) {
        int[] unknowns = node.unknowns();
        Stream<Supernode> below =
                unknowns.length > Fronts.PARALLEL ? node.children().parallelStream() : node.children().stream();
        List<PivotedFront> children =
                below.map(child -> eliminate(matrix, transposed, child)).toList();

        // What the children delayed stands behind the node's own pivots, which are what it was waiting for.
        int delayed = children.stream().mapToInt(PivotedFront::delayed).sum();
        int[] rows = new int[unknowns.length + delayed];
        Places places = new Places(Arrays.stream(unknowns).map(dissection::rank).toArray(), node.pivots(), delayed);
        for (int unknown : unknowns) {
            rows[places.of(dissection.rank(unknown))] = unknown;
        }
        int[] columns = rows.clone();
        PivotedFront front = new PivotedFront(rows, columns, node.pivots() + delayed);
        int next = node.pivots();
        for (int c = 0; c < children.size(); c++) {
            PivotedFront child = children.get(c);
            child.listDelayed(rows, columns, next);
            child.handOver(front, placesOf(node.children().get(c), next, child.delayed(), places));
            next += child.delayed();
        }
        for (int i = 0; i < node.pivots(); i++) {
            assemble(matrix, unknowns[i], 0, places, front::add);
            assemble(transposed, unknowns[i], 1, places, (column, row, value) -> front.add(row, column, value));
        }
        front.eliminate();
        fronts[node.index()] = front;
        return front;
    }

    /** Where the unknowns of a supernode stand in its front. */
    private record Places(int[] ranks, int own, int delayed) {

        int of(int rank) {
            int place = Arrays.binarySearch(ranks, rank);
            return place < own ? place : place + delayed;
        }
    }

    private int[] placesOf(Supernode child, int firstDelayed, int delayed, Places places) {
        int[] where = new int[delayed + child.unknowns().length - child.pivots()];
        Arrays.setAll(
                where,
                i -> i < delayed
                        ? firstDelayed + i
                        : places.of(dissection.rank(child.unknowns()[child.pivots() + i - delayed])));
        return where;
    }

    /** Gives the entries of a row that are eliminated at least {@code ahead} steps after its diagonal. */
    private void assemble(SparseMatrix matrix, int row, int ahead, Places places, SparseMatrix.Entries front) {
        int own = dissection.rank(row);
        int place = places.of(own);
        for (int at = matrix.starts()[row]; at < matrix.starts()[row + 1]; at++) {
            int rank = dissection.rank(matrix.indices()[at]);
            if (rank >= own + ahead) {
                front.add(place, places.of(rank), matrix.values()[at]);
            }
        }
    }

    /** Overwrites b with A⁻¹b. */
    public void solve(double[] b) {
        double[] reduced = product(scales.rows(), b);
        double[] work = new double[widest];
        for (PivotedFront front : fronts) {
            front.solveLower(reduced, work);
        }
        for (int f = fronts.length - 1; f >= 0; f--) {
            fronts[f].solveUpper(reduced, b, work);
        }
        Arrays.setAll(b, i -> b[i] * scales.columns()[i]);
    }

    /** Overwrites b with A⁻ᵀb. */
    public void solveTransposed(double[] b) {
        double[] reduced = product(scales.columns(), b);
        double[] work = new double[widest];
        for (PivotedFront front : fronts) {
            front.solveUpperTransposed(reduced, work);
        }
        for (int f = fronts.length - 1; f >= 0; f--) {
            fronts[f].solveLowerTransposed(reduced, b, work);
        }
        Arrays.setAll(b, i -> b[i] * scales.rows()[i]);
    }

    private static double[] product(double[] scale, double[] b) {
        if (b.length != scale.length) {
            throw new IllegalArgumentException(b.length + " values for " + scale.length + " unknowns");
        }
        double[] scaled = new double[b.length];
        Arrays.setAll(scaled, i -> scale[i] * b[i]);
        return scaled;
    }
}
