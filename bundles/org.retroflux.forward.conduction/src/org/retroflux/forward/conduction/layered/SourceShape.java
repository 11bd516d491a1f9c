package org.retroflux.forward.conduction.layered;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.retroflux.forward.conduction.CaseValue;
import org.retroflux.forward.conduction.layered.Body.Heater;
import org.retroflux.model.quantity.Variable;

/** The heat that an unknown source brings to each node, for each of its columns. Work space for one thread. */
final class SourceShape {
    private final CaseValue power;
    private final Entry[] entries;

    /** What the half of a cell beside a node gets of one column, but for the source's factor. */
    private record Entry(int column, int node, double volume, double position) {}

    SourceShape(Mesh mesh, Heater heater) {
        power = heater.power();
        Knots knots = mesh.body().layout().knots(power.unknown());
        List<Entry> all = new ArrayList<>();
        for (int link = mesh.firstNode(heater.firstLayer()); link < mesh.lastNode(heater.lastLayer()); link++) {
            for (int node : new int[] {link, link + 1}) {
                double depth = mesh.middleOfHalf(link, node);
                if (Arrays.stream(mesh.heldNodes()).noneMatch(held -> held == node)) {
                    knots.at(depth)
                            .spread(
                                    node == link ? mesh.upperHalf(link) : mesh.lowerHalf(link),
                                    (volume, column) -> all.add(new Entry(
                                            column, node, volume, mesh.body().position(depth))));
                }
            }
        }
        entries = all.toArray(Entry[]::new);
    }

    /** Widens the range of nodes of each column to hold those that it heats. */
    void reach(int[] from, int[] to) {
        for (Entry entry : entries) {
            from[entry.column()] = Math.min(from[entry.column()], entry.node());
            to[entry.column()] = Math.max(to[entry.column()], entry.node() + 1);
        }
    }

    /** Writes the derivatives at a time, and adds the heat to the inflows. */
    void evaluate(double time, double[] unknowns, double[][] sensitivity, double[] inflow) {
        for (Entry entry : entries) {
            sensitivity[entry.column()][entry.node()] = 0;
        }
        boolean isUniform = !power.dependsOn(Variable.POSITION);
        double common = isUniform ? power.factor(time, 0) : Double.NaN;
        for (Entry entry : entries) {
            double slope = entry.volume() * (isUniform ? common : power.factor(time, entry.position()));
            sensitivity[entry.column()][entry.node()] += slope;
            inflow[entry.node()] += slope * unknowns[entry.column()];
        }
    }
}
