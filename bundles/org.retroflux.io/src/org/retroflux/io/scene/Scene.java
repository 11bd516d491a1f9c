package org.retroflux.io.scene;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A body, a quantity on it at any of its times, and what was found in it.
 *
 * @param spots places that carry the values in place of the body's nodes, which are then bare; often none
 * @param values for the index of a time, those at the spots or the nodes, in SI
 * @param front places on the side of the body that should face the viewer at first; may be none
 */
public record Scene(
        Surface surface,
        List<Vector> spots,
        IntFunction<double[]> values,
        List<Marker> markers,
        List<Mark> marks,
        List<Vector> front) {

    /** A named place, such as a sensor. */
    public record Marker(String name, Vector place) {}

    /** What a reader has to be told of the markers and the marks; may be empty. */
    public String key() {
        return Stream.concat(
                        marks.stream().map(Mark::kind).distinct().sorted().map(Mark.Kind::meaning),
                        Stream.of(markers.isEmpty() ? "" : "White dots: sensors and sources."))
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }
}
