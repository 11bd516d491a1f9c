package org.retroflux.forward.transport;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.model.quantity.Formula;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.quantity.Table;
import org.retroflux.model.quantity.Variable;
import org.retroflux.numerics.regularisation.Cubic;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseMatrix;

/**
 * Even time steps over the span of the readings, which may be longer or shorter than the time between those. A drive is
 * a straight line within each step, with the same integral and centroid as what it stands for, so that no mass is lost
 * however short a release is. It is held as the mean and the rise of one step after the other.
 */
final class Clock {
    private static final double GAUSS = 0.5 / Math.sqrt(3);

    /** A formula is sampled in so many parts of a step. */
    private static final int FORMULA_PARTS = 32;

    private final double[] times;
    private final int steps;
    private final double step;
    private final SparseMatrix driving;
    private final SparseMatrix reading;

    /** Takes the value of a drive at one time, which stands for a share of a step. */
    private interface Sample {
        void add(int inStep, double share, double time);
    }

    Clock(double[] times, int steps) {
        this.times = times;
        this.steps = steps;
        step = (times[times.length - 1] - times[0]) / steps;
        driving = drivingMatrix();
        reading = readingMatrix();
    }

    int steps() {
        return steps;
    }

    /** In s. */
    double step() {
        return step;
    }

    /** The time at which a step starts. */
    double time(int tick) {
        return times[0] + tick * step;
    }

    /** Takes values at the problem's times, linear between them, to a drive. */
    SparseMatrix driving() {
        return driving;
    }

    /** Takes values at the ends of the steps to the problem's times. */
    SparseMatrix reading() {
        return reading;
    }

    /** The value of a drive at a share of a step. */
    static double value(double[] drive, int inStep, double share) {
        return drive[2 * inStep] + (share - 0.5) * drive[2 * inStep + 1];
    }

    /** The drive of a law at a place. */
    double[] drive(Law law, double x, double y) {
        double[] drive = new double[2 * steps];
        double[] kinks =
                law instanceof Table table && table.variable() == Variable.TIME ? table.arguments() : new double[0];
        sample(kinks, law instanceof Formula ? FORMULA_PARTS : 1, (inStep, share, time) -> {
            double value = share * law.at(time, 0, x, y, 0);
            drive[2 * inStep] += value;
            drive[2 * inStep + 1] += value * lever(inStep, time);
        });
        return drive;
    }

    /** The drive of a unit of mass that is released at once. */
    double[] impulse(double time) {
        double[] drive = new double[2 * steps];
        int inStep = stepOf(time);
        drive[2 * inStep] = 1 / step;
        drive[2 * inStep + 1] = lever(inStep, time) / step;
        return drive;
    }

    /** The derivative of an {@link #impulse} by its time. */
    double[] impulseSlope(double time) {
        double[] drive = new double[2 * steps];
        drive[2 * stepOf(time) + 1] = 12 / (step * step);
        return drive;
    }

    private int stepOf(double time) {
        return Math.clamp((long) Math.floor((time - times[0]) / step), 0, steps - 1);
    }

    private double lever(int inStep, double time) {
        return 12 * ((time - time(inStep)) / step - 0.5);
    }

    /** Two Gauss points between each two kinks are exact for a table. */
    private void sample(double[] kinks, int parts, Sample sample) {
        double[] cuts = DoubleStream.concat(
                        IntStream.rangeClosed(0, steps * parts).mapToDouble(i -> times[0] + i * step / parts),
                        Arrays.stream(kinks).filter(kink -> kink > times[0] && kink < time(steps)))
                .sorted()
                .toArray();
        for (int i = 1; i < cuts.length; i++) {
            double length = cuts[i] - cuts[i - 1];
            double middle = cuts[i] - length / 2;
            if (length > 1e-12 * step) {
                sample.add(stepOf(middle), length / 2 / step, middle - GAUSS * length);
                sample.add(stepOf(middle), length / 2 / step, middle + GAUSS * length);
            }
        }
    }

    private SparseMatrix drivingMatrix() {
        SparseBuilder matrix = new SparseBuilder(2 * steps, times.length);
        sample(times, 1, (inStep, share, time) -> {
            int found = Arrays.binarySearch(times, time);
            int after = Math.clamp(found < 0 ? -found - 1 : found, 1, times.length - 1);
            double late = (time - times[after - 1]) / (times[after] - times[after - 1]);
            for (int k = after - 1; k <= after; k++) {
                double weight = share * (k == after ? late : 1 - late);
                matrix.add(2 * inStep, k, weight);
                matrix.add(2 * inStep + 1, k, weight * lever(inStep, time));
            }
        });
        return matrix.build();
    }

    private SparseMatrix readingMatrix() {
        SparseBuilder matrix = new SparseBuilder(times.length, steps + 1);
        for (int k = 0; k < times.length; k++) {
            double at = (times[k] - times[0]) / step;
            int first = Math.clamp((long) at - 1, 0, steps - 3);
            double[] weights = Cubic.weights(at - first);
            for (int i = 0; i < weights.length; i++) {
                matrix.add(k, first + i, weights[i]);
            }
        }
        return matrix.build();
    }
}
