package org.retroflux.io.plot;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.retroflux.model.quantity.Numbers;

/** Round values to mark on an axis. */
public final class Ticks {
    private Ticks() {}

    /** About {@code count} multiples of 1, 2 or 5 times a power of ten, from min to max; none if they are no range. */
    public static double[] linear(double min, double max, int count) {
        double rough = (max - min) / Math.max(count, 1);
        if (!(rough > Math.max(1e-14 * Math.abs(max), 1e-300)) || Double.isInfinite(rough)) {
            return new double[0];
        }
        int power = (int) Math.floor(Math.log10(rough));
        double leading = rough / Math.pow(10, power);
        BigDecimal step = BigDecimal.valueOf(leading < 1.5 ? 1 : leading < 3.3 ? 2 : leading < 7.5 ? 5 : 10, -power);
        return LongStream.rangeClosed((long) Math.ceil(min / step.doubleValue() - 1e-9), (long)
                        Math.floor(max / step.doubleValue() + 1e-9))
                .mapToDouble(
                        multiple -> step.multiply(BigDecimal.valueOf(multiple)).doubleValue())
                .toArray();
    }

    /** Powers of ten between two positive values; linear ticks where fewer than two of those fall between. */
    public static double[] logarithmic(double min, double max, int count) {
        int first = (int) Math.ceil(Math.log10(min) - 1e-9);
        int last = (int) Math.floor(Math.log10(max) + 1e-9);
        if (last <= first) {
            return linear(min, max, Math.min(count, 4));
        }
        int stride = Math.ceilDiv(last - first, Math.max(count, 1));
        return IntStream.rangeClosed(first, last)
                .filter(power -> power % stride == 0)
                .mapToDouble(power -> BigDecimal.valueOf(1, -power).doubleValue())
                .toArray();
    }

    /** A tick's text, with a typographic minus. */
    public static String label(double tick) {
        return Numbers.format(tick).replace('-', '−');
    }
}
