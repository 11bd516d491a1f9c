package org.retroflux.numerics.kalman;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.retroflux.numerics.dense.Products;

/**
 * The likelihood and the posterior of a {@link MarkovModel}, in time linear in its length.
 *
 * <p>The filter takes readings one at a time, so it inverts nothing and skips a missing one for free. The way back
 * carries the score and the information of the later readings, and so needs the gains but no stored covariance. Source:
 * Durbin and Koopman, Time Series Analysis by State Space Methods (disturbance smoothing, univariate treatment).
 */
public final class KalmanSmoother {
    /** Later readings can shrink a variance to this share before rounding rules the difference that gives it. */
    private static final double LEAST_SHARE = 1e-8;

    /** A longer record is filtered again stretch by stretch on the way back, so that its gains need not all be held. */
    static final int STRETCH = 8192;

    /** So many readings change the covariance together, which reads it from memory once for all. */
    private static final int BATCH = 18;

    private final MarkovModel model;
    private final int size;
    private final int channels;
    private final int[] shocked;
    private final Transition transition;
    private final double[] row;
    private final double[] product;

    /** For the readings of a batch: their channels, rows, products with the covariance, precisions and gains. */
    private final int[] batch;

    private final double[][] batchRows;
    private final double[][] products;
    private final double[] precisions;
    private final double[][] gains;
    private final double[] overlaps;

    /** What the way back needs: for each time of a stretch, the gain of each reading and then the covariance with each probe. */
    private double[][] trail;

    private Smoothed result;
    private Probes probes = Probes.NONE;

    private KalmanSmoother(MarkovModel model) {
        this.model = model;
        size = model.size();
        channels = model.channels();
        shocked = model.shockedEntries();
        transition = new Transition(size);
        row = new double[size + 1];
        product = new double[size + 1];
        batch = new int[Math.min(channels, BATCH)];
        batchRows = new double[batch.length][size + 1];
        products = new double[batch.length][size + 1];
        precisions = new double[batch.length];
        gains = new double[size][batch.length];
        overlaps = new double[batch.length];
    }

    /** The logarithm of the density of the readings; NaN if rounding has broken the filter. Needs no memory. */
    public static double logLikelihood(MarkovModel model) {
        KalmanSmoother smoother = new KalmanSmoother(model);
        return -smoother.filter(smoother.start(), 0, model.length()) / 2;
    }

    /** The posterior; its likelihood is NaN if rounding has broken the filter. */
    public static Smoothed smooth(MarkovModel model, Probes probes) {
        return new KalmanSmoother(model).run(probes);
    }

    private Smoothed run(Probes wanted) {
        int length = model.length();
        Moments state = start();
        Deque<Moments> starts = new ArrayDeque<>();
        int last = (length - 1) / STRETCH * STRETCH;
        double deviance = 0;
        for (int first = 0; first < last; first += STRETCH) {
            starts.push(state.copy());
            deviance += filter(state, first, first + STRETCH);
        }
        probes = wanted;
        trail = new double[Math.min(length, STRETCH)][];
        Arrays.setAll(trail, k -> new double[(channels + probes.count()) * size]);
        result = new Smoothed(
                0,
                new Smoothed.Evidence(shocked.length, length - 1),
                new Smoothed.Evidence(channels, length),
                new double[probes.count()][length],
                new double[probes.count()][length]);
        deviance += filter(state, last, length);
        Moments later = new Moments(size);
        for (int k = length - 1; k >= 0; k--) {
            if (k < last && (k + 1) % STRETCH == 0) {
                filter(starts.pop(), k + 1 - STRETCH, k + 1);
            }
            goBack(later, k);
        }
        return new Smoothed(-deviance / 2, result.shocks(), result.noises(), result.mean(), result.variance());
    }

    private Moments start() {
        Moments state = new Moments(size);
        model.initialCovariance(state.rows());
        return state;
    }

    /** Takes the state through the times from first up to end, and returns −2 log of the density of their readings. */
    private double filter(Moments state, int first, int end) {
        double deviance = 0;
        for (int k = first; k < end; k++) {
            deviance += filter(state, k);
        }
        return deviance;
    }

