package org.retroflux.inverse.smoothing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.inverse.smoothing.StationarySearch.Tuned;

/** Tunes the priors that {@code auto} chooses among. */
final class Ensemble {
    private static final List<Integer> ORDERS = List.of(1, 2, 3, 4, 6);

    /** So many of the orders, the best on its busiest stretch, are adapted to the whole of a long record. */
    private static final int ORDERS_FOR_LONG = 2;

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
        List<Candidate> stationary = Stream.concat(plain.stream(), search.cyclic(plain).stream())
                .map(Tuned::candidate)
                .toList();
        List<Candidate> candidates = new ArrayList<>(onWhole(stretch, stationary));
        if (!adaptive) {
            return candidates;
        }
        whole.progress().report("Adapting the smoothness along time", 0.4);
        Candidate toBeat = Candidate.best(stationary.subList(0, plain.size()));
        List<Ladder.Rung> rungs = new Ladder(stretch, plain).climb(ORDERS, toBeat);
        if (stretch != thinned) {
            whole.progress().report("Adapting the smoothness along time", 0.5);
            List<Integer> best = rungs.stream()
                    .sorted(Comparator.comparingDouble(Ladder.Rung::evidence).reversed())
                    .map(Ladder.Rung::order)
                    .distinct()
                    .limit(ORDERS_FOR_LONG)
                    .toList();
            Prior uniform =
                    toBeat.prior().resampled(intensity -> thinned.linear().uniform(intensity[0]));
            rungs = new Ladder(thinned, plain).climb(best, toBeat.on(thinned.linear(), uniform));
        }
        candidates.addAll(
                onWhole(thinned, rungs.stream().map(Ladder.Rung::candidate).toList()));
        return candidates;
    }

    private List<Candidate> onWhole(Excerpt excerpt, List<Candidate> tuned) {
        return excerpt.linear() == whole
                ? tuned
                : tuned.parallelStream()
                        .map(one -> one.on(whole, excerpt.extend(one.prior())))
                        .toList();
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
