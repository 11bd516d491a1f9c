package org.retroflux.forward.conduction.meshed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Field;
import org.retroflux.core.result.Measure;
import org.retroflux.forward.conduction.Dependence;
import org.retroflux.forward.conduction.ElectricMeasures;
import org.retroflux.io.mesh.PlainMesh;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.TimeScheme;
import org.retroflux.model.query.Range;

/** One run of a meshed model. */
final class MeshedSolution implements Solution {
    /** The most temperatures that are kept for the derivatives: 800 MB. */
    static final long MAX_KEPT = 100_000_000;

    private final MeshedModel model;
    private final Discretisation body;
    private final double[] parameters;
    private final double[] times;
    private final double[] readings;
    private final double[][] outputs;
    private final int[] frames;

    /** At every time if there are unknowns, and otherwise only at the frames. */
    private final double[][] states;

    /** The stages of each interval, if the derivatives need them and they are few; otherwise none. */
    private final List<List<Stepper.Stage>> stages;

    private final Map<Integer, List<Derivatives.Frozen>> linearStages = new ConcurrentHashMap<>();
    private final double[] lowest;
    private final double[] highest;

    MeshedSolution(MeshedModel model, double[] parameters, Progress progress) {
        this.model = model;
        this.parameters = parameters;
        body = model.body();
        Part part = body.part();
        times = part.times();
        frames = part.snapshots();
        if ((long) frames.length * body.size() > MAX_KEPT) {
            throw part.problem()
                    .file()
                    .error(
                            part.problem().root().getStudy(),
                            Literals.STUDY__SNAPSHOTS,
                            "so many on a mesh of " + body.nodes() + " nodes are more than the limit of " + MAX_KEPT
                                    + " temperatures",
                            "Ask for fewer.");
        }
        if (parameters.length > 0 && (long) times.length * body.size() > MAX_KEPT) {
            throw part.problem()
                    .file()
                    .error(
                            part.problem().root(),
                            Literals.CASE__RECORDS,
                            times.length + " times on a mesh of " + body.nodes() + " nodes are more than the limit of "
                                    + MAX_KEPT + " temperatures",
                            "Narrow the study's time span, thin the record out, or take a coarser mesh.");
        }
        readings = new double[body.sensors().rows() * times.length];
        outputs = model.gauges().stream()
                .map(gauge -> new double[gauge.output().width() * times.length])
                .toArray(double[][]::new);
        states = new double[times.length][];
        Stepper stepper = new Stepper(model, progress);
        double[] state = stepper.start(part.atTime(parameters, 0));
        lowest = state.clone();
        highest = state.clone();
        note(0, state);
        stages = new ArrayList<>();
        boolean keepsStages =
                parameters.length > 0 && !body.isLinear() && 2L * model.grid().steps() * body.size() <= MAX_KEPT / 20;
        TimeScheme scheme = part.scheme();
        double[] before = state;
        for (int k = 1; k < times.length; k++) {
            List<Stepper.Stage> solved = new ArrayList<>();
            double[] start = state;
            state = scheme != TimeScheme.AUTO
                    ? stepper.advance(scheme, k - 1, before, start)
                    : stepper.advance(
                            k - 1,
                            part.atTime(parameters, k - 1),
                            part.atTime(parameters, k),
                            start,
                            keepsStages ? solved::add : stage -> {});
            before = start;
            if (keepsStages) {
                stages.add(solved);
            }
            note(k, state);
        }
    }

    /** The same run, for a model that differs only in its warnings. */
    MeshedSolution(MeshedSolution run, MeshedModel model) {
        this.model = model;
        body = run.body;
        parameters = run.parameters;
        times = run.times;
        readings = run.readings;
        outputs = run.outputs;
        frames = run.frames;
        states = run.states;
        stages = run.stages;
        lowest = run.lowest;
        highest = run.highest;
    }

    private void note(int k, double[] state) {
        double[] read = body.fluxGauges()
                .at(body, k, body.part().atTime(parameters, k), state)
                .readings();
        for (int s = 0; s < read.length; s++) {
            readings[s * times.length + k] = read[s];
        }
        for (int i = 0; i < outputs.length; i++) {
            double[] values = model.gauges().get(i).values(times[k], body.part().atTime(parameters, k), state);
            System.arraycopy(values, 0, outputs[i], k * values.length, values.length);
        }
        widen(lowest, highest, state);
        if (parameters.length > 0 || Arrays.binarySearch(frames, k) >= 0) {
            states[k] = state;
        }
    }

