package org.retroflux.inverse.smoothing.fields;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.numerics.optimise.PatternSearch;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.sparse.DenseCholesky;

/** Lets the marginal likelihood choose the noise and each part's prior, one after the other. Work space for one thread. */
final class Tuning {
    private final Variables variables;
    private final List<Observations.Group> groups;
    private final List<PartPrior> priors;
    private final Progress progress;
    private double[] factors;
    private Sensitivity sensitivity;
    private Sensitivity.Data data;

    Tuning(Variables variables, Observations observations, Progress progress) {
        this.variables = variables;
        this.progress = progress;
        groups = observations.groups();
        priors = variables.parts().stream().map(PartPrior::new).toList();
        factors = groups.stream().mapToDouble(group -> 1).toArray();
    }

    /**
     * Tunes to a linearisation.
     *
     * @param caution the share of the present misses below which the noise may not fall, since the linearisation is no
     *     better than that
     * @param sweeps more than one also tries every smoothness
     */
    void tune(Sensitivity linear, double[] at, double[] misses, double caution, int sweeps) {
        sensitivity = linear;
        data = linear.about(at, misses);
        double noise = IntStream.range(0, factors.length)
                .mapToDouble(g -> (groups.get(g).to() - groups.get(g).from()) * factors[g] * factors[g])
                .sum();
        for (int p = 0; p < priors.size(); p++) {
            Part part = variables.parts().get(p);
            double[][] rows = linear.rowsOf(part);
            Expectation expected =
                    Expectation.of(part, at, rows, Math.sqrt(Math.max(Vectors.dot(misses, misses), noise)));
            if (part.isWall()) {
                holdMean(rows, Arrays.stream(part.of(at)).average().orElseThrow());
            }
            priors.get(p).relate(rows, expected);
        }
        double[] least = groups.stream()
                .mapToDouble(group -> Math.max(
                        group.least(),
                        caution
                                * Math.sqrt(Arrays.stream(misses, group.from(), group.to())
                                        .map(miss -> miss * miss)
                                        .average()
                                        .orElseThrow())))
                .toArray();
        for (int sweep = 0; sweep < sweeps; sweep++) {
            tuneNoise(least);
            for (PartPrior prior : priors) {
                prior.tune(seenWithout(prior), signal -> evidence(signal, factors), sweep > 0);
            }
        }
        tuneNoise(least);
    }

    /**
     * Takes the mean of a part as known. To first order, a much thinner wall would explain any pattern
     * at no cost, and priors that are tuned to that lead there.
     */
    private void holdMean(double[][] rows, double mean) {
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            double sum = Arrays.stream(row).sum();
            data.values()[i] -= sum * mean;
            Arrays.setAll(row, j -> row[j] - sum / row.length);
        }
    }

    private double[][] seenWithout(PartPrior left) {
        double[][] sum = new double[data.values().length][data.values().length];
        priors.stream().filter(prior -> prior != left).forEach(prior -> prior.addSeen(sum));
        return sum;
    }

    private void tuneNoise(double[] least) {
        double[][] signal = seenWithout(null);
        UnaryOperator<double[]> allowed = logarithms -> IntStream.range(0, least.length)
                .mapToDouble(g -> groups.get(g).doubt() == 0 ? least[g] : Math.max(least[g], Math.exp(logarithms[g])))
                .toArray();
        double[] start = IntStream.range(0, least.length)
                .mapToDouble(g -> Math.log(Math.max(factors[g], least[g])))
                .toArray();
        factors = allowed.apply(PatternSearch.maximise(
                logarithms -> support(signal, allowed.apply(logarithms)),
                start,
                groups.stream().mapToDouble(group -> 0.5).toArray(),
                4,
                0.01));
    }

    /** The log-evidence with the prior of the noise. */
    private double support(double[][] signal, double[] tried) {
        return evidence(Arrays.stream(signal).map(double[]::clone).toArray(double[][]::new), tried)
                - IntStream.range(0, tried.length)
                        .filter(g -> groups.get(g).doubt() > 0)
                        .mapToDouble(
                                g -> Math.pow(Math.log(tried[g]) / groups.get(g).doubt(), 2) / 2)
                        .sum();
    }

    private double evidence(double[][] signal, double[] noise) {
        progress.checkCancelled();
        double cost = 0;
        for (int g = 0; g < noise.length; g++) {
            cost += 2 * (groups.get(g).to() - groups.get(g).from()) * Math.log(noise[g])
                    + data.unexplained()[g] / (noise[g] * noise[g]);
        }
        for (int group : sensitivity.groups()) {
            cost -= 2 * Math.log(noise[group]);
        }
        try {
            DenseCholesky covariance = sensitivity.withNoise(signal, noise);
            double[] white = covariance.forward(data.values());
            return -(cost + covariance.logDeterminant() + Vectors.dot(white, white)) / 2;
        } catch (ArithmeticException absurdlyLarge) {
            return Double.NEGATIVE_INFINITY;
        }
    }

    /** The true noise of each group over the first idea of it. */
    double[] factors() {
        return factors;
    }

    /** Whether a third of some group's noise would explain the readings about as well. */
    boolean isNoiseInDoubt() {
        double[][] signal = seenWithout(null);
        return IntStream.range(0, factors.length)
                .filter(g -> groups.get(g).doubt() > 1)
                .anyMatch(g -> {
                    double[] less = factors.clone();
                    less[g] /= 3;
                    return support(signal, less) > support(signal, factors) - 1;
                });
    }

    /** The covariance of all variables before anything is measured. */
    double[][] covariance() {
        double[][] covariance = new double[variables.size()][variables.size()];
        priors.forEach(prior -> prior.fill(covariance));
        return covariance;
    }

    List<Fact> facts() {
        return priors.stream().flatMap(prior -> prior.facts().stream()).toList();
    }
}
