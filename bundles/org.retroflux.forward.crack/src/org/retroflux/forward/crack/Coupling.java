package org.retroflux.forward.crack;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.retroflux.fem.steady.Rim;
import org.retroflux.fem.steady.Segment;
import org.retroflux.forward.crack.WholeBody.Trace;
import org.retroflux.numerics.optimise.Matrices;

/**
 * How one crack and the body act on each other, whatever other cracks there are.
 *
 * @param echoes for each of its openings, the smooth field that keeps the conditions on the rim
 * @param slopes for each point at which it insulates, the slope of any smooth field across it
 */
record Coupling(Segment crack, List<Trace> echoes, List<ToDoubleFunction<Trace>> slopes) {
    static Coupling of(Rim rim, WholeBody body, Segment crack) {
        List<Openings> atNodes = rim.nodes().stream()
                .map(node -> Openings.at(crack, node.x(), node.y(), node.normalX(), node.normalY()))
                .toList();
        double[][] values =
                Matrices.transposed(atNodes.stream().map(Openings::values).toArray(double[][]::new), Openings.MODES);
        double[][] outward =
                Matrices.transposed(atNodes.stream().map(Openings::slopes).toArray(double[][]::new), Openings.MODES);
        return new Coupling(
                crack,
                IntStream.range(0, Openings.MODES)
                        .mapToObj(m -> body.echo(new Trace(values[m], outward[m])))
                        .toList(),
                IntStream.range(0, Openings.MODES)
                        .mapToDouble(point -> Math.cos(Openings.angle(point)))
                        .mapToObj(
                                place -> body.slopeAt(crack.x(place), crack.y(place), crack.normalX(), crack.normalY()))
                        .toList());
    }
}
