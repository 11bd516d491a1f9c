package org.retroflux.forward.conduction;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.retroflux.core.problem.Problem;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Sensor;
import org.retroflux.model.query.Bodies;

/** Turns the readings of the sensors with an exposure into weighted means from the first time on. Immutable. */
final class Exposure {
    private final double[] times;

    /** For each such sensor, the weight at each time. */
    private final Map<Integer, double[]> weights = new TreeMap<>();

    Exposure(Problem problem) {
        times = problem.readings().times();
        List<Sensor> sensors = problem.readings().sensors();
        for (int s = 0; s < sensors.size(); s++) {
            if (sensors.get(s).getExposure() != null) {
                double[] point = Bodies.point(sensors.get(s));
                CaseValue stated =
                        new CaseValue(problem, sensors.get(s), Literals.SENSOR__EXPOSURE).through(point[1], point[2]);
                Arrays.stream(times).forEach(time -> stated.check(time, 0, point[0]));
                weights.put(
                        s,
                        Arrays.stream(times)
                                .map(time -> stated.at(time, 0, point[0], new double[0]))
                                .toArray());
            }
        }
    }

    boolean isEmpty() {
        return weights.isEmpty();
    }

    /** By the trapezoidal rule. Until the shutter opens, a reading stays as it is. */
    double[] apply(double[] readings) {
        double[] means = readings.clone();
        weights.forEach((sensor, weight) -> {
            int first = sensor * times.length;
            double[] totals = totals(weight);
            double sum = 0;
            for (int k = 1; k < times.length; k++) {
                sum += half(k) * (weight[k - 1] * readings[first + k - 1] + weight[k] * readings[first + k]);
                means[first + k] = totals[k] > 0 ? sum / totals[k] : readings[first + k];
            }
        });
        return means;
    }

    double[] applyTransposed(double[] means) {
        double[] readings = means.clone();
        weights.forEach((sensor, weight) -> {
            int first = sensor * times.length;
            double[] totals = totals(weight);
            IntStream.range(0, times.length).filter(k -> totals[k] > 0).forEach(k -> readings[first + k] = 0);
            double later = 0;
            for (int k = times.length - 1; k > 0 && totals[k] > 0; k--) {
                later += means[first + k] / totals[k];
                readings[first + k] += half(k) * weight[k] * later;
                readings[first + k - 1] += half(k) * weight[k - 1] * later;
            }
        });
        return readings;
    }

    private double[] totals(double[] weight) {
        double[] totals = new double[times.length];
        for (int k = 1; k < times.length; k++) {
            totals[k] = totals[k - 1] + half(k) * (weight[k - 1] + weight[k]);
        }
        return totals;
    }

    private double half(int k) {
        return (times[k] - times[k - 1]) / 2;
    }
}
