package org.retroflux.forward.conduction.layered;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.forward.conduction.CaseValue;
import org.retroflux.forward.conduction.Solid;
import org.retroflux.forward.conduction.layered.Body.Face;
import org.retroflux.forward.conduction.layered.Body.Shell;
import org.retroflux.model.RoundBody;
import org.retroflux.model.quantity.Table;
import org.retroflux.model.quantity.Variable;

/**
 * Places the nodes. Distance is measured as ∫dx/√α, in √s, so that all layers are resolved alike. At a driven face a
 * cell is a fraction of the reach of heat in one sampling step, and cells grow smoothly from there. Every sensor gets a
 * node, so readings need no interpolation.
 */
final class Grading {
    private static final double EVEN_CELLS = 12;
    private static final double CELLS_PER_LAYER = 4;
    private static final double FIRST_CELL = 0.25;
    private static final double GROWTH = 0.15;

    /** Cells for each factor of e in the radius: around a narrow bore the profile is logarithmic. */
    private static final double BORE_CELLS = 6;

    /** Places closer than this share of a layer are one node. */
    private static final double SAME_PLACE = 1e-7;

    /** A profile with more points than this is taken for a sampled curve, whose points are no corners. */
    private static final int MAX_CORNERS = 20;

    private final Body body;
    private final double[] distances;
    private final double firstCell;

    Grading(Body body) {
        this.body = body;
        List<Shell> shells = body.shells();
        distances = new double[shells.size() + 1];
        for (int layer = 0; layer < shells.size(); layer++) {
            Shell shell = shells.get(layer);
            Solid.Point typical = shell.solid().at(body.reference());
            double slowness = Math.sqrt(typical.capacity() / typical.conductivity());
            distances[layer + 1] = distances[layer] + (shell.to() - shell.from()) * slowness;
        }
        double[] times = body.times();
        double[] intervals = IntStream.range(1, times.length)
                .mapToDouble(k -> times[k] - times[k - 1])
                .sorted()
                .toArray();
        firstCell = intervals.length == 0
                ? distances[shells.size()] / EVEN_CELLS
                : FIRST_CELL * Math.sqrt(intervals[intervals.length / 10]);
    }

    /** The least x²/α in s from a face with an unknown to a sensor that counts; 0 if no face has one. */
    double delay() {
        return body.faces().stream()
                .filter(face -> face.condition().stated().stream().anyMatch(CaseValue::isUnknown))
                .flatMapToDouble(face -> body.problem().readings().sensors().stream()
                        .filter(sensor -> !sensor.isCheckOnly())
                        .mapToDouble(
                                sensor -> distance(body.depth(sensor)) - distance(face.isFar() ? body.thickness() : 0)))
                .map(distance -> distance * distance)
                .min()
                .orElse(0);
    }

    private double distance(double depth) {
        double distance = 0;
        for (int layer = 0; layer < body.shells().size(); layer++) {
            Shell shell = body.shells().get(layer);
            double share = Math.clamp((depth - shell.from()) / (shell.to() - shell.from()), 0, 1);
            distance += share * (distances[layer + 1] - distances[layer]);
        }
        return distance;
    }

    /** The depths of a layer's nodes, both ends included, with each cell of the coarsest mesh cut into so many. */
    double[] depths(int layer, int division) {
        Shell shell = body.shells().get(layer);
        DoubleStream.Builder depths = DoubleStream.builder().add(shell.from());
        double from = shell.from();
        for (double to : corners(shell)) {
            double start = cellsAbove(layer, from);
            double span = cellsAbove(layer, to) - start;
            int cells = division * (int) Math.max(Math.round(span), 1);
            for (int i = 1; i < cells; i++) {
                depths.add(depthOf(layer, start + span * i / cells, from, to));
            }
            depths.add(to);
            from = to;
        }
        return depths.build().toArray();
    }

    /** The depths inside a layer that must be nodes, and then its end. */
    private double[] corners(Shell shell) {
        DoubleStream sensors = body.problem().readings().sensors().stream().mapToDouble(body::depth);
        DoubleStream points = body.profiles()
                .map(profile -> profile.known() instanceof Table table && table.variable() == Variable.POSITION
                        ? table.arguments()
                        : new double[0])
                .filter(positions -> positions.length <= MAX_CORNERS)
                .flatMapToDouble(Arrays::stream)
                .map(body::position);
        return within(
                shell,
                DoubleStream.concat(
                        DoubleStream.concat(sensors, points), body.layout().depths()));
    }

    /** The distinct ones of some depths that lie inside a layer, ascending, and then its end. */
    static double[] within(Shell shell, DoubleStream depths) {
        double margin = SAME_PLACE * (shell.to() - shell.from());
        DoubleStream.Builder corners = DoubleStream.builder();
        double last = shell.from();
        for (double depth : depths.sorted().toArray()) {
            if (depth > last + margin && depth < shell.to() - margin) {
                corners.add(depth);
                last = depth;
            }
        }
        return corners.add(shell.to()).build().toArray();
    }

    /** Counts the cells of the coarsest mesh down to a depth, up to a constant. */
    private double cellsAbove(int layer, double depth) {
        Shell shell = body.shells().get(layer);
        double share = (depth - shell.from()) / (shell.to() - shell.from());
        double distance = distance(depth);
        double whole = distances[distances.length - 1];
        double cells = CELLS_PER_LAYER * share + EVEN_CELLS * distance / whole;
        for (Face face : body.faces()) {
            cells += face.isFar() ? -graded(Math.max(whole - distance, 0)) : graded(distance);
        }
        if (body.geometry() instanceof RoundBody round && round.getBoreRadius() > 0) {
            cells -= BORE_CELLS * Math.log(Math.max(body.position(depth), round.getBoreRadius()));
        }
        return cells;
    }

    private double graded(double distance) {
        return Math.log1p(GROWTH * distance / firstCell) / GROWTH;
    }

    private double depthOf(int layer, double cells, double from, double to) {
        double low = from;
        double high = to;
        for (int i = 0; i < 44; i++) {
            double middle = (low + high) / 2;
            if (cellsAbove(layer, middle) < cells) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }
}
