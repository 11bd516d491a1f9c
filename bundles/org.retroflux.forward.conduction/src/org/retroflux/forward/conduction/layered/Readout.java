package org.retroflux.forward.conduction.layered;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Corrects the values of a basis at the sensors, by least squares on what the trials missed there. A deep sensor's
 * response is faint beside the field that the basis was made for, and would otherwise take about twice the shapes.
 */
final class Readout {
    /** The weight that keeps the reading of a uniform field, and so of the heat content, as it is. */
    private static final double EXACT = 1e9;

    /** The weight that keeps a correction small where the trials say nothing, beside their largest terms. */
    private static final double RIDGE = 1e-7;

    private final Mesh mesh;
    private final double[][] basis;

    /** For each sensor, rows of reduced states with the miss to be explained at their end. */
    private final List<List<double[]>> equations = new ArrayList<>();

    Readout(Mesh mesh, double[][] basis) {
        this.mesh = mesh;
        this.basis = basis;
        for (int sensor = 0; sensor < mesh.sensors(); sensor++) {
            equations.add(new ArrayList<>());
        }
    }

    /** Notes that a sensor read too low by {@code miss} in a reduced state, on a scale of 1 / {@code weight}. */
    void add(int sensor, double[] state, double miss, double weight) {
        double[] row = Arrays.copyOf(state, state.length + 1);
        row[state.length] = miss;
        Arrays.setAll(row, j -> weight * row[j]);
        equations.get(sensor).add(row);
    }

    /** A copy of the basis that is right at the sensors. It serves for reading out only. */
    double[][] corrected(double[] capacity) {
        double[] uniform = new double[basis.length];
        if (mesh.heldNodes().length == 0) {
            Arrays.setAll(uniform, j -> Vectors.dot(capacity, basis[j]));
        }
        double[][] corrected = Arrays.stream(basis).map(double[]::clone).toArray(double[][]::new);
        for (int sensor = 0; sensor < mesh.sensors(); sensor++) {
            double[] correction = solve(equations.get(sensor), uniform);
            int entry = mesh.sensorState(sensor);
            for (int j = 0; j < basis.length; j++) {
                corrected[j][entry] = basis[j][entry] + correction[j];
            }
        }
        return corrected;
    }

    private double[] solve(List<double[]> rows, double[] uniform) {
        int order = basis.length;
        DMatrixRMaj states = new DMatrixRMaj(1 + rows.size() + order, order);
        DMatrixRMaj misses = new DMatrixRMaj(states.getNumRows(), 1);
        for (int i = 0; i < rows.size(); i++) {
            System.arraycopy(rows.get(i), 0, states.getData(), (1 + i) * order, order);
            misses.set(1 + i, rows.get(i)[order]);
        }
        double size = CommonOps_DDRM.elementMaxAbs(states);
        double length = Math.max(Math.sqrt(Vectors.dot(uniform, uniform)), Double.MIN_NORMAL);
        for (int j = 0; j < order; j++) {
            states.set(0, j, EXACT * size * (uniform[j] / length));
            states.set(1 + rows.size() + j, j, RIDGE * size);
        }
        DMatrixRMaj correction = new DMatrixRMaj(order, 1);
        boolean solved = size > 0 && CommonOps_DDRM.solve(states, misses, correction);
        return solved && Double.isFinite(CommonOps_DDRM.elementSum(correction))
                ? correction.getData()
                : new double[order];
    }
}
