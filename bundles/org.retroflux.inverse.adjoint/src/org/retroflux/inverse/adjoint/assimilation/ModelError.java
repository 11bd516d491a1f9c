package org.retroflux.inverse.adjoint.assimilation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.retroflux.core.result.Points;
import org.retroflux.fem.lumped.Evolution.Equations;
import org.retroflux.numerics.optimise.Vectors;

/**
 * What the readings feel of an error of the model: a kick to the state after each interval, independent of the others
 * and correlated in space as the first guess's error is. Work space for one thread.
 */
final class ModelError {
    private final Equations equations;
    private final Background background;
    private final double[] times;
    private final double rate;
    private final double[] held;
    private final Trapezoid rule;

    /** The rate is the standard deviation that the kicks of one second add up to. */
    ModelError(Equations equations, Points nodes, Background background, double[] times, double rate) {
        this.equations = equations;
        this.background = background;
        this.times = times;
        this.rate = rate;
        held = equations.held().apply(times[times.length - 1]);
        rule = new Trapezoid(equations, nodes.coordinates(), new double[held.length], 1, held);
    }

    /** The number of independent errors of size 1 that the kicks are made of. */
    int size() {
        return held.length * (times.length - 1);
    }

    /** The changes of the readings, in their usual layout. */
    double[] times(double[] independent) {
        double[] readings = new double[equations.sensors().rows() * times.length];
        double[] none = new double[held.length];
        double[] state = none;
        for (int k = 1; k < times.length; k++) {
            double duration = times[k] - times[k - 1];
            for (int part = 0; part < rule.parts(duration); part++) {
                state = rule.step(state, duration / rule.parts(duration), none, none);
            }
            double[] kick = background.times(
                    rate * Math.sqrt(duration),
                    Arrays.copyOfRange(independent, (k - 1) * held.length, k * held.length));
            state = Vectors.plus(state, 1, whereFree(kick));
            for (int s = 0; s < equations.sensors().rows(); s++) {
                readings[s * times.length + k] = equations.sensors().rowTimes(s, state);
            }
        }
        return readings;
    }

    double[] transposeTimes(double[] weights) {
        double[] independent = new double[size()];
        double[] state = new double[held.length];
        for (int k = times.length - 1; k > 0; k--) {
            double duration = times[k] - times[k - 1];
            for (int s = 0; s < equations.sensors().rows(); s++) {
                equations.sensors().addRow(s, weights[s * times.length + k], state);
            }
            System.arraycopy(
                    background.transposeTimes(rate * Math.sqrt(duration), whereFree(state)),
                    0,
                    independent,
                    (k - 1) * held.length,
                    held.length);
            for (int part = 0; part < rule.parts(duration); part++) {
                state = rule.stepTransposed(state, duration / rule.parts(duration));
            }
        }
        return independent;
    }

    private double[] whereFree(double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(node -> Double.isNaN(held[node]) ? values[node] : 0)
                .toArray();
    }
}
