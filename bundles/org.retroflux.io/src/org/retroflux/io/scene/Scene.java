package org.retroflux.io.scene;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.retroflux.model.quantity.Numbers;

/**
 * A body, a quantity on it at any of its times, and what was found in it.
 *
 * @param spots places that carry the values in place of the body's nodes, which are then bare; often none
 * @param values for the index of a time, those at the spots or the nodes, in SI
 * @param front places on the side of the body that should face the viewer at first; may be none
 */
public record Scene(
        Surface surface,
        List<Vector> spots,
        IntFunction<double[]> values,
        List<Marker> markers,
        List<Mark> marks,
        List<Vector> front) {

    /** A named place, such as a sensor. */
    public record Marker(String name, Vector place) {}

    /** How many times a plane body is stretched along y, so that one as slender as a river shows; mostly 1. */
    public static double stretch(double length, double width) {
        double slenderness = length / width;
        return slenderness > 15 && Double.isFinite(slenderness) ? Math.rint(slenderness / 6) : 1;
    }

    double stretch() {
        DoubleSummaryStatistics x =
                surface.vertices().stream().mapToDouble(Vector::x).summaryStatistics();
        DoubleSummaryStatistics y =
                surface.vertices().stream().mapToDouble(Vector::y).summaryStatistics();
        return surface.flat() ? stretch(x.getMax() - x.getMin(), y.getMax() - y.getMin()) : 1;
    }

    /** What a reader has to be told of the markers, the marks and the scale; may be empty. */
    public String key() {
        return Stream.concat(
                        marks.stream().map(Mark::kind).distinct().sorted().map(Mark.Kind::meaning),
                        Stream.of(
                                markers.isEmpty() ? "" : "White dots: sensors and sources.",
                                stretch() > 1 ? "Stretched " + Numbers.format(stretch()) + " times along y." : ""))
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }
}
