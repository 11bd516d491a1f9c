package org.retroflux.forward.conduction.layered;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The responses of a {@link FrozenBody} to signals of each unknown, at one sampling step. They supply the
 * shapes for a reduced model, and then judge it. Their intervals double as they age, until they span the record.
 */
final class Trial {
    private static final int INTERVALS_PER_DOUBLING = 8;

    /** A sensor that responds less than this share of the liveliest one need not be followed to its own scale. */
    private static final double FAINT = 0.01;

    final FrozenBody body;
    final double interval;
    final int steps;

    private final Mesh mesh;
    private final int[] heldNodes;
    private final int samples;
    private final List<double[]> observers = new ArrayList<>();
    private final List<Response> responses = new ArrayList<>();

    /** The states after each interval, when one unknown follows a signal. */
    private record Response(int unknown, Signal signal, double[][] states) {}

    /** The course of an unknown, by its values at the first two times and from then on. */
    enum Signal {
        HAT(0, 1, 0),
        STEP(0, 1, 1),
        /** The hat of the first time, which starts with a jump. */
        HALF_HAT(1, 0, 0);

        private final double[] values;

        Signal(double... values) {
            this.values = values;
        }

        double at(int sample) {
            return values[Math.min(sample, 2)];
        }
    }

    /** Responses of the body at time k, sampled as interval {@code sampled} is. */
    Trial(LayeredSolution about, int k, int sampled, Signal... signals) {
        LayeredModel model = about.model();
        double[] times = model.times();
        mesh = model.mesh();
        heldNodes = mesh.heldNodes();
        body = new FrozenBody(about, k).tamed();
        interval = times[sampled + 1] - times[sampled];
        steps = Math.min(model.grid().steps(sampled), 8);
        int count = 0;
        for (double age = 0; age < times[times.length - 1] - times[0] || count < 2; count++) {
            age += interval * stretch(count);
        }
        samples = count;
        for (int sensor = 0; sensor < mesh.sensors(); sensor++) {
            observers.add(observer(new int[] {mesh.sensorState(sensor)}, new double[] {1}));
        }
        for (int output = 0; output < model.gauges().size(); output++) {
            observers.add(observer(model.gauges().get(output).nodes(), about.gradient(output, k)));
        }
        for (int unknown = 0; unknown < mesh.body().unknownCount(); unknown++) {
            for (Signal signal : signals) {
                responses.add(respond(unknown, signal));
            }
        }
    }

    /** The length of an interval, in sampling steps. */
    private static double stretch(int sample) {
        return Math.scalb(1.0, Math.max(sample / INTERVALS_PER_DOUBLING - 1, 0));
    }

    private double[] observer(int[] entries, double[] weights) {
        double[] observer = new double[mesh.size()];
        for (int i = 0; i < entries.length; i++) {
            observer[entries[i]] = weights[i];
        }
        return observer;
    }

    private Response respond(int unknown, Signal signal) {
        Response response = new Response(unknown, signal, new double[samples][]);
        Perturbation change = new Perturbation(mesh);
        for (int sample = 0; sample < samples; sample++) {
            change.from()[unknown] = signal.at(sample);
            change.to()[unknown] = signal.at(sample + 1);
            body.forward(interval * stretch(sample), steps, change);
            response.states()[sample] = change.state().clone();
        }
        return response;
    }

    /** Adds its shapes, each scaled to the largest of its response so far. */
    void teach(Shapes shapes) {
        for (Response response : responses) {
            double largest = 0;
            for (int sample = 0; sample < samples; sample += sample < INTERVALS_PER_DOUBLING ? 1 : 3) {
                double[] shape = response.states()[sample].clone();
                Arrays.setAll(shape, i -> shape[i] / body.resistivities[i]);
                largest = Math.max(largest, shapes.norm(shape));
                shapes.add(shape, largest);
            }
        }
    }

    /**
     * The worst miss of a reduced model at any sensor or output, as a share of the peak of that response.
     *
     * @param step its matrix [A B E] for this trial's interval
     */
    double miss(double[][] basis, double[] step) {
        double[][] rows = new double[observers.size()][basis.length];
        for (int o = 0; o < rows.length; o++) {
            double[] observer = observers.get(o).clone();
            Arrays.setAll(observer, i -> observer[i] * body.resistivities[i]);
            Arrays.setAll(rows[o], j -> Vectors.dot(observer, basis[j]));
        }
        DMatrixRMaj matrix = new DMatrixRMaj(basis.length, step.length / basis.length, true, step);
        return responses.stream()
                .mapToDouble(response -> miss(response, rows, reducedStates(response, matrix)))
                .reduce(0, Math::max);
    }

    private double miss(Response response, double[][] rows, double[][] reduced) {
        double[] peaks = new double[rows.length];
        double[] misses = new double[rows.length];
        for (int o = 0; o < rows.length; o++) {
            double[] observer = observers.get(o);
            for (int sample = 0; sample < samples; sample++) {
                double[] state = response.states()[sample];
                double exact = Vectors.dot(observer, state);
                double found = Vectors.dot(rows[o], reduced[sample]);
                for (int node : heldNodes) {
                    found += observer[node] * state[node];
                }
                peaks[o] = Math.max(peaks[o], Math.abs(exact));
                misses[o] = Math.max(misses[o], Math.abs(found - exact));
            }
        }
        double floor = FAINT * Arrays.stream(peaks, 0, mesh.sensors()).max().orElseThrow();
        double worst = 0;
        for (int o = 0; o < rows.length; o++) {
            double scale = Math.max(peaks[o], o < mesh.sensors() ? floor : 0);
            worst = Math.max(worst, scale > 0 ? misses[o] / scale : 0);
        }
        return worst;
    }

    /** Takes every sampling step, through powers of A, so that errors which build up slowly do show. */
    private double[][] reducedStates(Response response, DMatrixRMaj step) {
        int order = step.getNumRows();
        DMatrixRMaj transition = CommonOps_DDRM.extract(step, 0, order, 0, order);
        DMatrixRMaj early = CommonOps_DDRM.extractColumn(step, order + response.unknown(), null);
        DMatrixRMaj late =
                CommonOps_DDRM.extractColumn(step, order + mesh.body().unknownCount() + response.unknown(), null);
        Signal signal = response.signal();
        IntFunction<DMatrixRMaj> input =
                sample -> CommonOps_DDRM.add(signal.at(sample), early, signal.at(sample + 1), late, null);
        DMatrixRMaj held = input.apply(2);
        DMatrixRMaj state = input.apply(0);
        double[][] states = new double[samples][];
        states[0] = state.getData();
        for (int sample = 1; sample < samples; sample++) {
            if (stretch(sample) > stretch(sample - 1)) {
                held = next(transition, held, held);
                transition = CommonOps_DDRM.mult(transition, transition, null);
            }
            state = next(transition, state, sample == 1 ? input.apply(1) : held);
            states[sample] = state.getData();
        }
        return states;
    }

    private static DMatrixRMaj next(DMatrixRMaj transition, DMatrixRMaj state, DMatrixRMaj input) {
        DMatrixRMaj next = input.copy();
        CommonOps_DDRM.multAdd(transition, state, next);
        return next;
    }
}
