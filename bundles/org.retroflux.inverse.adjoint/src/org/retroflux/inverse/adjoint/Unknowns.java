package org.retroflux.inverse.adjoint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.forward.ParameterBlock.Shape;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.fem.lumped.Extents;
import org.retroflux.model.query.Range;

/** The parameters of a model as functions of place and time, with their bounds and their mean square. */
public record Unknowns(ForwardModel model, double[] times) {
    private static final Set<Shape> FUNCTIONS = EnumSet.of(Shape.HISTORY, Shape.SURFACE, Shape.FIELD);

    /** Why a problem's unknowns cannot be fitted as such functions; a list to add to. */
    public static List<String> objections(InverseProblem problem) {
        List<String> objections = new ArrayList<>();
        if (!problem.model().blocks().stream().allMatch(block -> FUNCTIONS.contains(block.shape()))) {
            objections.add("it estimates values over time or space, and not the place or shape of an object");
        }
        if (Arrays.stream(problem.readings().toFit()).allMatch(Double::isNaN)) {
            objections.add("there is no reading to fit");
        }
        return objections;
    }

    /** The share of its block's span of space and time that each parameter stands for, so that Σ w u² is a mean. */
    public double[] weights() {
        double[] weights = new double[model.parameterCount()];
        for (int b = 0; b < model.blocks().size(); b++) {
            ParameterBlock block = model.blocks().get(b);
            int width = block.width();
            double[] extents = model instanceof Extents known && width > 1
                    ? known.extents(b)
                    : DoubleStream.generate(() -> 1).limit(width).toArray();
            double[] own = new double[block.size()];
            Arrays.setAll(own, i -> extents[i % width] * (own.length > width ? duration(i / width) : 1));
            double total = Arrays.stream(own).sum();
            IntStream.range(0, own.length).forEach(i -> weights[block.offset() + i] = own[i] / total);
        }
        return weights;
    }

    private double duration(int k) {
        return times[Math.min(k + 1, times.length - 1)] - times[Math.max(k - 1, 0)];
    }

    /** For each parameter, a number that its unknown decides. */
    double[] each(ToDoubleFunction<UnknownQuantity> number) {
        return model.blocks().stream()
                .flatMapToDouble(block -> DoubleStream.generate(() -> number.applyAsDouble(block.unknown()))
                        .limit(block.size()))
                .toArray();
    }

    /** The indices of the parameters of some unknowns. */
    int[] members(Predicate<UnknownQuantity> wanted) {
        return model.blocks().stream()
                .filter(block -> wanted.test(block.unknown()))
                .flatMapToInt(block -> IntStream.range(block.offset(), block.offset() + block.size()))
                .toArray();
    }

    /** Whether any has a bound other than absolute zero, which no sound estimate comes near. */
    boolean areBounded() {
        return model.blocks().stream()
                .map(ParameterBlock::unknown)
                .anyMatch(unknown -> (Double.isFinite(unknown.min()) && unknown.min() != Range.TEMPERATURE.min())
                        || Double.isFinite(unknown.max()));
    }

    /** The nearest parameters within the bounds. */
    public double[] clamp(double[] parameters) {
        double[] lower = each(UnknownQuantity::min);
        double[] upper = each(UnknownQuantity::max);
        return IntStream.range(0, parameters.length)
                .mapToDouble(i -> Math.clamp(parameters[i], lower[i], upper[i]))
                .toArray();
    }
}
