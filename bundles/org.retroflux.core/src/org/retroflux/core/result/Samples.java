package org.retroflux.core.result;

import java.util.Arrays;
import java.util.List;

/**
 * Draws from a distribution, in one or more chains of equal length.
 *
 * @param quantities each with the draws of one chain after the other
 */
public record Samples(String subject, int chains, List<Table.Column> quantities) implements Dataset {
    private static final Measure SAMPLES = new Measure("samples", "Samples", "");

    public Samples {
        int draws = Table.length(quantities);
        if (chains < 1 || draws % chains != 0) {
            throw new IllegalArgumentException(draws + " draws cannot be shared among " + chains + " chains");
        }
    }

    /** The number of draws in each chain. */
    public int length() {
        return Table.length(quantities) / chains;
    }

    /** The draws of one quantity in one chain. */
    public double[] chain(int quantity, int chain) {
        return Arrays.copyOfRange(quantities.get(quantity).values(), chain * length(), (chain + 1) * length());
    }

    @Override
    public Measure measure() {
        return SAMPLES;
    }
}
