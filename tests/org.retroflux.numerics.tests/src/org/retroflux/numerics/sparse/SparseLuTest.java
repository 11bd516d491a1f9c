package org.retroflux.numerics.sparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparseLuTest {

    private static final int SIDE = 60;

    /** A five-point stencil on a square: the centre, and the neighbours before and after it. */
    private static SparseMatrix grid(double before, double after, double shift) {
        SparseBuilder matrix = new SparseBuilder(SIDE * SIDE, SIDE * SIDE);
        for (int i = 0; i < SIDE * SIDE; i++) {
            matrix.add(i, i, shift);
            for (int j : new int[] {i % SIDE > 0 ? i - 1 : -1, i - SIDE}) {
                if (j >= 0) {
                    matrix.add(i, j, -before);
                    matrix.add(j, i, -after);
                    matrix.add(i, i, 1);
                    matrix.add(j, j, 1);
                }
            }
        }
        return matrix.build();
    }

    private static double[] gridPoints() {
        return IntStream.range(0, SIDE * SIDE)
                .boxed()
                .flatMapToDouble(i -> DoubleStream.of(i % SIDE, i / SIDE, 0))
                .toArray();
    }

    private static void assertSolves(SparseMatrix matrix, double[] coordinates, double tolerance) {
        SparseLu factors = new SparseLu(matrix, coordinates);
        double[] expected = new Random(1).doubles(matrix.rows()).toArray();
        double[] b = matrix.times(expected);
        factors.solve(b);
        assertArrayEquals(expected, b, tolerance);
        b = matrix.transposeTimes(expected);
        factors.solveTransposed(b);
        assertArrayEquals(expected, b, tolerance);
    }

    /** The large entries lie far from the diagonal, so nearly every pivot is delayed. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void solvesRandomMatricesWithoutADiagonal(int seed) {
        Random random = new Random(seed);
        int size = 1 + random.nextInt(300);
        List<Integer> partners =
                new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Collections.shuffle(partners, random);
        SparseBuilder builder = new SparseBuilder(size, size);
        for (int i = 0; i < size; i++) {
            builder.add(i, partners.get(i), random.nextBoolean() ? seed : -seed);
            for (int link = 1; link < seed; link++) {
                builder.add(i, random.nextInt(size), random.nextDouble(-1, 1));
            }
        }
        assertSolves(
                builder.build(),
                random.ints(3L * size, 0, seed * seed).asDoubleStream().toArray(),
                1e-10);
    }

    @Test
    void solvesStrongConvection() {
        assertSolves(grid(51, -49, 0.1), gridPoints(), 1e-9);
    }

    @Test
    void solvesAnIndefiniteHelmholtzProblem() {
        assertSolves(grid(1, 1, -3.37), gridPoints(), 1e-8);
    }

    @Test
    void doesNotDependOnTheUnits() {
        Random random = new Random(3);
        double[] units =
                random.doubles(SIDE * SIDE, -12, 12).map(e -> Math.pow(10, e)).toArray();
        SparseBuilder builder = new SparseBuilder(units.length, units.length);
        grid(1.5, 0.5, 0.7).forEach((i, j, value) -> builder.add(i, j, units[i] * value * units[j]));
        SparseMatrix matrix = builder.build();
        double[] b = matrix.times(Arrays.stream(units).map(unit -> 1 / unit).toArray());
        new SparseLu(matrix, gridPoints()).solve(b);
        Arrays.setAll(b, i -> b[i] * units[i] - 1);
        assertArrayEquals(new double[b.length], b, 1e-8);
    }

    @Test
    void refusesASingularMatrix() {
        SparseBuilder builder = new SparseBuilder(2, 2);
        builder.add(0, 0, 0.1);
        builder.add(0, 1, 0.3);
        builder.add(1, 0, 0.7);
        builder.add(1, 1, 2.1);
        assertThrows(ArithmeticException.class, () -> new SparseLu(builder.build(), new double[6]));
    }
}
