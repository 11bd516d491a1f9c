package org.retroflux.inverse.smoothing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.retroflux.inverse.smoothing.StationarySearch.Tuned;

/** Takes the adaptive searches of several orders through rising agilities, and drops those that fall far behind. */
final class Ladder {
    private static final double[] AGILITIES = {1.2, 3, 7};

    /** An order is dropped once it would trail by so many temperatures even if it gained again what it last gained. */
    private static final double HOPELESS = 6;

    /** After the first rung, an order is credited with this share of what the leader has gained by adapting. */
    private static final double FIRST_HOPE = 0.2;

    private final Excerpt excerpt;
    private final List<Tuned> plain;
    private final double[] resolutions;

    /** What one order reached at one agility, on the excerpt. */
    record Rung(int order, Candidate candidate) {
        double evidence() {
            return candidate.evidence();
        }
    }

    /** Starts each order from the one of the stationary priors whose spectrum falls most like its own. */
    Ladder(Excerpt excerpt, List<Tuned> plain) {
        this.excerpt = excerpt;
        this.plain = plain;
        Tuned best =
                plain.stream().max(Comparator.comparingDouble(Tuned::evidence)).orElseThrow();
        resolutions = IntStream.range(0, excerpt.linear().unknowns())
                .mapToDouble(best::resolution)
                .toArray();
    }

    /**
     * Climbs.
     *
     * @param toBeat the best stationary prior, judged on the same excerpt
     */
    List<Rung> climb(List<Integer> orders, Candidate toBeat) {
        List<AdaptiveSearch> searches = orders.stream()
                .map(order -> new AdaptiveSearch(excerpt, order, resolutions, nearest(order)))
                .toList();
        List<Rung> rungs = new ArrayList<>();
        Candidate leader = toBeat;
        for (double agility : AGILITIES) {
            List<Rung> reached = searches.parallelStream()
                    .map(search -> new Rung(search.order(), search.tune(agility)))
                    .toList();
            List<AdaptiveSearch> hopeful = new ArrayList<>();
            for (Rung rung : reached) {
                leader = rung.evidence() > leader.evidence() ? rung.candidate() : leader;
            }
            for (int i = 0; i < reached.size(); i++) {
                Rung rung = reached.get(i);
                double hope = rungs.reversed().stream()
                        .filter(earlier -> earlier.order() == rung.order())
                        .mapToDouble(earlier -> Math.max(rung.evidence() - earlier.evidence(), 0))
                        .findFirst()
                        .orElse(FIRST_HOPE * (leader.evidence() - toBeat.evidence()));
                if (rung.evidence() + hope > leader.evidence() - HOPELESS * Weighting.temperature(leader)) {
                    hopeful.add(searches.get(i));
                }
            }
            rungs.addAll(reached);
            searches = hopeful;
        }
        return rungs;
    }

    private Tuned nearest(int order) {
        return plain.stream()
                .min(Comparator.comparingInt(
                        tuned -> Math.abs(tuned.spectrum().shape().order() - order)))
                .orElseThrow();
    }
}
