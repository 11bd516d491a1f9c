package org.retroflux.inverse.completion;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.complex.Complex;
import org.retroflux.fem.Contour;
import org.retroflux.fem.steady.Face;

/** A Gauss rule over the measured surface of a plane body, or over a part of it. Immutable. */
final class SurfaceRule {
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(5, 0, 1);

    private final List<Node> nodes = new ArrayList<>();

    /** A point of the rule, with its weight as a distance along the contour. */
    private record Node(Contour.Station station, Face face, double weight) {}

    /** The rule over the edges whose middles a test lets pass. */
    SurfaceRule(Experiment experiment, Predicate<double[]> within) {
        for (Contour contour : Contour.of(experiment.body().mesh(), experiment.otherCells())) {
            double[] breaks = contour.breaks();
            for (int edge = 1; edge < breaks.length; edge++) {
                double length = breaks[edge] - breaks[edge - 1];
                if (within.test(contour.at(breaks[edge] - length / 2).point())) {
                    for (int i = 0; i < GAUSS.getNumberOfPoints(); i++) {
                        Contour.Station station = contour.at(breaks[edge - 1] + length * GAUSS.getPoint(i));
                        nodes.add(new Node(station, experiment.faceAt(station), length * GAUSS.getWeight(i)));
                    }
                }
            }
        }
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
