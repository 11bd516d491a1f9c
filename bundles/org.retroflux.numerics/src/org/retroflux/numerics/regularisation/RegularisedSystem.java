package org.retroflux.numerics.regularisation;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/**
 * A dense least-squares problem, decomposed once so that ‖Ax − b‖² + weight·‖Lx‖² is cheap to minimise for any weight
 * and any data b. The weight multiplies the squared penalty as it stands. Divide each row of A and b by its noise
 * first. Immutable.
 *
 * <p>It keeps modes xᵢ whose images Axᵢ = σᵢuᵢ are orthogonal. The first few are free of penalty; the others have
 * orthonormal Lxᵢ. Source: Hansen, Rank-Deficient and Discrete Ill-Posed Problems (1998), section 2.3.
 */
public final class RegularisedSystem {
    /** A singular value below this share of the largest is rounding error. */
    static final double ROUNDING = 1e-14;

    final DMatrixRMaj images;
    final DMatrixRMaj modes;
    final double[] gains;
    final int free;

    /** Penalised directions that A maps to nothing because it has too few rows; their outer product counts. */
    private final DMatrixRMaj unseen;

    private RegularisedSystem(DMatrixRMaj images, DMatrixRMaj modes, double[] gains, int free, DMatrixRMaj unseen) {
        this.images = images;
        this.modes = modes;
        this.gains = gains;
        this.free = free;
        this.unseen = unseen;
    }

    /** The standard form, whose penalty is ‖x‖². */
    public static RegularisedSystem of(DMatrixRMaj matrix) {
        Svd svd = Svd.of(matrix);
        DMatrixRMaj unseen = matrix.numRows < matrix.numCols
                ? beyond(Penalties.differences(matrix.numCols, 0), svd.right(), svd.right())
                : new DMatrixRMaj(matrix.numCols, 0);
        return new RegularisedSystem(svd.left(), svd.right(), svd.values(), 0, unseen);
    }

    /** The general form. L may have any shape and rank; what neither A nor L sees is left at 0. */
    public static RegularisedSystem of(DMatrixRMaj matrix, DMatrixRMaj penalty) {
        if (matrix.numCols != penalty.numCols) {
            throw new IllegalArgumentException(matrix.numCols + " unknowns, but a penalty on " + penalty.numCols);
        }
        PenaltyBasis basis = PenaltyBasis.of(penalty);
        Svd loose = Svd.of(Dense.product(matrix, basis.free()));
        int free = loose.rank(ROUNDING);
        DMatrixRMaj freeImages = Dense.columns(loose.left(), 0, free);
        DMatrixRMaj freeModes = Dense.scaledColumns(
                Dense.product(basis.free(), Dense.columns(loose.right(), 0, free)),
                Arrays.stream(loose.values(), 0, free).map(value -> 1 / value).toArray());

        // Each penalised direction gives up whatever the free modes can explain of its image.
        DMatrixRMaj image = Dense.product(matrix, basis.penalised());
        DMatrixRMaj overlap = Dense.product(Dense.transposed(freeImages), image);
        DMatrixRMaj directions = Dense.lessProduct(basis.penalised(), freeModes, overlap);
        Svd svd = Svd.of(Dense.lessProduct(image, freeImages, overlap));
        int kept = Math.min(svd.values().length, matrix.numRows - free);
        DMatrixRMaj right = Dense.columns(svd.right(), 0, kept);
        DMatrixRMaj penalised = Dense.product(directions, right);

        double[] gains = new double[free + kept];
        Arrays.setAll(gains, i -> i < free ? 1 : svd.values()[i - free]);
        return new RegularisedSystem(
                Dense.beside(freeImages, Dense.columns(svd.left(), 0, kept)),
                Dense.beside(freeModes, penalised),
                gains,
                free,
                kept < directions.numCols ? beyond(directions, penalised, right) : new DMatrixRMaj(matrix.numCols, 0));
    }

    private static DMatrixRMaj beyond(DMatrixRMaj directions, DMatrixRMaj seen, DMatrixRMaj right) {
        return Dense.lessProduct(directions, seen, Dense.transposed(right));
    }

    /** The solutions for one right-hand side. */
    public RegularisedFit fit(double[] data) {
        if (data.length != rows()) {
            throw new IllegalArgumentException(data.length + " values for " + rows() + " rows");
        }
        return new RegularisedFit(this, data);
    }

    public int rows() {
        return images.numRows;
    }

    /** The number of modes that carry no penalty, such as the constant under first differences. */
    public int freeModes() {
        return free;
    }

    /** The (generalised) singular values of the penalised modes, descending. A weight of σ² halves that mode. */
    public double[] singularValues() {
        return Arrays.copyOfRange(gains, free, gains.length);
    }

    /** The number of modes that stand above rounding error, the free ones included: the most worth keeping. */
    public int rank() {
        int rank = free;
        while (rank < gains.length && gains[rank] > ROUNDING * gains[free]) {
            rank++;
        }
        return rank;
    }

    /** The share of each mode that Tikhonov's solution keeps: σ²/(σ² + weight). */
    public double[] filter(double weight) {
        double[] shares = new double[gains.length];
        Arrays.setAll(shares, i -> i < free ? 1 : gains[i] == 0 ? 0 : 1 / (1 + weight / gains[i] / gains[i]));
        return shares;
    }

    /** The filter that keeps the first modes whole, the free ones always among them, and drops the others. */
    public double[] truncation(int kept) {
        double[] shares = new double[gains.length];
        Arrays.setAll(shares, i -> i < free || (i < kept && gains[i] > 0) ? 1 : 0);
        return shares;
    }

    /** A matrix S such that SSᵀ is the covariance that noise of variance 1 gives a filtered solution. */
    public DMatrixRMaj noiseSpread(double[] filter) {
        double[] factors = new double[gains.length];
        Arrays.setAll(factors, i -> filter[i] == 0 ? 0 : filter[i] / gains[i]);
        return Dense.scaledColumns(modes, factors);
    }

    /** A matrix S with SSᵀ = (AᵀA + weight·LᵀL)⁻¹: the posterior covariance, if the penalty is read as a prior. */
    public DMatrixRMaj posteriorSpread(double weight) {
        double[] factors = new double[gains.length + unseen.numCols];
        Arrays.setAll(
                factors, i -> i < free ? 1 : 1 / Math.sqrt((i < gains.length ? gains[i] * gains[i] : 0) + weight));
        return Dense.scaledColumns(Dense.beside(modes, unseen), factors);
    }
}