    private double filter(Moments state, int k) {
        if (k > 0) {
            for (int shock = 0; shock < shocked.length; shock++) {
                state.row(shocked[shock])[shocked[shock]] += model.shockVariance(k - 1, shock);
            }
            model.transition(k - 1, transition);
            state.advance(transition);
        }
        double deviance = 0;
        int count = 0;
        for (int channel = 0; channel < channels; channel++) {
            if (!Double.isNaN(model.reading(k, channel))) {
                Arrays.fill(batchRows[count], 0);
                model.row(k, channel, batchRows[count]);
                batch[count++] = channel;
            }
            if (count == batch.length || (count > 0 && channel == channels - 1)) {
                deviance += assimilate(state, k, count);
                count = 0;
            }
        }
        for (int probe = 0; probe < probes.count(); probe++) {
            Arrays.fill(row, 0);
            probes.row(k, probe, row);
            result.variance()[probe][k] = state.project(row, 0, product);
            result.mean()[probe][k] = product[size];
            System.arraycopy(product, 0, trail[k % STRETCH], (channels + probe) * size, size);
        }
        return deviance;
    }

    /** Updates the state with the readings of the batch, one after the other, and returns their part of the deviance. */
    private double assimilate(Moments state, int k, int count) {
        state.project(batchRows, count, products);
        double deviance = 0;
        for (int c = 0; c < count; c++) {
            double[] own = products[c];
            for (int earlier = 0; earlier < c; earlier++) {
                overlaps[earlier] = -precisions[earlier] * Products.dot(products[earlier], batchRows[c], size);
            }
            Products.addToOne(overlaps, products, 0, c, own, size + 1);
            double precision = 1 / (Products.dot(batchRows[c], own, size) + model.noiseVariance(k, batch[c]));
            double innovation = model.reading(k, batch[c]) - own[size];
            precisions[c] = precision;
            own[size] = -innovation;
            for (int i = 0; i < size; i++) {
                gains[i][c] = -precision * own[i];
            }
            if (trail != null) {
                keep(k, c, innovation);
            }
            deviance += Math.log(2 * Math.PI / precision) + precision * innovation * innovation;
        }
        state.add(gains, products, count);
        return deviance;
    }

    private void keep(int k, int c, double innovation) {
        double[] kept = trail[k % STRETCH];
        for (int i = 0; i < size; i++) {
            kept[batch[c] * size + i] = -gains[i][c];
        }
        result.noises().score()[batch[c]][k] = precisions[c] * innovation;
        result.noises().information()[batch[c]][k] = precisions[c];
    }

    private void goBack(Moments later, int k) {
        if (k < model.length() - 1) {
            model.transition(k, transition);
            later.retreat(transition);
            for (int shock = 0; shock < shocked.length; shock++) {
                result.shocks().score()[shock][k] = later.row(shocked[shock])[size];
                result.shocks().information()[shock][k] = later.row(shocked[shock])[shocked[shock]];
            }
        }
        for (int probe = 0; probe < probes.count(); probe++) {
            double explained = later.project(trail[k % STRETCH], (channels + probe) * size, product);
            double filtered = result.variance()[probe][k];
            result.variance()[probe][k] = Math.max(filtered - explained, LEAST_SHARE * filtered);
            result.mean()[probe][k] += product[size];
        }
        for (int channel = channels - 1; channel >= 0; channel--) {
            if (result.noises().information()[channel][k] != 0) {
                absorb(later, k, channel);
            }
        }
    }

    /** N ← N − c·(N g)ᵀ − (N g)·cᵀ + information·c cᵀ and r ← r + score·c, for the gain g and the row c. */
    private void absorb(Moments later, int k, int channel) {
        double information =
                result.noises().information()[channel][k] + later.project(trail[k % STRETCH], channel * size, product);
        double score = result.noises().score()[channel][k] - product[size];
        result.noises().information()[channel][k] = information;
        result.noises().score()[channel][k] = score;
        Arrays.fill(row, 0);
        model.row(k, channel, row);
        for (int i = 0; i < size; i++) {
            Transition.addScaled(-product[i], row, later.row(i));
            product[i] = information * row[i] - product[i];
        }
        product[size] = score;
        for (int i = 0; i < size; i++) {
            if (row[i] != 0) {
                Transition.addScaled(row[i], product, later.row(i));
            }
        }
    }
}
