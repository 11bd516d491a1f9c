package org.retroflux.numerics.statistics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;

/** Draws from the standard normal distribution. */
public final class Normal {
    private Normal() {}

    /** The middles of so many equally likely slices, in random order. */
    public static List<Double> strata(int count, Random random) {
        NormalDistribution normal = new NormalDistribution();
        List<Double> middles = new ArrayList<>(IntStream.range(0, count)
                .mapToObj(i -> normal.inverseCumulativeProbability((i + 0.5) / count))
                .toList());
        Collections.shuffle(middles, random);
        return middles;
    }
}
