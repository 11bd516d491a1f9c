package org.retroflux.inverse.smoothing.confounding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.problem.Readings;
import org.retroflux.model.quantity.Numbers;

/** Notices unknowns that the sensors cannot tell apart. */
public final class Confounding {
    /** Beyond this correlation, either unknown would be known three times better if the other were given. */
    private static final double LIMIT = 0.94;

    private final List<ParameterBlock> blocks;
    private final List<Pair> pairs = new ArrayList<>();

    /** The weights make both unknowns of a size in their sum, whose variance then reveals their covariance. */
    private record Pair(int one, int other, double[] weights) {}

    /** For unknowns whose typical magnitudes are given by their index. */
    public Confounding(List<ParameterBlock> blocks, IntToDoubleFunction size) {
        this.blocks = blocks;
        for (int one = 0; one < blocks.size(); one++) {
            for (int other = one + 1; other < blocks.size(); other++) {
                double[] weights = new double[blocks.size()];
                weights[one] = 1 / size.applyAsDouble(one);
                weights[other] = 1 / size.applyAsDouble(other);
                pairs.add(new Pair(one, other, weights));
            }
        }
    }

    /** The sums of unknowns whose variance {@link #warning} needs. */
    public double[][] blends() {
        return pairs.stream().map(Pair::weights).toArray(double[][]::new);
    }

    /**
     * A warning if there is cause for one.
     *
     * @param variance over time: of the unknowns first, and of the blends last
     */
    public Optional<Warning> warning(double[][] variance, Readings readings) {
        double[] toFit = readings.toFit();
        long sensors = IntStream.range(0, readings.sensors().size())
                .filter(s -> Arrays.stream(readings.ofSensor(s, toFit)).anyMatch(Double::isFinite))
                .count();
        if (sensors < blocks.size()) {
            return warn(blocks, "there are more of them than sensors");
        }
        for (int i = 0; i < pairs.size(); i++) {
            Pair pair = pairs.get(i);
            double correlation = medianCorrelation(pair, variance, variance[variance.length - pairs.size() + i]);
            if (Math.abs(correlation) > LIMIT) {
                return warn(
                        List.of(blocks.get(pair.one()), blocks.get(pair.other())),
                        "their errors correlate by " + Numbers.format(correlation, 2));
            }
        }
        return Optional.empty();
    }

    private static double medianCorrelation(Pair pair, double[][] variance, double[] ofSum) {
        double[] correlations = new double[ofSum.length];
        Arrays.setAll(correlations, k -> {
            double one = variance[pair.one()][k] * Math.pow(pair.weights()[pair.one()], 2);
            double other = variance[pair.other()][k] * Math.pow(pair.weights()[pair.other()], 2);
            return (ofSum[k] - one - other) / (2 * Math.sqrt(one * other));
        });
        Arrays.sort(correlations);
        return correlations[correlations.length / 2];
    }

    private static Optional<Warning> warn(List<ParameterBlock> confounded, String why) {
        List<String> labels =
                confounded.stream().map(block -> block.unknown().label()).toList();
        return Optional.of(new Warning(
                "unknowns-confounded",
                "The sensors cannot tell " + String.join(" from ", labels) + ": " + why
                        + ". How the effect is split rests on the prior, and the bands may be too narrow. Add a sensor "
                        + "near each, or state one of them."));
    }
}
