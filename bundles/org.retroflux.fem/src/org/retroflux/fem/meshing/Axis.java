package org.retroflux.fem.meshing;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * The division of one direction of a structured mesh.
 *
 * @param stops the coordinates of the sides of the cells, ascending
 */
public record Axis(double[] stops) {
    static final int MAX_CELLS = 300_000;

    private static final int STEPS_PER_CELL = 16;

    /**
     * Divides the spans between the breaks into cells no longer than wanted.
     *
     * @param size the length wanted for a cell at a coordinate
     */
    public static Axis of(DoubleUnaryOperator size, double... breaks) {
        DoubleStream.Builder stops = DoubleStream.builder().add(breaks[0]);
        for (int span = 1; span < breaks.length; span++) {
            double[] steps = walk(breaks[span - 1], breaks[span], size);
            int last = steps.length - 1;
            double length = last - (steps[last] - breaks[span]) / (steps[last] - steps[last - 1]);
            int cells = (int) Math.max(Math.ceil(length / STEPS_PER_CELL - 1e-6), 1);
            for (int cell = 1; cell < cells; cell++) {
                double at = length * cell / cells;
                int step = (int) at;
                stops.add(steps[step] + (at - step) * (steps[step + 1] - steps[step]));
            }
            stops.add(breaks[span]);
        }
        return new Axis(stops.build().toArray());
    }

    /** Small steps in proportion to the size, until the end is passed. */
    private static double[] walk(double from, double to, DoubleUnaryOperator size) {
        DoubleStream.Builder steps = DoubleStream.builder().add(from);
        double at = from;
        int count = 0;
        do {
            if (++count > STEPS_PER_CELL * MAX_CELLS) {
                throw MeshingException.tooFine(MAX_CELLS);
            }
            at += size.applyAsDouble(at) / STEPS_PER_CELL;
            steps.add(at);
        } while (!(at >= to && at > from));
        return steps.build().toArray();
    }

    public int cells() {
        return stops.length - 1;
    }

    /** The coordinate of a node of the quadratic elements, which count twice for each cell. */
    double node(int index) {
        return (stops[index / 2] + stops[(index + 1) / 2]) / 2;
    }
}
