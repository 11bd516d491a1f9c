package org.retroflux.inverse.smoothing.surface;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.retroflux.core.SolverException;

/**
 * What the sensors can see of one unknown.
 *
 * @param views orthonormal weights of its nodes; the readings depend on little else than these weighted sums
 * @param gain the largest change of a reading, in units of its noise, for a unit rise of the whole unknown
 * @param gaps from each node to the nearest other, in m; 0 for an unknown without nodes
 */
record Visible(Sought sought, double[][] views, double gain, double[] gaps) {
    private static final int SAMPLED_TIMES = 4;
    private static final double TOLERANCE = 1e-4;

    /** Early and late, a sensor sees a narrow and a wide patch, which makes about two patterns for each. */
    private static final int VIEWS_PER_SENSOR = 2;

    /** One for each unknown. The noise is NaN for a sensor that does not count. */
    static List<Visible> allOf(List<Sought> sought, Response response, double[] noise) {
        int[] times = IntStream.rangeClosed(1, SAMPLED_TIMES)
                .map(i -> (response.times() - 1) * i / SAMPLED_TIMES)
                .distinct()
                .toArray();
        int[] sensors =
                IntStream.range(0, noise.length).filter(s -> noise[s] > 0).toArray();
        List<double[]> all = Arrays.stream(sensors)
                .parallel()
                .boxed()
                .flatMap(s -> Arrays.stream(times)
                        .boxed()
                        .flatMap(k -> response.views(k, s).stream())
                        .map(view -> Rows.scaled(1 / noise[s], view)))
                .toList();
        return sought.stream()
                .map(one -> {
                    List<double[]> own = all.stream()
                            .map(view -> Arrays.copyOfRange(view, one.column(), one.column() + one.width()))
                            .toList();
                    double gain = own.stream()
                            .mapToDouble(view -> Math.abs(Arrays.stream(view).sum()))
                            .max()
                            .orElseThrow();
                    if (!(gain > 0)) {
                        throw new SolverException("No sensor responds to "
                                + one.block().unknown().label() + ". Add one nearer to it, or state its value.");
                    }
                    return new Visible(
                            one, Rows.leading(own, VIEWS_PER_SENSOR * sensors.length + 2, TOLERANCE), gain, one.gaps());
                })
                .toList();
    }
}
