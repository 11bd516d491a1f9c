package org.retroflux.inverse.sequential;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;

/** First sweeps, whose estimates stand in for the truth where a parameter has to be chosen. */
final class Pilot {
    /** The weight of a weak penalty, beside that of the readings. It only fills in what they leave open. */
    private static final double WEAK = 1e-3;

    private Pilot() {}

    /** A sweep of function specification that needs nothing stated. */
    static Sweep sweep(Setup setup, Optional<Integer> futureSteps, Progress progress) {
        IntFunction<Rule> rules = steps -> isUnderdetermined(setup)
                ? new Holding(steps, weak(setup, steps, progress), Optional.empty())
                : new Holding(steps);
        return futureSteps
                .map(steps -> Sweep.quick(setup, rules.apply(steps), 0, progress))
                .orElseGet(() -> new Ladder(setup, rules, progress).chosen());
    }

    /** None if the sensors are enough; else 1/δ², with δ the RMS difference between neighbours in a first sweep. */
    static Penalty penalty(Setup setup, Optional<Integer> futureSteps, Progress progress) {
        if (!isUnderdetermined(setup)) {
            return Penalty.NONE;
        }
        Sweep first = sweep(setup, futureSteps, progress);
        double[][] steps = first.steps();
        double meanSquare = IntStream.range(0, steps.length)
                .filter(i -> setup.basis().get(i).neighbour() >= 0)
                .mapToDouble(i -> IntStream.range(0, steps[i].length)
                        .mapToDouble(k -> Math.pow(
                                steps[i][k] - steps[setup.basis().get(i).neighbour()][k], 2))
                        .average()
                        .orElseThrow())
                .average()
                .orElse(0);
        double least = weak(setup, first.rule().futureSteps(), progress).difference();
        return new Penalty(0, meanSquare > 0 ? Math.min(1 / meanSquare, least / (WEAK * WEAK)) : least, 0);
    }

    private static boolean isUnderdetermined(Setup setup) {
        return setup.basis().size() > setup.targets().sensorsInUse();
    }

    private static Penalty weak(Setup setup, int futureSteps, Progress progress) {
        Forecast forecast = new Forecast(setup, progress);
        forecast.moveTo(new Window(setup.targets(), 0, futureSteps), new Track(setup).state());
        return new Penalty(
                0,
                WEAK
                        * Arrays.stream(forecast.responses())
                                .mapToDouble(WindowFit::squares)
                                .average()
                                .orElseThrow(),
                0);
    }
}
