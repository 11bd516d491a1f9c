package org.retroflux.forward.conduction.meshed;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.retroflux.core.Warning;
import org.retroflux.fem.Refinement;
import org.retroflux.fem.lumped.Evolution;
import org.retroflux.forward.conduction.Sensors;
import org.retroflux.forward.conduction.TimeGrid;
import org.retroflux.numerics.sparse.SparseBuilder;

/**
 * A linear meshed model whose one unknown is its initial field. Its equations are linear elements on the nodes of that
 * field, with the heat capacity lumped.
 */
final class EvolvingModel extends MeshedModel implements Evolution {
    EvolvingModel(Discretisation body, int level, TimeGrid grid, List<Warning> shortcomings) {
        super(body, level, grid, shortcomings);
    }

    /** The state must be no more than a temperature at each corner, and the sensors must read that. */
    static boolean suits(Discretisation body) {
        Part part = body.part();
        return part.unknowns().size() == 1
                && part.initialUnknown().isPresent()
                && part.width() > 1
                && body.isInvariant()
                && part.caseMesh().joints().isEmpty()
                && part.problem().readings().sensors().stream()
                        .noneMatch(sensor -> Sensors.readsFlux(sensor) || sensor.getLag() > 0);
    }

    @Override
    public Equations equations() {
        Part part = body().part();
        Discretisation corners = new Discretisation(part, Refinement.toOrder(part.firstMesh(), 1));
        Balance balance = atZero(corners, part.times()[1]);
        double[] ones = DoubleStream.generate(() -> 1).limit(corners.size()).toArray();
        SparseBuilder operator = new SparseBuilder(corners.size(), corners.size());
        for (int t = 0; t < corners.terms().size(); t++) {
            double[] property = balance.property(t);
            if (!corners.terms().get(t).stores()) {
                corners.terms().get(t).matrix().forEach((i, j, value) -> operator.add(i, j, value * property[j]));
            }
        }
        balance.exchanges().stream()
                .filter(exchange -> !isHeld(exchange.patch()))
                .forEach(exchange -> exchange.addLosses(operator));
        return new Equations(
                balance.times(0, ones),
                operator.build(),
                corners.sensors(),
                time -> load(corners, time),
                time -> held(corners, time));
    }

    /** At 0 °C, where the inflow is all that does not depend on the state. */
    private static Balance atZero(Discretisation corners, double time) {
        return new Balance(corners, time, new double[corners.part().width()], new double[corners.size()]);
    }

    private static boolean isHeld(Patch patch) {
        return patch instanceof FacePatch face && face.face().isHeld();
    }

    private static double[] load(Discretisation corners, double time) {
        Balance balance = atZero(corners, time);
        double[] load = balance.value(0);
        Vectors.add(-1, balance.value(1), load);
        return load;
    }

    private static double[] held(Discretisation corners, double time) {
        double[] held = new double[corners.size()];
        Arrays.fill(held, Double.NaN);
        for (Patch patch : corners.patches()) {
            if (patch instanceof FacePatch face && isHeld(face)) {
                for (int node : face.samples().values().indices()) {
                    double[] point = corners.mesh().point(node);
                    held[node] = face.face().temperature().law().at(time, 0, point[0], point[1], point[2]);
                }
            }
        }
        return held;
    }
}
