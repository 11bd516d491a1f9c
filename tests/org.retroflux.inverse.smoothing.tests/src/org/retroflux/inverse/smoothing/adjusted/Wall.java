package org.retroflux.inverse.smoothing.adjusted;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.retroflux.testing.Cases;
import org.retroflux.testing.UnitSlab;

/** A wall under a triangular flux, in closed form. SI units and °C. */
record Wall(double thickness, double conductivity, double specificHeat, double initial) {
    static final double DENSITY = 7900;
    static final double NOISE = 0.05;
    static final double[] TIMES = Cases.times(41, 1);

    private static final double RISE = 12;
    private static final double PEAK = 1e5;

    /** It begins after 3 s. */
    static double flux(double time) {
        return PEAK * Math.max(1 - Math.abs(time - 3 - RISE) / RISE, 0);
    }

    double temperature(double depth, double time) {
        double rate = conductivity / (DENSITY * specificHeat * thickness * thickness);
        DoubleUnaryOperator ramp = start -> time > start ? UnitSlab.ramp(depth / thickness, rate * (time - start)) : 0;
        return initial
                + PEAK
                        / RISE
                        / rate
                        * thickness
                        / conductivity
                        * (ramp.applyAsDouble(3) - 2 * ramp.applyAsDouble(3 + RISE) + ramp.applyAsDouble(3 + 2 * RISE));
    }

    /** What a sensor with a time constant and an offset logs. */
    double[] record(double depth, double lag, double offset, Random random) {
        int parts = 20;
        return Arrays.stream(TIMES)
                .map(time -> offset
                        + NOISE * random.nextGaussian()
                        + IntStream.range(0, parts)
                                .mapToDouble(i -> temperature(depth, time + lag * Math.log((i + 0.5) / parts)))
                                .average()
                                .orElseThrow())
                .toArray();
    }
}
