package org.retroflux.testing;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.Readings;
import org.retroflux.core.run.Retroflux;

/**
 * A uniform river in closed form. It is clean at first and at x = 0, has tight banks at y = 0 and y = width, and goes on
 * downstream for ever. All values are SI.
 *
 * @param across the dispersion across the flow; infinite for a river that is mixed
 */
public record StraightRiver(double width, double depth, double velocity, double along, double across, double decay) {
    /** The concentration at a point, a time after a unit of mass was released at another. */
    public double puff(double[] source, double[] point, double age) {
        if (!(age > 0)) {
            return 0;
        }
        double spread = 4 * along * age;
        double direct = Math.exp(-Math.pow(point[0] - source[0] - velocity * age, 2) / spread - decay * age);
        double lostUpstream = Math.exp(-4 * point[0] * source[0] / spread);
        double lengthwise = direct * (1 - lostUpstream) / Math.sqrt(Math.PI * spread);
        return lengthwise < 1e-30 ? 0 : lengthwise * profile(source, point, age) / depth;
    }

    /** The share of the mass in a metre of the width. */
    public double profile(double[] source, double[] point, double age) {
        double sum = 1;
        for (int mode = 1; across * age * Math.pow(mode * Math.PI / width, 2) < 25; mode++) {
            double wave = mode * Math.PI / width;
            sum += 2 * Math.cos(wave * source[1]) * Math.cos(wave * point[1]) * Math.exp(-across * age * wave * wave);
        }
        return sum / width;
    }

    /** The concentration at even times from 0, for a release at a rate. */
    public double[] plume(double[] source, DoubleUnaryOperator rate, double[] point, double[] times) {
        return convolved(age -> puff(source, point, age), rate, times);
    }

    /** ∫ response(t − s) rate(s) ds at even times from 0, by the midpoint rule on tenths of their step. */
    public static double[] convolved(DoubleUnaryOperator response, DoubleUnaryOperator rate, double[] times) {
        int parts = 10;
        double step = times[1] / parts;
        double[] middles = IntStream.range(0, parts * (times.length - 1))
                .mapToDouble(i -> (i + 0.5) * step)
                .toArray();
        double[] responses = Samples.of(middles, response);
        double[] rates = Samples.of(middles, rate);
        double[] values = new double[times.length];
        for (int k = 1; k < times.length; k++) {
            for (int i = 0; i < k * parts; i++) {
                values[k] += step * rates[i] * responses[k * parts - 1 - i];
            }
        }
        return values;
    }

    /** A case of transport from the text between the tags of {@code <case>}, with the times that its study states. */
    public static Problem problem(String elements) {
        return Retroflux.readForSimulation(Cases.of(elements).with("case.physics", "transport"));
    }

    /** The same with readings, which are laid out sensor after sensor. */
    public static InverseProblem measured(Problem problem, double[] values) {
        Readings blank = problem.readings();
        return Retroflux.inverseProblem(
                problem.withReadings(new Readings(blank.sensors(), blank.times(), values, blank.scans())));
    }
}
