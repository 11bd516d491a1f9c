package org.retroflux.inverse.smoothing;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * All that is assumed of a record before it is seen. Each unknown is its starting guess plus the sum of its parts.
 *
 * @param parts first the main one of each unknown, in their order and each with one shock; then any others
 * @param noise the standard deviation of each sensor's readings
 */
record Prior(List<Part> parts, double[] noise) {
    /** A process that adds to one unknown. */
    record Part(int unknown, Process process) {}

    /** A prior of main parts alone. */
    static Prior of(int unknowns, IntFunction<Process> main, double[] noise) {
        return new Prior(
                IntStream.range(0, unknowns)
                        .mapToObj(j -> new Part(j, main.apply(j)))
                        .toList(),
                noise);
    }

    Process main(int unknown) {
        return parts.get(unknown).process();
    }

    boolean hasCycles() {
        return parts.stream().anyMatch(part -> part.process() instanceof Cycle);
    }

    Prior withNoise(double[] changed) {
        return new Prior(parts, changed);
    }

    /** The same prior for other steps, given how an intensity carries over to them. */
    Prior resampled(UnaryOperator<double[]> carry) {
        return new Prior(
                parts.stream()
                        .map(part -> part.process().shocked().length == 0
                                ? part
                                : new Part(
                                        part.unknown(),
                                        part.process()
                                                .withIntensity(carry.apply(
                                                        part.process().intensity()))))
                        .toList(),
                noise);
    }
}
