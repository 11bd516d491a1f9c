package org.retroflux.inverse.crack.gap;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.retroflux.core.problem.Readings;
import org.retroflux.fem.steady.Panel;
import org.retroflux.fem.steady.Rim;
import org.retroflux.model.Observable;
import org.retroflux.model.Sensor;
import org.retroflux.numerics.optimise.Lagrange;

/** The sensors of one kind on the surface, and how their readings carry over to the nodes of the rim. */
final class Survey {
    private static final int MAX_NEIGHBOURS = 16;

    /** A polynomial takes in as many neighbours as it can without amplifying their noise more than this. */
    private static final double MAX_GAIN = 4;

    private final Rim rim;
    private final Map<Panel.Side, TreeMap<Double, Integer>> sides = new LinkedHashMap<>();
    private final List<Stencil> stencils;

    /** The neighbours of a node, the nearest first, and how far along the side they are from it. */
    private record Stencil(int[] sensors, double[] offsets, double[] weights) {}

    Survey(Rim rim, Readings readings, Observable kind) {
        this.rim = rim;
        rim.panels().forEach(panel -> sides.putIfAbsent(panel.side(), new TreeMap<>()));
        double[] values = readings.toFit();
        for (int s = 0; s < values.length; s++) {
            Sensor sensor = readings.sensors().get(s);
            int index = s;
            if (sensor.getMeasures() == kind && !Double.isNaN(values[s])) {
                rim.locate(sensor.getX(), sensor.getY())
                        .ifPresent(spot -> sides.get(spot.panel().side()).put(spot.distance(), index));
            }
        }
        stencils = rim.nodes().stream().map(this::stencil).toList();
    }

    private Stencil stencil(Panel.Spot node) {
        Panel.Side side = node.panel().side();
        List<Map.Entry<Double, Integer>> all = sides.get(side).entrySet().stream()
                .map(entry -> {
                    double offset = entry.getKey() - node.distance();
                    return Map.entry(
                            side.closed() ? Math.IEEEremainder(offset, side.length()) : offset, entry.getValue());
                })
                .sorted(Map.Entry.comparingByKey())
                .toList();
        // As many from each side, since a polynomial swings where its points thin out.
        double middle = all.stream().filter(entry -> entry.getKey() < 0).count() - 0.5;
        List<Map.Entry<Double, Integer>> near = IntStream.range(0, all.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(i -> Math.abs(i - middle))
                        .thenComparingDouble(i -> Math.abs(all.get(i).getKey())))
                .limit(MAX_NEIGHBOURS)
                .map(all::get)
                .toList();
        double[] offsets = near.stream().mapToDouble(Map.Entry::getKey).toArray();
        double[] weights = Lagrange.weights(offsets, 0);
        while (!(Arrays.stream(weights).map(Math::abs).sum() <= MAX_GAIN)) {
            weights = Lagrange.weights(Arrays.copyOf(offsets, weights.length - 1), 0);
        }
        return new Stencil(near.stream().mapToInt(Map.Entry::getValue).toArray(), offsets, weights);
    }

    /** Whether a node has a sensor on its own side within a distance in m. */
    boolean covers(int node, double reach) {
        double[] offsets = stencils.get(node).offsets();
        return offsets.length > 0 && Math.abs(offsets[0]) <= reach;
    }

    /** The sensors in their order along the rim. */
    int[] sensors() {
        return sides.values().stream()
                .flatMap(side -> side.values().stream())
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** What values at the sensors come to at a node, times the length that it stands for. */
    double weighted(int node, double[] values) {
        Stencil stencil = stencils.get(node);
        double sum = 0;
        for (int i = 0; i < stencil.weights().length; i++) {
            sum += stencil.weights()[i] * values[stencil.sensors()[i]];
        }
        return sum * rim.weight(node);
    }
}