    private static void widen(double[] lowest, double[] highest, double[] state) {
        for (int node = 0; node < state.length; node++) {
            lowest[node] = Math.min(lowest[node], state[node]);
            highest[node] = Math.max(highest[node], state[node]);
        }
    }

    double[] state(int k) {
        return states[k];
    }

    /** The solved stages of interval k, from memory or else from the stepper. */
    List<Stepper.Stage> stages(int k, Stepper stepper) {
        if (!stages.isEmpty()) {
            return stages.get(k);
        }
        List<Stepper.Stage> solved = new ArrayList<>();
        stepper.advance(
                k, body.part().atTime(parameters, k), body.part().atTime(parameters, k + 1), states[k], solved::add);
        return solved;
    }

    /** The derivatives in interval k of a linear body, which are kept for the next product if they are few. */
    List<Derivatives.Frozen> linearStages(int k, Function<Integer, List<Derivatives.Frozen>> find) {
        long points = body.patches().stream()
                .filter(patch -> !KnownHeat.holds(patch))
                .mapToLong(patch -> patch.samples().size())
                .sum();
        return 2 * points * model.grid().steps() <= MAX_KEPT / 50
                ? linearStages.computeIfAbsent(k, find)
                : find.apply(k);
    }

    Balance balance(int k) {
        return new Balance(body, times[k], body.part().atTime(parameters, k), states[k]);
    }

    FluxGauges.Moment sensors(int k) {
        return body.fluxGauges().at(body, k, body.part().atTime(parameters, k), states[k]);
    }

    /** The derivatives of one value of a gauge at the k-th time. */
    Gauge.Gradient gradient(Gauge gauge, int index, int k) {
        return gauge.gradient(index, times[k], body.part().atTime(parameters, k), states[k]);
    }

    /** From the lowest to the highest temperature anywhere at any time, in K. */
    double span() {
        return Arrays.stream(highest).max().orElseThrow()
                - Arrays.stream(lowest).min().orElseThrow();
    }

    @Override
    public MeshedModel model() {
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
        return Dependence.output(this, index, outputs.length, gauge -> outputs[gauge]);
    }

    @Override
    public double[] tangent(double[] change) {
        return parameters.length == 0 ? new double[readings.length] : new Derivatives(this).tangent(change);
    }

    @Override
    public double[] adjoint(double[] weights) {
        return parameters.length == 0 ? new double[0] : new Derivatives(this).adjoint(weights);
    }

    @Override
    public Solution refined(double tolerance, Progress progress) {
        return new Resolution(this, tolerance, progress).refine();
    }

    @Override
    public List<Field> fields() {
        if (frames.length == 0) {
            return List.of();
        }
        double[] values = new double[Math.multiplyExact(frames.length, body.nodes())];
        for (int i = 0; i < frames.length; i++) {
            System.arraycopy(states[frames[i]], 0, values, i * body.nodes(), body.nodes());
        }
        double[] kept = times.length == 1
                ? new double[0]
                : Arrays.stream(frames).mapToDouble(k -> times[k]).toArray();
        return List.of(new Field(
                "body",
                ElectricMeasures.in(body.part().problem(), Measure.BODY_TEMPERATURE),
                PlainMesh.of(body.mesh()),
                kept,
                Band.none(values)));
    }

    @Override
    public List<Warning> warnings() {
        Set<Warning> warnings = new LinkedHashSet<>(model.shortcomings());
        for (Term term : body.terms()) {
            warnings.addAll(term.solid().warnings(term.lowest(lowest), term.highest(highest)));
        }
        body.patches().forEach(patch -> warnings.addAll(patch.warnings(lowest, highest)));
        if (!ElectricMeasures.isElectric(body.part().problem())
                && Arrays.stream(lowest).anyMatch(temperature -> temperature < Range.TEMPERATURE.min() - 0.01)) {
            warnings.add(new Warning(
                    "below-absolute-zero",
                    "The estimate takes the body below absolute zero. Check the sensors' places and the properties."));
        }
        return List.copyOf(warnings);
    }
}
