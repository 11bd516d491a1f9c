package org.retroflux.inverse.sequential;

import java.util.List;
import java.util.stream.IntStream;
import org.retroflux.core.forward.Output;
import org.retroflux.core.result.Measure;

/** The outputs to judge an estimate by. A face goes by its net flux, which stays tame where h is undefined. */
final class Proxies {
    private Proxies() {}

    /** Their indices: one for each element that has an unknown. */
    static int[] of(List<Output> outputs) {
        return IntStream.range(0, outputs.size())
                .filter(unknown -> outputs.get(unknown).block() >= 0)
                .map(unknown -> IntStream.range(0, outputs.size())
                        .filter(index -> outputs.get(index).measure().equals(Measure.FLUX)
                                && outputs.get(index)
                                        .subject()
                                        .equals(outputs.get(unknown).subject()))
                        .findFirst()
                        .orElse(unknown))
                .distinct()
                .toArray();
    }
}
