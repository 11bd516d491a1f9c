package org.retroflux.numerics.dense;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.sparse.DenseCholesky;

/** Compares the tuned kernels with plain loops, at sizes on both sides of their blocks and of sharing among cores. */
class ProductsTest {
    private static double[][] random(Random random, int rows, int columns) {
        double[][] matrix = new double[rows][];
        Arrays.setAll(matrix, i -> random.doubles(columns, -1, 1).toArray());
        return matrix;
    }

    private static void assertProduct(double[][] a, double[][] b, double[][] found) {
        for (int i = 0; i < a.length; i++) {
            double[] expected = new double[found[i].length];
            for (int k = 0; k < b.length; k++) {
                for (int j = 0; j < expected.length; j++) {
                    expected[j] += a[i][k] * b[k][j];
                }
            }
            assertArrayEquals(expected, found[i], 1e-11);
        }
    }

    @ParameterizedTest
    @CsvSource({"1,1,1", "2,0,3", "3,2,4", "4,5,2", "8,49,17", "151,98,200"})
    void productsAreThoseOfThePlainLoops(int rows, int inner, int columns) {
        Random random = new Random(rows);
        double[][] a = random(random, rows, inner);
        double[][] b = random(random, inner, columns);
        assertProduct(a, b, Matrices.product(a, b, columns));
        assertProduct(Matrices.transposed(b, columns), b, Matrices.gram(b, columns));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 7, 49, 50, 400})
    void choleskyFindsTheFactorThatAMatrixWasMadeFrom(int size) {
        Random random = new Random(size);
        double[][] upper = random(random, size, size);
        double logDeterminant = 0;
        for (int i = 0; i < size; i++) {
            Arrays.fill(upper[i], 0, i, 0);
            upper[i][i] += 2 + Math.sqrt(size);
            logDeterminant += 2 * Math.log(upper[i][i]);
        }
        DenseCholesky factor = new DenseCholesky(Matrices.gram(upper, size));
        double[] x = random.doubles(size).toArray();
        assertArrayEquals(x, factor.backward(Matrices.times(upper, x)), 1e-11);
        assertArrayEquals(x, factor.forward(Matrices.transposeTimes(upper, x, size)), 1e-11);
        assertEquals(logDeterminant, factor.logDeterminant(), 1e-9);
    }

    @Test
    void aFailureOnAnyCoreKeepsItsMessage() {
        Exception failure = assertThrows(
                ArithmeticException.class,
                () -> Cores.share(50, job -> {
                    if (job == 31) {
                        throw new ArithmeticException("job 31");
                    }
                }));
        assertEquals("job 31", failure.getMessage());
    }
}
