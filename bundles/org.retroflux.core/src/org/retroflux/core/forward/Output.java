package org.retroflux.core.forward;

import org.retroflux.core.result.Band;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Profile;
import org.retroflux.core.result.Scalar;

/**
 * A history that a forward model computes at the times of the problem.
 *
 * @param subject the name of the boundary or source
 * @param block the index of the parameter block that this output repeats, whose bounds it shares; -1 if it is derived
 * @param points where on a face it is given, with the values laid out as in a {@link Profile}; none for a plain history
 */
public record Output(String subject, Measure measure, int block, Points points) {
    /** An output with one value at each time. */
    public Output(String subject, Measure measure, int block) {
        this(subject, measure, block, Points.NONE);
    }

    /** The number of values at each time. */
    public int width() {
        return Math.max(points.size(), 1);
    }

    /** The output as a result, whether it has points or not, and values for each time or only once. */
    public Dataset dataset(double[] times, Band values) {
        if (times.length > 1 && values.size() == width()) {
            return points.size() == 0
                    ? new Scalar(subject, measure, values)
                    : new Profile(subject, measure, points, new double[0], values);
        }
        return points.size() == 0
                ? history(times, values)
                : new Profile(subject, measure, points, times.length == 1 ? new double[0] : times, values);
    }

    /** An output without points as a result. */
    public History history(double[] times, Band values) {
        return new History(subject, measure, times, values);
    }
}
