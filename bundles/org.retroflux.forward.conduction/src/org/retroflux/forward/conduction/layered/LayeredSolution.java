package org.retroflux.forward.conduction.layered;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.Solution;
import org.retroflux.forward.conduction.Dependence;

/**
 * One run of a layered model. Of the field it keeps the nodes that the outputs need, and the whole state at about √N of
 * its N times; the tangent and the adjoint compute the rest again.
 */
final class LayeredSolution implements Solution {
    private final LayeredModel model;
    private final Mesh mesh;
    private final Layout layout;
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
        layout = mesh.body().layout();
        count = model.times().length;
        stride = (int) Math.sqrt(count);
        readings = new double[mesh.sensors() * count];
        extremes = new Extremes(mesh);
        nodeHistories = new double[mesh.nodes()][];
        int[] gauged = model.gaugedNodes().distinct().toArray();
        Arrays.stream(gauged).forEach(node -> nodeHistories[node] = new double[count]);

        Stepper stepper = new Stepper(mesh, model.grid(), progress);
        double[] from = unknowns(0);
        double[] to = unknowns(0);
        double[] state = stepper.start(from);
        keep(0, state, from, gauged);
        for (int k = 1; k < count; k++) {
            layout.read(parameters, k - 1, from);
            layout.read(parameters, k, to);
            stepper.advance(k - 1, from, to, state);
            keep(k, state, to, gauged);
        }
    }

    private void keep(int k, double[] state, double[] unknowns, int[] gauged) {
        Extremes.check(mesh, model.times()[k], state);
        extremes.add(state);
        for (int sensor = 0; sensor < mesh.sensors(); sensor++) {
            readings[sensor * count + k] = model.reading(sensor, k, state, unknowns);
        }
        for (int node : gauged) {
            nodeHistories[node][k] = state[node];
        }
        if (k % stride == 0) {
            checkpoints.add(state.clone());
        }
    }

    /** Writes the changes of the readings at time k, given those of the state and of the unknowns. */
    private void read(int k, double[] state, double[] unknowns, double[] values) {
        for (int sensor = 0; sensor < mesh.sensors(); sensor++) {
            values[sensor * count + k] = state[mesh.sensorState(sensor)];
        }
        model.meters().forEach((sensor, meter) -> {
            double[] change = DoubleStream.concat(
                            Arrays.stream(meter.entries()).mapToDouble(entry -> state[entry]), Arrays.stream(unknowns))
                    .toArray();
            values[sensor * count + k] = Vectors.dot(gradient(meter, k), change);
        });
    }

    /** The value of each unknown at time k. */
    double[] unknowns(int k) {
        double[] values = new double[mesh.body().unknownCount()];
        layout.read(parameters, k, values);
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
        return gauge.gradient(model.times()[k], temperatures(gauge.nodes(), k), unknowns(k));
    }

    /** That of a flux gauge. */
    double[] gradient(Meter meter, int k) {
        return meter.gradient(model.times()[k], temperatures(meter.entries(), k), unknowns(k));
    }

    private double[] temperatures(int[] nodes, int k) {
        double[] temperatures = new double[nodes.length];
        Arrays.setAll(temperatures, i -> nodeHistories[nodes[i]][k]);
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
        return Dependence.output(this, index, model.gauges().size(), this::gauged);
    }

    private double[] gauged(int index) {
        Gauge gauge = model.gauges().get(index);
        double[] values = new double[count];
        Arrays.setAll(values, k -> gauge.rule().at(model.times()[k], temperatures(gauge.nodes(), k), unknowns(k)));
        return values;
    }

    @Override
    public double[] tangent(double[] change) {
        Linearisation linearisation = new Linearisation(model, parameters, Progress.NONE);
        Perturbation[] carried = {new Perturbation(mesh)};
        double[] state = state(0);
        double[] result = new double[readings.length];
        layout.read(change, 0, carried[0].from());
        System.arraycopy(mesh.initialChange(carried[0].from()), 0, carried[0].state(), 0, state.length);
        if (count == 1) {
            linearisation.steady(state).forward(carried[0].from(), carried[0].state());
        }
        read(0, carried[0].state(), carried[0].from(), result);
        for (int k = 1; k < count; k++) {
            layout.read(change, k - 1, carried[0].from());
            layout.read(change, k, carried[0].to());
            linearisation.forward(k - 1, state, carried);
            read(k, carried[0].state(), carried[0].to(), result);
        }
        return result;
    }

    @Override
    public double[] adjoint(double[] weights) {
        Linearisation linearisation = new Linearisation(model, parameters, Progress.NONE);
        Perturbation carried = new Perturbation(mesh);
        double[] result = new double[parameters.length];

        double[][] states = new double[stride][mesh.size()];
        for (int first = (count - 1) / stride * stride; first >= 0; first -= stride) {
            int intervals = Math.min(stride, count - 1 - first);
            states[0] = state(first);
            for (int i = 1; i < intervals; i++) {
                System.arraycopy(states[i - 1], 0, states[i], 0, mesh.size());
                linearisation.advance(first + i - 1, states[i]);
            }
            for (int k = first + intervals - 1; k >= first; k--) {
                inject(weights, k + 1, carried.state(), carried.to());
                linearisation.backward(k, states[k - first], carried);
                layout.deposit(carried.from(), k, result);
                layout.deposit(carried.to(), k + 1, result);
            }
        }
        inject(weights, 0, carried.state(), carried.to());
        if (count == 1) {
            linearisation.steady(state(0)).backward(carried.state(), carried.from());
        }
        mesh.addInitialWeights(carried.state(), carried.from());
        layout.deposit(carried.from(), 0, result);
        layout.deposit(carried.to(), 0, result);
        return result;
    }

    /** The transpose of {@link #read}. */
    private void inject(double[] weights, int k, double[] state, double[] unknowns) {
        for (int sensor = 0; sensor < mesh.sensors(); sensor++) {
            double weight = weights[sensor * count + k];
            Meter meter = model.meters().get(sensor);
            if (meter == null) {
                state[mesh.sensorState(sensor)] += weight;
            } else {
                double[] gradient = gradient(meter, k);
                int[] entries = meter.entries();
                IntStream.range(0, entries.length).forEach(i -> state[entries[i]] += weight * gradient[i]);
                Vectors.add(weight, Arrays.copyOfRange(gradient, entries.length, gradient.length), unknowns);
            }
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
