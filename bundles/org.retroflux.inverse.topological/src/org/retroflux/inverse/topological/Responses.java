package org.retroflux.inverse.topological;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.problem.Readings;
import org.retroflux.fem.defects.Background;
import org.retroflux.model.Sensor;
import org.retroflux.model.query.Bodies;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseMatrix;

/**
 * What a load at any place does to the readings: Green's function of each sensor, kept for all nodes. Where there are
 * very many sensors, neighbours are averaged into bins first; what a distant defect does hardly varies within one.
 * Vectors of bins hold all load cases and are in units of their noise. Immutable.
 */
final class Responses {

    /** The most bins of one load case, each of which costs a solve. */
    private static final int MAX_BINS = 256;

    private final Survey survey;
    private final List<Bins> bins = new ArrayList<>();
    private final List<double[][]> tables = new ArrayList<>();
    private final int[] firsts;

    /**
     * @param means takes the readings of a load case to the mean of each bin
     * @param scales one over the noise of each mean
     */
    private record Bins(SparseMatrix means, double[] scales) {}

    Responses(Survey survey, Readings readings, double[] weights, Progress progress) {
        this.survey = survey;
        firsts = new int[survey.loadCases() + 1];
        for (int loadCase = 0; loadCase < survey.loadCases(); loadCase++) {
            progress.report("Computing what each sensor sees", 0.15 + 0.25 * loadCase / survey.loadCases());
            bins.add(bin(
                    readings.sensors().subList(survey.first(loadCase), survey.first(loadCase + 1)),
                    survey.part(loadCase, weights)));
            tables.add(isLikePrevious(loadCase) ? tables.getLast() : table(loadCase, progress));
            firsts[loadCase + 1] = firsts[loadCase] + bins.getLast().scales().length;
        }
    }

    private static Bins bin(List<Sensor> sensors, double[] weights) {
        double[][] points = sensors.stream().map(Bodies::point).toArray(double[][]::new);
        List<int[]> groups = new ArrayList<>();
        split(IntStream.range(0, weights.length).filter(s -> weights[s] > 0).toArray(), MAX_BINS, points, groups);
        SparseBuilder means = new SparseBuilder(groups.size(), weights.length);
        double[] scales = new double[groups.size()];
        for (int bin = 0; bin < scales.length; bin++) {
            double total =
                    Arrays.stream(groups.get(bin)).mapToDouble(s -> weights[s]).sum();
            for (int s : groups.get(bin)) {
                means.add(bin, s, weights[s] / total);
            }
            scales[bin] = Math.sqrt(total);
        }
        return new Bins(means.build(), scales);
    }

    /** Halves some sensors across their longer extent until there are at most so many groups. */
    private static void split(int[] some, int most, double[][] points, List<int[]> groups) {
        if (some.length <= most) {
            Arrays.stream(some).forEach(s -> groups.add(new int[] {s}));
        } else if (most == 1) {
            groups.add(some);
        } else {
            int axis = extent(some, points, 0) >= extent(some, points, 1) ? 0 : 1;
            int[] sorted = Arrays.stream(some)
                    .boxed()
                    .sorted(Comparator.comparingDouble(s -> points[s][axis]))
                    .mapToInt(s -> s)
                    .toArray();
            split(Arrays.copyOf(sorted, some.length / 2), most / 2, points, groups);
            split(Arrays.copyOfRange(sorted, some.length / 2, some.length), most / 2, points, groups);
        }
    }

    private static double extent(int[] some, double[][] points, int axis) {
        DoubleSummaryStatistics span =
                Arrays.stream(some).mapToDouble(s -> points[s][axis]).summaryStatistics();
        return span.getMax() - span.getMin();
    }

    private boolean isLikePrevious(int loadCase) {
        if (loadCase == 0) {
            return false;
        }
        Background own = survey.background(loadCase);
        Background previous = survey.background(loadCase - 1);
        return own.factors() == previous.factors()
                && own.sensors().hasEntriesOf(previous.sensors())
                && bins.get(loadCase)
                        .means()
                        .hasEntriesOf(bins.get(loadCase - 1).means());
    }

    /** By node and bin. */
    private double[][] table(int loadCase, Progress progress) {
        Background background = survey.background(loadCase);
        SparseMatrix means = bins.get(loadCase).means();
        double[][] byBin = IntStream.range(0, means.rows())
                .parallel()
                .mapToObj(bin -> {
                    progress.checkCancelled();
                    double[] weights = new double[means.columns()];
                    means.addRow(bin, 1, weights);
                    return background.adjoint(weights);
                })
                .toArray(double[][]::new);
        return Matrices.transposed(byBin, background.state().length);
    }

    int size() {
        return firsts[bins.size()];
    }

    /** The bins of a change in the readings. */
    double[] gather(double[] change) {
        double[] all = new double[size()];
        for (int loadCase = 0; loadCase < bins.size(); loadCase++) {
            place(loadCase, bins.get(loadCase).means().times(survey.part(loadCase, change)), all);
        }
        return all;
    }

    private void place(int loadCase, double[] means, double[] all) {
        double[] scales = bins.get(loadCase).scales();
        for (int bin = 0; bin < means.length; bin++) {
            all[firsts[loadCase] + bin] = scales[bin] * means[bin];
        }
    }

    /** One load case's part of the transpose of {@link #gather}. */
    double[] scatter(int loadCase, double[] all) {
        double[] scaled = bins.get(loadCase).scales().clone();
        Arrays.setAll(scaled, bin -> scaled[bin] * all[firsts[loadCase] + bin]);
        return bins.get(loadCase).means().transposeTimes(scaled);
    }

    /** For each amount of a defect at a place, what a unit of it changes in the bins. */
    double[][] of(Signature signature, Spot spot) {
        double[][] columns = new double[signature.width()][size()];
        for (int loadCase = 0; loadCase < bins.size(); loadCase++) {
            List<Spot.Load> loads = signature.loads(loadCase, spot);
            double[][] table = tables.get(loadCase);
            for (int amount = 0; amount < columns.length; amount++) {
                double[] means = new double[firsts[loadCase + 1] - firsts[loadCase]];
                add(loads.get(amount).source(), spot.value(), table, means);
                add(loads.get(amount).dipoleX(), spot.alongX(), table, means);
                add(loads.get(amount).dipoleY(), spot.alongY(), table, means);
                place(loadCase, means, columns[amount]);
            }
        }
        return columns;
    }

    private static void add(double factor, Spot.Stencil stencil, double[][] table, double[] sum) {
        for (int i = 0; factor != 0 && i < stencil.nodes().length; i++) {
            Matrices.add(factor * stencil.weights()[i], table[stencil.nodes()[i]], sum);
        }
    }

    /** What some defects change in the bins. */
    double[] of(Signature signature, List<Patch> patches) {
        double[] sum = new double[size()];
        for (Patch patch : patches) {
            Matrices.add(1, Matrices.transposeTimes(of(signature, patch.spot()), patch.amounts(), sum.length), sum);
        }
        return sum;
    }
}
