package org.retroflux.ui.results.field;

import java.util.List;
import java.util.function.IntFunction;
import org.retroflux.ui.plot.ColourScale;

/**
 * A body and a quantity on it, at any of its times.
 *
 * @param spots places that carry the values in place of the body's nodes, which are then grey; often none
 * @param values for the index of a time, those at the spots or the nodes, in SI
 * @param front places on the side of the body that should face the viewer at first; may be none
 */
public record Scene(
        Surface surface,
        List<Vector> spots,
        IntFunction<double[]> values,
        ColourScale scale,
        List<Marker> markers,
        List<Vector> front) {
    /** A named place, such as a sensor. */
    public record Marker(String name, Vector place) {}
}
