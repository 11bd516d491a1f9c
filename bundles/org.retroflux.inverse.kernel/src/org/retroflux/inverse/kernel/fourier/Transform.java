package org.retroflux.inverse.kernel.fourier;

import java.util.Arrays;
import org.retroflux.core.Progress;

/** The discrete Fourier transform of any length, as Bluestein's convolution. Its kernel is e^(−2πi jk/n). */
final class Transform {
    private final int length;

    /** e^(−πi k²/n), as its real and imaginary parts. */
    private final double[][] chirp;

    private final double[][] chirpSpectrum;

    /** The first half of the roots of unity of the padded length. */
    private final double[][] roots;

    private Transform(int length) {
        this.length = length;
        int padded = Integer.highestOneBit(2 * length - 1) * 2;
        chirp = new double[2][length];
        chirpSpectrum = new double[2][padded];
        for (int k = 0; k < length; k++) {
            double angle = Math.PI * ((long) k * k % (2 * length)) / length;
            chirp[0][k] = Math.cos(angle);
            chirp[1][k] = -Math.sin(angle);
            for (int at : new int[] {k, (padded - k) % padded}) {
                chirpSpectrum[0][at] = chirp[0][k] / padded;
                chirpSpectrum[1][at] = -chirp[1][k] / padded;
            }
        }
        roots = new double[2][padded / 2];
        Arrays.setAll(roots[0], k -> Math.cos(2 * Math.PI * k / padded));
        Arrays.setAll(roots[1], k -> -Math.sin(2 * Math.PI * k / padded));
        byHalves(chirpSpectrum[0], chirpSpectrum[1]);
    }

    /** Transforms an array along all its axes, in place; the last one changes fastest. */
    static void forward(double[] real, double[] imaginary, int[] sizes, Progress progress) {
        int stride = real.length;
        for (int size : sizes) {
            stride /= size;
            Transform transform = new Transform(size);
            for (int line = 0; size > 1 && line < real.length / size; line++) {
                progress.checkCancelled();
                transform.apply(real, imaginary, line / stride * stride * size + line % stride, stride);
            }
        }
    }

    /** The inverse, but for the division by the number of values. */
    static void backward(double[] real, double[] imaginary, int[] sizes, Progress progress) {
        forward(imaginary, real, sizes, progress);
    }

    private void apply(double[] real, double[] imaginary, int first, int stride) {
        boolean isPowerOfTwo = Integer.bitCount(length) == 1;
        double[][] line = new double[2][isPowerOfTwo ? length : chirpSpectrum[0].length];
        for (int k = 0; k < length; k++) {
            line[0][k] = real[first + k * stride];
            line[1][k] = imaginary[first + k * stride];
        }
        if (isPowerOfTwo) {
            byHalves(line[0], line[1]);
        } else {
            multiply(line, chirp);
            byHalves(line[0], line[1]);
            multiply(line, chirpSpectrum);
            byHalves(line[1], line[0]);
            multiply(line, chirp);
        }
        for (int k = 0; k < length; k++) {
            real[first + k * stride] = line[0][k];
            imaginary[first + k * stride] = line[1][k];
        }
    }

    /** Cooley and Tukey's transform of a power of two. */
    private void byHalves(double[] real, double[] imaginary) {
        int count = real.length;
        for (int i = 1; i < count; i++) {
            int j = Integer.reverse(i) >>> (Integer.numberOfLeadingZeros(count) + 1);
            if (i < j) {
                swap(real, i, j);
                swap(imaginary, i, j);
            }
        }
        for (int half = 1; half < count; half *= 2) {
            int skip = roots[0].length / half;
            for (int first = 0; first < count; first += 2 * half) {
                for (int i = first, root = 0; i < first + half; i++, root += skip) {
                    double turnedReal = real[i + half] * roots[0][root] - imaginary[i + half] * roots[1][root];
                    double turnedImaginary = real[i + half] * roots[1][root] + imaginary[i + half] * roots[0][root];
                    real[i + half] = real[i] - turnedReal;
                    imaginary[i + half] = imaginary[i] - turnedImaginary;
                    real[i] += turnedReal;
                    imaginary[i] += turnedImaginary;
                }
            }
        }
    }

    private static void swap(double[] values, int i, int j) {
        double kept = values[i];
        values[i] = values[j];
        values[j] = kept;
    }

    private static void multiply(double[][] values, double[][] factors) {
        for (int k = 0; k < factors[0].length; k++) {
            double real = values[0][k] * factors[0][k] - values[1][k] * factors[1][k];
            values[1][k] = values[0][k] * factors[1][k] + values[1][k] * factors[0][k];
            values[0][k] = real;
        }
    }
}
