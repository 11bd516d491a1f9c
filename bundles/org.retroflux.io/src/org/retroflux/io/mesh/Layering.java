package org.retroflux.io.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.retroflux.model.Layer;
import org.retroflux.model.Ring;
import org.retroflux.model.StackedBody;

/**
 * The layers of a body along one coordinate, as regions.
 *
 * @param breaks where each layer begins, and the last ends, ascending
 * @param names of the layers in the same order
 */
record Layering(double[] breaks, List<String> names) {
    /** The layers in their order, from a face at 0. */
    static Layering byDepth(StackedBody body) {
        return of(body.getLayers(), 0);
    }

    /** The layers from the bore outward. */
    static Layering byRadius(StackedBody body) {
        return of(body.getLayers().reversed(), body instanceof Ring ring ? ring.getBoreRadius() : 0);
    }

    private static Layering of(List<Layer> layers, double start) {
        double[] breaks = DoubleStream.concat(
                        DoubleStream.of(start), layers.stream().mapToDouble(Layer::getThickness))
                .toArray();
        Arrays.parallelPrefix(breaks, Double::sum);
        return new Layering(breaks, layers.stream().map(CaseMesh::region).toList());
    }

    String nameAt(double coordinate) {
        return names.get((int) Arrays.stream(breaks, 1, names.size())
                .filter(at -> at < coordinate)
                .count());
    }
}
