package org.retroflux.releng.benchmarks;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.sparse.DenseCholesky;

/** Prints the GFLOP/s of the dense product and Cholesky factorisation for n = 1000, each the median of 30. */
public final class Kernels {
    private static final int SIZE = 1000;

    private Kernels() {}

    public static void main(String[] arguments) {
        Random random = new Random(1);
        double[][] matrix = new double[SIZE][];
        Arrays.setAll(matrix, i -> random.doubles(SIZE).toArray());
        double[][] definite = Matrices.gram(matrix, SIZE);
        IntStream.range(0, SIZE).forEach(i -> definite[i][i] += SIZE);
        double cube = Math.pow(SIZE, 3);
        System.out.println(rate(2 * cube, () -> Matrices.product(matrix, definite, SIZE)) + " "
                + rate(cube / 3, () -> new DenseCholesky(definite)));
    }

    private static double rate(double operations, Runnable work) {
        double[] nanoseconds = new double[30];
        for (int run = -nanoseconds.length; run < nanoseconds.length; run++) { // the first half lets the JVM compile
            long start = System.nanoTime();
            work.run();
            nanoseconds[Math.max(run, 0)] = System.nanoTime() - start;
        }
        return operations / Timing.median(nanoseconds);
    }
}
