package org.retroflux.numerics.regularisation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The decomposition against the normal equations, and the rules on a blurred bump. */
class RegularisedSystemTest {
    private static final int SIZE = 8;
    private static final double WEIGHT = 0.37;

    private static List<DMatrixRMaj> penalties() {
        DMatrixRMaj slopes = Penalties.differences(SIZE, 1);
        return List.of(
                Penalties.differences(SIZE, 0),
                slopes,
                Penalties.differences(SIZE, 2),
                Penalties.sobolev(SIZE, 0.3),
                Penalties.stacked(slopes, Penalties.differences(SIZE, 2)),
                Penalties.interleaved(Penalties.differences(SIZE / 2, 1), 2));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, SIZE, 20})
    void agreesWithTheNormalEquations(int rows) {
        Random random = new Random(rows);
        DMatrixRMaj matrix = RandomMatrices_DDRM.rectangle(rows, SIZE, -1, 1, random);
        DMatrixRMaj data = RandomMatrices_DDRM.rectangle(rows, 1, -1, 1, random);
        compare(RegularisedSystem.of(matrix), matrix, Penalties.differences(SIZE, 0), data);
        penalties().forEach(penalty -> compare(RegularisedSystem.of(matrix, penalty), matrix, penalty, data));
    }

    @Test
    void aMatrixOfLowRankKeepsItsMisfitRight() {
        Random random = new Random(1);
        DMatrixRMaj matrix = Dense.product(
                RandomMatrices_DDRM.rectangle(12, 3, -1, 1, random),
                RandomMatrices_DDRM.rectangle(3, SIZE, -1, 1, random));
        DMatrixRMaj data = RandomMatrices_DDRM.rectangle(12, 1, -1, 1, random);
        penalties().forEach(penalty -> compare(RegularisedSystem.of(matrix, penalty), matrix, penalty, data));
    }

    private static void compare(RegularisedSystem system, DMatrixRMaj matrix, DMatrixRMaj penalty, DMatrixRMaj data) {
        DMatrixRMaj inverse = CommonOps_DDRM.multTransA(matrix, matrix, null);
        CommonOps_DDRM.multAddTransA(WEIGHT, penalty, penalty, inverse);
        CommonOps_DDRM.invert(inverse);
        DMatrixRMaj gain = CommonOps_DDRM.multTransB(inverse, matrix, null);
        DMatrixRMaj expected = Dense.product(gain, data);
        RegularisedFit fit = system.fit(data.data);
        assertArrayEquals(expected.data, fit.solution(WEIGHT), 1e-10);

        WeightScan.Point point = fit.at(WEIGHT);
        assertEquals(squared(Dense.lessProduct(data, matrix, expected)), point.misfit(), 1e-10);
        assertEquals(point.misfit(), fit.misfit(system.filter(WEIGHT)), 1e-10);
        assertEquals(squared(Dense.product(penalty, expected)), point.penalty(), 1e-10);
        assertEquals(matrix.numRows - CommonOps_DDRM.trace(Dense.product(matrix, gain)), point.residualFreedom(), 1e-9);
        assertArrayEquals(inverse.data, outer(system.posteriorSpread(WEIGHT)), 1e-9);
        assertArrayEquals(outer(gain), outer(system.noiseSpread(system.filter(WEIGHT))), 1e-9);
    }

    private static double squared(DMatrixRMaj vector) {
        return CommonOps_DDRM.dot(vector, vector);
    }

    private static double[] outer(DMatrixRMaj factor) {
        return CommonOps_DDRM.multTransB(factor, factor, null).data;
    }

    @Test
    void truncationDropsTheWeakestModes() {
        RegularisedFit fit =
                RegularisedSystem.of(CommonOps_DDRM.diag(0.1, 4, 2)).fit(new double[] {0.3, 8, 2});
        assertArrayEquals(new double[] {0, 2, 1}, fit.truncated(2), 1e-14);
        assertEquals(2, fit.modesForMisfit(0.1));
        assertEquals(3, fit.modesForMisfit(0.08));
        assertEquals(40, Svd.of(CommonOps_DDRM.diag(0.1, 4, 2)).condition(), 1e-12);
    }

    @Test
    void refusesWhatIsNotANumber() {
        assertThrows(ArithmeticException.class, () -> Svd.of(CommonOps_DDRM.diag(1, Double.NaN)));
    }

    @Test
    void everyRuleRecoversABlurredBump() {
        int size = 60;
        double noise = 0.01;
        double[] truth = IntStream.range(0, size)
                .mapToDouble(i -> Math.exp(-Math.pow((i - 25) / 8.0, 2)))
                .toArray();
        DMatrixRMaj blur = new DMatrixRMaj(size, size);
        Arrays.setAll(blur.data, i -> Math.exp(-Math.pow((i / size - i % size) / 4.0, 2)) / 7);
        Random random = new Random(5);
        double[] data = Arrays.stream(Dense.product(blur, Dense.column(truth)).data)
                .map(value -> value + noise * random.nextGaussian())
                .toArray();
        RegularisedFit fit =
                RegularisedSystem.of(blur, Penalties.differences(size, 1)).fit(data);
        WeightScan scan = fit.scan();
        double target = size * noise * noise;
        for (int index : new int[] {
            scan.crossValidation(), scan.likelihood(), scan.corner(target), scan.discrepancy(1.2 * target)
        }) {
            assertArrayEquals(truth, fit.solution(scan.weight(index)), 0.06);
        }
        assertArrayEquals(truth, fit.truncated(fit.modesForMisfit(1.2 * target)), 0.06);
        assertEquals(noise, scan.points().get(scan.likelihood()).noise(), 0.25 * noise);
        assertTrue(fit.modesByCrossValidation() >= 6);

        double weight = scan.weight(scan.corner(target));
        double[] x = new double[3];
        double[] y = new double[3];
        for (int i = 0; i < 3; i++) {
            WeightScan.Point point = fit.at(weight * Math.exp(1e-3 * (i - 1)));
            x[i] = Math.log(point.misfit());
            y[i] = Math.log(point.penalty());
        }
        double dx = (x[2] - x[0]) / 2;
        double dy = (y[2] - y[0]) / 2;
        double curvature =
                (dx * (y[0] - 2 * y[1] + y[2]) - dy * (x[0] - 2 * x[1] + x[2])) / Math.pow(Math.hypot(dx, dy), 3);
        assertEquals(curvature, fit.at(weight).curvature(), 1e-4 * curvature);
    }
}
