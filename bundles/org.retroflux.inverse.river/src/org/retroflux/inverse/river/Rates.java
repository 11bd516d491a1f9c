package org.retroflux.inverse.river;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.numerics.optimise.Vectors;

/** The ways to the rate of a discharge whose place is known. */
final class Rates {
    /** The misfit allowed, in units of the noise, for the records themselves and for the sum of the identity. */
    private static final double RECORD_MARGIN = 1.2;

    private static final double IDENTITY_MARGIN = 1.1;

    /** Exact records count as noisy by this share, which is about the error of the discretisation. */
    private static final double LEAST_NOISE = 2e-3;

    private static final int NOISE_DRAWS = 4;

    /** A recursion whose mass is this many times that of the balance has run away. */
    private static final double RUNAWAY = 100;

    private Rates() {}

    /**
     * From the mass that passes the two sections of a zone.
     *
     * @param hat the readings of the model for a rate that is 1 at the second time, and 0 at all others
     */
    static double[] byResponses(Zone zone, Logs logs, Logs hat, Progress progress) {
        Deconvolution deconvolution = new Deconvolution(logs.count());
        for (Survey.Section section : List.of(zone.upper(), zone.lower())) {
            double[] record = logs.sum(section.all(), spot -> 1);
            double[] response = Arrays.copyOfRange(hat.sum(section.all(), spot -> 1), 1, logs.count());
            double least = LEAST_NOISE * Math.sqrt(Vectors.dot(record, record) / record.length);
            deconvolution.with(response, record, Math.max(Logs.scatter(record), least));
        }
        return deconvolution.rate(RECORD_MARGIN * Math.sqrt(2.0 * logs.count()), progress);
    }

    /** From the identity, differenced in time. Its noise is found by passing noise like the records' through it. */
    static double[] byIdentity(Identity identity, Zone zone, FlowNet.Spot spot, Logs logs, Progress progress) {
        double[] record = rises(identity.sum(zone, logs));
        Random random = new Random(1);
        double square = 0;
        for (int draw = 0; draw < NOISE_DRAWS; draw++) {
            double[] noise = rises(identity.sum(zone, logs.likeTheNoise(random)));
            square += Vectors.dot(noise, noise) / NOISE_DRAWS;
        }
        square = Math.max(square, LEAST_NOISE * LEAST_NOISE * Vectors.dot(record, record));
        double[] response = Arrays.stream(rises(identity.at(spot)))
                .map(rise -> rise * logs.step())
                .toArray();
        return new Deconvolution(logs.count())
                .with(response, record, 1)
                .rate(IDENTITY_MARGIN * Math.sqrt(square), progress);
    }

    private static double[] rises(double[] series) {
        return IntStream.range(0, series.length)
                .mapToDouble(k -> k == 0 ? 0 : series[k] - series[k - 1])
                .toArray();
    }

    /**
     * From the identity, solved for one value after the other. The last value repeats the one before.
     *
     * @param mass the zone's, in kg
     * @throws SolverException if it runs away, as it does unless w reaches the discharge within one step
     */
    static double[] byRecursion(Identity identity, Zone zone, FlowNet.Spot spot, Logs logs, double mass) {
        double[] sums = identity.sum(zone, logs);
        double[] adjoint = identity.at(spot);
        double[] rate = new double[logs.count()];
        for (int m = 1; m + 1 < rate.length; m++) {
            double left = sums[m + 1] / logs.step();
            for (int k = 1; k < m; k++) {
                left -= rate[k] * adjoint[m + 1 - k];
            }
            rate[m] = left / adjoint[1];
            rate[m + 1] = rate[m];
        }
        if (!(logs.integral(Arrays.stream(rate).map(Math::abs).toArray()) < RUNAWAY * mass)) {
            throw new SolverException("The recursion for the rate runs away in the zone " + zone.describe()
                    + ": it divides by what arrives within one step, which is " + Numbers.format(adjoint[1], 2)
                    + ". Leave the option rate at its default.");
        }
        return rate;
    }
}
