package org.retroflux.forward.melting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.retroflux.core.SolverException;
import org.retroflux.core.Warning;
import org.retroflux.forward.conduction.CaseValue;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.query.Bodies;
import org.retroflux.model.query.Range;

/** Whether the temperatures stay within what the case and the model of one front cover. */
final class Plausibility {
    /** A thinner zone, as a share of the melting layer, is not there. */
    private static final double THINNEST = 1e-3;

    /** A phase may pass the melting point by this share of the range of the temperatures, as noise makes it do. */
    private static final double OVERSHOOT = 0.1;

    private Plausibility() {}

    /** Throws as {@link CaseValue#check} does, and below absolute zero. */
    static void check(MovingMesh mesh, double time, double[] state) {
        for (MovingMesh.Zone zone : mesh.zones()) {
            DoubleSummaryStatistics range = range(mesh, zone, state);
            if (range.getMin() < Range.TEMPERATURE.min()) {
                throw new SolverException("The body falls below absolute zero at " + Numbers.format(time, 6)
                        + " s. Check the sign and the size of the loads.");
            }
            if (range.getCount() > 0) {
                zone.solid().check(range.getMin(), range.getMax());
            }
        }
        for (Body.Face face : mesh.body().faces()) {
            int node = mesh.node(face);
            double position = Bodies.coordinate(mesh.body().geometry(), mesh.depth(state, node));
            face.condition().stated().forEach(value -> value.check(time, state[node], position));
        }
    }

    private static DoubleSummaryStatistics range(MovingMesh mesh, MovingMesh.Zone zone, double[]... states) {
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        for (double[] state : states) {
            if (zone.sense() == 0
                    || mesh.depth(state, zone.last()) - mesh.depth(state, zone.first())
                            > THINNEST * mesh.body().thickness()) {
                IntStream.rangeClosed(zone.first(), zone.last())
                        .forEach(node -> range.accept(mesh.temperature(state, node)));
            }
        }
        return range;
    }

    static List<Warning> warnings(MovingMesh mesh, double[][] states) {
        List<Warning> warnings = new ArrayList<>();
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        mesh.zones().forEach(zone -> all.combine(range(mesh, zone, states)));
        for (MovingMesh.Zone zone : mesh.zones()) {
            DoubleSummaryStatistics range = range(mesh, zone, states);
            if (range.getCount() > 0) {
                warnings.addAll(zone.solid().warnings(range.getMin(), range.getMax()));
                double beyond = zone.sense()
                        * (mesh.body().meltingPoint() - (zone.sense() > 0 ? range.getMin() : range.getMax()));
                if (beyond > Math.max(OVERSHOOT * (all.getMax() - all.getMin()), 1e-6)) {
                    warnings.add(new Warning(
                            "second-front",
                            (zone.sense() > 0 ? "The melt cools " : "The solid warms ") + Numbers.format(beyond, 3)
                                    + " K past the melting point, so a second front would form, and the model has only one. "
                                    + "End the study before that, or bound the unknown if it is noise."));
                }
            }
        }
        for (Body.Face face : mesh.body().faces()) {
            DoubleSummaryStatistics range = Arrays.stream(states)
                    .mapToDouble(state -> state[mesh.node(face)])
                    .summaryStatistics();
            warnings.addAll(face.condition().warnings(range.getMin(), range.getMax()));
        }
        return warnings.stream().distinct().toList();
    }
}
