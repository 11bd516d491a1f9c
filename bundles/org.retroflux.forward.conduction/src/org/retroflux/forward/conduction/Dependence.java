package org.retroflux.forward.conduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.retroflux.core.forward.Output;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.forward.ParameterBlock.Shape;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Points;
import org.retroflux.model.Boundary;
import org.retroflux.model.InitialState;
import org.retroflux.model.MeshedBody;
import org.retroflux.model.Unknown;
import org.retroflux.model.Variation;
import org.retroflux.model.query.Elements;

/** Whether an unknown has values of its own at each time, and at each place of its face or region. */
public record Dependence(boolean onTime, boolean onPlace) {
    private static final Measure INITIAL = new Measure("temperature", "Initial temperature", "°C");

    /** What the case says, or else what is usual: a history for a source, and as much as there is for the others. */
    public static Dependence of(Problem problem, UnknownQuantity unknown) {
        Optional<Unknown> known = Elements.boundsOf(unknown.element(), unknown.attribute());
        Variation varies = known.map(Unknown::getVaries).orElse(Variation.USUAL);
        boolean mayVary =
                varies != Variation.NEVER && !known.map(Unknown::isUniform).orElse(false);
        boolean lasts = varies != Variation.USUAL && !problem.isSteady();
        return switch (unknown.element()) {
            case Boundary face ->
                new Dependence(!lasts, mayVary && problem.root().getGeometry() instanceof MeshedBody);
            case InitialState state -> new Dependence(false, mayVary);
            default -> new Dependence(!lasts && varies != Variation.SPACE, varies == Variation.SPACE);
        };
    }

    /** The parameters of an unknown with these nodes, in a problem with so many times. */
    public ParameterBlock block(UnknownQuantity unknown, int offset, Points nodes, int times) {
        Shape shape = !onTime ? Shape.FIELD : onPlace ? Shape.SURFACE : Shape.HISTORY;
        return new ParameterBlock(unknown, shape, offset, Math.max(nodes.size(), 1) * (onTime ? times : 1), nodes);
    }

    /** The outputs that repeat the initial state and the sources that are constant in time. */
    public static List<Output> interiorOutputs(Problem problem, List<ParameterBlock> blocks) {
        List<Output> outputs = new ArrayList<>();
        for (ParameterBlock block : blocks) {
            UnknownQuantity unknown = block.unknown();
            if (block.shape() == Shape.FIELD && !(unknown.element() instanceof Boundary)) {
                Measure measure = unknown.element() instanceof InitialState
                        ? INITIAL
                        : powerOf(new CaseValue(problem, unknown.element(), unknown.attribute()));
                outputs.add(new Output(
                        unknown.name(), ElectricMeasures.in(problem, measure), blocks.indexOf(block), block.nodes()));
            }
        }
        return outputs;
    }

    /** The measure of a source's unknown. */
    public static Measure powerOf(CaseValue power) {
        return power.hasFactor() ? FaceOutput.amplitude(Measure.POWER) : Measure.POWER;
    }

    /**
     * The values of an output as a solution gives them.
     *
     * @param gauged those of each output that precedes the {@link #interiorOutputs}, at every time
     */
    public static double[] output(Solution solution, int index, int gauges, IntFunction<double[]> gauged) {
        Output output = solution.model().outputs().get(index);
        if (output.block() < 0) {
            return gauged.apply(index);
        }
        ParameterBlock block = solution.model().blocks().get(output.block());
        if (index >= gauges) {
            return Arrays.copyOfRange(solution.parameters(), block.offset(), block.offset() + block.size());
        }
        return block.shape() == Shape.FIELD ? Arrays.copyOf(gauged.apply(index), output.width()) : gauged.apply(index);
    }
}
