package org.retroflux.numerics.regularisation;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The filtered solutions of a {@link RegularisedSystem} for one set of data, and the rules that choose among them. */
public final class RegularisedFit {
    private static final int POINTS_PER_DECADE = 20;

    /** A scan reaches this factor beyond the squared singular values, where the solution has stopped changing. */
    private static final double MARGIN = 100;

    private final RegularisedSystem system;
    private final double[] coefficients;

    /** The squared norm of the part of the data that no solution can fit. */
    private final double remainder;

    RegularisedFit(RegularisedSystem system, double[] data) {
        this.system = system;
        coefficients = new double[system.gains.length];
        // The images of the weakest modes are hardly orthogonal to those of the free ones, which therefore go first.
        DMatrixRMaj left = project(Dense.column(data), 0, system.free);
        left = project(left, system.free, system.free > 0 ? system.rank() : coefficients.length);
        remainder = CommonOps_DDRM.dot(left, left);
    }

    /** Finds the coefficients of a run of modes, and returns what they leave of the data. */
    private DMatrixRMaj project(DMatrixRMaj data, int from, int to) {
        DMatrixRMaj images =
                from == 0 && to == coefficients.length ? system.images : Dense.columns(system.images, from, to);
        double[] found = Dense.product(DMatrixRMaj.wrap(1, data.numRows, data.data), images).data;
        System.arraycopy(found, 0, coefficients, from, to - from);
        return Dense.lessProduct(data, images, Dense.column(found));
    }

    public RegularisedSystem system() {
        return system;
    }

    /** Tikhonov's solution; the plain least-squares one for a weight of 0. */
    public double[] solution(double weight) {
        return filtered(system.filter(weight));
    }

    /** The solution by truncated decomposition. */
    public double[] truncated(int kept) {
        return filtered(system.truncation(kept));
    }

    /** The solution that keeps a share of each mode. */
    public double[] filtered(double[] filter) {
        double[] amounts = new double[coefficients.length];
        Arrays.setAll(amounts, i -> filter[i] == 0 ? 0 : filter[i] * coefficients[i] / system.gains[i]);
        return Dense.product(system.modes, Dense.column(amounts)).data;
    }

    /** ‖Ax − b‖² of a filtered solution. */
    public double misfit(double[] filter) {
        double sum = remainder;
        for (int i = 0; i < filter.length; i++) {
            double left = (1 - filter[i]) * coefficients[i];
            sum += left * left;
        }
        return sum;
    }

    /** The scores of Tikhonov's solution at one weight above 0. */
    public WeightScan.Point at(double weight) {
        double misfit = remainder;
        double penalty = 0;
        double slope = 0; // of the penalty, along the weight
        double residualFreedom = system.rows() - coefficients.length;
        double logDeterminant = 0;
        for (int i = system.free; i < coefficients.length; i++) {
            double square = system.gains[i] * system.gains[i];
            double dropped = weight / (square + weight);
            double amount = system.gains[i] * coefficients[i] / (square + weight);
            misfit += dropped * dropped * coefficients[i] * coefficients[i];
            penalty += amount * amount;
            slope -= 2 * amount * amount / (square + weight);
            residualFreedom += dropped;
            logDeterminant += Math.log1p(square / weight);
        }
        // With d(misfit) = −weight·d(penalty), the curvature of the logarithms needs only the first derivative.
        double ratio = weight * penalty / misfit;
        double curvature = ratio * (-penalty / (weight * slope) - 1 - ratio) / Math.pow(1 + ratio * ratio, 1.5);
        double deviance = (system.rows() - system.free) * Math.log(misfit + weight * penalty) + logDeterminant;
        return new WeightScan.Point(weight, misfit, penalty, residualFreedom, curvature, deviance);
    }

    /** Scans the weights over which the solution changes, but no further down than rounding error allows. */
    public WeightScan scan() {
        int rank = system.rank();
        if (rank == system.free) {
            return scan(1, 1);
        }
        double largest = system.gains[system.free];
        double smallest = system.gains[rank - 1];
        return scan(smallest * smallest / MARGIN, largest * largest * MARGIN);
    }

    /** Scans the weights between two bounds above 0, twenty to a decade. */
    public WeightScan scan(double from, double to) {
        int steps = (int) Math.round(POINTS_PER_DECADE * Math.log10(to / from));
        WeightScan.Point[] points = new WeightScan.Point[steps + 1];
        Arrays.setAll(points, i -> at(from * Math.pow(to / from, (double) i / Math.max(steps, 1))));
        return new WeightScan(Arrays.asList(points));
    }

    /** The fewest modes whose truncated solution has a misfit ‖Ax − b‖² within a target; else all that are sound. */
    public int modesForMisfit(double target) {
        int rank = system.rank();
        int kept = system.free;
        while (kept < rank && misfit(system.truncation(kept)) > target) {
            kept++;
        }
        return kept;
    }

    /** The number of modes with the least generalised cross-validation score, leaving at least one row spare. */
    public int modesByCrossValidation() {
        int best = system.free;
        double least = Double.POSITIVE_INFINITY;
        for (int kept = system.free, most = Math.min(system.rank(), system.rows() - 1); kept <= most; kept++) {
            double score = misfit(system.truncation(kept)) / Math.pow(system.rows() - kept, 2);
            if (score < least) {
                least = score;
                best = kept;
            }
        }
        return best;
    }
}
