package org.retroflux.inverse.smoothing.fields;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.query.Features;

/** The map from the variables that a prior is Gaussian in to a model's parameters. All 0 is the starting guess. Immutable. */
public final class Variables {
    /** The work grows with the cube of these numbers of knots. */
    private static final int MOST_PLACES = 300;

    private static final int MOST_TIMES = 400;
    private static final int MOST_IN_BOTH = 1000;
    private static final int LEAST_OF_EITHER = 30;

    private final List<Part> parts = new ArrayList<>();
    private final double[] origin;
    private final Part[] owners;

    Variables(ForwardModel model, double[] times) {
        origin = model.startingGuess();
        owners = new Part[origin.length];
        for (ParameterBlock block : model.blocks()) {
            if (block.shape() == ParameterBlock.Shape.OBJECT) {
                IntStream.range(0, block.size())
                        .forEach(i ->
                                add(new Part(block, block.offset() + i, size(), Knots.SINGLE, Knots.SINGLE, false)));
                continue;
            }
            int steps = block.size() / block.width();
            Knots space = Knots.inSpace(block.nodes(), Math.clamp(MOST_IN_BOTH / steps, LEAST_OF_EITHER, MOST_PLACES));
            Knots time =
                    steps == 1 ? Knots.SINGLE : Knots.inTime(times, Math.min(MOST_IN_BOTH / space.size(), MOST_TIMES));
            double min = block.unknown().min();
            boolean positive = min >= 0
                    && (min <= Double.MIN_VALUE
                            || Features.range(block.unknown().attribute()).min() >= 0)
                    && block.unknown().attribute() != Literals.BOUNDARY__WALL_LOSS
                    && Arrays.stream(origin, block.offset(), block.offset() + block.size())
                            .allMatch(guess -> guess > 0);
            add(new Part(block, block.offset(), size(), space, time, positive));
        }
    }

    private void add(Part part) {
        parts.add(part);
        Arrays.fill(owners, part.parameter(), part.parameter() + part.parameters(), part);
    }

    List<Part> parts() {
        return parts;
    }

    public int size() {
        return parts.isEmpty() ? 0 : parts.getLast().first() + parts.getLast().size();
    }

    /** The parameters, cut off at their bounds. */
    public double[] parameters(double[] variables) {
        double[] values = spread(variables);
        Arrays.setAll(values, i -> Math.clamp(value(i, values[i]), owners[i].min(), owners[i].max()));
        return values;
    }

    private double value(int parameter, double departure) {
        return owners[parameter].logarithmic()
                ? origin[parameter] * Math.exp(departure)
                : origin[parameter] + departure;
    }

    private double[] spread(double[] variables) {
        double[] departures = new double[origin.length];
        parts.forEach(part -> part.spread(variables, departures));
        return departures;
    }

    /** The derivative of each parameter by its own departure, as if there were no bounds. */
    double[] slopes(double[] parameters) {
        double[] slopes = new double[origin.length];
        Arrays.setAll(slopes, i -> owners[i].logarithmic() ? parameters[i] : 1);
        return slopes;
    }

    /** The same for the parameters as they are: 0 where one is cut off. */
    public double[] slopesWithinBounds(double[] variables) {
        double[] slopes = spread(variables);
        Arrays.setAll(slopes, i -> {
            double value = value(i, slopes[i]);
            return value < owners[i].min() || value > owners[i].max() ? 0 : owners[i].logarithmic() ? value : 1;
        });
        return slopes;
    }

    /** The change of the parameters for a small change of the variables. */
    public double[] change(double[] slopes, double[] ofVariables) {
        double[] change = spread(ofVariables);
        Arrays.setAll(change, i -> change[i] * slopes[i]);
        return change;
    }

    /** The transpose of {@link #change}. */
    public double[] gradient(double[] slopes, double[] byParameter) {
        double[] scaled = new double[origin.length];
        Arrays.setAll(scaled, i -> slopes[i] * byParameter[i]);
        double[] gradient = new double[size()];
        parts.forEach(part -> part.gather(scaled, gradient));
        return gradient;
    }

    /** The value of every variable at which its parameter meets a bound; it may be infinite. */
    double[] limits(ToDoubleFunction<Part> bound) {
        double[] limits = new double[size()];
        for (Part part : parts) {
            double value = bound.applyAsDouble(part);
            for (int knot = 0; knot < part.size(); knot++) {
                double guess = origin[part.parameterAt(knot)];
                limits[part.first() + knot] = part.logarithmic() ? Math.log(value / guess) : value - guess;
            }
        }
        return limits;
    }

    /** The first part of a block. */
    Part partOf(ParameterBlock block) {
        return owners[block.offset()];
    }
}
