package org.retroflux.inverse.kernel.fourier;

import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses the cut-off and the number of iterations.
 *
 * @param depth L in m
 * @param noise δ, the root mean square of the noise in K
 */
record FilterRules(Spectrum spectrum, double depth, double noise) {
    static final int MAX_ITERATIONS = 1_000_000_000;

    /** γ: the iteration stops at this many times the noise. */
    private static final double MARGIN = 1.1;

    /** The cut-off depends on the logarithm of the bound, so it settles at once. */
    private static final int ROUNDS = 2;

    /** Mallows's 2 is best on average, but now and then lets in a band of mere noise, which is then amplified most. */
    private static final double CAUTION = 3;

    private static final int CUT_OFFS = 100;

    /** The cut-off with the least risk: where the readings' spectrum sinks into the noise. */
    double cutOffByRisk() {
        double fastest = spectrum.fastest();
        return safest(IntStream.rangeClosed(1, CUT_OFFS)
                        .mapToObj(i -> new Filter(fastest * ((double) i / CUT_OFFS), Double.POSITIVE_INFINITY, depth)))
                .cutOff();
    }

    double iterationsByRisk(Filter filter) {
        return safest(DoubleStream.iterate(1, k -> k <= MAX_ITERATIONS, k -> Math.ceil(1.4 * k))
                        .mapToObj(filter::after))
                .iterations();
    }

    /** The risk estimates how far the filtered readings are from the exact ones. */
    private Filter safest(Stream<Filter> filters) {
        return filters.map(filter -> Map.entry(
                        filter, Math.pow(spectrum.residual(filter) / noise, 2) + CAUTION * spectrum.passed(filter)))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    /** m = ln(E/δ)/L, beyond which a front of the size E leaves less than the noise at the sensors. */
    double cutOff(double bound) {
        return Math.log(Math.max(bound / noise, Math.E)) / depth;
    }

    /** k = (E/δ)^(1/n). */
    double iterationsInAdvance(double bound, double acceleration) {
        return Math.clamp(Math.floor(Math.pow(bound / noise, 1 / acceleration)), 1, MAX_ITERATIONS);
    }

    /** The first k whose residual is that of the noise, or of what the cut-off has dropped if that is more. */
    double iterationsByDiscrepancy(Filter filter) {
        double target = MARGIN * noise;
        double least = spectrum.residual(filter.after(Double.POSITIVE_INFINITY));
        target = least < target ? target : MARGIN * least;
        long enough = 1;
        while (enough < MAX_ITERATIONS && spectrum.residual(filter.after(enough)) > target) {
            enough *= 2;
        }
        long tooFew = enough / 2;
        while (enough - tooFew > 1) {
            long middle = (enough + tooFew) / 2;
            if (spectrum.residual(filter.after(middle)) > target) {
                tooFew = middle;
            } else {
                enough = middle;
            }
        }
        return enough;
    }

    /** E from the data: first the size of the readings, and then that of the estimate which this gives. */
    double bound() {
        double bound = spectrum.residual(new Filter(-1, 1, depth));
        for (int round = 0; round < ROUNDS; round++) {
            Filter filter = new Filter(cutOff(bound), 1, depth);
            bound = spectrum.frontSize(filter.after(iterationsByDiscrepancy(filter)));
        }
        return bound;
    }
}
