package org.retroflux.inverse.kernel.basis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.retroflux.core.Progress;
import org.retroflux.numerics.regularisation.RegularisedFit;
import org.retroflux.numerics.regularisation.RegularisedSystem;
import org.retroflux.numerics.regularisation.WeightScan;

/**
 * A measured profile that can be differentiated twice: a plane plus Gaussians on a grid, whose width and penalty the
 * marginal likelihood chooses.
 *
 * @param width of each Gaussian, which is also about their spacing
 * @param weights of the Gaussians, and then of the plane
 */
record SmoothProfile(double width, List<double[]> centres, double[] weights, WeightScan.Point score) {
    private static final int MAX_CENTRES = 400;
    private static final double NARROWING = 0.75;

    /** The search ends after so many widths that were no better. */
    private static final int PATIENCE = 3;

    /** Fits readings in a block whose longest extent is 1. */
    static SmoothProfile of(double[] extents, double[][] places, double[] readings, Progress progress) {
        SmoothProfile best = of(1, centres(extents, 1), places, readings);
        for (double width = NARROWING; width > best.width * Math.pow(NARROWING, PATIENCE + 0.5); width *= NARROWING) {
            progress.checkCancelled();
            List<double[]> centres = centres(extents, width);
            if (centres.size() > MAX_CENTRES) {
                break;
            }
            SmoothProfile tried = of(width, centres, places, readings);
            best = tried.score.deviance() < best.score.deviance() ? tried : best;
        }
        return best;
    }

    private static List<double[]> centres(double[] extents, double width) {
        return Lattice.of(
                extents,
                Arrays.stream(extents)
                        .mapToInt(extent -> (int) Math.ceil(extent / width) + 5)
                        .toArray(),
                2 * width);
    }

    private static SmoothProfile of(double width, List<double[]> centres, double[][] places, double[] readings) {
        DMatrixRMaj matrix = new DMatrixRMaj(Arrays.stream(places)
                .map(place -> Stream.of(
                                centres.stream().mapToDouble(centre -> Math.exp(-square(place, centre, width) / 2)),
                                Arrays.stream(place),
                                DoubleStream.of(1))
                        .flatMapToDouble(terms -> terms)
                        .toArray())
                .toArray(double[][]::new));
        RegularisedFit fit = RegularisedSystem.of(matrix, CommonOps_DDRM.identity(centres.size(), matrix.numCols))
                .fit(readings);
        WeightScan scan = fit.scan();
        WeightScan.Point best = scan.points().get(scan.likelihood());
        return new SmoothProfile(width, centres, fit.solution(best.weight()), best);
    }

    private static double square(double[] place, double[] centre, double width) {
        double sum = 0;
        for (int axis = 0; axis < centre.length; axis++) {
            sum += Math.pow((place[axis] - centre[axis]) / width, 2);
        }
        return sum;
    }

    double laplacian(double[] place) {
        double sum = 0;
        for (int i = 0; i < centres.size(); i++) {
            double square = square(place, centres.get(i), width);
            sum += weights[i] * (square - centres.get(i).length) * Math.exp(-square / 2);
        }
        return sum / (width * width);
    }
}
