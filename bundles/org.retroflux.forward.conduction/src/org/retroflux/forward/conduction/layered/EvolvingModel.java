package org.retroflux.forward.conduction.layered;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.retroflux.core.Warning;
import org.retroflux.fem.lumped.Evolution;
import org.retroflux.forward.conduction.Sensors;
import org.retroflux.forward.conduction.TimeGrid;
import org.retroflux.forward.conduction.layered.Body.Linearity;
import org.retroflux.numerics.sparse.SparseBuilder;

/** A linear layered model whose one unknown is its initial profile. Its equations are finite volumes on the knots. */
final class EvolvingModel extends LayeredModel implements Evolution {
    EvolvingModel(Mesh mesh, TimeGrid grid, List<Warning> shortcomings) {
        super(mesh, grid, shortcomings);
    }

    /** The state must be no more than a temperature at each knot, and the sensors must read that. */
    static boolean suits(Mesh mesh) {
        Body body = mesh.body();
        return body.problem().unknowns().size() == 1
                && body.initialKnots()
                        .filter(knots -> knots.depths().length > 0)
                        .isPresent()
                && body.is(Linearity.TIME_INVARIANT)
                && body.shells().stream().allMatch(shell -> shell.contactResistance() == 0)
                && body.problem().readings().sensors().stream()
                        .noneMatch(sensor -> Sensors.readsFlux(sensor) || sensor.getLag() > 0);
    }

    @Override
    public Equations equations() {
        Body body = mesh().body();
        Mesh knots = new Mesh(body, body.initialKnots().orElseThrow());
        Conduction conduction = new Conduction(knots);
        double[] feedback = loads(knots, times()[1]).feedback;
        SparseBuilder operator = new SparseBuilder(knots.size(), knots.size());
        IntStream.range(0, knots.size()).forEach(node -> operator.add(node, node, -feedback[node]));
        double[] capacities = new double[knots.size()];
        for (int link = 0; link < conduction.push.length; link++) {
            for (int node = link; node <= link + 1; node++) {
                operator.add(node, node, conduction.push[link]);
                operator.add(node, 2 * link + 1 - node, -conduction.push[link]);
                capacities[node] += (node == link ? knots.upperHalf(link) : knots.lowerHalf(link))
                        * knots.solid(link).orElseThrow().at(body.reference()).capacity();
            }
        }
        SparseBuilder sensors = new SparseBuilder(knots.sensors(), knots.size());
        IntStream.range(0, knots.sensors()).forEach(sensor -> sensors.add(sensor, knots.sensorState(sensor), 1));
        return new Equations(
                capacities,
                operator.build(),
                sensors.build(),
                time -> loads(knots, time).inflow,
                time -> held(knots, time));
    }

    /** At 0 °C, where the inflow is all that does not depend on the state. */
    private static Loads loads(Mesh knots, double time) {
        Loads loads = new Loads(knots);
        loads.evaluate(time, new double[knots.body().unknownCount()], new double[knots.size()]);
        return loads;
    }

    private static double[] held(Mesh knots, double time) {
        double[] inflow = loads(knots, time).inflow;
        double[] held = new double[inflow.length];
        Arrays.fill(held, Double.NaN);
        Arrays.stream(knots.heldNodes()).forEach(node -> held[node] = inflow[node]);
        return held;
    }
}
