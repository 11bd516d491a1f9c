package org.retroflux.inverse.river;

import java.util.Arrays;
import java.util.List;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.sparse.DenseCholesky;

/** The concentration throughout the river at the last time, from modes that are fitted to the end of the record. */
final class FinalState {
    /** The shares of the record that are tried as its quiet end. */
    private static final double[] QUIET_SHARES = {0.5, 0.35, 0.25, 0.18, 0.12, 0.08};

    /** A fit within this factor of the noise is taken as one without discharges. */
    private static final double FITS = 1.15;

    /** Exact readings count as noisy by this share of their size: a few modes cannot follow them more closely. */
    private static final double LEAST_NOISE = 3e-3;

    private static final int LEAST_TIMES = 4;

    private final Modes modes;
    private final List<Survey.Gauge> gauges;

    /** By gauge and mode. */
    private final double[][] seen;

    private final int nodes;

    /**
     * A fit.
     *
     * @param first the index of the time from which nothing is taken to be released
     * @param count the number of modes
     * @param fits whether they follow the readings to their noise
     */
    record Found(double[] concentration, int first, int count, boolean fits) {}

    FinalState(Survey survey, Modes modes) {
        this.modes = modes;
        nodes = survey.net().water().mesh().nodeCount();
        gauges = survey.gauges().stream().filter(gauge -> !gauge.flux()).toList();
        seen = gauges.stream()
                .map(gauge -> Arrays.stream(modes.shapes())
                        .mapToDouble(survey.net()
                                .probe(gauge.spot().x(), gauge.spot().y()))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** From the longest end of the record that fades as if nothing were released. */
    Found fit(Logs logs) {
        Found found = null;
        for (int i = 0; i < QUIET_SHARES.length && (found == null || !found.fits()); i++) {
            found = fit(logs, (int) ((1 - QUIET_SHARES[i]) * (logs.count() - 1)));
        }
        return found;
    }

    /** With as many modes as Schwarz's criterion allows. */
    Found fit(Logs logs, int quietFrom) {
        int first = Math.min(quietFrom, logs.count() - LEAST_TIMES);
        int times = logs.count() - first;
        int most = modes.rates().length;
        double[][] rows = new double[gauges.size() * times][most];
        double[] values = new double[rows.length];
        double noise = 0;
        for (int g = 0; g < gauges.size(); g++) {
            double[] end = Arrays.copyOfRange(logs.values()[gauges.get(g).sensor()], first, logs.count());
            System.arraycopy(end, 0, values, g * times, times);
            noise += times * Math.pow(Logs.scatter(end), 2);
            for (int m = 0; m < most; m++) {
                for (int k = 0; k < times; k++) {
                    rows[g * times + k][m] = seen[g][m] * Math.exp(-modes.rates()[m] * k * logs.step());
                }
            }
        }
        double total = Vectors.dot(values, values);
        noise = Math.max(noise, LEAST_NOISE * LEAST_NOISE * total);
        double[][] gram = Matrices.gram(rows, most);
        double[] projection = Matrices.transposeTimes(rows, values, most);
        double[] best = new double[0];
        double misfit = total;
        for (int count = 1; count <= most; count++) {
            double[] amounts = leastSquares(gram, projection, count);
            double left = total - Vectors.dot(amounts, projection);
            if (misfit - left > (count - best.length) * Math.log(rows.length) * noise / rows.length) {
                best = amounts;
                misfit = left;
            }
        }
        double[] concentration = new double[nodes];
        for (int m = 0; m < best.length; m++) {
            Matrices.add(
                    best[m] * Math.exp(-modes.rates()[m] * (times - 1) * logs.step()),
                    modes.shapes()[m],
                    concentration);
        }
        return new Found(concentration, first, best.length, misfit <= FITS * FITS * noise);
    }

    /** The slight ridge leaves a mode at 0 that the gauges do not see. */
    private static double[] leastSquares(double[][] gram, double[] projection, int count) {
        double[][] matrix = new double[count][];
        for (int i = 0; i < count; i++) {
            matrix[i] = Arrays.copyOf(gram[i], count);
            matrix[i][i] += 1e-9 * gram[0][0] + Double.MIN_NORMAL;
        }
        return new DenseCholesky(matrix).solve(Arrays.copyOf(projection, count));
    }
}
