package org.retroflux.forward.conduction.plate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.retroflux.core.forward.StateSpace;

/**
 * How one ripple of a load, linear between times, shows at the camera and on the unknown's face. Each slow shape is an
 * entry of the state. The shapes that forget within a step need only two together, one for each place.
 */
final class Ripple implements StateSpace {
    /** A shape that decays by this exponent within the shortest step has forgotten its start. */
    private static final double FORGOTTEN = 12;

    private final double[][] steps;
    private final int order;
    private final double[] seen;
    private final double[] face;

    /** The load, the camera and the face are weights of the plate's shapes; times are in s. */
    Ripple(Laminate.Decay decay, double[] load, double[] camera, double[] onFace, double[] times) {
        double shortest = shortestStep(times);
        int[] slow = IntStream.range(0, decay.rates().length)
                .filter(i -> decay.rates()[i] * shortest < FORGOTTEN)
                .toArray();
        order = slow.length + 2;
        double[] driven = decay.shares(load);
        double[][] shown = {decay.shares(camera), decay.shares(onFace)};
        seen = new double[order];
        face = new double[order];
        for (int i = 0; i < slow.length; i++) {
            seen[i] = shown[0][slow[i]];
            face[i] = shown[1][slow[i]];
        }
        seen[order - 2] = 1;
        face[order - 1] = 1;
        steps = new double[times.length - 1][];
        double built = Double.NaN;
        for (int k = 0; k < steps.length; k++) {
            double step = times[k + 1] - times[k];
            if (Math.abs(step - built) <= 1e-9 * built) {
                steps[k] = steps[k - 1];
            } else {
                steps[k] = matrix(decay.rates(), slow, driven, shown, step);
                built = step;
            }
        }
    }

    static double shortestStep(double[] times) {
        return IntStream.range(1, times.length)
                .mapToDouble(k -> times[k] - times[k - 1])
                .min()
                .orElseThrow();
    }

    private double[] matrix(double[] rates, int[] slow, double[] driven, double[][] shown, double step) {
        int stride = order + 2;
        double[] matrix = new double[order * stride];
        for (int shape = 0; shape < rates.length; shape++) {
            double z = rates[shape] * step;
            // The series take over where the differences would cancel.
            double whole = z < 1e-4 ? 1 - z / 2 + z * z / 6 : -Math.expm1(-z) / z;
            double late = z < 1e-4 ? 0.5 - z / 6 + z * z / 24 : (1 - whole) / z;
            double fromStart = driven[shape] * step * (whole - late);
            double fromEnd = driven[shape] * step * late;
            int row = Arrays.binarySearch(slow, shape);
            if (row >= 0) {
                matrix[row * stride + row] = Math.exp(-z);
                matrix[row * stride + order] = fromStart;
                matrix[row * stride + order + 1] = fromEnd;
            } else {
                for (int place = 0; place < 2; place++) {
                    matrix[(slow.length + place) * stride + order] += shown[place][shape] * fromStart;
                    matrix[(slow.length + place) * stride + order + 1] += shown[place][shape] * fromEnd;
                }
            }
        }
        return matrix;
    }

    /** Adds the response to a history of the load to those at the camera and on the face. */
    void addResponse(double[] load, double[] atCamera, double[] atFace) {
        for (int i = 0; i < order; i++) {
            int row = i * (order + 2);
            double state = 0;
            for (int k = 0; k < steps.length; k++) {
                double[] step = steps[k];
                state = step[row + i] * state + step[row + order] * load[k] + step[row + order + 1] * load[k + 1];
                atCamera[k + 1] += seen[i] * state;
                atFace[k + 1] += face[i] * state;
            }
        }
    }

    /** The transpose of the response at the camera. */
    double[] adjoint(double[] weights) {
        double[] gradient = new double[weights.length];
        for (int i = 0; i < order; i++) {
            int row = i * (order + 2);
            double later = 0;
            for (int k = steps.length - 1; k >= 0; k--) {
                later += seen[i] * weights[k + 1];
                gradient[k] += steps[k][row + order] * later;
                gradient[k + 1] += steps[k][row + order + 1] * later;
                later *= steps[k][row + i];
            }
        }
        return gradient;
    }

    @Override
    public int order() {
        return order;
    }

    @Override
    public double[] step(int k) {
        return steps[k];
    }

    @Override
    public void sensorRow(int k, int sensor, double[] row) {
        System.arraycopy(seen, 0, row, 0, order);
        row[order] = 0;
    }

    @Override
    public void outputRow(int k, int output, double[] row) {
        System.arraycopy(face, 0, row, 0, order);
        row[order] = 0;
    }
}
