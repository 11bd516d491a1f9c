package org.retroflux.numerics.kalman;

import java.util.Arrays;

/**
 * The posterior of some probes at the latest times of an endless record, in memory that does not grow. It is exact: a
 * {@link KalmanSmoother} on the readings so far gives the same.
 *
 * <p>Beside the filter, it keeps the covariance of the state with each probe at each of those times, through which every
 * new reading corrects them. The model and the probes are asked only for the times 0 and 1, and the latter stands for all
 * that follow.
 */
public final class FixedLagSmoother {
    private final MarkovModel model;
    private final Probes probes;
    private final int size;
    private final int slots;
    private final int[] shocked;
    private final Transition transition;
    private final Moments state;
    private final double[][] channelRows;
    private final double[][] probeRows;
    private final double[] product;

    /** A column for each probe in each slot of a ring of times; the second half of the rows is room for their image. */
    private final double[][] cross;

    private final double[] mean;
    private final double[] variance;
    private final double[] felt;
    private long count;

    /** Keeps the latest time, and {@code lag} before it. */
    public FixedLagSmoother(MarkovModel model, Probes probes, int lag) {
        this.model = model;
        this.probes = probes;
        size = model.size();
        slots = lag + 1;
        shocked = model.shockedEntries();
        transition = new Transition(size);
        state = new Moments(size);
        model.initialCovariance(state.rows());
        channelRows = new double[model.channels()][size];
        probeRows = new double[probes.count()][size];
        product = new double[size + 1];
        mean = new double[slots * probes.count()];
        variance = new double[mean.length];
        felt = new double[mean.length];
        cross = new double[2 * size][mean.length];
    }

    /**
     * Moves on to the next time.
     *
     * @param readings one for each channel, NaN if it is missing. Each is replaced by its innovation, in units of the
     *     standard deviation that was expected of that
     */
    public void take(double[] readings) {
        if (count > 0) {
            advance(count == 1 ? 0 : 1);
        }
        if (count < 2) {
            writeRows((int) count);
        }
        for (int channel = 0; channel < readings.length; channel++) {
            if (!Double.isNaN(readings[channel])) {
                readings[channel] = assimilate(channel, readings[channel]);
            }
        }
        count++;
        for (int probe = 0; probe < probeRows.length; probe++) {
            int column = column(0, probe);
            variance[column] = state.project(probeRows[probe], 0, product);
            mean[column] = product[size];
            for (int i = 0; i < size; i++) {
                cross[i][column] = product[i];
            }
        }
    }

    /** The mean of a probe so many steps before the latest time, at most the lag. */
    public double mean(int age, int probe) {
        return mean[column(age, probe)];
    }

    /** The variance that goes with {@link #mean}. */
    public double variance(int age, int probe) {
        return Math.max(variance[column(age, probe)], 0);
    }

    private int column(int age, int probe) {
        return (int) ((count - 1 - age) % slots) * probeRows.length + probe;
    }

    private void writeRows(int k) {
        for (int channel = 0; channel < channelRows.length; channel++) {
            Arrays.fill(channelRows[channel], 0);
            model.row(k, channel, channelRows[channel]);
        }
        for (int probe = 0; probe < probeRows.length; probe++) {
            Arrays.fill(probeRows[probe], 0);
            probes.row(k, probe, probeRows[probe]);
        }
    }

    private void advance(int k) {
        for (int shock = 0; shock < shocked.length; shock++) {
            state.row(shocked[shock])[shocked[shock]] += model.shockVariance(k, shock);
        }
        model.transition(k, transition);
        state.advance(transition);
        transition.multiply(cross);
        for (int i = 0; i < size; i++) {
            double[] old = cross[i];
            cross[i] = cross[size + i];
            cross[size + i] = old;
        }
    }

    private double assimilate(int channel, double reading) {
        double[] row = channelRows[channel];
        double precision = 1 / (state.project(row, 0, product) + model.noiseVariance(count == 0 ? 0 : 1, channel));
        double innovation = reading - product[size];
        Arrays.fill(felt, 0);
        for (int i = 0; i < size; i++) {
            if (row[i] != 0) {
                Transition.addScaled(row[i], cross[i], felt);
            }
        }
        for (int column = 0; column < felt.length; column++) {
            mean[column] += precision * innovation * felt[column];
            variance[column] -= precision * felt[column] * felt[column];
        }
        for (int i = 0; i < size; i++) {
            Transition.addScaled(-precision * product[i], felt, cross[i]);
        }
        state.update(product, precision, innovation);
        return innovation * Math.sqrt(precision);
    }
}
