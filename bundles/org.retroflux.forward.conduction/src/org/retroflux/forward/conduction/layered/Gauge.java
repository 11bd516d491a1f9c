package org.retroflux.forward.conduction.layered;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.retroflux.core.forward.Output;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.forward.conduction.CaseValue;
import org.retroflux.forward.conduction.Dependence;
import org.retroflux.forward.conduction.FaceOutput;
import org.retroflux.forward.conduction.layered.Body.Face;
import org.retroflux.forward.conduction.layered.Body.Heater;
import org.retroflux.model.quantity.Variable;

/**
 * One output of the model, as a function of the temperatures of a few nodes. Only those need be kept over time.
 *
 * @param nodes the nodes whose temperatures the rule takes, in its order
 */
record Gauge(Output output, int[] nodes, Rule rule) {
    /** The relative step of the central differences, whose error is far below what a reduced model needs. */
    private static final double STEP = 1e-6;

    /** The output in its unit; NaN where it is undefined. */
    @FunctionalInterface
    interface Rule {
        double at(double time, double[] temperatures, double[] unknowns);
    }

    /** The gauges of the faces and sources that have an unknown, or of all if none has. */
    static List<Gauge> of(Mesh mesh) {
        Body body = mesh.body();
        boolean simulated = body.unknownCount() == 0;
        List<Gauge> gauges = new ArrayList<>();
        for (Face face : body.faces()) {
            if (simulated || face.condition().stated().stream().anyMatch(CaseValue::isUnknown)) {
                FaceOutput.of(face.condition(), simulated).forEach(output -> gauges.add(of(mesh, face, output)));
            }
        }
        for (Heater heater : body.heaters()) {
            CaseValue power = heater.power();
            boolean uniform = !power.dependsOn(Variable.TEMPERATURE) && !power.dependsOn(Variable.POSITION);
            boolean isHistory = power.isUnknown()
                    && body.layout().blocks().get(power.unknown()).shape() == ParameterBlock.Shape.HISTORY;
            if (isHistory || (simulated && uniform)) {
                gauges.add(new Gauge(
                        new Output(heater.name(), Dependence.powerOf(power), power.unknown()),
                        new int[0],
                        (time, temperatures, unknowns) ->
                                isHistory ? unknowns[power.unknown()] : power.at(time, 0, 0, unknowns)));
            }
        }
        return List.copyOf(gauges);
    }

    private static Gauge of(Mesh mesh, Face face, FaceOutput output) {
        Meter net = Meter.through(mesh, face);
        int surface = Arrays.binarySearch(net.entries(), mesh.node(face, 0));
        double position = mesh.body().position(mesh.depth(mesh.node(face, 0)));
        return new Gauge(
                output.output(),
                net.entries(),
                (time, temperatures, unknowns) -> output.rule()
                        .at(time, temperatures[surface], position, unknowns, net.value(time, temperatures, unknowns)));
    }

    /** The temperatures that the rule takes from a whole state. */
    double[] pick(double[] state) {
        return Arrays.stream(nodes).mapToDouble(node -> state[node]).toArray();
    }

    /** The derivatives by the temperatures and then by the unknowns; zeros where the output is undefined. */
    double[] gradient(double time, double[] temperatures, double[] unknowns) {
        double[] gradient = new double[temperatures.length + unknowns.length];
        if (output.block() >= 0) {
            gradient[temperatures.length + output.block()] = 1;
            return gradient;
        }
        double[] nearTemperatures = temperatures.clone();
        double[] nearUnknowns = unknowns.clone();
        for (int i = 0; i < gradient.length; i++) {
            double[] varied = i < temperatures.length ? nearTemperatures : nearUnknowns;
            int index = i < temperatures.length ? i : i - temperatures.length;
            double value = varied[index];
            // Outputs are straight lines in each unknown, so a long step there only saves digits.
            double step = (i < temperatures.length ? STEP : 1) * (1 + Math.abs(value));
            varied[index] = value + step;
            double above = rule.at(time, nearTemperatures, nearUnknowns);
            varied[index] = value - step;
            gradient[i] = (above - rule.at(time, nearTemperatures, nearUnknowns)) / (2 * step);
            varied[index] = value;
        }
        boolean defined = Double.isFinite(rule.at(time, temperatures, unknowns))
                && Arrays.stream(gradient).allMatch(Double::isFinite);
        return defined ? gradient : new double[gradient.length];
    }
}
