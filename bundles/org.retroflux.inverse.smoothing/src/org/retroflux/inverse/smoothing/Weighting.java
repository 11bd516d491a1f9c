package org.retroflux.inverse.smoothing;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.retroflux.inverse.smoothing.Mixture.Member;

/**
 * Weighs tuned priors by their evidence. No prior is the truth, and the evidence of the adaptive ones is only
 * approximate, so the weights are tempered: the runners-up keep a say, and their disagreement widens the band.
 */
final class Weighting {
    private static final double TEMPERATURE = 3.5;

    /** The error of Laplace's approximation grows with the cost that it estimates, and so does the temperature. */
    private static final double TEMPERATURE_PER_COST = 0.1;

    /** Cycles take what they saw at one time to hold at all others, and are too sure of it to be left alone. */
    private static final double MOST_FOR_CYCLES = 0.45;

    /** Priors of less weight than this change neither the estimate nor the band. */
    private static final double LEAST_WEIGHT = 0.02;

    private Weighting() {}

    /** The candidates that count, the weightiest first. */
    static List<Member> members(List<Candidate> candidates) {
        List<Member> all = tempered(candidates);
        List<Member> cyclic =
                all.stream().filter(member -> member.prior().hasCycles()).toList();
        double forCycles = Math.min(total(cyclic), MOST_FOR_CYCLES);
        List<Member> others = tempered(candidates.stream()
                .filter(candidate -> !candidate.prior().hasCycles())
                .toList());
        return scaled(
                Stream.concat(scaled(cyclic, forCycles).stream(), scaled(others, 1 - forCycles).stream())
                        .filter(member -> member.weight() >= LEAST_WEIGHT)
                        .sorted(Comparator.comparingDouble(Member::weight).reversed())
                        .toList(),
                1);
    }

    /** The difference in evidence that makes a factor of e in weight, when this candidate leads. */
    static double temperature(Candidate best) {
        return TEMPERATURE + TEMPERATURE_PER_COST * best.cost();
    }

    private static List<Member> tempered(List<Candidate> candidates) {
        Candidate best = Candidate.best(candidates);
        double temperature = temperature(best);
        return scaled(
                candidates.stream()
                        .map(candidate -> new Member(
                                candidate.name(),
                                candidate.prior(),
                                candidate == best
                                        ? 1
                                        : Math.exp((candidate.evidence() - best.evidence()) / temperature)))
                        .filter(member -> member.weight() > 0)
                        .toList(),
                1);
    }

    private static List<Member> scaled(List<Member> members, double total) {
        double factor = total / total(members);
        return members.stream()
                .map(member -> new Member(member.name(), member.prior(), factor * member.weight()))
                .toList();
    }

    private static double total(List<Member> members) {
        return members.stream().mapToDouble(Member::weight).sum();
    }
}
