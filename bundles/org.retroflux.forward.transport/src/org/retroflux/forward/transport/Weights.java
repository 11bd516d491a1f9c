package org.retroflux.forward.transport;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.fem.stream.TransportTerms;

/** A few entries of a vector as long as the state: what a sensor reads of it, or where a release enters. */
record Weights(int[] entries, double[] values) {
    static final Weights NONE = new Weights(new int[0], new double[0]);

    double dot(double[] state) {
        return TransportTerms.interpolate(state, entries, values);
    }

    void addTo(double factor, double[] state) {
        for (int i = 0; i < entries.length; i++) {
            state[entries[i]] += factor * values[i];
        }
    }

    /** These weights plus a multiple of others. */
    Weights plus(double factor, Weights others) {
        return new Weights(
                IntStream.concat(Arrays.stream(entries), Arrays.stream(others.entries))
                        .toArray(),
                DoubleStream.concat(
                                Arrays.stream(values),
                                Arrays.stream(others.values).map(value -> factor * value))
                        .toArray());
    }
}
