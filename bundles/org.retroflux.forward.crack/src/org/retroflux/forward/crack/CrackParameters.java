package org.retroflux.forward.crack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.fem.steady.Segment;
import org.retroflux.model.Crack;
import org.retroflux.model.query.Cracks;
import org.retroflux.numerics.optimise.Lagrange;
import org.retroflux.numerics.optimise.Vectors;

/** The unknowns of a case's cracks as parameters: a number for a tip's coordinate, and a few for an impedance. */
final class CrackParameters {

    /** An unknown impedance is the polynomial through so many even places from tip to tip. */
    private static final int PLACES = 5;

    private final Problem problem;
    private final List<ParameterBlock> blocks = new ArrayList<>();

    CrackParameters(Problem problem) {
        this.problem = problem;
        int offset = 0;
        for (UnknownQuantity unknown : problem.unknowns()) {
            blocks.add(new ParameterBlock(
                    unknown,
                    ParameterBlock.Shape.OBJECT,
                    offset,
                    Cracks.TIPS.contains(unknown.attribute()) ? 1 : PLACES));
            offset += blocks.getLast().size();
        }
    }

    List<ParameterBlock> blocks() {
        return blocks;
    }

    /** Which of a segment's four coordinates a block is; −1 for an impedance. */
    static int tip(ParameterBlock block) {
        return Cracks.TIPS.indexOf(block.unknown().attribute());
    }

    Segment segment(Crack crack, double[] parameters) {
        double[] tips = Cracks.TIPS.stream()
                .mapToDouble(tip -> value(crack, tip, parameters, 0, 0, 0))
                .toArray();
        return new Segment(tips[0], tips[1], tips[2], tips[3]);
    }

    /** A quantity of a crack at a place from −1 to 1, which lies at x and y; 0 if it is not stated. */
    double value(Crack crack, EAttribute quantity, double[] parameters, double place, double x, double y) {
        return blocks.stream()
                .filter(block ->
                        block.unknown().element() == crack && block.unknown().attribute() == quantity)
                .findFirst()
                .map(block -> polynomial(block, parameters, (place + 1) / 2 * (block.size() - 1)))
                .or(() -> problem.law(crack, quantity).map(law -> law.at(0, 0, x, y, 0)))
                .orElse(0.0);
    }

    private static double polynomial(ParameterBlock block, double[] parameters, double position) {
        double[] places = IntStream.range(0, block.size()).asDoubleStream().toArray();
        return Vectors.dot(
                Lagrange.weights(places, position),
                Arrays.copyOfRange(parameters, block.offset(), block.offset() + block.size()));
    }
}
