package org.retroflux.inverse.kernel.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.result.Points;
import org.retroflux.model.Sensor;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.query.Bodies;

/**
 * How one history spreads over the nodes of its unknown. A sensor can determine one history, so an unknown that varies
 * over a face gets a shape for each of its sensors: 1 at the node nearest to it, and 0 at those of the others.
 *
 * @param knot the node at which it is 1
 * @param weights its value at each node; those of a block add up to 1
 */
record Shape(ParameterBlock block, int knot, double[] weights) {
    private record Knot(ParameterBlock block, int node, double distance) {}

    /** The shapes of all blocks. A face to which no sensor is nearest is taken as uniform. */
    static List<Shape> of(List<ParameterBlock> blocks, List<Sensor> sensors) {
        List<Knot> knots = sensors.stream()
                .flatMap(sensor -> nearest(blocks, Bodies.point(sensor)).stream())
                .toList();
        List<Shape> shapes = new ArrayList<>();
        for (ParameterBlock block : blocks) {
            int[] own = knots.stream()
                    .filter(knot -> knot.block() == block)
                    .mapToInt(Knot::node)
                    .distinct()
                    .toArray();
            if (own.length > 1) {
                shapes.addAll(cardinal(block, own));
            } else {
                double[] ones = new double[block.width()];
                Arrays.fill(ones, 1);
                shapes.add(new Shape(block, own.length == 0 ? 0 : own[0], ones));
            }
        }
        return shapes;
    }

    private static Optional<Knot> nearest(List<ParameterBlock> blocks, double[] place) {
        return blocks.stream()
                .flatMap(block -> IntStream.range(0, block.nodes().size())
                        .mapToObj(node -> new Knot(block, node, distance(block.nodes(), node, place))))
                .min(Comparator.comparingDouble(Knot::distance));
    }

    private static double distance(Points nodes, int node, double[] place) {
        return Math.hypot(
                Math.hypot(nodes.get(node, 0) - place[0], nodes.get(node, 1) - place[1]),
                nodes.get(node, 2) - place[2]);
    }

    /** Interpolation by a constant and distances, which on a straight edge gives the hats between the knots. */
    private static List<Shape> cardinal(ParameterBlock block, int[] knots) {
        Points nodes = block.nodes();
        int count = knots.length;
        double unit = nodes.distance(knots[0], knots[1]);
        DMatrixRMaj basis = new DMatrixRMaj(nodes.size(), count + 1);
        Arrays.setAll(basis.data, i -> {
            int column = i % (count + 1);
            return column == count ? 1 : nodes.distance(i / (count + 1), knots[column]) / unit;
        });
        DMatrixRMaj inverse = new DMatrixRMaj(count + 1, count + 1);
        for (int i = 0; i < count; i++) {
            System.arraycopy(basis.data, knots[i] * (count + 1), inverse.data, i * (count + 1), count + 1);
            inverse.set(count, i, 1);
        }
        CommonOps_DDRM.invert(inverse);
        DMatrixRMaj values = CommonOps_DDRM.mult(basis, inverse, null);
        return IntStream.range(0, count)
                .mapToObj(i -> new Shape(block, knots[i], CommonOps_DDRM.extractColumn(values, i, null).data))
                .toList();
    }

    /** The heading of its column in a table: where on the face it is 1. */
    String label() {
        Points nodes = block.nodes();
        return nodes.size() == 0
                ? "value"
                : IntStream.range(0, nodes.dimension())
                        .mapToObj(axis -> "xyz".charAt(axis) + "=" + Numbers.format(nodes.get(knot, axis), 6))
                        .collect(Collectors.joining(" ", "at ", ""));
    }

    /** Adds this shape to a model's parameters, with an amount for each time. */
    void addTo(double[] parameters, IntToDoubleFunction amountAtTime) {
        for (int k = 0; k < block.size() / weights.length; k++) {
            double amount = amountAtTime.applyAsDouble(k);
            for (int node = 0; node < weights.length; node++) {
                parameters[block.offset() + k * weights.length + node] += amount * weights[node];
            }
        }
    }
}
