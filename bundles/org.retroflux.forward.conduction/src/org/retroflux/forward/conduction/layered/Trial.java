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
    private static final int MOST_STEPS = 8;

    /** Outputs only shape the band, and the first time is one of many, so their misses count for this much. */
    private static final double MINOR = 0.4;

    /** A sensor that responds less than this share of the liveliest one need not be followed to its own scale. */
    private static final double FAINT = 0.01;

    final FrozenBody body;
    final double interval;
    final int steps;

    private final Mesh mesh;

    private final int doublings;
    private final int samples;
    private final List<double[]> observers = new ArrayList<>();
    private final List<Response> responses = new ArrayList<>();

    /** The states after each interval, when one unknown follows a signal, and what a miss at each observer counts for. */
    private record Response(int unknown, Signal signal, double[][] states, double[] weights) {}

    /** The course of an unknown, by its values at the first two times and from then on. */
    enum Signal {
        HAT(0, 1, 0),
        /** A hat that only the sensors need follow, and that lends the basis no shapes. */
        IMPULSE(0, 1, 0),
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

    /**
     * Responses of the body at time k, sampled as interval {@code sampled} is.
     *
     * @param briefest the signals take 2, 4, 8, … sampling steps for each of their values, as far as fits in this time in s
     */
    Trial(LayeredSolution about, int k, int sampled, double briefest, Signal... signals) {
        LayeredModel model = about.model();
        double[] times = model.times();
        mesh = model.mesh();

        body = new FrozenBody(about, k);
        interval = times[sampled + 1] - times[sampled];
        steps = Math.min(model.grid().steps(sampled), MOST_STEPS);
        doublings = Math.max(Math.getExponent(briefest / interval), 0);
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
        model.meters().values().forEach(meter -> observers.add(observer(meter.entries(), about.gradient(meter, k))));
        for (int unknown = 0; unknown < mesh.body().unknownCount(); unknown++) {
            for (Signal signal : signals) {
                responses.add(respond(unknown, signal));
            }
        }
    }

    /** The length of an interval, in sampling steps. */
    private double stretch(int sample) {
        return Math.scalb(1.0, doublings + Math.max(sample / INTERVALS_PER_DOUBLING - 1, 0));
    }

    private double[] observer(int[] entries, double[] weights) {
        double[] observer = new double[mesh.size()];
        for (int i = 0; i < entries.length; i++) {
            observer[entries[i]] = weights[i];
        }
        return observer;
    }

    private Response respond(int unknown, Signal signal) {
        Response response = new Response(unknown, signal, new double[samples][], new double[observers.size()]);
        Perturbation change = new Perturbation(mesh);
        for (int sample = 0; sample < samples; sample++) {
            change.from()[unknown] = signal.at(sample);
            change.to()[unknown] = signal.at(sample + 1);
            body.forward(interval * stretch(sample), doublings > 0 ? MOST_STEPS : steps, change);
            response.states()[sample] = change.state().clone();
        }
        double[] peaks = observers.stream()
                .mapToDouble(observer -> Arrays.stream(response.states())
                        .mapToDouble(state -> Math.abs(Vectors.dot(observer, state)))
                        .reduce(0, Math::max))
                .toArray();
        double floor = FAINT * Arrays.stream(peaks, 0, mesh.sensors()).max().orElseThrow();
        for (int o = 0; o < peaks.length; o++) {
            boolean isSensor = o < mesh.sensors();
            double scale = Math.max(peaks[o], isSensor ? floor : 0);
            boolean counts = scale > 0 && (isSensor || signal != Signal.IMPULSE);
            response.weights()[o] = counts ? (isSensor && signal != Signal.HALF_HAT ? 1 : MINOR) / scale : 0;
        }
        return response;
    }

    /** Adds its shapes, each scaled to the largest of its response so far. */
    void teach(Shapes shapes) {
        for (Response response : responses) {
            double largest = 0;
            for (int sample = 0;
                    sample < samples && response.signal() != Signal.IMPULSE;
                    sample += sample < INTERVALS_PER_DOUBLING ? 1 : 3) {
                double[] shape = response.states()[sample].clone();
                Arrays.setAll(shape, i -> shape[i] / body.resistivities[i]);
                largest = Math.max(largest, shapes.norm(shape));
                shapes.add(shape, largest);
            }
        }
    }

    /** The course of a reduced model in this trial, given its matrix [A B E] for the trial's interval. */
    Attempt attempt(int order, double[] step) {
        DMatrixRMaj matrix = new DMatrixRMaj(order, step.length / order, true, step);
        return new Attempt(responses.stream()
                .map(response -> reducedStates(response, matrix))
                .toList());
    }

    /** The states of a reduced model, for each response. */
    final class Attempt {
        private final List<double[][]> states;

        private Attempt(List<double[][]> states) {
            this.states = states;
        }

        /** Tells a readout what this basis misses at the sensors. */
        void report(double[][] basis, Readout readout) {
            for (int r = 0; r < responses.size(); r++) {
                for (int sensor = 0; sensor < mesh.sensors(); sensor++) {
                    double[] misses = misses(basis, r, sensor);
                    double resistivity = body.resistivities[mesh.sensorState(sensor)];
                    double weight = resistivity * responses.get(r).weights()[sensor];
                    for (int sample = 0; sample < samples; sample++) {
                        readout.add(sensor, states.get(r)[sample], misses[sample] / resistivity, weight);
                    }
                }
            }
        }

        /** The worst miss at any sensor or output, as a share of the peak of that response. */
        double miss(double[][] basis) {
            double worst = 0;
            for (int r = 0; r < responses.size(); r++) {
                for (int o = 0; o < observers.size(); o++) {
                    for (double miss : misses(basis, r, o)) {
                        worst = Math.max(
                                worst, Math.abs(miss) * responses.get(r).weights()[o]);
                    }
                }
            }
            return worst;
        }

        private double[] misses(double[][] basis, int response, int observed) {
            double[] observer = observers.get(observed).clone();
            Arrays.stream(mesh.heldNodes()).forEach(node -> observer[node] = 0); // those follow the unknown exactly
            double[] misses = new double[samples];
            Arrays.setAll(
                    misses,
                    sample -> Vectors.dot(observer, responses.get(response).states()[sample]));
            Arrays.setAll(observer, i -> observer[i] * body.resistivities[i]);
            double[] row = Arrays.stream(basis)
                    .mapToDouble(shape -> Vectors.dot(observer, shape))
                    .toArray();
            Arrays.setAll(misses, sample -> misses[sample] - Vectors.dot(row, states.get(response)[sample]));
            return misses;
        }
    }

    /** Takes every sampling step, through powers of A, so that errors which build up slowly do show. */
    private double[][] reducedStates(Response response, DMatrixRMaj step) {
        int order = step.getNumRows();
        DMatrixRMaj transition = CommonOps_DDRM.extract(step, 0, order, 0, order);
        DMatrixRMaj early = CommonOps_DDRM.extractColumn(step, order + response.unknown(), null);
        DMatrixRMaj late =
                CommonOps_DDRM.extractColumn(step, order + mesh.body().unknownCount() + response.unknown(), null);
        for (int i = 0;
                i < doublings;
                i++) { // two steps as one, with the unknown half-way between its ends at their joint
            DMatrixRMaj middle = next(transition, late, early);
            early = CommonOps_DDRM.add(1, CommonOps_DDRM.mult(transition, early, null), 0.5, middle, null);
            late = CommonOps_DDRM.add(1, late, 0.5, middle, null);
            transition = CommonOps_DDRM.mult(transition, transition, null);
        }
        return reducedStates(response.signal(), transition, early, late);
    }

    private double[][] reducedStates(Signal signal, DMatrixRMaj firstTransition, DMatrixRMaj early, DMatrixRMaj late) {
        DMatrixRMaj transition = firstTransition;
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
