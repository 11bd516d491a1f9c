package org.retroflux.inverse.smoothing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.inverse.smoothing.StationarySearch.Tuned;

/** Tunes the priors that {@code auto} chooses among. */
final class Ensemble {
    private static final int[] ORDERS = {1, 2, 3, 4, 6};
    private static final double[] AGILITIES = {1.2, 3, 7};

    /** So many times are cheap to tune on, and ample for the few numbers of a stationary prior. */
    private static final int AMPLE = 3000;

    /** Readings are averaged only as far as leaves so many groups to the time that the record resolves. */
    private static final int GROUPS_TO_RESOLUTION = 12;

    private final Linearisation whole;
    private final Pilot pilot;
    private final double[] histories;
    private final int stride;
    private final Excerpt thinned;

    /** Starts from the pilot's estimate, which is in {@code histories}. */
    Ensemble(Linearisation whole, Pilot pilot, double[] histories) {
        this.whole = whole;
        this.pilot = pilot;
        this.histories = histories;
        int steps = whole.times().length - 1;
        double resolution = IntStream.range(0, whole.unknowns())
                .mapToDouble(pilot::resolution)
                .min()
                .orElseThrow();
        stride = (int) Math.max(Math.min(steps * resolution / whole.span() / GROUPS_TO_RESOLUTION, steps / AMPLE), 1);
        thinned = new Excerpt(whole, histories, 0, steps, stride);
    }

    /** The tuned priors for the whole record; with {@code adaptive}, also those whose smoothness varies along time. */
    List<Candidate> candidates(boolean adaptive) {
        whole.progress().report("Choosing the smoothness", 0.2);
        Excerpt stretch = busiestStretch();
        StationarySearch search = new StationarySearch(stretch, pilot);
        List<Tuned> plain = search.plain();
        List<Candidate> candidates = new ArrayList<>(Stream.concat(plain.stream(), search.cyclic(plain).stream())
                .parallel()
                .map(tuned -> judged(
                        tuned.spectrum().label(),
                        stretch.extend(tuned.posterior().prior()),
                        tuned.cost()))
                .toList());
        if (adaptive) {
            candidates.addAll(adapt(plain));
        }
        return candidates;
    }

    private List<Candidate> adapt(List<Tuned> plain) {
        Tuned best =
                plain.stream().max(Comparator.comparingDouble(Tuned::evidence)).orElseThrow();
        double[] resolutions = new double[whole.unknowns()];
        Arrays.setAll(resolutions, best::resolution);
        List<AdaptiveSearch> searches = IntStream.of(ORDERS)
                .mapToObj(order -> new AdaptiveSearch(thinned, order, resolutions, nearest(plain, order)))
                .toList();
        List<Candidate> candidates = new ArrayList<>();
        for (int rung = 0; rung < AGILITIES.length; rung++) {
            whole.progress().report("Adapting the smoothness along time", 0.4 + 0.15 * rung);
            double agility = AGILITIES[rung];
            candidates.addAll(searches.parallelStream()
                    .map(search -> search.tune(agility))
                    .map(tuned -> judged(tuned.name(), thinned.extend(tuned.prior()), tuned.cost()))
                    .toList());
        }
        return candidates;
    }

    private Candidate judged(String name, Prior prior, double cost) {
        return new Candidate(name, prior, Posterior.logLikelihood(whole, prior), cost);
    }

    private static Tuned nearest(List<Tuned> plain, int order) {
        return plain.stream()
                .min(Comparator.comparingInt(
                        tuned -> Math.abs(tuned.spectrum().shape().order() - order)))
                .orElseThrow();
    }

    /** The stretch of ample length over which the pilot's estimate changes most. */
    private Excerpt busiestStretch() {
        int length = whole.times().length;
        int reach = AMPLE * stride;
        if (2 * reach >= length) {
            return thinned;
        }
        double[] change = new double[length];
        for (int k = 1; k < length; k++) {
            change[k] = change[k - 1];
            for (int j = 0; j < whole.unknowns(); j++) {
                change[k] += Math.abs(histories[j * length + k] - histories[j * length + k - 1]) / pilot.size(j);
            }
        }
        int first = 0;
        for (int k = 1; k + reach < length; k++) {
            first = change[k + reach] - change[k] > change[first + reach] - change[first] ? k : first;
        }
        return new Excerpt(whole, histories, first, first + reach, stride);
    }
}
