package org.retroflux.inverse.smoothing.sources;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.special.Erf;
import org.retroflux.core.result.Band;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;

/** The amounts under several priors, averaged by their evidence. Their disagreement widens the band. */
final class Average {
    /** The evidence is approximate, so the weights are tempered. */
    private static final double TEMPERATURE = 2;

    private static final double TEMPERATURE_PER_COST = 0.05;
    private static final double LEAST_WEIGHT = 0.02;

    private static final double COVERAGE = 0.95;
    private static final int HALVINGS = 14;

    private final Fit even;
    private final List<Member> members;
    private final double[] amounts;

    private record Member(String name, Fit fit, double weight, double[] amounts) {}

    /** @param evens the priors whose variance is even along time */
    Average(List<PriorSearch.Candidate> evens) {
        even = PriorSearch.best(evens);
        boolean hasRates =
                even.sources().stream().anyMatch(source -> source.design().size() > 1);
        List<PriorSearch.Candidate> all = hasRates
                ? evens.parallelStream()
                        .flatMap(one -> Stream.concat(Stream.of(one), PriorSearch.varying(one).stream()))
                        .sorted(Comparator.comparingDouble(PriorSearch.Candidate::evidence)
                                .reversed())
                        .toList()
                : List.of(new PriorSearch.Candidate("vague", even, 0));
        PriorSearch.Candidate best = all.getFirst();
        ToDoubleFunction<PriorSearch.Candidate> weight = one ->
                Math.exp((one.evidence() - best.evidence()) / (TEMPERATURE + TEMPERATURE_PER_COST * best.cost()));
        List<PriorSearch.Candidate> kept = all.stream()
                .filter(one -> weight.applyAsDouble(one) >= LEAST_WEIGHT)
                .toList();
        double total = kept.stream().mapToDouble(weight).sum();
        members = kept.parallelStream()
                .map(one -> new Member(
                        one.name(), one.fit(), weight.applyAsDouble(one) / total, BoundedAmounts.of(one.fit())))
                .toList();
        amounts = new double[even.mean().length];
        members.forEach(member -> Matrices.add(member.weight(), member.amounts(), amounts));
    }

    /** Within their bounds. */
    double[] amounts() {
        return amounts;
    }

    /** The priors with their weights, for the record. */
    String describe() {
        return members.stream()
                .map(member -> Math.round(100 * member.weight()) + " % " + member.name())
                .collect(Collectors.joining(", "));
    }

    /**
     * The doubt about a weighted sum of one source's amounts, as if they had no bounds: the standard deviation of the
     * Gaussian whose band holds as much of the mixture as it does of itself.
     */
    double deviation(int source, double[] weights) {
        double[] all = new double[amounts.length];
        System.arraycopy(weights, 0, all, even.offset(source), weights.length);
        double[] apart = new double[members.size()];
        double[] spreads = new double[apart.length];
        double wide = 0;
        for (int m = 0; m < apart.length; m++) {
            double[] whitened = members.get(m).fit().factor().forward(all);
            spreads[m] = Math.sqrt(2 * Vectors.dot(whitened, whitened));
            apart[m] = Vectors.dot(all, members.get(m).amounts()) - Vectors.dot(all, amounts);
            wide = Math.max(wide, Math.abs(apart[m]) + 2 * spreads[m]);
        }
        double narrow = 0;
        for (int halving = 0; halving < HALVINGS && wide > 0; halving++) {
            double half = (narrow + wide) / 2;
            double held = IntStream.range(0, apart.length)
                    .mapToDouble(m -> members.get(m).weight()
                            * Erf.erf((-half - apart[m]) / spreads[m], (half - apart[m]) / spreads[m])
                            / 2)
                    .sum();
            narrow = held < COVERAGE ? half : narrow;
            wide = held < COVERAGE ? wide : half;
        }
        return wide / Band.COVERAGE_FACTOR;
    }

    /**
     * The standard deviation of each of a source's amounts. A varying prior takes calm to last, so where the readings
     * say nothing, as at the end of the record, the deviation rises to that under the best even prior.
     */
    double[] deviations(int source) {
        double size = even.sources().get(source).prior().size();
        return IntStream.range(0, even.sources().get(source).design().size())
                .mapToDouble(j -> {
                    double[] unit = new double[j + 1];
                    unit[j] = 1;
                    double[] all = new double[amounts.length];
                    all[even.offset(source) + j] = 1;
                    double[] whitened = even.factor().forward(all);
                    double variance = Vectors.dot(whitened, whitened);
                    return Math.max(
                            deviation(source, unit), Math.min(variance / (size * size), 1) * Math.sqrt(variance));
                })
                .toArray();
    }
}
