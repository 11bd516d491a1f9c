package org.retroflux.forward.conduction.layered;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.DoubleStream;
import org.retroflux.forward.conduction.layered.Body.Shell;

/**
 * The depths in m between which an unknown profile is straight. They stay the same when the mesh is refined.
 *
 * @param column that of the first among the {@linkplain Layout values of one time}
 * @param depths ascending; none if the unknown is one number
 */
record Knots(int column, double[] depths) {
    /** So many cells across a profile keep the error of its chords below what a few good sensors can see. */
    private static final int CELLS = 80;

    /** With so many sensors, which then stand in for the other knots, half as many cells are enough. */
    private static final int DENSE = 30;

    /** Knots at the ends of some layers and at the sensors within, and evenly between. */
    static Knots across(int column, List<Shell> shells, double[] sensors) {
        double longest =
                (shells.getLast().to() - shells.getFirst().from()) / (sensors.length < DENSE ? CELLS : CELLS / 2.0);
        DoubleStream.Builder depths =
                DoubleStream.builder().add(shells.getFirst().from());
        for (Shell shell : shells) {
            double from = shell.from();
            for (double to : Grading.within(shell, Arrays.stream(sensors))) {
                long cells = Math.max(Math.round((to - from) / longest), 1);
                for (int i = 1; i < cells; i++) {
                    depths.add(from + (to - from) * i / cells);
                }
                depths.add(to);
                from = to;
            }
        }
        return new Knots(column, depths.build().toArray());
    }

    /** A depth as the column before it, and the share of the way to the next. */
    record Place(int column, double share) {
        double value(double[] values) {
            return share == 0 ? values[column] : values[column] + share * (values[column + 1] - values[column]);
        }

        /** Gives each of its columns with its part of a weight. */
        void spread(double weight, ObjIntConsumer<Double> part) {
            part.accept((1 - share) * weight, column);
            if (share != 0) {
                part.accept(share * weight, column + 1);
            }
        }
    }

    Place at(double depth) {
        if (depths.length == 0) {
            return new Place(column, 0);
        }
        int found = Arrays.binarySearch(depths, depth);
        int before = Math.clamp(found >= 0 ? found : -found - 2, 0, depths.length - 2);
        return new Place(column + before, (depth - depths[before]) / (depths[before + 1] - depths[before]));
    }
}
