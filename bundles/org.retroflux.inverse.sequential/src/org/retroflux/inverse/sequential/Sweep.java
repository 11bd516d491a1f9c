package org.retroflux.inverse.sequential;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.core.forward.Solution;

/**
 * One pass of a rule through the record. A value lasts until the next time with a reading, and the last one that has all
 * its future readings lasts to the end.
 */
final class Sweep {
    /** Unstable sweeps grow without end, and may do so by less than a double's range over a short record. */
    private static final double RUNAWAY = 1e15;

    private final Setup setup;
    private final Rule rule;
    private final Progress progress;
    private final Track track;
    private final Rule.Fit fit;
    private final List<Echo> echoes;
    private final BitSet blind = new BitSet();
    private final double misfit;
    private Solution solution;

    /** Runs the pass. */
    Sweep(Setup setup, Rule rule, Progress progress) {
        this(setup, rule, 0, 1, progress);
    }

    private Sweep(Setup setup, Rule rule, int echoCount, int stride, Progress progress) {
        this.setup = setup;
        this.rule = rule;
        this.progress = progress;
        Targets targets = setup.targets();
        Forecast forecast = new Forecast(setup, progress);
        fit = rule.start(forecast);
        track = new Track(setup);
        echoes = IntStream.range(0, echoCount)
                .mapToObj(seed -> new Echo(setup, seed))
                .toList();
        int last = targets.readTimes() - rule.futureSteps();
        for (int first = 0; first <= last; ) {
            progress.checkCancelled();
            Window window = new Window(targets, first, rule.futureSteps());
            forecast.moveTo(window, track.state());
            Search.escapeBlindness(forecast);
            fit.fit();
            if (Arrays.stream(forecast.values()).anyMatch(value -> !(Math.abs(value) < RUNAWAY))) {
                throw new SolverException("The estimate diverges.");
            }
            int next = Math.max(Math.min(first + stride, last), first + 1);
            int until = first < last ? targets.readTime(next - 1) : targets.times().length - 1;
            blind.set(window.time(-1), until, forecast.isTrusted() && forecast.isBlind());
            track.hold(forecast.values(), until);
            echoes.forEach(echo -> echo.follow(forecast, fit, until));
            first = next;
        }
        misfit = targets.misfit(track.readings(), targets.readTime(last));
    }

    /**
     * A pass that is good enough for a band or to choose a parameter by, with so many {@linkplain Echo echoes} beside it.
     * Where windows are long it keeps each value for several readings, so that its cost does not grow with their length.
     */
    static Sweep quick(Setup setup, Rule rule, int echoCount, Progress progress) {
        return new Sweep(setup, rule, echoCount, rule.stride(), progress);
    }

    Setup setup() {
        return setup;
    }

    Rule rule() {
        return rule;
    }

    /** The fit as the last window left it. */
    Rule.Fit fit() {
        return fit;
    }

    /** The model's run for the estimate. */
    Solution solution() {
        if (solution == null) {
            solution = setup.model().solve(track.histories(), progress);
        }
        return solution;
    }

    /** For each parameter, its value in every interval. */
    double[][] steps() {
        return track.steps();
    }

    /** The predictions for the held values themselves, laid out like the readings. */
    double[] fitted() {
        return track.readings();
    }

    /** The intervals whose values no sensor felt. */
    BitSet blind() {
        return blind;
    }

    Stream<double[]> echoHistories() {
        return echoes.stream().map(echo -> echo.track().histories());
    }

    /** The root mean square of the residuals in standard deviations, without the end, where the last value is held. */
    double misfit() {
        return misfit;
    }
}
