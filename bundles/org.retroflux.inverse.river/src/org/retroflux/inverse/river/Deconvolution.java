package org.retroflux.inverse.river;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.sparse.DenseCholesky;

/**
 * A rate from records that are convolutions of it: least squares with a penalty on its first differences, under the
 * largest weight that keeps the misfit within a target. The rate starts from 0.
 */
final class Deconvolution {
    /** The weight is sought over so many powers of ten on either side of the matrix's own size. */
    private static final double DECADES = 8;

    private static final int HALVINGS = 9;

    private final double[][] normal;
    private final double[] projection;
    private double total;

    /** For so many times. */
    Deconvolution(int times) {
        normal = new double[times - 1][times - 1];
        projection = new double[times - 1];
    }

    /** Adds record(k) = Σ response(k − j)·rate(j), with noise of a size. */
    Deconvolution with(double[] response, double[] record, double noise) {
        int size = projection.length;
        double weight = 1 / (noise * noise);
        for (int apart = 0; apart < size; apart++) {
            // Each step up a diagonal has one more reading in common.
            double sum = 0;
            for (int j = size - 1; j >= apart; j--) {
                int lag = size - 1 - j;
                sum += weight * response[lag] * response[lag + apart];
                normal[j - apart][j] += sum;
            }
        }
        for (int j = 0; j < size; j++) {
            total += weight * record[j + 1] * record[j + 1];
            for (int k = j; k < size; k++) {
                projection[j] += weight * response[k - j] * record[k + 1];
            }
        }
        return this;
    }

    /** @param target of the norm of the weighted misfit; if no weight meets it, a little more than the least misfit */
    double[] rate(double target, Progress progress) {
        double low = -DECADES;
        double high = DECADES;
        double allowed = Math.max(target * target, 1.1 * misfit(low));
        for (int halving = 0; halving < HALVINGS; halving++) {
            progress.checkCancelled();
            double middle = (low + high) / 2;
            boolean within = misfit(middle) <= allowed;
            low = within ? middle : low;
            high = within ? high : middle;
        }
        return DoubleStream.concat(DoubleStream.of(0), Arrays.stream(solve(low)))
                .toArray();
    }

    private double misfit(double decade) {
        double[] rate = solve(decade);
        double roughness = 0;
        for (int j = 0; j < rate.length; j++) {
            roughness += Math.pow(rate[j] - (j == 0 ? 0 : rate[j - 1]), 2);
        }
        return total - Vectors.dot(rate, projection) - weight(decade) * roughness;
    }

    private double weight(double decade) {
        return normal[0][0] * Math.pow(10, decade);
    }

    private double[] solve(double decade) {
        double weight = weight(decade);
        double[][] matrix = Arrays.stream(normal).map(double[]::clone).toArray(double[][]::new);
        for (int j = 0; j < matrix.length; j++) {
            matrix[j][j] += weight;
            if (j > 0) {
                matrix[j - 1][j - 1] += weight;
                matrix[j - 1][j] -= weight;
            }
        }
        try {
            return new DenseCholesky(matrix).solve(projection);
        } catch (ArithmeticException e) {
            throw new SolverException("Nothing that is released at the place found reaches the sensors in time.");
        }
    }
}
