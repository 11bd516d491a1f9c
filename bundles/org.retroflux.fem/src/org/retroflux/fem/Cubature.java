package org.retroflux.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.sparse.SparseMatrix;

/**
 * The quadrature points of a plane body, with the polynomials and their gradients there. It integrates the terms of
 * first and second order whose coefficients vary within the cells. Immutable.
 */
public final class Cubature {

    private final Mesh mesh;
    private final Samples samples;
    private final List<Cell> cells = new ArrayList<>();
    private final double[] cellSizes;
    private final int[] regions;

    /** What is taken of a polynomial. */
    public enum Factor {
        VALUE,
        ALONG_X,
        ALONG_Y
    }

    /** ∫ coefficient · test(φᵢ) · trial(φⱼ), with a coefficient for each point. */
    public record Term(Factor test, Factor trial, double[] coefficient) {}

    /** @param factors by factor, point and node */
    private record Cell(int firstPoint, int[] nodes, double[][][] factors) {

        int points() {
            return factors[0].length;
        }
    }

    public Cubature(Mesh mesh) {
        this.mesh = mesh;
        samples = Samples.of(mesh, mesh.regions());
        cellSizes = new double[samples.size()];
        regions = new int[samples.size()];
        Mapping mapping = new Mapping(mesh);
        int next = 0;
        for (int region = 0; region < mesh.regions().size(); region++) {
            Cells part = mesh.regions().get(region);
            List<Quadrature.Point> rule = Quadrature.of(part.element());
            for (int cell = 0; cell < part.size(); cell++) {
                cells.add(new Cell(next, part.cell(cell), factors(mapping, part, cell, rule)));
                Arrays.fill(cellSizes, next, next + rule.size(), longestSide(part, cell));
                Arrays.fill(regions, next, next + rule.size(), region);
                next += rule.size();
            }
        }
    }

    private static double[][][] factors(Mapping mapping, Cells part, int cell, List<Quadrature.Point> rule) {
        double[][][] factors = new double[3][rule.size()][];
        for (int point = 0; point < rule.size(); point++) {
            mapping.moveTo(part, cell, rule.get(point).basis());
            factors[0][point] = rule.get(point).basis().values();
            for (int axis = 0; axis < 2; axis++) {
                double[] slopes = new double[part.element().nodes()];
                for (int local = 0; local < slopes.length; local++) {
                    slopes[local] = mapping.gradient(local, axis);
                }
                factors[1 + axis][point] = slopes;
            }
        }
        return factors;
    }

    private double longestSide(Cells part, int cell) {
        int corners = part.element().shape().corners();
        double longest = 0;
        for (int corner = 0; corner < corners; corner++) {
            double[] from = mesh.point(part.node(cell, corner));
            double[] to = mesh.point(part.node(cell, (corner + 1) % corners));
            longest = Math.max(longest, Math.hypot(to[0] - from[0], to[1] - from[1]));
        }
        return longest;
    }

    public Mesh mesh() {
        return mesh;
    }

    /** The points and their weights. */
    public Samples samples() {
        return samples;
    }

    public int size() {
        return samples.size();
    }

    public double x(int point) {
        return samples.coordinates()[3 * point];
    }

    public double y(int point) {
        return samples.coordinates()[3 * point + 1];
    }

    /** The longest side of the point's cell, in m. */
    public double cellSize(int point) {
        return cellSizes[point];
    }

    /** The name of the point's region. */
    public String region(int point) {
        return mesh.regions().get(regions[point]).name();
    }

    /** The value or a derivative at every point, of a function that is given at the nodes. */
    public double[] evaluate(Factor factor, double[] nodal) {
        double[] values = new double[size()];
        for (Cell cell : cells) {
            for (int point = 0; point < cell.points(); point++) {
                double[] factors = cell.factors()[factor.ordinal()][point];
                for (int local = 0; local < factors.length; local++) {
                    values[cell.firstPoint() + point] += factors[local] * nodal[cell.nodes()[local]];
                }
            }
        }
        return values;
    }

    /** Adds ∫ density · factor(φᵢ) to the load of every node. */
    public void addLoad(Factor factor, double[] density, double[] load) {
        for (Cell cell : cells) {
            for (int point = 0; point < cell.points(); point++) {
                double weight = weighted(density, cell.firstPoint() + point);
                double[] factors = cell.factors()[factor.ordinal()][point];
                for (int local = 0; local < factors.length; local++) {
                    load[cell.nodes()[local]] += weight * factors[local];
                }
            }
        }
    }

    private double weighted(double[] density, int point) {
        return density[point] * samples.weights()[point];
    }

    /** Gives the sum of the terms to a matrix, cell by cell. A cell in which all coefficients are 0 is left out. */
    public void assemble(List<Term> terms, SparseMatrix.Entries matrix) {
        for (Cell cell : cells) {
            int[] nodes = cell.nodes();
            double[][] block = new double[nodes.length][nodes.length];
            boolean touched = false;
            for (Term term : terms) {
                touched |= add(term, cell, block);
            }
            for (int i = 0; touched && i < nodes.length; i++) {
                for (int j = 0; j < nodes.length; j++) {
                    matrix.add(nodes[i], nodes[j], block[i][j]);
                }
            }
        }
    }

    private boolean add(Term term, Cell cell, double[][] block) {
        boolean touched = false;
        for (int point = 0; point < cell.points(); point++) {
            double weight = weighted(term.coefficient(), cell.firstPoint() + point);
            if (weight != 0) {
                touched = true;
                double[] test = cell.factors()[term.test().ordinal()][point];
                for (int i = 0; i < test.length; i++) {
                    Matrices.add(weight * test[i], cell.factors()[term.trial().ordinal()][point], block[i]);
                }
            }
        }
        return touched;
    }

    /** For every node, the mean over the cells around it of what is given at the points. */
    public double[] atNodes(double[] values) {
        double[] sums = new double[mesh.nodeCount()];
        double[] weights = new double[sums.length];
        for (Cell cell : cells) {
            for (int point = 0; point < cell.points(); point++) {
                for (int local = 0; local < cell.nodes().length; local++) {
                    double nearness = Math.abs(cell.factors()[0][point][local]);
                    sums[cell.nodes()[local]] += nearness * weighted(values, cell.firstPoint() + point);
                    weights[cell.nodes()[local]] += nearness * samples.weights()[cell.firstPoint() + point];
                }
            }
        }
        Arrays.setAll(sums, node -> sums[node] / weights[node]);
        return sums;
    }
}
