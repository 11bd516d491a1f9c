package org.retroflux.inverse.smoothing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.retroflux.numerics.kalman.MarkovModel;
import org.retroflux.numerics.kalman.Transition;

/**
 * A linearisation and a prior as one Markov model. Its state is the body's reduced state, then the value of each
 * unknown, then the entries of each part of the prior. Its channels are the sensors, then the pins that hold the unknowns at bounds.
 */
final class JointModel implements MarkovModel {
    /** Steps that differ by less than this share differ only by the rounding of the logged times. */
    private static final double SAME_STEP = 1e-7;

    private static final int STEPS_BETWEEN_CANCEL_CHECKS = 1024;

    private final Linearisation linear;
    private final Prior prior;
    private final Optional<Pins> pins;
    private final int order;
    private final int sensors;

    /** Where each part begins in the state, and then the size of the state. */
    private final int[] offsets;

    private final double[][] weights;

    private final List<Shock> shocks = new ArrayList<>();
    private double[] builtFor;
    private double builtStep;

    /**
     * Made-up readings of the unknowns themselves, laid out like their histories.
     *
     * @param values NaN where an unknown is free
     */
    record Pins(double[] values, double[] variances) {}

    private record Shock(int entry, double[] intensity) {}

    JointModel(Linearisation linear, Prior prior, Optional<Pins> pins) {
        this.linear = linear;
        this.prior = prior;
        this.pins = pins;
        order = linear.space().order();
        sensors = linear.sensors();
        weights = new double[prior.parts().size()][];
        offsets = new int[weights.length + 1];
        offsets[0] = order + linear.unknowns();
        for (int part = 0; part < weights.length; part++) {
            Process process = prior.parts().get(part).process();
            weights[part] = process.weights();
            offsets[part + 1] = offsets[part] + weights[part].length;
            for (int entry : process.shocked()) {
                shocks.add(new Shock(offsets[part] + entry, process.intensity()));
            }
        }
    }

    @Override
    public int size() {
        return offsets[offsets.length - 1];
    }

    @Override
    public int length() {
        return linear.times().length;
    }

    @Override
    public void initialCovariance(double[][] covariance) {
        for (int part = 0; part < weights.length; part++) {
            prior.parts().get(part).process().writeStart(covariance, offsets[part]);
            int value = order + prior.parts().get(part).unknown();
            for (int i = offsets[part]; i < offsets[part + 1]; i++) {
                for (int j = offsets[part]; j < offsets[part + 1]; j++) {
                    covariance[value][i] += weights[part][j - offsets[part]] * covariance[j][i];
                }
                covariance[i][value] = covariance[value][i];
                covariance[value][value] += weights[part][i - offsets[part]] * covariance[value][i];
            }
        }
    }

    @Override
    public void transition(int k, Transition transition) {
        if (k % STEPS_BETWEEN_CANCEL_CHECKS == 0) {
            linear.progress().checkCancelled();
        }
        double[] matrix = linear.space().step(k);
        double step = linear.step(k);
        if (matrix == builtFor && Math.abs(step - builtStep) <= SAME_STEP * step) {
            return;
        }
        builtFor = matrix;
        builtStep = step;
        transition.clear();
        for (int part = 0; part < weights.length; part++) {
            prior.parts().get(part).process().addStep(step, transition, offsets[part]);
            for (int i = 0; i < weights[part].length; i++) {
                transition.addNext(order + prior.parts().get(part).unknown(), offsets[part] + i, weights[part][i]);
            }
        }
        int unknowns = linear.unknowns();
        int width = order + 2 * unknowns;
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < order + unknowns; j++) {
                transition.addOld(i, j, matrix[i * width + j]);
            }
            for (int j = order; j < order + unknowns; j++) {
                transition.addNext(i, j, matrix[i * width + unknowns + j]);
            }
        }
    }

    @Override
    public int[] shockedEntries() {
        return shocks.stream().mapToInt(Shock::entry).toArray();
    }

    @Override
    public double shockVariance(int k, int shock) {
        return shocks.get(shock).intensity()[k] * linear.step(k);
    }

    @Override
    public int channels() {
        return sensors + (pins.isPresent() ? linear.unknowns() : 0);
    }

    @Override
    public double reading(int k, int channel) {
        return channel < sensors
                ? linear.data()[channel * length() + k]
                : pins.orElseThrow().values()[(channel - sensors) * length() + k];
    }

    @Override
    public double noiseVariance(int k, int channel) {
        return channel < sensors
                ? prior.noise()[channel] * prior.noise()[channel]
                : pins.orElseThrow().variances()[(channel - sensors) * length() + k];
    }

    @Override
    public void row(int k, int channel, double[] row) {
        if (channel < sensors) {
            linear.space().sensorRow(k, channel, row);
        } else {
            row[order + channel - sensors] = 1;
        }
    }
}
