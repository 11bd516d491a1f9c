package org.retroflux.inverse.smoothing.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.Progress;
import org.retroflux.numerics.kalman.KalmanSmoother;
import org.retroflux.numerics.optimise.SimplexSearch;

/**
 * Searches for the prior under which the readings are most probable. Each scale is sought as the logarithm of its ratio
 * to a natural value, and is held loosely to that, so that one which the readings say nothing about stays reasonable.
 */
final class Tuning {
    private static final int NOISE = 0;
    private static final int DURATION = 1;

    /** Then come the level, the variation and the length of each unknown. */
    private static final int SHARED = 2;

    /** A difference in the logarithm of the likelihood that tells two priors apart. */
    private static final double MARKED = 1;

    private static final int MAX_LAGS = 4;

    private final Scatter scatter;
    private final Progress progress;
    private final boolean steady;
    private final double duration;
    private final List<Patterns.Scales> natural;

    /**
     * The least correlation length of each unknown: half the spacing of the sensors. With a shorter one, a spot over each
     * sensor would explain its readings, which fits as well and leaves the rest of the face to chance.
     */
    private final double[] shortest;

    private Choice best;
    private Optional<Choice> rougher = Optional.empty();

    private record Choice(Correlation correlation, int lags, double[] logarithms, double merit) {}

    /** Starts from the problem at the starting guess, for sensors that are about {@code spacing} m apart. */
    Tuning(Linearised first, Scatter scatter, double spacing, Progress progress) {
        this.scatter = scatter;
        this.progress = progress;
        double[] times = first.times();
        steady = times.length == 1;
        duration = steady ? 1 : Math.sqrt(first.usualStep() * (times[times.length - 1] - times[0]));
        double[] noise = scatter.times(1);
        double signal = Math.sqrt(1
                + IntStream.range(0, first.data().length)
                        .mapToDouble(i -> Math.pow(first.data()[i] / noise[i / times.length], 2))
                        .filter(Double::isFinite)
                        .average()
                        .orElseThrow());
        natural = first.visible().stream()
                .map(visible -> {
                    double size = visible.sought().isLogarithmic()
                            ? 1
                            : signal / visible.gain() / Math.sqrt(Math.min(times.length, 32));
                    return new Patterns.Scales(size, size, visible.sought().extent() / 4);
                })
                .toList();
        shortest = first.visible().stream()
                .mapToDouble(visible -> Math.min(spacing, visible.sought().extent()) / 2)
                .toArray();
        best = new Choice(
                Correlation.TWICE_DIFFERENTIABLE, steady ? 1 : 3, new double[SHARED + 3 * natural.size()], Double.NaN);
    }

    SurfacePrior prior() {
        return prior(best.correlation(), best.lags(), best.logarithms());
    }

    /**
     * The best prior of finite smoothness, if an infinitely smooth one won. Sensors cannot rule out detail between them,
     * which that one all but denies.
     */
    Optional<SurfacePrior> rival() {
        return rougher.map(choice -> prior(choice.correlation(), choice.lags(), choice.logarithms()));
    }

    /** Tunes the scales, and keeps the smoothness. */
    void tuneScales(Linearised problem) {
        best = search(problem, best.correlation(), best.lags(), 0.7, 15);
    }

    /** Tunes the scales, and tries rougher and smoother priors. */
    void tuneAll(Linearised problem) {
        tuneScales(problem);
        for (int tried = 0; !steady && tried != best.lags(); ) {
            int last = tried;
            tried = best.lags();
            List<Integer> neighbours = Stream.of(tried - 1, tried + 1)
                    .filter(lags -> lags >= 1 && lags <= MAX_LAGS && lags != last)
                    .toList();
            best = bestOf(neighbours, lags -> search(problem, best.correlation(), lags, 0.4, 8));
        }
        tuneCorrelation(problem);
    }

    private void tuneCorrelation(Linearised problem) {
        List<Correlation> neighbours = Arrays.stream(Correlation.values())
                .filter(other -> Math.abs(other.ordinal() - best.correlation().ordinal()) == 1)
                .toList();
        Choice before = best;
        best = bestOf(neighbours, other -> search(problem, other, best.lags(), 0.4, 8));
        rougher = best.correlation() == Correlation.SMOOTH ? Optional.of(before) : Optional.empty();
    }

    private <T> Choice bestOf(List<T> others, Function<T, Choice> search) {
        return Stream.concat(Stream.of(best), others.parallelStream().map(search).toList().stream())
                .max(Comparator.comparingDouble(Choice::merit))
                .orElseThrow();
    }

    /** A steady problem is so cheap that its search need not be cut short. */
    private Choice search(Linearised problem, Correlation correlation, int lags, double step, int evaluationsPerScale) {
        int budget = best.logarithms().length * (steady ? 60 : evaluationsPerScale);
        SimplexSearch.Point found = SimplexSearch.maximise(
                logarithms -> merit(problem, correlation, lags, logarithms),
                best.logarithms(),
                step,
                steady ? MARKED / 20 : MARKED,
                budget);
        return new Choice(correlation, lags, found.place(), found.value());
    }

    private double merit(Linearised problem, Correlation correlation, int lags, double[] logarithms) {
        progress.checkCancelled();
        double penalty = 0;
        for (int i = 0; i < logarithms.length; i++) {
            double doubt = i == NOISE ? scatter.doubt() : i == DURATION || (i - SHARED) % 3 == 2 ? 1.5 : 2;
            penalty += Math.pow(logarithms[i] / doubt, 2) / 2;
        }
        boolean isSensible = Arrays.stream(logarithms).allMatch(logarithm -> Math.abs(logarithm) < 9);
        return isSensible
                ? KalmanSmoother.logLikelihood(new PatternModel(problem, prior(correlation, lags, logarithms)))
                        - penalty
                : Double.NaN;
    }

    private SurfacePrior prior(Correlation correlation, int lags, double[] logarithms) {
        double[] ratio = Arrays.stream(logarithms).map(Math::exp).toArray();
        List<Patterns.Scales> scales = new ArrayList<>();
        for (Patterns.Scales own : natural) {
            int first = SHARED + 3 * scales.size();
            scales.add(new Patterns.Scales(
                    own.level() * ratio[first],
                    own.variation() * ratio[first + 1],
                    Math.max(own.length() * ratio[first + 2], shortest[scales.size()])));
        }
        return new SurfacePrior(correlation, lags, duration * ratio[DURATION], scales, scatter.times(ratio[NOISE]));
    }
}
