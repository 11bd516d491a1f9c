package org.retroflux.forward.conduction.meshed;

import java.util.List;
import java.util.stream.IntStream;
import org.retroflux.core.forward.StateSpace;

/** One value of an output at a time: the gauge, and the index among its points. */
record OutputValue(Gauge gauge, int index) {
    /** All of a model, in the order of {@link StateSpace#outputRow}. */
    static List<OutputValue> allOf(MeshedModel model) {
        return model.gauges().stream()
                .flatMap(gauge ->
                        IntStream.range(0, gauge.output().width()).mapToObj(index -> new OutputValue(gauge, index)))
                .toList();
    }
}
