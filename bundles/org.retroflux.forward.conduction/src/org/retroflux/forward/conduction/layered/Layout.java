package org.retroflux.forward.conduction.layered;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.core.result.Points;
import org.retroflux.forward.conduction.Dependence;
import org.retroflux.forward.conduction.layered.Body.Shell;
import org.retroflux.model.Source;

/**
 * Where the parameters stand among the values of one time. These start with a column for each unknown, and go on with
 * the knots of the profiles, whose own column stays 0. Immutable.
 */
final class Layout {
    private final List<ParameterBlock> blocks = new ArrayList<>();
    private final List<Knots> knots = new ArrayList<>();
    private final int columns;

    /** Needs no more of the body than its problem, its shells and its sensors' depths. */
    Layout(Body body) {
        Problem problem = body.problem();
        double[] sensors =
                problem.readings().sensors().stream().mapToDouble(body::depth).toArray();
        int column = problem.unknowns().size();
        int offset = 0;
        for (UnknownQuantity unknown : problem.unknowns()) {
            Dependence dependence = Dependence.of(problem, unknown);
            Knots own = dependence.onPlace()
                    ? Knots.across(column, shells(body, unknown), sensors)
                    : new Knots(knots.size(), new double[0]);
            Points nodes = !dependence.onPlace()
                    ? Points.NONE
                    : new Points(
                            1,
                            Arrays.stream(own.depths())
                                    .flatMap(depth -> DoubleStream.of(body.position(depth), 0, 0))
                                    .toArray());
            knots.add(own);
            blocks.add(dependence.block(unknown, offset, nodes, body.times().length));
            column += own.depths().length;
            offset += blocks.getLast().size();
        }
        columns = column;
    }

    private static List<Shell> shells(Body body, UnknownQuantity unknown) {
        return unknown.element() instanceof Source source && source.getLayer() != null
                ? List.of(body.shells().get(body.geometry().getLayers().indexOf(source.getLayer())))
                : body.shells();
    }

    List<ParameterBlock> blocks() {
        return List.copyOf(blocks);
    }

    Knots knots(int unknown) {
        return knots.get(unknown);
    }

    /** The knots of all profiles. */
    DoubleStream depths() {
        return knots.stream().flatMapToDouble(own -> Arrays.stream(own.depths()));
    }

    int columns() {
        return columns;
    }

    /** Writes the values at time k. */
    void read(double[] parameters, int k, double[] values) {
        for (int unknown = 0; unknown < blocks.size(); unknown++) {
            System.arraycopy(
                    parameters,
                    first(unknown, k),
                    values,
                    knots.get(unknown).column(),
                    blocks.get(unknown).width());
        }
    }

    /** The transpose of {@link #read}: moves the values into the sums, leaving zeros. */
    void deposit(double[] values, int k, double[] sums) {
        for (int unknown = 0; unknown < blocks.size(); unknown++) {
            for (int i = 0; i < blocks.get(unknown).width(); i++) {
                sums[first(unknown, k) + i] += values[knots.get(unknown).column() + i];
            }
        }
        Arrays.fill(values, 0);
    }

    private int first(int unknown, int k) {
        ParameterBlock block = blocks.get(unknown);
        return block.offset() + (block.shape() == ParameterBlock.Shape.HISTORY ? k : 0);
    }
}
