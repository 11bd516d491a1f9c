package org.retroflux.inverse.sequential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.retroflux.core.InputException;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Marching;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.core.result.Points;
import org.retroflux.model.quantity.Numbers;

/** The few parameters that a sequential method finds at each step, and the model's values that they stand for. */
final class Basis {
    /** Each parameter costs a run of the model, so of a dense row of sensors only so many get one. */
    private static final int MOST_PLACES = 16;

    private final List<ParameterBlock> blocks;
    private final List<Shapes> shapes = new ArrayList<>();
    private final List<Parameter> parameters = new ArrayList<>();
    private final int width;

    /**
     * One of the numbers to find.
     *
     * @param block the index of the unknown that it is a value of
     * @param neighbour the earlier parameter that a penalty ties it to, or -1
     * @param rest the model's starting guess
     */
    record Parameter(String name, UnknownQuantity unknown, int block, int neighbour, double rest) {}

    /**
     * A history has one parameter. A face has those of its segments, or else one at the node next to each sensor.
     *
     * @param segments for each unknown that varies over a face; or none
     */
    Basis(ForwardModel model, Targets targets, List<Segments> segments) {
        blocks = model.blocks();
        width = blocks.stream().mapToInt(ParameterBlock::width).sum();
        List<ParameterBlock> faces = blocks.stream()
                .filter(block -> block.shape() == ParameterBlock.Shape.SURFACE)
                .toList();
        check(faces, segments);
        double[] guess = model.startingGuess();
        for (ParameterBlock block : blocks) {
            int face = faces.indexOf(block);
            Shapes own = face < 0
                    ? Shapes.uniform(1)
                    : segments.isEmpty()
                            ? Shapes.through(block.nodes(), feet(faces, face, targets))
                            : segments.get(face).on(block.nodes());
            int first = parameters.size();
            for (int i = 0; i < own.count(); i++) {
                int function = i;
                if (own.count() > block.width() || Arrays.stream(own.weights()).allMatch(row -> row[function] == 0)) {
                    throw badSegments(
                            "they are finer than the mesh of the face", "Take fewer, or a smaller elementSize.");
                }
                int neighbour = own.neighbours()[i] < 0 ? -1 : first + own.neighbours()[i];
                parameters.add(new Parameter(
                        name(block, own, i), block.unknown(), shapes.size(), neighbour, guess[block.offset()]));
            }
            shapes.add(own);
        }
    }

    private static void check(List<ParameterBlock> faces, List<Segments> segments) {
        if (!segments.isEmpty() && segments.size() != faces.size()) {
            throw badSegments(
                    "they are given for " + segments.size() + ", but the unknowns that vary along a face are "
                            + faces.size(),
                    "Give them for each, in the order of the case and separated by semicolons, or leave them out.");
        }
        if (!segments.isEmpty() && faces.getFirst().nodes().dimension() == 3) {
            throw badSegments("a face of a body in three dimensions has no arc length", "Leave them out.");
        }
    }

    private static InputException badSegments(String cause, String remedy) {
        return new InputException("Option segments", cause, remedy);
    }

    private static String name(ParameterBlock block, Shapes own, int i) {
        String name = block.unknown().name() + " " + block.unknown().attribute().getName();
        return own.count() == 1
                ? name
                : IntStream.range(0, block.nodes().dimension())
                        .mapToObj(axis -> "xyz".charAt(axis) + "="
                                + Numbers.format(Math.round(1e9 * block.nodes().get(own.places()[i], axis)) / 1e9, 4))
                        .collect(Collectors.joining(" ", name + " " + (i + 1) + " at ", ""));
    }

    /** The nodes of a face that are next to a sensor, of all nodes of unknown faces; of too many, a spread. */
    private static int[] feet(List<ParameterBlock> faces, int face, Targets targets) {
        Points nodes = faces.get(face).nodes();
        List<Integer> feet = new ArrayList<>(targets.places()
                .filter(place -> faces.stream()
                        .allMatch(other -> gap(other.nodes(), nearest(other.nodes(), place), place)
                                >= gap(nodes, nearest(nodes, place), place)))
                .map(place -> nearest(nodes, place))
                .distinct()
                .toList());
        for (int kept = 1; kept < MOST_PLACES && feet.size() > MOST_PLACES; kept++) {
            List<Integer> taken = List.copyOf(feet.subList(0, kept));
            Integer farthest = Collections.max(
                    feet,
                    Comparator.comparingDouble(node -> taken.stream()
                            .mapToDouble(other -> nodes.distance(node, other))
                            .min()
                            .orElseThrow()));
            Collections.swap(feet, kept, feet.indexOf(farthest));
        }
        return feet.stream()
                .limit(MOST_PLACES)
                .mapToInt(Integer::intValue)
                .sorted()
                .toArray();
    }

    private static int nearest(Points nodes, double[] place) {
        return IntStream.range(0, nodes.size())
                .reduce(0, (best, node) -> gap(nodes, node, place) < gap(nodes, best, place) ? node : best);
    }

    private static double gap(Points nodes, int node, double[] place) {
        return Math.hypot(
                Math.hypot(nodes.get(node, 0) - place[0], nodes.get(node, 1) - place[1]),
                nodes.get(node, 2) - place[2]);
    }

    int size() {
        return parameters.size();
    }

    Parameter get(int parameter) {
        return parameters.get(parameter);
    }

    /** The model's starting guess. */
    double[] rest() {
        return parameters.stream().mapToDouble(Parameter::rest).toArray();
    }

    /** The nearest values within the bounds. */
    double[] clamp(double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> get(i).unknown().clamp(values[i]))
                .toArray();
    }

    /** The values of the unknowns at one time, as {@link Marching} takes them. */
    double[] spread(double[] values) {
        double[] spread = new double[width];
        int node = 0;
        int first = 0;
        for (Shapes own : shapes) {
            for (double[] weights : own.weights()) {
                for (int i = 0; i < weights.length; i++) {
                    spread[node] += weights[i] * values[first + i];
                }
                node++;
            }
            first += own.count();
        }
        return spread;
    }

    /** The model's parameters, given these at each of so many times. */
    double[] histories(int times, IntFunction<double[]> values) {
        double[] histories = new double[width * times];
        for (int k = 0; k < times; k++) {
            double[] spread = spread(values.apply(k));
            int column = 0;
            for (ParameterBlock block : blocks) {
                System.arraycopy(spread, column, histories, block.offset() + k * block.width(), block.width());
                column += block.width();
            }
        }
        return histories;
    }
}
