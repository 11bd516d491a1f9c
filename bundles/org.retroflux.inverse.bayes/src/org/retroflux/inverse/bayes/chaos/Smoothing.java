package org.retroflux.inverse.bayes.chaos;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.result.Points;
import org.retroflux.fem.Assembly;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Contour;
import org.retroflux.fem.Mesh;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Metric;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.sparse.DenseCholesky;
import org.retroflux.numerics.sparse.SparseMatrix;

/**
 * The inner products on the hidden face, with distances in units of its extent: the norm that is penalised, and the Sobolev
 * product in which the mean coefficient descends. Immutable.
 */
final class Smoothing {
    /**
     * The other terms descend in the plain product, slowed as much as the Sobolev one slows a wave of about this wavenumber.
     */
    private static final double WAVENUMBER = 7;

    private final Galerkin equations;
    private final double[][] mass;
    private final double[][] slopes;
    /** The weights of the parameters at each end of the face. */
    private final double[][] ends;

    private final double extent;

    /** For parameters at these nodes. */
    Smoothing(Galerkin equations, Points nodes) {
        this.equations = equations;
        Mesh mesh = equations.body().mesh();
        List<Cells> face = Galerkin.hiddenFace(equations.body()).cells();
        mass = onParameters(Assembly.mass(mesh, face));
        slopes = onParameters(Assembly.stiffness(mesh, face, 0, 1));
        List<Contour> runs = Contour.of(mesh, face);
        extent = runs.stream().mapToDouble(Contour::length).sum();
        ends = runs.stream()
                .filter(run -> !run.isClosed())
                .flatMap(run -> Stream.of(run.nodes()[0], run.nodes()[run.nodes().length - 1]))
                .map(node -> {
                    double[] row = new double[nodes.size()];
                    equations.spread().addRow(node, 1, row);
                    return row;
                })
                .toArray(double[][]::new);
    }

    private double[][] onParameters(SparseMatrix nodal) {
        SparseMatrix spread = equations.spread();
        double[][] matrix = new double[spread.columns()][spread.columns()];
        nodal.forEach((i, j, value) -> {
            for (int at = spread.starts()[i]; at < spread.starts()[i + 1]; at++) {
                spread.addRow(j, value * spread.values()[at], matrix[spread.indices()[at]]);
            }
        });
        return matrix;
    }

    /** The length of the face, in m. */
    double extent() {
        return extent;
    }

    private double[][] sobolev(double length) {
        return IntStream.range(0, mass.length)
                .mapToObj(i -> Vectors.plus(mass[i], length * length, slopes[i]))
                .toArray(double[][]::new);
    }

    /**
     * The metric of a descent.
     *
     * @param weight that of the penalty
     * @param length over which the gradient is smoothed, in m; 0 for not at all
     * @param fixedEnds whether the mean keeps its first values at the ends of the face
     */
    Metric metric(double weight, double length, boolean fixedEnds) {
        double[][] matrix = sobolev(length);
        int[] fixed = IntStream.range(0, matrix.length)
                .filter(i -> fixedEnds && Arrays.stream(ends).anyMatch(end -> end[i] > 0.5))
                .toArray();
        // A stiff spring holds an end to the last digits.
        Arrays.stream(fixed).forEach(i -> matrix[i][i] *= 1e16);
        DenseCholesky ofMean = new DenseCholesky(matrix);
        DenseCholesky ofOthers = new DenseCholesky(sobolev(0));
        double slowing = 1 / (1 + Math.pow(WAVENUMBER * length / extent, 2));
        double[][] norm = sobolev(extent);
        Chaos chaos = equations.chaos();
        double[][] across = IntStream.range(0, chaos.size())
                .mapToObj(i -> IntStream.range(0, chaos.size())
                        .mapToDouble(j -> chaos.meanGradients(i, j))
                        .toArray())
                .toArray(double[][]::new);
        return new Metric(
                slope -> {
                    double[][] terms = equations.split(slope);
                    Arrays.setAll(
                            terms,
                            i -> i == 0
                                    ? ofMean.solve(terms[0])
                                    : Arrays.stream(ofOthers.solve(terms[i]))
                                            .map(value -> slowing * value)
                                            .toArray());
                    return Galerkin.join(terms);
                },
                parameters -> {
                    double[][] terms = equations.split(parameters);
                    double[] along = Galerkin.join(equations.each(terms, term -> Matrices.times(norm, term)));
                    double[] between = Galerkin.join(Matrices.product(
                            across, equations.each(terms, term -> Matrices.times(mass, term)), mass.length));
                    return Arrays.stream(Vectors.plus(along, 1, between))
                            .map(value -> weight * value)
                            .toArray();
                },
                new double[chaos.size() * mass.length]);
    }
}
