package org.retroflux.inverse.kernel.fourier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.retroflux.inverse.kernel.PlainBlock;
import org.retroflux.inverse.kernel.Spacing;
import org.retroflux.inverse.kernel.Targets;
import org.retroflux.model.Sensor;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.quantity.Table;
import org.retroflux.model.quantity.Variable;
import org.retroflux.numerics.optimise.Matrices;

/**
 * The sensors nearest to the front, if they fill an even grid at one depth.
 *
 * @param across the ticks along x and y; a single one where the body has no such axis
 * @param sensors the sensor at each place, with y changing fastest
 */
record SensorGrid(double depth, List<Ticks> across, int[] sensors) {
    /** Coordinates that differ by less than this share of the body are the same. */
    private static final double SAME = 1e-6;

    static Optional<SensorGrid> of(PlainBlock block, List<Sensor> all, int[] inUse) {
        int last = block.dimension() - 1;
        double[][] places = all.stream().map(block::place).toArray(double[][]::new);
        double depth =
                Arrays.stream(inUse).mapToDouble(s -> places[s][last]).min().orElse(0);
        int[] row = Arrays.stream(inUse)
                .filter(s -> places[s][last] < depth + SAME * block.thickness())
                .toArray();
        List<Ticks> across = new ArrayList<>(Collections.nCopies(2, new Ticks(0, 1, 1, false)));
        for (int i = 0; i < last; i++) {
            int axis = i;
            double extent = block.extents()[axis];
            double[] sorted = Arrays.stream(row)
                    .mapToDouble(s -> places[s][axis])
                    .sorted()
                    .toArray();
            double[] ticks = IntStream.range(0, sorted.length)
                    .filter(k -> k == 0 || sorted[k] - sorted[k - 1] > SAME * extent)
                    .mapToDouble(k -> sorted[k])
                    .toArray();
            if (ticks.length > 1) {
                if (!Spacing.isEven(ticks)) {
                    return Optional.empty();
                }
                // An insulated side is a mirror, so the nearer of the two kinds is the truer.
                double step = Spacing.step(ticks);
                across.set(axis, new Ticks(ticks[0], step, ticks.length, extent > step * (ticks.length - 0.5)));
            }
        }
        SensorGrid grid = new SensorGrid(
                depth, across, new int[across.get(0).count() * across.get(1).count()]);
        Arrays.fill(grid.sensors, -1);
        for (int sensor : row) {
            double[] at = grid.position(places[sensor]);
            grid.sensors[(int) (Math.round(at[0]) * across.get(1).count() + Math.round(at[1]))] = sensor;
        }
        return Optional.of(grid)
                .filter(full -> row.length == full.sensors.length
                        && Arrays.stream(full.sensors).allMatch(s -> s >= 0));
    }

    private double[] position(double[] place) {
        double[] padded = Arrays.copyOf(place, 2);
        return new double[] {across.get(0).position(padded[0]), across.get(1).position(padded[1])};
    }

    /** Whether the mirrors stand where the sides of the body are, to a quarter of a step. */
    boolean reachesSides(PlainBlock block) {
        return IntStream.range(0, block.dimension() - 1).allMatch(axis -> {
            Ticks ticks = across.get(axis);
            double margin = ticks.staggered() ? 0.5 : 0;
            double before = ticks.first() / ticks.step();
            double after = block.extents()[axis] / ticks.step() - before - ticks.count() + 1;
            return ticks.count() > 1 && Math.abs(before - margin) < 0.25 && Math.abs(after - margin) < 0.25;
        });
    }

    /** The histories of the grid, one after the other, with a straight line across each gap. */
    double[] readings(Targets targets) {
        int count = targets.times().length;
        double[] values = new double[sensors.length * count];
        for (int place = 0; place < sensors.length; place++) {
            int sensor = sensors[place];
            int[] read = IntStream.range(0, count)
                    .filter(k -> targets.has(sensor, k))
                    .toArray();
            Law line = new Table(
                    Variable.TIME,
                    Arrays.stream(read).asDoubleStream().toArray(),
                    Arrays.stream(read)
                            .mapToDouble(k -> targets.value(sensor, k))
                            .toArray());
            for (int k = 0; k < count; k++) {
                values[place * count + k] = line.at(k, 0, 0);
            }
        }
        return values;
    }

    /** The history over a place, linear between those of the grid. */
    double[] history(double[] field, double[] place) {
        int count = field.length / sensors.length;
        double[] at = position(place);
        double[] history = new double[count];
        for (int i = (int) at[0]; i <= Math.ceil(at[0]); i++) {
            for (int j = (int) at[1]; j <= Math.ceil(at[1]); j++) {
                int first = (i * across.get(1).count() + j) * count;
                Matrices.add(
                        (1 - Math.abs(i - at[0])) * (1 - Math.abs(j - at[1])),
                        Arrays.copyOfRange(field, first, first + count),
                        history);
            }
        }
        return history;
    }

    /** The mean history of the grid. */
    double[] mean(double[] field) {
        double[] mean = new double[field.length / sensors.length];
        IntStream.range(0, field.length).forEach(i -> mean[i % mean.length] += field[i] / sensors.length);
        return mean;
    }
}
