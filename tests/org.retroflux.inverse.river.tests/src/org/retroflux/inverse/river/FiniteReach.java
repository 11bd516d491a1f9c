package org.retroflux.inverse.river;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.retroflux.core.problem.Problem;
import org.retroflux.model.Observable;
import org.retroflux.model.query.Bodies;
import org.retroflux.testing.Samples;
import org.retroflux.testing.StraightRiver;

/** A uniform reach 1000 m long and 1 m deep as a series of modes: clean at the inflow, without slope at the outflow. */
final class FiniteReach {
    static final double LENGTH = 1000;
    static final double DECAY = 1e-5;
    static final double END = 14400;

    private final StraightRiver river;
    private final double[] waves = new double[400];

    /** A discharge at x and y, in kg/s. */
    record Outfall(double[] place, DoubleUnaryOperator rate) {}

    FiniteReach(double width, double velocity, double along, double across) {
        river = new StraightRiver(width, 1, velocity, along, across, DECAY);
        for (int n = 0; n < waves.length; n++) { // tan(αL) = −2Dα/v
            waves[n] = (n + 0.75) * Math.PI / LENGTH;
            for (int round = 0; round < 60; round++) {
                waves[n] = ((n + 1) * Math.PI - Math.atan(2 * along * waves[n] / velocity)) / LENGTH;
            }
        }
    }

    /** The published rate of three bells, until it stops. */
    static DoubleUnaryOperator bells(double stop) {
        return t -> t >= stop
                ? 0
                : 1.2 * Math.exp(-1e-6 * Math.pow(t - 4500, 2))
                        + 0.4 * Math.exp(-5e-5 * Math.pow(t - 6500, 2))
                        + 0.6 * Math.exp(-1e-6 * Math.pow(t - 9000, 2));
    }

    /** The concentration, or the dispersive flux along the flow, a time after a unit of mass was released. */
    private double puff(double[] source, double[] point, boolean flux, double age) {
        double drift = river.velocity() / (2 * river.along());
        double sum = 0;
        for (int n = 0; n < waves.length && river.along() * waves[n] * waves[n] * age < 40; n++) {
            double wave = waves[n];
            double norm = LENGTH / 2 - Math.sin(2 * wave * LENGTH) / (4 * wave);
            double shape = flux
                    ? -river.along() * (drift * Math.sin(wave * point[0]) + wave * Math.cos(wave * point[0]))
                    : Math.sin(wave * point[0]);
            sum += shape * Math.sin(wave * source[0]) / norm * Math.exp(-river.along() * wave * wave * age);
        }
        double fading = DECAY + river.along() * drift * drift;
        return sum * Math.exp(drift * (point[0] - source[0]) - fading * age) * river.profile(source, point, age);
    }

    /** What the sensors of a problem read; one over a face reads the mean of the inflow or the outflow. */
    double[] readings(Problem problem, List<Outfall> outfalls) {
        double[] times = problem.readings().times();
        return problem.readings().sensors().stream()
                .flatMapToDouble(sensor -> {
                    double[] point = sensor.getFace() == null
                            ? Bodies.point(sensor)
                            : new double[] {sensor.getFace().equals("inflow") ? 0 : LENGTH, 0};
                    boolean flux = sensor.getMeasures() == Observable.FLUX;
                    return Arrays.stream(outfalls.stream()
                            .map(one -> StraightRiver.convolved(
                                    age -> puff(one.place(), point, flux, age), one.rate(), times))
                            .reduce((sum, more) -> Samples.plus(sum, 1, more))
                            .orElseThrow());
                })
                .toArray();
    }

    /** The concentration at the end, for discharges that have stopped by a time. */
    double finalState(double[] point, List<Outfall> outfalls, double stop) {
        double sum = 0;
        for (double time = 30; time < stop; time += 60) {
            for (Outfall one : outfalls) {
                sum += 60 * one.rate().applyAsDouble(time) * puff(one.place(), point, false, END - time);
            }
        }
        return sum;
    }

    /** Each value times 1 + share·N(0, 1). */
    static double[] noisy(double[] exact, double share, Random random) {
        return Samples.of(exact, value -> value * (1 + share * random.nextGaussian()));
    }

    /** The relative L2 error. */
    static double error(double[] estimate, double[] truth) {
        return Samples.rmsDistance(estimate, truth) / Samples.rmsDistance(truth, new double[truth.length]);
    }
}
