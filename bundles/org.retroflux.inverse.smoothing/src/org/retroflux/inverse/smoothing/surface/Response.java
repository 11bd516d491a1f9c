package org.retroflux.inverse.smoothing.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.Reducible;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.forward.StateSpace;
import org.retroflux.core.problem.Readings;

/**
 * The model linearised about a solution, in the variables v of the unknowns at their nodes:
 *
 * <pre>
 * w(k+1) = A(k) w(k) + G(k) v(k),   reading(k) = C(k) w(k) + F(k) v(k)
 * </pre>
 *
 * The state w is that of the {@link StateSpace} less the part that v at the same time has caused, which halves the terms
 * of a step. Matrices that do not change with time are shared.
 */
final class Response {
    private final StateSpace space;
    private final int order;
    private final int width;
    private final double[][] slopes;
    private final Linear[] steps;
    private final Linear[] sensors;

    /** E of the step that ends at each time; zeros for the first. */
    private final double[][][] recent;

    /** The rows of a linear map, in their parts for the state and for the nodes. */
    record Linear(double[][] state, double[][] nodes) {
        double[] apply(double[] w, double[] v) {
            return IntStream.range(0, state.length)
                    .mapToDouble(i -> Rows.dot(state[i], w) + Rows.dot(nodes[i], v))
                    .toArray();
        }
    }

    Response(Solution about, List<Sought> sought, Readings readings, Progress progress) {
        this(((Reducible) about.model()).reduce(about, progress), about, sought, readings, progress);
    }

    Response(StateSpace space, Solution about, List<Sought> sought, Readings readings, Progress progress) {
        this.space = space;
        order = space.order();
        width = sought.stream().mapToInt(Sought::width).sum();
        int times = readings.times().length;
        slopes = new double[times][width];
        steps = new Linear[times - 1];
        sensors = new Linear[times];
        recent = new double[times][][];
        double[][] before = null;
        double[] entering = null;
        for (int k = 0; k < times; k++) {
            progress.checkCancelled();
            for (Sought one : sought) {
                for (int node = 0; node < one.width(); node++) {
                    slopes[k][one.column() + node] = one.slope(about.parameters()[one.parameter(k, node)]);
                }
            }
            recent[k] = k == 0
                    ? new double[order][width]
                    : k > 1 && space.step(k - 2) == entering ? recent[k - 1] : columns(entering, order + width, width);
            boolean alike = k > 0 && recent[k] == recent[k - 1] && Arrays.equals(slopes[k], slopes[k - 1]);
            double[][] rows = new double[readings.sensors().size()][order + width];
            for (int s = 0; s < rows.length; s++) {
                space.sensorRow(k, s, rows[s]);
            }
            sensors[k] = alike && Arrays.deepEquals(rows, before) ? sensors[k - 1] : map(k, rows);
            before = rows;
            if (k < steps.length) {
                steps[k] = alike && space.step(k) == entering
                        ? steps[k - 1]
                        : map(k, columns(space.step(k), 0, order + width));
                entering = space.step(k);
            }
        }
    }

    private double[][] columns(double[] step, int first, int count) {
        int stride = order + 2 * width;
        return IntStream.range(0, order)
                .mapToObj(i -> Arrays.copyOfRange(step, i * stride + first, i * stride + first + count))
                .toArray(double[][]::new);
    }

    /** Turns rows for the state space's [x; u] into rows for w and v. */
    private Linear map(int k, double[][] rows) {
        double[][] state = new double[rows.length][];
        double[][] nodes = new double[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            state[i] = Arrays.copyOf(rows[i], order);
            nodes[i] = Rows.combine(state[i], recent[k], width);
            for (int node = 0; node < width; node++) {
                nodes[i][node] = (nodes[i][node] + rows[i][order + node]) * slopes[k][node];
            }
        }
        return new Linear(state, nodes);
    }

    int order() {
        return order;
    }

    /** The number of nodes of all unknowns. */
    int width() {
        return width;
    }

    int times() {
        return sensors.length;
    }

    /** A and G. */
    Linear step(int k) {
        return steps[k];
    }

    /** C and F. */
    Linear sensors(int k) {
        return sensors[k];
    }

    /** The like of C and F for some values of the outputs, counted over their points. */
    Linear outputs(int k, int first, int count) {
        double[][] rows = new double[count][order + width];
        for (int i = 0; i < count; i++) {
            space.outputRow(k, first + i, rows[i]);
        }
        return map(k, rows);
    }

    /** The readings for the variables at each time, laid out like the problem's. */
    double[] readings(double[][] variables) {
        double[] readings = new double[sensors[0].state().length * times()];
        double[] state = new double[order];
        for (int k = 0; k < times(); k++) {
            double[] now = sensors[k].apply(state, variables[k]);
            for (int s = 0; s < now.length; s++) {
                readings[s * times() + k] = now[s];
            }
            state = k < steps.length ? steps[k].apply(state, variables[k]) : state;
        }
        return readings;
    }

    /**
     * What a sensor sees at a time of each node, when that is raised for the last 1, 2, 4, … times. Each row is divided
     * by the root of that number, as if the times were independent.
     */
    List<double[]> views(int k, int sensor) {
        double[] adjoint = sensors[k].state()[sensor];
        double[] sum = sensors[k].nodes()[sensor].clone();
        List<double[]> views = new ArrayList<>(List.of(sum.clone()));
        for (int span = 2; span <= Math.min(k + 1, 128); span++) {
            Linear step = steps[k + 1 - span];
            Rows.add(1, Rows.combine(adjoint, step.nodes(), width), sum);
            adjoint = Rows.combine(adjoint, step.state(), order);
            if (Integer.bitCount(span) == 1) {
                views.add(Rows.scaled(1 / Math.sqrt(span), sum));
            }
        }
        return views;
    }
}
