package org.retroflux.inverse.smoothing.sources;

/**
 * One release at a trial place.
 *
 * @param release its index among the model's
 * @param where x, y and time
 * @param stride the steps of the responses from one knot of its rate to the next
 */
record Source(int release, double[] where, int stride, Arrival arrival, Design design, RatePrior prior) {
    Source with(RatePrior changed) {
        return new Source(release, where, stride, arrival, design, changed);
    }
}
