package org.retroflux.core.forward;

import java.util.List;
import java.util.Optional;
import org.retroflux.core.Progress;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.core.result.BodyMesh;
import org.retroflux.core.result.Measure;

/**
 * A forward model whose readings are a sum over releases, each linear in its amount and the same whenever it happens.
 * One table of responses then serves a search for their number, places and histories.
 */
public interface Releasing extends ForwardModel {
    /**
     * A release of unknown amount. It happens at x and y in m and, if it is sudden, at a time in s.
     *
     * @param amount a history, or one number if the release is sudden
     * @param atMost how many of its kind there may be
     * @param low the least x, y and time
     * @param high the greatest; the same as the least for what is known or has no meaning
     */
    record Release(UnknownQuantity amount, Measure measure, boolean sudden, int atMost, double[] low, double[] high) {
        /** The index of the time, after those of x and y. */
        public static final int TIME = 2;

        public boolean isSought(int coordinate) {
            return low[coordinate] < high[coordinate];
        }
    }

    /**
     * One release that took place.
     *
     * @param release its index among {@link #releases}
     * @param where x, y and time
     * @param amount the value at each time of the problem, or the one mass
     */
    record Found(int release, double[] where, double[] amount) {}

    /** What the sensors read of a release. Safe on any thread. */
    interface Responses {
        /** The time between the values of a response, in s. A whole number of steps spans the problem's times. */
        double step();

        /**
         * For each sensor, the readings after an amount that rises from 0 to 1 in one step and falls back in the next,
         * from the time of its peak on; empty if the place is outside the body.
         */
        Optional<double[][]> at(int release, double x, double y);
    }

    /** The releases of unknown amount; none if they do not account for every unknown. */
    List<Release> releases();

    /** The parameters that stand for these releases and no other. */
    double[] parameters(List<Found> found);

    /** Takes about one run for each sensor. */
    Responses responses(Progress progress);

    /** 1 if only x counts, or 2. */
    int dimension();

    /** The body, to draw places over. */
    BodyMesh body();
}
