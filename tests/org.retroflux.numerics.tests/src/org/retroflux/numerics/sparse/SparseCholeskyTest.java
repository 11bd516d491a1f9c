package org.retroflux.numerics.sparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparseCholeskyTest {
    /** The five-point Laplacian on a square, held at its rim. */
    private static SparseMatrix grid(int side) {
        SparseBuilder matrix = new SparseBuilder(side * side, side * side);
        for (int i = 0; i < side * side; i++) {
            matrix.add(i, i, 4);
            for (int j : new int[] {i % side > 0 ? i - 1 : -1, i - side}) {
                if (j >= 0) {
                    matrix.add(i, j, -1);
                    matrix.add(j, i, -1);
                }
            }
        }
        return matrix.build();
    }

    private static double[] gridPoints(int side) {
        return IntStream.range(0, side * side)
                .boxed()
                .flatMapToDouble(i -> DoubleStream.of(i % side, i / side, 0))
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void solvesRandomMatricesWhateverTheCoordinates(int seed) {
        Random random = new Random(seed);
        int size = 1 + random.nextInt(300);
        SparseBuilder builder = new SparseBuilder(size, size);
        IntStream.range(0, size).forEach(i -> builder.add(i, i, 0.1));
        for (int link = 0; link < size * seed / 2; link++) {
            int i = random.nextInt(size);
            int j = random.nextInt(size);
            double weight = random.nextDouble();
            builder.add(i, i, weight);
            builder.add(j, j, weight);
            builder.add(i, j, -weight);
            builder.add(j, i, -weight);
        }
        SparseMatrix matrix = builder.build();
        double[] coordinates =
                random.ints(3L * size, 0, seed * seed).asDoubleStream().toArray();
        double[][] expected = {
            random.doubles(size).toArray(), random.doubles(size).toArray()
        };
        double[][] sides = {matrix.times(expected[0]), matrix.times(expected[1])};
        new SparseCholesky(matrix, new Dissection(matrix, coordinates)).solve(sides);
        assertArrayEquals(expected[0], sides[0], 1e-11);
        assertArrayEquals(expected[1], sides[1], 1e-11);
    }

    @Test
    void fillOnAGridIsWithinGeorgesBound() {
        int side = 127;
        SparseMatrix matrix = grid(side);
        Dissection dissection = new Dissection(matrix, gridPoints(side));
        assertTrue(dissection.entries() < 7.75 * side * side * 7, "entries: " + dissection.entries());
        double[] expected = new Random(1).doubles(side * side).toArray();
        double[] b = matrix.times(expected);
        new SparseCholesky(matrix, dissection).solve(b);
        assertArrayEquals(expected, b, 1e-10);
    }

    @Test
    void theSolutionIsTheSameToTheBitOnOneThreadAndOnSeveral() {
        int side = 200;
        SparseMatrix matrix = grid(side);
        double[][] solutions = new double[2][];
        for (int run = 0; run < 2; run++) {
            double[] b = new Random(1).doubles(side * side).toArray();
            try (ForkJoinPool pool = new ForkJoinPool(1 + 3 * run)) {
                pool.submit(() -> new SparseCholesky(matrix, new Dissection(matrix, gridPoints(side))).solve(b))
                        .join();
            }
            solutions[run] = b;
        }
        assertArrayEquals(solutions[0], solutions[1]);
    }

    @Test
    void refusesAnIndefiniteMatrix() {
        SparseBuilder builder = new SparseBuilder(36, 36);
        grid(6).forEach((i, j, value) -> builder.add(i, j, i == j ? 2 : value));
        SparseMatrix matrix = builder.build();
        Dissection dissection = new Dissection(matrix, gridPoints(6));
        assertThrows(ArithmeticException.class, () -> new SparseCholesky(matrix, dissection));
    }

    @Test
    void gmresSolvesAnUnsymmetricSystemAndSaysWhenItHasNot() {
        SparseBuilder builder = new SparseBuilder(36, 36);
        grid(6).forEach((i, j, value) -> builder.add(i, j, i < j ? 0.3 * value : value));
        SparseMatrix matrix = builder.build();
        double[] expected = new Random(2).doubles(36).toArray();
        Gmres.Outcome outcome = Gmres.solve(matrix::times, matrix.times(expected), 1e-13, 40);
        assertTrue(outcome.converged());
        assertArrayEquals(expected, outcome.solution(), 1e-11);
        assertFalse(Gmres.solve(matrix::times, matrix.times(expected), 1e-13, 2).converged());
    }
}
