package org.retroflux.forward.conduction.layered;

import java.util.Arrays;
import org.retroflux.forward.conduction.layered.Mesh.Lag;

/**
 * The factors L·D·U of a stage's Jacobian ∂E − w·∂F. It is tridiagonal in the nodes, with the identity's row for a held
 * node, and one more row for each lagging sensor. Work space for one thread.
 */
final class StageMatrix {
    private final Lag[] lags;
    private final boolean firstIsHeld;
    private final boolean lastIsHeld;
    private final double[] lower;
    private final double[] upper;
    private final double[] inversePivots;
    private double weight = Double.NaN;

    StageMatrix(Mesh mesh) {
        lags = mesh.lags();
        firstIsHeld = Arrays.stream(mesh.heldNodes()).anyMatch(node -> node == 0);
        lastIsHeld = Arrays.stream(mesh.heldNodes()).anyMatch(node -> node > 0);
        lower = new double[mesh.nodes() - 1];
        upper = new double[mesh.nodes() - 1];
        inversePivots = new double[mesh.nodes()];
    }

    /** The w of the last factorisation, in s; NaN before the first. */
    double weight() {
        return weight;
    }

    /**
     * Factors the matrix. Each pivot is built from its column's sum, without a subtraction, so that the heat capacity
     * keeps its digits beside the far larger conductance of a thin cell, and energy does not drift over long records.
     */
    void factor(Conduction conduction, Loads loads, double inflowWeight) {
        weight = inflowWeight;
        int last = lower.length;
        double passedOn = 0;
        for (int node = 0; node < last; node++) {
            double push = weight * conduction.push[node];
            double resist = weight * conduction.resist[node];
            double excess = conduction.capacity[node] - weight * loads.feedback[node] + passedOn;
            boolean held = node == 0 && firstIsHeld;
            inversePivots[node] = held ? 1 : 1 / (excess + push);
            lower[node] = push * inversePivots[node];
            upper[node] = held ? 0 : resist * inversePivots[node];
            passedOn = held ? resist : upper[node] * excess;
        }
        if (lastIsHeld) {
            lower[last - 1] = 0;
            inversePivots[last] = 1;
        } else {
            inversePivots[last] = 1 / (conduction.capacity[last] - weight * loads.feedback[last] + passedOn);
        }
    }

    /** Overwrites a right-hand side with the solution. */
    void solve(double[] values) {
        sweep(lower, upper, values);
        for (Lag lag : lags) {
            values[lag.state()] = (values[lag.state()] + weight * values[lag.node()]) / (lag.time() + weight);
        }
    }

    /** The same for the transposed matrix. */
    void solveTransposed(double[] values) {
        for (Lag lag : lags) {
            values[lag.state()] /= lag.time() + weight;
            values[lag.node()] += weight * values[lag.state()];
        }
        sweep(upper, lower, values);
    }

    private void sweep(double[] down, double[] up, double[] values) {
        int last = down.length;
        double carried = values[0];
        for (int node = 0; node < last; node++) {
            carried = values[node + 1] + down[node] * carried;
            values[node + 1] = carried;
        }
        carried *= inversePivots[last];
        values[last] = carried;
        for (int node = last - 1; node >= 0; node--) {
            carried = values[node] * inversePivots[node] + up[node] * carried;
            values[node] = carried;
        }
    }
}
