package org.retroflux.inverse.smoothing.surface;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.Warning;
import org.retroflux.core.problem.Readings;
import org.retroflux.inverse.smoothing.confounding.Confounding;
import org.retroflux.numerics.kalman.KalmanSmoother;
import org.retroflux.numerics.kalman.Probes;

/**
 * Weighted sums of the unknowns' means over their nodes. They leave out the part that no sensor sees, which is independent
 * from one unknown to the next and would mask how the errors of the rest correlate.
 */
final class FaceMeans implements Probes {
    private final double[][] rows;

    /** Each sum has a weight for each unknown. */
    private FaceMeans(PatternModel model, List<Sought> sought, Stream<double[]> sums) {
        rows = sums.map(weights -> model.rowOf(IntStream.range(0, sought.size())
                        .mapToObj(i -> {
                            double[] own = new double[sought.get(i).width()];
                            Arrays.fill(own, weights[i] / own.length);
                            return own;
                        })
                        .flatMapToDouble(Arrays::stream)
                        .toArray()))
                .toArray(double[][]::new);
    }

    /** A warning if the sensors cannot tell the mean of one unknown from that of another. */
    static Optional<Warning> confounding(Linearised problem, SurfacePrior prior, Readings readings) {
        List<Sought> sought = problem.visible().stream().map(Visible::sought).toList();
        if (sought.size() < 2) {
            return Optional.empty();
        }
        Confounding confounding = new Confounding(
                sought.stream().map(Sought::block).toList(),
                i -> 1 / problem.visible().get(i).gain());
        Stream<double[]> singles = IntStream.range(0, sought.size()).mapToObj(i -> {
            double[] weights = new double[sought.size()];
            weights[i] = 1;
            return weights;
        });
        PatternModel model = new PatternModel(problem, prior);
        Probes means = new FaceMeans(model, sought, Stream.concat(singles, Arrays.stream(confounding.blends())));
        return confounding.warning(KalmanSmoother.smooth(model, means).variance(), readings);
    }

    @Override
    public int count() {
        return rows.length;
    }

    @Override
    public void row(int k, int probe, double[] row) {
        System.arraycopy(rows[probe], 0, row, 0, rows[probe].length);
    }
}
