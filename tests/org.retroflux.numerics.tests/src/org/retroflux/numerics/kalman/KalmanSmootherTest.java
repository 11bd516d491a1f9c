package org.retroflux.numerics.kalman;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares the recursions with the plain conditioning of one large Gaussian, on random models with missing readings. */
class KalmanSmootherTest {
    private static final int SIZE = 3;
    private static final int LENGTH = 12;
    private static final int[] SHOCKED = {0, 2};

    /** The first state and then all shocks: the independent variables that everything is linear in. */
    private static final int SOURCES = SIZE + SHOCKED.length * (LENGTH - 1);

    private static final class RandomModel implements MarkovModel, Probes {
        private final double[][][] maps = new double[LENGTH][][];
        private final double[][][] rows = new double[LENGTH][][];
        private final double[][] readings;
        private final double[] variances;

        RandomModel(Random random) {
            for (int k = 0; k < LENGTH; k++) {
                maps[k] = gaussian(random, SIZE, SIZE);
                rows[k] = gaussian(random, 3, SIZE);
            }
            readings = gaussian(random, LENGTH, 2);
            readings[0][0] = Double.NaN;
            readings[5][0] = Double.NaN;
            readings[5][1] = Double.NaN;
            variances = random.doubles(SOURCES, 0.5, 2).toArray();
        }

        private static double[][] gaussian(Random random, int height, int width) {
            double[][] values = new double[height][width];
            for (double[] row : values) {
                Arrays.setAll(row, i -> 0.6 * random.nextGaussian());
            }
            return values;
        }

        /** The map as one matrix: the last entry also takes half of the new first one. */
        RealMatrix map(int k) {
            RealMatrix map = MatrixUtils.createRealMatrix(maps[k]);
            map.setRowVector(
                    SIZE - 1, map.getRowVector(SIZE - 1).add(map.getRowVector(0).mapMultiply(0.5)));
            return map;
        }

        @Override
        public void transition(int k, Transition transition) {
            transition.clear();
            for (int i = 0; i < SIZE * SIZE; i++) {
                transition.addOld(i / SIZE, i % SIZE, maps[k][i / SIZE][i % SIZE]);
            }
            transition.addNext(SIZE - 1, 0, 0.5);
        }

        @Override
        public int size() {
            return SIZE;
        }

        @Override
        public int length() {
            return LENGTH;
        }

        @Override
        public void initialCovariance(double[][] covariance) {
            for (int i = 0; i < SIZE; i++) {
                covariance[i][i] = variances[i];
            }
        }

        @Override
        public int[] shockedEntries() {
            return SHOCKED;
        }

        @Override
        public double shockVariance(int k, int shock) {
            return variances[source(k, shock)];
        }

        @Override
        public int channels() {
            return 2;
        }

        @Override
        public double reading(int k, int channel) {
            return readings[k][channel];
        }

        @Override
        public double noiseVariance(int k, int channel) {
            return 0.1 + 0.2 * channel;
        }

        /** The third row is no channel's, and so is seen only as a probe. */
        @Override
        public void row(int k, int channel, double[] row) {
            System.arraycopy(rows[k][channel], 0, row, 0, SIZE);
        }

        @Override
        public int count() {
            return 3;
        }
    }

    private static int source(int k, int shock) {
        return SIZE + SHOCKED.length * k + shock;
    }

    /** Each row at each time as a function of the sources. */
    private static List<RealMatrix> responses(RandomModel model) {
        RealMatrix state = MatrixUtils.createRealIdentityMatrix(SOURCES).getSubMatrix(0, SIZE - 1, 0, SOURCES - 1);
        List<RealMatrix> responses = new ArrayList<>();
        for (int k = 0; k < LENGTH; k++) {
            responses.add(MatrixUtils.createRealMatrix(model.rows[k]).multiply(state));
            for (int shock = 0; k < LENGTH - 1 && shock < SHOCKED.length; shock++) {
                state.addToEntry(SHOCKED[shock], source(k, shock), 1);
            }
            state = model.map(k).multiply(state);
        }
        return responses;
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void agreesWithDenseAlgebra(long seed) {
        RandomModel model = new RandomModel(new Random(seed));
        List<RealMatrix> responses = responses(model);
        List<int[]> seen = new ArrayList<>();
        for (int i = 0; i < 2 * LENGTH; i++) {
            if (!Double.isNaN(model.reading(i / 2, i % 2))) {
                seen.add(new int[] {i / 2, i % 2});
            }
        }
        RealMatrix design = MatrixUtils.createRealMatrix(
                seen.stream().map(at -> responses.get(at[0]).getRow(at[1])).toArray(double[][]::new));
        RealVector readings = MatrixUtils.createRealVector(
                seen.stream().mapToDouble(at -> model.reading(at[0], at[1])).toArray());
        RealMatrix prior = MatrixUtils.createRealDiagonalMatrix(model.variances);
        LUDecomposition covariance = new LUDecomposition(design.multiply(prior)
                .multiplyTransposed(design)
                .add(MatrixUtils.createRealDiagonalMatrix(seen.stream()
                        .mapToDouble(at -> model.noiseVariance(at[0], at[1]))
                        .toArray())));
        RealMatrix precision = covariance.getSolver().getInverse();
        RealVector weights = precision.operate(readings);
        RealVector score = design.preMultiply(weights);
        RealMatrix information = design.transposeMultiply(precision).multiply(design);
        RealMatrix posterior = prior.subtract(prior.multiply(information).multiply(prior));

        Smoothed smoothed = KalmanSmoother.smooth(model, model);
        double deviance = seen.size() * Math.log(2 * Math.PI)
                + Math.log(covariance.getDeterminant())
                + weights.dotProduct(readings);
        assertEquals(-deviance / 2, smoothed.logLikelihood(), 1e-9);
        assertEquals(-deviance / 2, KalmanSmoother.logLikelihood(model), 1e-9);
        for (int i = 0; i < seen.size(); i++) {
            assertEquals(weights.getEntry(i), smoothed.noises().score()[seen.get(i)[1]][seen.get(i)[0]], 1e-9);
            assertEquals(
                    precision.getEntry(i, i), smoothed.noises().information()[seen.get(i)[1]][seen.get(i)[0]], 1e-9);
        }
        for (int k = 0; k < LENGTH; k++) {
            for (int probe = 0; probe < model.count(); probe++) {
                RealVector row = responses.get(k).getRowVector(probe);
                assertEquals(row.dotProduct(prior.operate(score)), smoothed.mean()[probe][k], 1e-9);
                assertEquals(row.dotProduct(posterior.operate(row)), smoothed.variance()[probe][k], 1e-9);
            }
            for (int shock = 0; k < LENGTH - 1 && shock < SHOCKED.length; shock++) {
                int source = source(k, shock);
                assertEquals(score.getEntry(source), smoothed.shocks().score()[shock][k], 1e-9);
                assertEquals(
                        information.getEntry(source, source), smoothed.shocks().information()[shock][k], 1e-9);
            }
        }
    }
}
