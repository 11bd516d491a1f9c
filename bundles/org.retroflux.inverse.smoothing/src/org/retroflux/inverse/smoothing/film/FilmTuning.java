package org.retroflux.inverse.smoothing.film;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.numerics.optimise.SimplexSearch;
import org.retroflux.numerics.statistics.Noise;

/**
 * Searches for the prior under which a sample of the ripples is most probable. Each scale is sought as the logarithm of
 * its ratio to a natural value, and is held loosely to that.
 */
final class FilmTuning {
    /** The sample takes every long ripple and ever fewer short ones, which are many and alike. */
    private static final int SAMPLE = 48;

    private static final int MAX_LAGS = 4;
    private static final int SCALES = 7;

    /** How far each logarithm may well be from 0, and can be at most. */
    private static final double[] DOUBT = {3, 3, 1.5, 1, 1.5, 1, 0.5};

    private static final double FARTHEST = 4;

    /** A difference in the logarithm of the likelihood that tells two priors apart. */
    private static final double MARKED = 2;

    private final List<Function<FilmPrior, RippleModel>> sample;
    private final FilmPrior natural;
    private final boolean noiseIsStated;
    private final Progress progress;

    private record Choice(int lags, SimplexSearch.Point found) {}

    /** The stated noise is in K, or null. */
    FilmTuning(Film film, Double statedNoise, Progress progress) {
        this.progress = progress;
        noiseIsStated = statedNoise != null;
        double[] wavenumbers = film.wavenumbers();
        List<Integer> byLength = IntStream.range(0, wavenumbers.length)
                .boxed()
                .sorted(Comparator.comparingDouble(ripple -> wavenumbers[ripple]))
                .toList();
        int[] chosen = IntStream.rangeClosed(0, SAMPLE)
                .map(i -> byLength.get(Math.max(i, (int) Math.pow(byLength.size(), i / (double) SAMPLE) - 1)))
                .distinct()
                .toArray();
        sample = Arrays.stream(chosen).mapToObj(film::ripple).toList();
        double floor = Noise.floor(film.amplitude(0)) / Math.sqrt(wavenumbers.length);
        double noise = noiseIsStated
                ? statedNoise
                : Math.max(
                        floor,
                        byLength.reversed().stream()
                                .limit(SAMPLE)
                                .mapToDouble(ripple -> Noise.fromDifferences(film.amplitude(ripple)))
                                .filter(Double::isFinite)
                                .average()
                                .orElse(floor));
        IntToDoubleFunction size = ripple -> Math.sqrt((noise * noise
                        + Arrays.stream(film.amplitude(ripple))
                                .filter(Double::isFinite)
                                .map(a -> a * a)
                                .average()
                                .orElse(0))
                / film.gain(ripple));
        double[] times = film.times();
        natural = new FilmPrior(
                0,
                size.applyAsDouble(0),
                Arrays.stream(chosen, 1, 9).mapToDouble(size).average().orElseThrow(),
                0.5 / wavenumbers[chosen[1]],
                2.5,
                Math.sqrt(film.step() * (times[times.length - 1] - times[0])) * 3,
                0.5,
                noise);
    }

    FilmPrior best() {
        Choice best = search(3, new double[SCALES], 0.7, 24);
        for (int direction : new int[] {-1, 1}) {
            for (int lags = 3 + direction;
                    lags == best.lags() + direction && lags >= 1 && lags <= MAX_LAGS;
                    lags += direction) {
                Choice next = search(lags, best.found().place(), 0.5, 14);
                best = next.found().value() > best.found().value() ? next : best;
            }
        }
        return prior(best.lags(), best.found().place());
    }

    private Choice search(int lags, double[] start, double step, int evaluationsPerScale) {
        return new Choice(
                lags,
                SimplexSearch.maximise(
                        logarithms -> merit(lags, logarithms), start, step, MARKED, SCALES * evaluationsPerScale));
    }

    private double merit(int lags, double[] logarithms) {
        progress.checkCancelled();
        double[] doubts = IntStream.range(0, SCALES)
                .mapToDouble(i -> Math.abs(logarithms[i] / DOUBT[i]))
                .toArray();
        if (Arrays.stream(doubts).anyMatch(doubt -> doubt > FARTHEST)) {
            return Double.NaN;
        }
        FilmPrior prior = prior(lags, logarithms);
        // Summed in order, so that the result does not depend on the number of threads.
        double[] each = sample.parallelStream()
                .mapToDouble(ripple -> ripple.apply(prior).logLikelihood())
                .toArray();
        return Arrays.stream(each).sum()
                - Arrays.stream(doubts).map(doubt -> doubt * doubt / 2).sum();
    }

    private FilmPrior prior(int lags, double[] logarithms) {
        double[] ratio = Arrays.stream(logarithms).map(Math::exp).toArray();
        return new FilmPrior(
                lags,
                natural.level() * ratio[0],
                natural.variation() * ratio[1],
                natural.length() * ratio[2],
                natural.smoothness() * ratio[3],
                natural.duration() * ratio[4],
                Math.min(natural.haste() * ratio[5], 1),
                // The shortest ripples show the noise so well that it takes smaller steps.
                natural.noise() * (noiseIsStated ? 1 : Math.pow(ratio[6], 0.2)));
    }
}
