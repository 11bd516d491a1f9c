package org.retroflux.inverse.smoothing;

import java.util.Arrays;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.History;
import org.retroflux.model.quantity.Table;
import org.retroflux.model.quantity.Variable;

/**
 * An estimate against the truth, over the first 95 % of the record: the sensors have not yet felt the rest.
 *
 * @param error the relative L2 error
 * @param inside the share of the truth inside the band
 * @param width the band's mean half-width over the root mean square error
 */
record Score(double error, double inside, double width) {
    static Score of(History estimate, History truth) {
        double end = 0.95 * estimate.times()[estimate.times().length - 1] * (1 + 1e-9);
        double[] times =
                Arrays.stream(truth.times()).filter(time -> time <= end).toArray();
        return of(at(estimate, times), Arrays.copyOf(truth.values().estimate(), times.length));
    }

    /** Over all the values of a band. */
    static Score of(Band band, double[] truth) {
        double squares = 0;
        double size = 0;
        double inside = 0;
        double halfWidths = 0;
        for (int k = 0; k < truth.length; k++) {
            double value = truth[k];
            squares += Math.pow(band.estimate()[k] - value, 2);
            size += value * value;
            inside += band.lower()[k] <= value && value <= band.upper()[k] ? 1 : 0;
            halfWidths += (band.upper()[k] - band.lower()[k]) / 2;
        }
        return new Score(
                Math.sqrt(squares / size), inside / truth.length, halfWidths / Math.sqrt(squares * truth.length));
    }

    /** A history at other times. */
    static Band at(History history, double... times) {
        Band band = history.values();
        return new Band(
                at(history, band.estimate(), times),
                at(history, band.lower(), times),
                at(history, band.upper(), times));
    }

    private static double[] at(History history, double[] values, double[] times) {
        Table table = new Table(Variable.TIME, history.times(), values);
        return Arrays.stream(times).map(time -> table.at(time, 0, 0)).toArray();
    }
}
