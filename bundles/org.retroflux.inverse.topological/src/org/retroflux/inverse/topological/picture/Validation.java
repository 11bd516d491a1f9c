package org.retroflux.inverse.topological.picture;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.numerics.optimise.Vectors;

/**
 * Judges restorations of a picture without knowing the truth. Adding some artificial noise to the picture, and taking a
 * multiple of it away, gives two pictures whose noises are independent. The first is restored, and its distance from the
 * second is the true error plus a constant. The noise is used with both signs, which cancels much of its own effect.
 */
final class Validation {

    /** The artificial noise, as a share of the real one. Less is truer to the picture, and more is steadier. */
    private static final double ADDED = 0.5;

    /** An edge must lower the error by so many standard deviations of the comparison. */
    private static final double EVIDENT = 3;

    private static final double TOLERANCE = 1e-3;

    private final Raster raster;
    private final double noise;
    private final List<double[]> inputs;
    private final List<double[]> references;

    /**
     * A restoration and how it did.
     *
     * @param length of the smoothing, in m
     * @param share of the pixels that are edges
     * @param error the sum of squares, but for a constant
     */
    record Trial(double length, double share, double error, List<double[]> restored) {}

    /** @param noise the standard deviation of the picture's own */
    Validation(Raster raster, double[] picture, double noise) {
        this.raster = raster;
        this.noise = noise;
        Random random = new Random(1);
        double[] added = DoubleStream.generate(() -> noise * random.nextGaussian())
                .limit(picture.length)
                .toArray();
        inputs = List.of(Vectors.plus(picture, ADDED, added), Vectors.plus(picture, -ADDED, added));
        references = List.of(Vectors.plus(picture, -1 / ADDED, added), Vectors.plus(picture, 1 / ADDED, added));
    }

    /** The best of these settings; one without edges, if there is one, unless edges are clearly better. */
    Trial best(double[] lengths, double[] shares, Progress progress) {
        Comparator<Trial> byError = Comparator.comparingDouble(Trial::error);
        Trial[] best = new Trial[2];
        for (int l = 0; l < lengths.length; l++) {
            progress.report("Choosing the smoothing and the edges", 0.9 * l / lengths.length);
            double length = lengths[l];
            List<CrackGradient> gradients = inputs.parallelStream()
                    .map(input -> new CrackGradient(raster, input, length, TOLERANCE))
                    .toList();
            for (double share : shares) {
                progress.checkCancelled();
                Trial trial = trial(length, share, gradients);
                int kind = share > 0 ? 1 : 0;
                best[kind] = best[kind] == null || byError.compare(trial, best[kind]) < 0 ? trial : best[kind];
            }
        }
        return best[0] == null || (best[1] != null && isClearlyBetter(best[1], best[0])) ? best[1] : best[0];
    }

    private Trial trial(double length, double share, List<CrackGradient> gradients) {
        List<double[]> restored = gradients.parallelStream()
                .map(gradient -> gradient.restored(share))
                .toList();
        return new Trial(length, share, squaredDistance(restored, references), restored);
    }

    private boolean isClearlyBetter(Trial one, Trial other) {
        double deviation =
                2 * noise * Math.sqrt((1 + 1 / (ADDED * ADDED)) * squaredDistance(one.restored(), other.restored()));
        return other.error() - one.error() > EVIDENT * deviation;
    }

    private static double squaredDistance(List<double[]> some, List<double[]> others) {
        return IntStream.range(0, some.size())
                .mapToObj(i -> Vectors.plus(some.get(i), -1, others.get(i)))
                .mapToDouble(difference -> Vectors.dot(difference, difference))
                .sum();
    }
}
