package org.retroflux.inverse.smoothing;

import java.util.Arrays;
import java.util.List;

/**
 * Tikhonov's penalty, weight · ∫ (dⁿu/dtⁿ)² dt, as a prior: white noise of intensity 1/weight, integrated n times.
 *
 * @param units of each unknown; one in another unit than the first is scaled to the size of the first
 */
record Penalty(int order, Pilot pilot, List<String> units) {
    /** The penalty leaves the start free. A prior this many times wider than the unknown is as good, and computable. */
    private static final double FREE = 10;

    /** The weight that resolves as much as the pilot did. */
    double typicalWeight() {
        return Math.exp(-pilot.logDensity(0)) * Math.pow(pilot.resolution(0) / Math.PI, 2 * order);
    }

    Prior prior(Linearisation linear, double weight) {
        return Prior.of(
                units.size(),
                j -> {
                    double scale = units.get(j).equals(units.getFirst()) ? 1 : pilot.size(j) / pilot.size(0);
                    double[] intensity = linear.uniform(scale * scale / weight);
                    if (order > 0) {
                        return Chain.integrated(order, FREE * pilot.size(j), FREE * pilot.resolution(j), intensity);
                    }
                    // Each value stands for one step of the integral, so its variance is intensity/Δt.
                    Arrays.setAll(intensity, k -> intensity[k] / Math.pow(linear.step(k), 2));
                    return new White(intensity[0] * linear.step(0), intensity);
                },
                pilot.prior().noise());
    }
}
