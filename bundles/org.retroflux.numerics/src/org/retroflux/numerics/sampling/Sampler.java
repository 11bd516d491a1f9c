package org.retroflux.numerics.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Runs several chains side by side, in rounds, until the mean of every recorded quantity is known well enough. The draws
 * depend on the seed alone: not on the number of threads, nor on stopping and resuming. Work space for one caller.
 */
public final class Sampler {
    /** The half-width of a Gaussian's central 98 %, in standard deviations. */
    public static final double BOUND = 2.326;

    /** Above this R-hat, the chains disagree. */
    public static final double MAX_R_HAT = 1.05;

    /** A round is so many steps or a tenth of those so far, whichever is more. Fewer say nothing of the mixing. */
    private static final int LEAST_ROUND = 25;

    private final Landscape landscape;
    private final Settings settings;
    private List<Chain> chains;
    private Optional<Mixing> mixing = Optional.empty();

    /**
     * What decides the draws.
     *
     * @param warmUp the steps of each chain that tune its step size, and are dropped
     */
    public record Settings(Move move, int chains, long seed, int warmUp) {}

    /** Starts the chains. */
    public Sampler(Landscape landscape, Settings settings) {
        this.landscape = landscape;
        this.settings = settings;
        chains = new SplittableRandom(settings.seed())
                .longs(settings.chains())
                .mapToObj(seed -> Chain.start(landscape, settings.move(), seed))
                .toList();
    }

    /**
     * Samples until the 98 % bound on the Monte Carlo error of every mean is below a share of its standard deviation, and
     * the chains agree. If the check throws, the last whole round stands.
     *
     * @param maxSteps of each chain, after the warm-up
     * @param check runs before each step, on any thread
     * @param observer runs after each round
     * @return whether that was reached
     */
    public boolean run(double precision, int maxSteps, Runnable check, Consumer<Sampler> observer) {
        while (!hasReached(precision) && steps() < maxSteps) {
            int round = Math.min(Math.max(LEAST_ROUND, chains.getFirst().steps() / 10), maxSteps - steps());
            int end = chains.getFirst().steps() + round;
            take(chains.parallelStream()
                    .map(chain -> chain.advancedTo(end, landscape, settings, check))
                    .toList());
            observer.accept(this);
        }
        return hasReached(precision);
    }

    private boolean hasReached(double precision) {
        // Chains that never moved have no spread, which must not pass for precision.
        return mixing.filter(worst -> BOUND * worst.relativeError() < precision && worst.rHat() < MAX_R_HAT)
                        .isPresent()
                && chains.stream().allMatch(chain -> chain.accepted() > 0);
    }

    void take(List<Chain> advanced) {
        chains = advanced;
        List<double[]> draws = chains.getFirst().draws();
        mixing = draws.size() < LEAST_ROUND
                ? Optional.empty()
                : IntStream.range(0, draws.getFirst().length)
                        .parallel()
                        .mapToObj(quantity -> Mixing.of(draws(quantity)))
                        .reduce(Mixing::worse);
    }

    List<Chain> chains() {
        return chains;
    }

    Landscape landscape() {
        return landscape;
    }

    public Settings settings() {
        return settings;
    }

    /** The steps of each chain since the warm-up; negative during it. */
    public int steps() {
        return chains.getFirst().steps() - settings.warmUp();
    }

    /** The worst of all quantities; empty while the draws are too few. */
    public Optional<Mixing> mixing() {
        return mixing;
    }

    /** The share of the proposals since the warm-up that were accepted. */
    public double acceptance() {
        return chains.stream().mapToDouble(Chain::accepted).average().orElseThrow() / steps();
    }

    /** The geometric mean of the chains' step sizes. */
    public double stepSize() {
        return Math.exp(chains.stream().mapToDouble(Chain::logStep).average().orElseThrow());
    }

    /** One quantity along each chain, thinned evenly to about two thousand draws at most. */
    public double[][] draws(int quantity) {
        double[][] draws = new double[chains.size()][];
        Arrays.setAll(
                draws,
                c -> chains.get(c).draws().stream()
                        .mapToDouble(draw -> draw[quantity])
                        .toArray());
        return draws;
    }
}
