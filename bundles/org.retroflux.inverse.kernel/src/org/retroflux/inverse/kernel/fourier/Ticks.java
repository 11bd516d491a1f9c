package org.retroflux.inverse.kernel.fourier;

/**
 * Even places along one axis of the readings, which a mirror at each end makes periodic.
 *
 * @param staggered whether the mirrors stand half a step beyond the ends, and not on them
 * @param rest the number of places at rest that follow the mirror image, and so go before the first reading
 */
record Ticks(double first, double step, int count, boolean staggered, int rest) {
    Ticks(double first, double step, int count, boolean staggered) {
        this(first, step, count, staggered, 0);
    }
    /** The number of places in a period. */
    int period() {
        return mirrored() + rest;
    }

    /** Those of them that hold a reading. */
    int mirrored() {
        return staggered ? 2 * count : Math.max(2 * count - 2, 1);
    }

    /** The place that an index below {@link #mirrored} repeats. */
    int source(int index) {
        return index < count ? index : mirrored() - index - (staggered ? 1 : 0);
    }

    /** The signed angular frequency of an index of the spectrum. */
    double frequency(int index) {
        return index == 0 ? 0 : 2 * Math.PI * (2 * index < period() ? index : index - period()) / (period() * step);
    }

    /** Where a coordinate lies, counted in steps and held at the ends. */
    double position(double coordinate) {
        return count == 1 ? 0 : Math.clamp((coordinate - first) / step, 0, count - 1);
    }
}
