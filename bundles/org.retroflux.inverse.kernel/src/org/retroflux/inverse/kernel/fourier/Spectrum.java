package org.retroflux.inverse.kernel.fourier;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.retroflux.core.Progress;
import org.retroflux.inverse.kernel.PlainBlock;

/** The readings at one depth as waves, each of which the heat equation carries to any other depth on its own. */
final class Spectrum {
    private final PlainBlock block;
    private final double depth;
    private final List<Ticks> axes;
    private final int[] sizes;
    private final double[] real;
    private final double[] imaginary;

    /** θ of each wave, in 1/m. */
    private final Complex[] rates;

    private final Progress progress;

    /**
     * Transforms the readings.
     *
     * @param axes x, y and time, of which the last changes fastest in the values
     */
    Spectrum(PlainBlock block, double depth, List<Ticks> axes, double[] values, Progress progress) {
        this.block = block;
        this.depth = depth;
        this.axes = axes;
        this.progress = progress;
        sizes = axes.stream().mapToInt(Ticks::period).toArray();
        real = new double[sizes[0] * sizes[1] * sizes[2]];
        imaginary = new double[real.length];
        rates = new Complex[real.length];
        Ticks x = axes.get(0);
        Ticks y = axes.get(1);
        Ticks time = axes.get(2);
        for (int n = 0; n < real.length; n++) {
            int i = n / sizes[2] / sizes[1];
            int j = n / sizes[2] % sizes[1];
            int k = n % sizes[2];
            real[n] = k >= time.mirrored()
                    ? 0
                    : values[(x.source(i) * y.count() + y.source(j)) * time.count() + time.source(k)] / real.length;
            rates[n] = rate(Math.hypot(x.frequency(i), y.frequency(j)), time.frequency(k), block.diffusivity());
        }
        Transform.forward(real, imaginary, sizes, progress);
    }

    /** θ = √(ξ² + iτ/κ), whose real part is how fast a wave decays with depth. */
    static Complex rate(double wavenumber, double frequency, double diffusivity) {
        return new Complex(wavenumber * wavenumber, frequency / diffusivity).sqrt();
    }

    /** The root mean square of what a filter leaves of the readings. */
    double residual(Filter filter) {
        progress.checkCancelled();
        return norm(n -> 1 - filter.share(rates[n].getReal()));
    }

    /** The mean share of the waves that a filter passes, which is also that of white noise. */
    double passed(Filter filter) {
        return Arrays.stream(rates)
                .mapToDouble(rate -> filter.share(rate.getReal()))
                .average()
                .orElseThrow();
    }

    /** The greatest rate of decay among the waves, in 1/m. */
    double fastest() {
        return Arrays.stream(rates).mapToDouble(Complex::getReal).max().orElseThrow();
    }

    /** The root mean square of the filtered temperature at the front. */
    double frontSize(Filter filter) {
        return norm(n -> gain(n, filter, 0, false).norm());
    }

    /** Over the readings alone, so that the time at rest does not dilute it. */
    private double norm(IntToDoubleFunction factor) {
        return Math.sqrt((double) sizes[2]
                / axes.get(2).mirrored()
                * IntStream.range(0, real.length)
                        .mapToDouble(n -> Math.pow(factor.applyAsDouble(n), 2)
                                * (real[n] * real[n] + imaginary[n] * imaginary[n]))
                        .sum());
    }

    /** The temperature at a depth, laid out like the readings. */
    double[] temperature(Filter filter, double at) {
        return field(filter, at, false);
    }

    /** The flux into the front, in W/m². */
    double[] flux(Filter filter) {
        return field(filter, 0, true);
    }

    /** cosh((D − x)θ) / cosh((D − L)θ), or its flux, written so that a thick wall does not overflow. */
    private Complex gain(int n, Filter filter, double at, boolean isFlux) {
        Complex rate = rates[n];
        double share = filter.share(rate.getReal());
        if (share == 0) {
            return Complex.ZERO;
        }
        Complex echo = rate.multiply(-2 * (block.thickness() - at)).exp();
        Complex shape = isFlux ? Complex.ONE.subtract(echo).multiply(rate).multiply(block.conductivity()) : echo.add(1);
        return rate.multiply(depth - at)
                .add(Math.log(share))
                .exp()
                .multiply(shape)
                .divide(rate.multiply(-2 * (block.thickness() - depth)).exp().add(1));
    }

    private double[] field(Filter filter, double at, boolean isFlux) {
        double[] values = new double[real.length];
        double[] rest = new double[real.length];
        for (int n = 0; n < real.length; n++) {
            Complex wave = gain(n, filter, at, isFlux).multiply(new Complex(real[n], imaginary[n]));
            values[n] = wave.getReal();
            rest[n] = wave.getImaginary();
        }
        Transform.backward(values, rest, sizes, progress);
        int rows = axes.get(1).count();
        int times = axes.get(2).count();
        return IntStream.range(0, axes.get(0).count() * rows * times)
                .mapToDouble(n -> values[(n / times / rows * sizes[1] + n / times % rows) * sizes[2] + n % times])
                .toArray();
    }
}
