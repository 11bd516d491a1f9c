package org.retroflux.io.drawing;

import java.util.Arrays;
import org.retroflux.model.LayeredBody;
import org.retroflux.model.quantity.Table;
import org.retroflux.model.quantity.Variable;

/** Maps depth in a layered body to pixels: to scale, except that every layer is wide enough to be seen. */
final class DepthScale {
    private static final double THINNEST = 0.025;

    private final Table map;
    private final Table inverse;
    private final double[] edges;
    private final boolean toScale;

    DepthScale(LayeredBody body, double left, double right) {
        int count = body.getLayers().size();
        double[] depths = new double[count + 1];
        for (int i = 0; i < count; i++) {
            Double thickness = body.getLayers().get(i).getThickness();
            depths[i + 1] = depths[i] + (thickness != null && thickness > 0 ? Math.min(thickness, 1e100) : 0);
        }
        double[] shares = new double[count + 1];
        for (int i = 0; i < count; i++) {
            double share = depths[count] > 0 ? (depths[i + 1] - depths[i]) / depths[count] : 1;
            shares[i + 1] = shares[i] + Math.max(share, THINNEST);
        }
        toScale = shares[count] < 1.001;
        edges = Arrays.stream(shares)
                .map(share -> left + (right - left) * share / shares[count])
                .toArray();
        map = new Table(Variable.POSITION, depths, edges);
        inverse = new Table(Variable.POSITION, edges, depths);
    }

    /** A depth outside the body is put on its face. */
    double pixel(double depth) {
        return map.at(0, 0, depth);
    }

    /** The inverse of {@link #pixel}. */
    double depth(double pixel) {
        return inverse.at(0, 0, pixel);
    }

    /** Where a layer begins, or the last one ends. */
    double edge(int layer) {
        return edges[layer];
    }

    boolean isToScale() {
        return toScale;
    }
}
