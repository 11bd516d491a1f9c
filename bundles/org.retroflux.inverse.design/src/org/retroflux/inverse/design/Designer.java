package org.retroflux.inverse.design;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.retroflux.core.Progress;
import org.retroflux.forward.wall.Condensed;
import org.retroflux.forward.wall.InterfaceModel;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;

/** Seeks the current for one piece among ever more of the load cases. */
final class Designer {
    /** A margin below this share of the integrals that cancel in it is rounding. */
    private static final double ROUNDING = 4e-16;

    private final Criterion criterion;
    private final int loadCases;
    private final List<Test> tests;

    /** ∫ uᵢ uₗ for every two load cases, over the piece and over the rest. */
    private record Test(double[][] own, double[][] others) {}

    Designer(InterfaceModel model, Criterion criterion, int piece, Progress progress) {
        this.criterion = criterion;
        List<Condensed.Drive> drives = model.drives();
        loadCases = drives.size();
        int[] pieces = model.pieces();
        tests = Arrays.stream(criterion.tests())
                .parallel()
                .mapToObj(coefficient -> {
                    progress.checkCancelled();
                    Condensed body = model.condensed(IntStream.range(0, model.parameterCount())
                            .mapToDouble(j -> j == piece ? coefficient : criterion.elsewhere())
                            .toArray());
                    double[][] byPanel = Matrices.transposed(
                            drives.stream()
                                    .map(drive -> body.respond(drive).excess())
                                    .toArray(double[][]::new),
                            pieces.length);
                    Function<Boolean, double[][]> integrals = within -> Matrices.gram(
                            IntStream.range(0, pieces.length)
                                    .filter(p -> (pieces[p] == piece) == within)
                                    .mapToObj(p -> Arrays.stream(byPanel[p])
                                            .map(value -> value * Math.sqrt(model.areas()[p]))
                                            .toArray())
                                    .toArray(double[][]::new),
                            loadCases);
                    return new Test(integrals.apply(true), integrals.apply(false));
                })
                .toList();
    }

    /** The first that passes: one load case as it is, or else the best blend of the first few. */
    Optional<Current> current() {
        double[][] promise = new double[loadCases][loadCases];
        for (int i = 0; i < loadCases; i++) {
            Matrices.add(criterion.caution() * criterion.own(), tests.getFirst().own()[i], promise[i]);
            for (Test test : tests) {
                Matrices.add(-criterion.others(), test.others()[i], promise[i]);
            }
        }
        return Stream.concat(
                        IntStream.range(0, loadCases)
                                .mapToObj(l -> certified(
                                        IntStream.range(0, loadCases)
                                                .mapToDouble(i -> i == l ? 1 : 0)
                                                .toArray(),
                                        l + 1)),
                        IntStream.rangeClosed(2, loadCases).mapToObj(used -> certified(highest(promise, used), used)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** The eigenvector of the highest eigenvalue of a leading block, with its largest entry positive. */
    private double[] highest(double[][] matrix, int size) {
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
        if (!eigen.decompose(new DMatrixRMaj(Arrays.stream(matrix, 0, size)
                .map(row -> Arrays.copyOf(row, size))
                .toArray(double[][]::new)))) {
            return new double[loadCases];
        }
        int top = IntStream.range(0, size)
                .boxed()
                .max(Comparator.comparingDouble(i -> eigen.getEigenvalue(i).real))
                .orElseThrow();
        double[] vector = Arrays.copyOf(eigen.getEigenVector(top).data, loadCases);
        double sign = Math.signum(Arrays.stream(vector).reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a));
        return Vectors.plus(new double[loadCases], sign, vector);
    }

    private Optional<Current> certified(double[] weights, int used) {
        double least = Double.POSITIVE_INFINITY;
        for (Test test : tests) {
            double margin = criterion.own() * Vectors.dot(weights, Matrices.times(test.own(), weights))
                    - criterion.others() * Vectors.dot(weights, Matrices.times(test.others(), weights));
            double size = IntStream.range(0, used)
                    .mapToDouble(l -> weights[l] * weights[l] * criterion.others() * test.others()[l][l])
                    .sum();
            if (!(margin > ROUNDING * used * size)) {
                return Optional.empty();
            }
            least = Math.min(least, margin);
        }
        return Optional.of(new Current(weights, used, criterion.loss() / least));
    }
}
