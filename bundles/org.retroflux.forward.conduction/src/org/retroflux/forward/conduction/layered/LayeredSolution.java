package org.retroflux.forward.conduction.layered;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.Solution;

/**
 * One run of a layered model. Of the field it keeps the nodes that the outputs need, and the whole state at about √N of
 * its N times; the tangent and the adjoint compute the rest again.
 */
final class LayeredSolution implements Solution {
    private final LayeredModel model;
    private final Mesh mesh;
    private final double[] parameters;
    private final int count;
    private final int stride;
    private final double[] readings;
    private final double[][] nodeHistories;
    private final List<double[]> checkpoints = new ArrayList<>();
    private final Extremes extremes;

    LayeredSolution(LayeredModel model, double[] parameters, Progress progress) {
        this.model = model;
        this.parameters = parameters;
        mesh = model.mesh();
        count = model.times().length;
        stride = (int) Math.sqrt(count);
        readings = new double[mesh.sensors() * count];
        extremes = new Extremes(mesh);
        nodeHistories = new double[mesh.nodes()][];
        int[] gauged = model.gauges().stream()
                .flatMapToInt(gauge -> Arrays.stream(gauge.nodes()))
                .distinct()
                .toArray();
        Arrays.stream(gauged).forEach(node -> nodeHistories[node] = new double[count]);

        Stepper stepper = new Stepper(mesh, model.grid(), progress);
        double[] from = unknowns(0);
        double[] to = unknowns(0);
        double[] state = stepper.start(from);
        keep(0, state, gauged);
        for (int k = 1; k < count; k++) {
            UnknownHistories.read(parameters, k - 1, from);
            UnknownHistories.read(parameters, k, to);
            stepper.advance(k - 1, from, to, state);
            keep(k, state, gauged);
        }
    }

    private void keep(int k, double[] state, int[] gauged) {
        Extremes.check(mesh, model.times()[k], state);
        extremes.add(state);
        read(k, state, readings);
        for (int node : gauged) {
            nodeHistories[node][k] = state[node];
        }
        if (k % stride == 0) {
            checkpoints.add(state.clone());
        }
    }

    private void read(int k, double[] state, double[] values) {
        for (int sensor = 0; sensor < mesh.sensors(); sensor++) {
            values[sensor * count + k] = state[mesh.sensorState(sensor)];
        }
    }

    /** The value of each unknown at time k. */
    double[] unknowns(int k) {
        double[] values = new double[mesh.body().unknownCount()];
        UnknownHistories.read(parameters, k, values);
        return values;
    }

    /** The number of times from one kept state to the next. */
    int stride() {
        return stride;
    }

    /** A copy of the state at a time that is a multiple of the {@link #stride}. */
    double[] state(int k) {
        return checkpoints.get(k / stride).clone();
    }

    /** The {@linkplain Gauge#gradient gradient} of an output at time k. */
    double[] gradient(int index, int k) {
        Gauge gauge = model.gauges().get(index);
        return gauge.gradient(model.times()[k], temperatures(gauge, k), unknowns(k));
    }

    private double[] temperatures(Gauge gauge, int k) {
        double[] temperatures = new double[gauge.nodes().length];
        Arrays.setAll(temperatures, i -> nodeHistories[gauge.nodes()[i]][k]);
        return temperatures;
    }

    @Override
    public LayeredModel model() {
        return model;
    }

    @Override
    public double[] parameters() {
        return parameters;
    }

    @Override
    public double[] readings() {
        return readings;
    }

    @Override
    public double[] output(int index) {
        Gauge gauge = model.gauges().get(index);
        double[] values = new double[count];
        Arrays.setAll(values, k -> gauge.rule().at(model.times()[k], temperatures(gauge, k), unknowns(k)));
        return values;
    }

    @Override
    public double[] tangent(double[] change) {
        Linearisation linearisation = new Linearisation(model, parameters, Progress.NONE);
        Perturbation[] carried = {new Perturbation(mesh)};
        double[] state = state(0);
        double[] result = new double[readings.length];
        if (count == 1) {
            linearisation.steady(state).forward(change, carried[0].state());
            read(0, carried[0].state(), result);
        }
        for (int k = 1; k < count; k++) {
            UnknownHistories.read(change, k - 1, carried[0].from());
            UnknownHistories.read(change, k, carried[0].to());
            linearisation.forward(k - 1, state, carried);
            read(k, carried[0].state(), result);
        }
        return result;
    }

    @Override
    public double[] adjoint(double[] weights) {
        Linearisation linearisation = new Linearisation(model, parameters, Progress.NONE);
        Perturbation carried = new Perturbation(mesh);
        double[] result = new double[parameters.length];
        if (count == 1) {
            inject(weights, 0, carried.state());
            linearisation.steady(state(0)).backward(carried.state(), result);
        }
        double[][] states = new double[stride][mesh.size()];
        for (int first = (count - 1) / stride * stride; first >= 0; first -= stride) {
            int intervals = Math.min(stride, count - 1 - first);
            states[0] = state(first);
            for (int i = 1; i < intervals; i++) {
                System.arraycopy(states[i - 1], 0, states[i], 0, mesh.size());
                linearisation.advance(first + i - 1, states[i]);
            }
            for (int k = first + intervals - 1; k >= first; k--) {
                inject(weights, k + 1, carried.state());
                linearisation.backward(k, states[k - first], carried);
                UnknownHistories.deposit(carried.from(), k, result);
                UnknownHistories.deposit(carried.to(), k + 1, result);
            }
        }
        return result;
    }

    private void inject(double[] weights, int k, double[] state) {
        for (int sensor = 0; sensor < mesh.sensors(); sensor++) {
            state[mesh.sensorState(sensor)] += weights[sensor * count + k];
        }
    }

    @Override
    public Solution refined(double tolerance, Progress progress) {
        return new Refinement(this, tolerance, progress).result();
    }

    @Override
    public List<Warning> warnings() {
        return Stream.concat(model.shortcomings().stream(), extremes.warnings().stream())
                .toList();
    }
}
