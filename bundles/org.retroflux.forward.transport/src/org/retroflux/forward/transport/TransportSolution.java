package org.retroflux.forward.transport;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.problem.Readings;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Field;
import org.retroflux.core.result.Measure;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.sparse.SparseMatrix;

/** One run of a river, with the exact derivatives of its own steps. */
final class TransportSolution implements Solution {
    private static final int FIELD_TIMES = 20;

    private final TransportModel model;
    private final double[] parameters;
    private final Clock clock;
    private final Stepper stepper;
    private final Inputs inputs;
    private final double[] readings;
    private final List<Warning> warnings;

    /** The state of every stage; kept only where the water is unknown, since only its derivative needs them. */
    private final List<double[]> stages;

    TransportSolution(TransportModel model, double[] parameters, Progress progress) {
        this.model = model;
        this.parameters = parameters;
        clock = model.clock();
        stepper = model.stepper(parameters);
        inputs = new Inputs(model.river(), model.grid(), clock, parameters);
        warnings = new ArrayList<>();
        stages = new ArrayList<>();
        boolean keep = !model.river().unknownProperties().isEmpty();
        readings = run(Inputs.loads(inputs.all()), keep, progress);
    }

    private double[] run(Stepper.Stage loads, boolean keep, Progress progress) {
        List<Weights> gauges = model.gauges();
        double[][] atTicks = new double[gauges.size()][clock.steps() + 1];
        double recovery = model.recovery(parameters);
        stepper.forward(
                clock.steps(),
                loads,
                (step, stage, state) -> {
                    if (keep) {
                        stages.add(state.clone());
                    }
                    for (int s = 0; Stepper.isLast(stage) && s < atTicks.length; s++) {
                        atTicks[s][step + 1] = recovery * gauges.get(s).dot(state);
                    }
                },
                progress);
        return Arrays.stream(atTicks)
                .flatMapToDouble(values -> Arrays.stream(clock.reading().times(values)))
                .toArray();
    }

    @Override
    public TransportModel model() {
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
        return model.output(index, parameters);
    }

    @Override
    public double[] tangent(double[] change) {
        Stepper.Stage released = Inputs.loads(
                inputs.sensitivities().stream().map(each -> each.along(change)).toList());
        List<ParameterBlock> properties = model.river().unknownProperties();
        List<SparseMatrix> slopes =
                properties.stream().map(model.grid()::transferPerUnitOf).toList();
        double[] tangent = run(
                (step, stage, loads) -> {
                    released.at(step, stage, loads);
                    for (int i = 0; i < slopes.size(); i++) {
                        slopes.get(i).addTimes(-change[properties.get(i).offset()], state(step, stage), loads);
                    }
                },
                false,
                Progress.NONE);
        recovery().ifPresent(at -> Matrices.add(change[at] / parameters[at], readings, tangent));
        return tangent;
    }

    @Override
    public double[] adjoint(double[] weights) {
        double[] gradient = new double[parameters.length];
        List<Inputs.Sensitivity> sensitivities = inputs.sensitivities();
        double[][] drives = new double[sensitivities.size()][2 * clock.steps()];
        List<ParameterBlock> properties = model.river().unknownProperties();
        List<SparseMatrix> slopes =
                properties.stream().map(model.grid()::transferPerUnitOf).toList();
        stepper.backward(
                clock.steps(),
                seeds(weights),
                (step, stage, adjoint) -> {
                    for (int i = 0; i < drives.length; i++) {
                        double value = sensitivities.get(i).load().dot(adjoint);
                        drives[i][2 * step] += value;
                        drives[i][2 * step + 1] += value * (Stepper.SHARES[stage] - 0.5);
                    }
                    for (int i = 0; i < slopes.size(); i++) {
                        gradient[properties.get(i).offset()] -=
                                Vectors.dot(adjoint, slopes.get(i).times(state(step, stage)));
                    }
                },
                Progress.NONE);
        for (int i = 0; i < drives.length; i++) {
            double[] part = sensitivities.get(i).matrix().transposeTimes(drives[i]);
            System.arraycopy(part, 0, gradient, sensitivities.get(i).offset(), part.length);
        }
        recovery().ifPresent(at -> gradient[at] = Vectors.dot(weights, readings) / parameters[at]);
        return gradient;
    }

    private Stepper.Tick seeds(double[] weights) {
        Readings layout = model.river().problem().readings();
        double[][] atTicks = IntStream.range(0, model.gauges().size())
                .mapToObj(s -> clock.reading().transposeTimes(layout.ofSensor(s, weights)))
                .toArray(double[][]::new);
        double recovery = model.recovery(parameters);
        return (tick, adjoint) -> {
            for (int s = 0; s < atTicks.length; s++) {
                model.gauges().get(s).addTo(recovery * atTicks[s][tick], adjoint);
            }
        };
    }

    private double[] state(int step, int stage) {
        return stages.get(step * Stepper.SHARES.length + stage);
    }

    /** The index of the recovery among the parameters, if it is unknown. */
    private Optional<Integer> recovery() {
        return model.river()
                .block(model.river().water(), Literals.WATER__RECOVERY)
                .map(ParameterBlock::offset);
    }

    @Override
    public Solution refined(double tolerance, Progress progress) {
        return Convergence.refine(this, tolerance, progress);
    }

    /** The same run with a warning. */
    TransportSolution warning(Warning warning) {
        return new TransportSolution(this, warning);
    }

    private TransportSolution(TransportSolution run, Warning warning) {
        model = run.model;
        parameters = run.parameters;
        clock = run.clock;
        stepper = run.stepper;
        inputs = run.inputs;
        readings = run.readings;
        stages = run.stages;
        warnings = List.of(warning);
    }

    @Override
    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public List<Field> fields() {
        int stride = Math.ceilDiv(clock.steps(), FIELD_TIMES);
        DoubleStream.Builder times = DoubleStream.builder().add(clock.time(0));
        DoubleStream.Builder values = DoubleStream.builder();
        IntStream.range(0, model.grid().mesh().nodeCount()).forEach(node -> values.add(0));
        stepper.forward(
                clock.steps(),
                Inputs.loads(inputs.all()),
                (step, stage, state) -> {
                    if (Stepper.isLast(stage) && (clock.steps() - 1 - step) % stride == 0) {
                        times.add(clock.time(step + 1));
                        Arrays.stream(model.grid().atNodes(state)).forEach(values);
                    }
                },
                Progress.NONE);
        return List.of(new Field(
                "water",
                new Measure("concentration", "Concentration", "kg/m³"),
                model.body(),
                times.build().toArray(),
                Band.none(values.build().toArray())));
    }
}
