package org.retroflux.testing;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.StateSpace;

/** The response of a state space to a change of the parameters, by its defining equations. */
public final class StateSpaceRun {
    private final StateSpace space;

    /** [x(k); u(k)] for each k. */
    private final double[][] states;

    public StateSpaceRun(StateSpace space, ForwardModel model, double[] change) {
        this.space = space;
        states = new double
                [model.blocks().getFirst().size() / model.blocks().getFirst().width()][];
        states[0] = join(new double[space.order()], at(model, change, 0));
        for (int k = 1; k < states.length; k++) {
            double[] step = space.step(k - 1);
            double[] input = at(model, change, k);
            double[] known = join(states[k - 1], input);
            double[] next = new double[space.order()];
            Arrays.setAll(
                    next, i -> Samples.dot(known, Arrays.copyOfRange(step, i * known.length, (i + 1) * known.length)));
            states[k] = join(next, input);
        }
    }

    /** The parameters of time k. */
    static double[] at(ForwardModel model, double[] parameters, int k) {
        return model.blocks().stream()
                .flatMapToDouble(block -> Arrays.stream(
                        parameters, block.offset() + k * block.width(), block.offset() + (k + 1) * block.width()))
                .toArray();
    }

    private static double[] join(double[] first, double[] second) {
        return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }

    int times() {
        return states.length;
    }

    /** The changes of the readings, laid out like them. */
    public double[] readings(int sensors) {
        return IntStream.range(0, sensors)
                .mapToObj(sensor -> observe((row, k) -> space.sensorRow(k, sensor, row)))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    public double[] output(int index) {
        return observe((row, k) -> space.outputRow(k, index, row));
    }

    private double[] observe(ObjIntConsumer<double[]> writeRow) {
        double[] values = new double[states.length];
        double[] row = new double[states[0].length];
        for (int k = 0; k < states.length; k++) {
            writeRow.accept(row, k);
            values[k] = Samples.dot(row, states[k]);
        }
        return values;
    }
}
