package org.retroflux.inverse.smoothing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.retroflux.core.Warning;
import org.retroflux.core.method.StopReason;
import org.retroflux.inverse.smoothing.confounding.Confounding;

/**
 * The posterior under several priors at once. Its variance includes their disagreement, which is what keeps the band
 * honest at jumps and peaks, where any one prior is too sure of itself.
 */
final class Mixture {
    /** What the last step may differ from its prediction by, in units of the noise. */
    private static final double TOLERANCE = 0.02;

    /** A variance this many times the median marks a time that the readings hardly reach. */
    private static final double UNSEEN = 2;

    private final GaussNewton iteration;
    private final List<Member> members;
    private final Confounding confounding;
    private double[][] mean;
    private double[][] variance;

    /** A prior with its name for the user, and its weight; the weights of a mixture add up to 1. */
    record Member(String name, Prior prior, double weight) {}

    Mixture(GaussNewton iteration, Pilot pilot, List<Member> members) {
        this.iteration = iteration;
        this.members = members;
        confounding = new Confounding(iteration.current().model().blocks(), pilot::size);
    }

    /** Iterates to the mixture's mean. */
    StopReason converge() {
        return iteration.converge(this::solve, this::noise, TOLERANCE);
    }

    /** The noise of each sensor, averaged over the members. */
    double[] noise() {
        double[] noise = new double[iteration.readings().sensors().size()];
        members.forEach(member -> Arrays.setAll(
                noise, s -> noise[s] + member.weight() * member.prior().noise()[s]));
        return noise;
    }

    /** The standard deviation of one of the model's outputs at each time. */
    double[] deviation(int output) {
        return Arrays.stream(variance[iteration.current().model().blocks().size() + output])
                .map(Math::sqrt)
                .toArray();
    }

    Optional<Warning> confounding() {
        return confounding.warning(variance, iteration.readings());
    }

    /**
     * Widens the band where the readings say little, as in a gap or at the end. A prior that has adapted to a calm
     * stretch takes the calm to go on there, but the unseen stretch may be as lively as the rest of the record. The
     * variance is put halfway between the two, on a logarithmic scale.
     *
     * @param uniform a prior that is the same at all times; where its variance is far above its usual one, it is the
     *     readings that are lacking
     */
    void widenWhereUnseen(Prior uniform) {
        Linearisation linear = iteration.linearisation();
        int outputs = iteration.current().model().outputs().size();
        double[][] wide = Posterior.of(linear, uniform, new Readouts(linear, outputs, new double[0][]))
                .smoothed()
                .variance();
        for (int j = 0; j < linear.unknowns(); j++) {
            double seen = UNSEEN * Arrays.stream(wide[j]).sorted().toArray()[wide[j].length / 2];
            for (int k = 0; k < wide[j].length; k++) {
                double share = 1 - seen / wide[j][k];
                for (int probe = linear.unknowns(); share > 0 && probe < wide.length; probe++) {
                    double own = variance[probe][k];
                    variance[probe][k] = Math.max(own, Math.sqrt(own * share * wide[probe][k]));
                }
            }
        }
    }

    private double[] solve(Linearisation linear) {
        Readouts readouts =
                new Readouts(linear, iteration.current().model().outputs().size(), confounding.blends());
        mean = new double[readouts.count()][linear.times().length];
        variance = new double[readouts.count()][linear.times().length];
        double seen = 0;
        for (Member member : members) {
            Posterior posterior = Posterior.of(linear, member.prior(), readouts);
            seen += member.weight();
            add(
                    iteration.bounds().meanWithin(posterior, readouts),
                    posterior.smoothed().variance(),
                    member.weight() / seen);
        }
        return readouts.histories(mean);
    }

    /** Blends one more member in, with the given share of the weight so far. */
    private void add(double[][] ownMean, double[][] ownVariance, double share) {
        for (int probe = 0; probe < mean.length; probe++) {
            for (int k = 0; k < mean[probe].length; k++) {
                double gap = ownMean[probe][k] - mean[probe][k];
                mean[probe][k] += share * gap;
                variance[probe][k] =
                        (1 - share) * (variance[probe][k] + share * gap * gap) + share * ownVariance[probe][k];
            }
        }
    }
}
