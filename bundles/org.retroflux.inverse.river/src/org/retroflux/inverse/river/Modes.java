package org.retroflux.inverse.river;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.retroflux.core.Progress;
import org.retroflux.fem.Assembly;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.steady.MixedSolver;
import org.retroflux.fem.stream.TransportTerms;
import org.retroflux.fem.stream.Waterway;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.regularisation.Svd;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseMatrix;

/**
 * The shapes in which a substance fades most slowly once nothing is released: c = e^(φ/2D_L) e·e^(−μt), where
 * −div(D∇e) + (R + |v|²/4D_L) e = μe. They are found by inverse iteration of a subspace.
 *
 * @param rates μ in 1/s, ascending
 * @param shapes c at the nodes, with 1 as its largest magnitude
 */
record Modes(double[] rates, double[][] shapes) {
    private static final int COUNT = 8;
    private static final int SPARE = 6;
    private static final int MOST_ITERATIONS = 60;

    /** Beyond this v·L/D_L a plume leaves as a whole, and the modes would cancel to no digits in following it. */
    private static final double MOST_PECLET = 40;

    static Modes of(FlowNet net, Progress progress) {
        if (net.length() / net.along() > MOST_PECLET) {
            return new Modes(new double[0], new double[0][]);
        }
        Mesh mesh = net.water().mesh();
        SparseMatrix stiffness = symmetricForm(net);
        SparseMatrix mass = Assembly.mass(mesh, mesh.regions());
        MixedSolver solver = new MixedSolver(stiffness, mesh.coordinates(), net.held());
        Random random = new Random(1);
        double[][] basis = Stream.generate(
                        () -> random.doubles(mesh.nodeCount(), -1, 1).toArray())
                .limit(COUNT + SPARE)
                .toArray(double[][]::new);
        double[] rates = new double[basis.length];
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            progress.checkCancelled();
            double before = rates[COUNT - 1];
            basis = Arrays.stream(basis)
                    .map(each -> solver.solve(mass.times(each)))
                    .toArray(double[][]::new);
            orthonormalise(basis, mass);
            basis = rotated(basis, stiffness, rates);
            if (Math.abs(rates[COUNT - 1] - before) < 1e-7 * before) {
                break;
            }
        }
        return new Modes(
                Arrays.copyOf(rates, COUNT),
                Arrays.stream(basis, 0, COUNT)
                        .map(each -> concentration(net, each))
                        .toArray(double[][]::new));
    }

    /** The symmetric part of advection is the term ½ v·n of the outflow, which is just what e has to meet there. */
    private static SparseMatrix symmetricForm(FlowNet net) {
        Waterway water = net.water();
        double[] decay = new double[water.mesh().nodeCount()];
        Arrays.setAll(decay, node -> net.decay() + Math.pow(water.speed(node), 2) / (4 * net.along()));
        Waterway fading = new Waterway(
                water.mesh(),
                water.open(),
                water.depth(),
                water.velocityX(),
                water.velocityY(),
                water.along(),
                water.across(),
                decay);
        SparseBuilder symmetric = new SparseBuilder(decay.length, decay.length);
        new TransportTerms(water).transfer(fading).forEach((row, column, value) -> {
            symmetric.add(row, column, value / (2 * net.depth()));
            symmetric.add(column, row, value / (2 * net.depth()));
        });
        return symmetric.build();
    }

    private static void orthonormalise(double[][] basis, SparseMatrix mass) {
        for (int i = 0; i < basis.length; i++) {
            double[] weighted = mass.times(basis[i]);
            double square = Vectors.dot(weighted, basis[i]);
            for (int j = i + 1; j < basis.length; j++) {
                Matrices.add(-Vectors.dot(weighted, basis[j]) / square, basis[i], basis[j]);
            }
            basis[i] = Arrays.stream(basis[i])
                    .map(value -> value / Math.sqrt(square))
                    .toArray();
        }
    }

    /** The best approximations to modes within an orthonormal basis; writes their rates. */
    private static double[][] rotated(double[][] basis, SparseMatrix stiffness, double[] rates) {
        int size = basis.length;
        Svd small = Svd.of(new DMatrixRMaj(Arrays.stream(basis)
                .map(each -> Matrices.times(basis, stiffness.times(each)))
                .toArray(double[][]::new)));
        double[][] modes = new double[size][basis[0].length];
        for (int i = 0; i < size; i++) {
            rates[i] = small.values()[size - 1 - i];
            for (int j = 0; j < size; j++) {
                Matrices.add(small.right().get(j, size - 1 - i), basis[j], modes[i]);
            }
        }
        return modes;
    }

    private static double[] concentration(FlowNet net, double[] mode) {
        double[] shape = new double[mode.length];
        Arrays.setAll(shape, node -> mode[node] * Math.exp(net.potential()[node] / (2 * net.along())));
        double largest = Arrays.stream(shape).map(Math::abs).max().orElseThrow();
        return Arrays.stream(shape).map(value -> value / largest).toArray();
    }
}
