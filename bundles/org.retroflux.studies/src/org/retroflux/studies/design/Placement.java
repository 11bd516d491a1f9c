package org.retroflux.studies.design;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.result.Points;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.sparse.DenseCholesky;

/**
 * Chooses the sites from which a Gaussian prior would recover the guess with the least error, noise included. Sensors are
 * added one by one, and then each is moved for as long as that helps. All that a trial needs is kept for pairs of sites.
 */
final class Placement {
    /** The correlation lengths to try, as shares of the face. */
    private static final double[] LENGTHS = {0.06, 0.12, 0.24};

    private static final int MAX_SWEEPS = 4;

    /** The share of a reading that a view cannot account for. Without it, close pairs would be trusted for slopes. */
    private static final double ROUGHNESS = 0.05;

    /** The covariance of two readings, and the product of the patterns that they stand for. */
    private final double[][] readings;

    private final double[][] patterns;

    /** Summed over time: the product of two readings, and of one with the guess's share of the other's pattern. */
    private final double[][] signals;

    private final double[][] matches;
    private final Progress progress;

    private record Layout(int[] sites, double error) {}

    private Placement(Views views, double length, Progress progress) {
        this.progress = progress;
        int sites = views.rows().length;
        int nodes = views.guess()[0].length;
        double[][] spread = Matrices.product(views.rows(), prior(views.blocks(), nodes, length), nodes);
        double[][] across = Matrices.transposed(spread, nodes);
        double[][] seen = Matrices.product(views.guess(), Matrices.transposed(views.rows(), nodes), sites);
        readings = Matrices.product(views.rows(), across, sites);
        patterns = Matrices.product(spread, across, sites);
        signals = Matrices.gram(seen, sites);
        matches = Matrices.product(
                Matrices.transposed(seen, sites), Matrices.product(views.guess(), across, sites), sites);
        for (int site = 0; site < sites; site++) {
            double error = 1 + ROUGHNESS * ROUGHNESS * readings[site][site];
            readings[site][site] += error;
            signals[site][site] += views.guess().length * error;
        }
    }

    /** For each correlation length, so many different sites in ascending order; no layout twice. */
    static List<int[]> candidates(Views views, int count, Progress progress) {
        return Arrays.stream(LENGTHS)
                .mapToObj(length -> Arrays.stream(new Placement(views, length, progress)
                                .search(count)
                                .sites())
                        .sorted()
                        .boxed()
                        .toList())
                .distinct()
                .map(sites -> sites.stream().mapToInt(Integer::intValue).toArray())
                .toList();
    }

    /** A common level and a Matérn 5/2 part for each unknown. */
    private static double[][] prior(List<ParameterBlock> blocks, int nodes, double share) {
        double[][] prior = new double[nodes][nodes];
        int first = 0;
        for (ParameterBlock block : blocks) {
            Points own = block.nodes();
            double extent = IntStream.range(0, own.size())
                    .mapToDouble(node -> own.distance(0, node))
                    .max()
                    .orElse(1);
            for (int i = 0; i < block.width(); i++) {
                for (int j = 0; j < block.width(); j++) {
                    double r = i == j ? 0 : Math.sqrt(5) * own.distance(i, j) / (share * extent);
                    prior[first + i][first + j] = 1 + (1 + r + r * r / 3) * Math.exp(-r);
                }
            }
            first += block.width();
        }
        return prior;
    }

    private Layout search(int count) {
        Layout layout = new Layout(new int[0], 0);
        while (layout.sites().length < count) {
            layout = withOneMore(layout.sites());
        }
        for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
            double before = layout.error();
            for (int moved = 0; moved < count; moved++) {
                layout = withOneMore(Arrays.copyOfRange(layout.sites(), 1, count));
            }
            if (layout.error() >= before - 1e-9 * Math.abs(before)) {
                break;
            }
        }
        return layout;
    }

    private Layout withOneMore(int[] taken) {
        progress.checkCancelled();
        return IntStream.range(0, readings.length)
                .parallel()
                .filter(site -> Arrays.stream(taken).noneMatch(other -> other == site))
                .mapToObj(site -> IntStream.concat(Arrays.stream(taken), IntStream.of(site))
                        .toArray())
                .map(sites -> new Layout(sites, error(sites)))
                .min(Comparator.comparingDouble(Layout::error))
                .orElseThrow();
    }

    /** The expected sum of squared errors, less that of the guess itself. */
    private double error(int[] sites) {
        int count = sites.length;
        double[][] inverse = new DenseCholesky(among(readings, sites)).inverse();
        double[][] passed = Matrices.product(inverse, Matrices.product(among(patterns, sites), inverse, count), count);
        double sum = 0;
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                sum += passed[i][j] * signals[sites[i]][sites[j]] - 2 * inverse[i][j] * matches[sites[i]][sites[j]];
            }
        }
        return sum;
    }

    private static double[][] among(double[][] all, int[] sites) {
        return Arrays.stream(sites)
                .mapToObj(i -> Arrays.stream(sites).mapToDouble(j -> all[i][j]).toArray())
                .toArray(double[][]::new);
    }
}
