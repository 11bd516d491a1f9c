package org.retroflux.inverse.smoothing.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.retroflux.core.Progress;
import org.retroflux.numerics.kalman.KalmanSmoother;
import org.retroflux.numerics.kalman.Probes;

/** The posterior standard deviation of some values of the outputs, at every time. */
final class Deviations implements Probes {
    /** The smoother keeps a vector for each value and time; no more numbers than this are held at once. */
    private static final long MAX_TRAIL = 12_000_000;

    /** The readings say next to nothing for or against a rival, so it counts as much as the prior that won. */
    private static final double RIVAL_WEIGHT = 0.5;

    private final PatternModel model;
    private final Response response;
    private final int first;
    private final double[][] hidden;
    private final double[][] rows;
    private Response.Linear now;
    private int time = -1;

    private Deviations(PatternModel model, Response response, int first, int count) {
        this.model = model;
        this.response = response;
        this.first = first;
        hidden = new double[count][response.times()];
        rows = new double[count][model.size()];
    }

    /** For each of so many values, counted over the outputs and their points, its deviation at each time. */
    static List<double[]> of(
            Linearised problem, SurfacePrior prior, Optional<SurfacePrior> rival, int values, Progress progress) {
        List<double[]> variances = variances(problem, prior, values, progress);
        if (rival.isPresent()) {
            List<double[]> others = variances(problem, rival.get(), values, progress);
            for (int i = 0; i < values; i++) {
                double[] own = variances.get(i);
                double[] other = others.get(i);
                Arrays.setAll(own, k -> own[k] + RIVAL_WEIGHT * Math.max(other[k] - own[k], 0));
            }
        }
        return variances.stream()
                .map(history -> Arrays.stream(history).map(Math::sqrt).toArray())
                .toList();
    }

    private static List<double[]> variances(Linearised problem, SurfacePrior prior, int values, Progress progress) {
        PatternModel model = new PatternModel(problem, prior);
        int batch = (int) Math.max(MAX_TRAIL / model.length() / model.size(), 1);
        List<double[]> all = new ArrayList<>();
        for (int first = 0; first < values; first += batch) {
            progress.checkCancelled();
            Deviations probes = new Deviations(model, problem.response(), first, Math.min(batch, values - first));
            double[][] variances = KalmanSmoother.smooth(new PatternModel(problem, prior), probes)
                    .variance();
            for (int i = 0; i < variances.length; i++) {
                Rows.add(1, probes.hidden[i], variances[i]);
                all.add(variances[i]);
            }
        }
        return all;
    }

    @Override
    public int count() {
        return rows.length;
    }

    @Override
    public void row(int k, int probe, double[] row) {
        if (k != time) {
            moveTo(k);
        }
        System.arraycopy(rows[probe], 0, row, 0, rows[probe].length);
    }

    private void moveTo(int k) {
        Response.Linear before = now;
        now = response.outputs(k, first, count());
        for (int i = 0; i < count(); i++) {
            model.write(now, i, rows[i]);
            boolean alike = before != null && Arrays.equals(before.nodes()[i], now.nodes()[i]);
            hidden[i][k] = alike ? hidden[i][time] : model.hiddenVariance(now.nodes()[i]);
        }
        time = k;
    }
}
