package org.retroflux.inverse.kernel.steps;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.retroflux.core.Progress;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Table;
import org.retroflux.inverse.kernel.Targets;
import org.retroflux.inverse.kernel.Trials;
import org.retroflux.model.PhysicsKind;
import org.retroflux.testing.Cases;
import org.retroflux.testing.Samples;

/** The systems that the papers on step responses use. */
final class Systems {
    /** The half-space with a sensor at depth 1, scaled so that its step response is 2√π erfc(1/(2√t)). */
    static final String HALF_SPACE = "t^(-1.5)*exp(-1/(4*t))";

    private Systems() {}

    static InverseProblem kernel(String impulseResponse, double[] times, double[] output) {
        CaseFile file = Cases.withRecord(
                "<kernel name=\"drive\" impulseResponse=\"" + impulseResponse
                        + "\" input=\"unknown\"/><sensor name=\"f\"/>",
                times,
                "f",
                output);
        file.root().setPhysics(PhysicsKind.SIGNAL);
        return Trials.problem(file);
    }

    static StepSystem of(String impulseResponse, double[] times, DoubleUnaryOperator output) {
        return StepSystem.of(kernel(impulseResponse, times, Samples.of(times, output)), Progress.NONE);
    }

    /** The surface temperature of the half-space in Damirchi's example. */
    static double surface(double time) {
        return time <= 0 ? 0 : Math.pow(time, -1.5) * Math.exp(-1 / (4 * time));
    }

    /** What the sensor then reads, times 2√π. */
    static double buried(double time) {
        return time <= 0 ? 0 : 4 * Math.sqrt(Math.PI) * Math.pow(time, -1.5) * Math.exp(-1 / time);
    }

    /** The same system of one sensor with other readings, whose noise is stated. */
    static StepSystem reading(StepSystem system, double[] values, double noise) {
        return new StepSystem(
                new Targets(system.targets().times(), values, new double[] {noise}),
                system.shapes(),
                system.heights(),
                system.rest(),
                system.influence());
    }

    static StepSystem noisy(StepSystem system, double noise, Random random) {
        return reading(system, Trials.noisy(system.targets().values(), noise, random), noise);
    }

    /** The heights in the table of steps. */
    static double[] steps(Estimate estimate) {
        return estimate.datasets().stream()
                .flatMap(dataset -> dataset instanceof Table table
                        ? Stream.of(table.columns().get(2).values())
                        : Stream.empty())
                .findFirst()
                .orElseThrow();
    }

    static double[] collocate(StepSystem system, String settings) {
        return steps(StepCollocation.solve(system, Trials.options(new StepCollocation(), settings), Progress.NONE));
    }

    /** The steps of local regularisation, as far as they have a whole look-ahead. */
    static double[] sweep(StepSystem system, int ahead, String settings) {
        Sweep sweep = LocalRegularisation.sweep(
                system, Trials.options(new LocalRegularisation(), settings), ahead, Progress.NONE);
        return Arrays.copyOf(sweep.apply(system.data()), sweep.reach());
    }

    /** A function at the middle of each of so many steps. */
    static double[] middles(int count, double step, DoubleUnaryOperator function) {
        return Samples.of(Cases.times(count, step), time -> function.applyAsDouble(time + step / 2));
    }
}
