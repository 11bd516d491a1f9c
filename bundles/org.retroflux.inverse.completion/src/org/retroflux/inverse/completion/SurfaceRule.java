package org.retroflux.inverse.completion;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.complex.Complex;
import org.retroflux.fem.Contour;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.steady.Face;

/** A Gauss rule over the measured surface of a plane body, or over the part of it on one side of a line. Immutable. */
final class SurfaceRule {
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(5, 0, 1);

    private final List<Node> nodes = new ArrayList<>();
    private final List<double[]> cuts = new ArrayList<>();

    /** A point of the rule, with its weight as a distance along the contour. */
    private record Node(Contour.Station station, Face face, double weight) {}

    /** The rule over all places at which a linear function of x and y is above 0. */
    SurfaceRule(Experiment experiment, ToDoubleFunction<double[]> offset) {
        Mesh mesh = experiment.body().mesh();
        for (Contour contour : Contour.of(mesh, experiment.otherCells())) {
            double[] breaks = contour.breaks();
            int[] corners = contour.nodes();
            for (int edge = 1; edge < breaks.length; edge++) {
                double before = offset.applyAsDouble(mesh.point(corners[(edge - 1) * mesh.order()]));
                double after = offset.applyAsDouble(mesh.point(corners[edge * mesh.order()]));
                double cut = breaks[edge - 1] + (breaks[edge] - breaks[edge - 1]) * before / (before - after);
                if (before > 0 != after > 0) {
                    cuts.add(contour.at(cut).point());
                }
                if (before > 0 || after > 0) {
                    add(experiment, contour, before > 0 ? breaks[edge - 1] : cut, after > 0 ? breaks[edge] : cut);
                }
            }
        }
    }

    private void add(Experiment experiment, Contour contour, double from, double to) {
        Face face = experiment.faceAt(contour.at((from + to) / 2));
        for (int i = 0; i < GAUSS.getNumberOfPoints(); i++) {
            nodes.add(new Node(
                    contour.at(from + (to - from) * GAUSS.getPoint(i)), face, (to - from) * GAUSS.getWeight(i)));
        }
    }

    /** x, y and z wherever the line crosses the surface. */
    List<double[]> cuts() {
        return cuts;
    }

    /** The Cauchy data of a survey less a level, which would only add rounding errors. */
    List<LegendreSeries.Sample> samples(Survey survey, double level, double conductivity) {
        return nodes.stream()
                .map(node -> {
                    Contour.Station station = node.station();
                    double state = survey.at(node.face(), station.point());
                    return new LegendreSeries.Sample(
                            new Complex(station.x(), station.y()),
                            new Complex(station.dy(), -station.dx()).multiply(node.weight()),
                            state - level,
                            node.face().inflow(station.point(), state) / conductivity);
                })
                .toList();
    }
}
