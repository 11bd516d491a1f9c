package org.retroflux.inverse.sequential;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.core.forward.Marching;
import org.retroflux.core.forward.Solution;

/**
 * One pass of Beck's method through the record. A value lasts until the next time with a reading, and the last one that
 * has all its future readings lasts to the end.
 */
final class Sweep {
    /** Unstable sweeps grow without end, and may do so by less than a double's range over a short record. */
    private static final double RUNAWAY = 1e15;

    private final int futureSteps;
    private final Solution solution;
    private final double[] fitted;
    private final List<Echo> echoes;
    private final double misfit;

    /** Runs the pass, with so many {@linkplain Echo echoes} beside it. */
    Sweep(Marching model, Targets targets, int futureSteps, int echoCount, Progress progress) {
        this.futureSteps = futureSteps;
        double[] times = targets.times();
        WindowFit fit = new WindowFit(model);
        Track track = new Track(model, targets, fit.values());
        echoes = IntStream.range(0, echoCount)
                .mapToObj(seed -> new Echo(new Track(model, targets, fit.values()), seed))
                .toList();
        int last = targets.readTimes() - futureSteps;

        for (int first = 0; first <= last; first++) {
            progress.checkCancelled();
            Window window = new Window(targets, first == 0 ? 0 : targets.readTime(first - 1), first, futureSteps);
            fit.fit(window, track.state());
            if (Arrays.stream(fit.values()).anyMatch(value -> !(Math.abs(value) < RUNAWAY))) {
                throw new SolverException("The estimate diverges.");
            }
            int until = first < last ? targets.readTime(first) : times.length - 1;
            track.hold(fit.values(), until);
            for (Echo echo : echoes) {
                echo.follow(window, fit);
                echo.hold(until);
            }
        }
        solution = model.solve(track.histories(), progress);
        fitted = track.readings();
        misfit = targets.misfit(fitted, targets.readTime(last));
    }

    int futureSteps() {
        return futureSteps;
    }

    /** The model's run for the estimate. */
    Solution solution() {
        return solution;
    }

    /** The predictions for the held values themselves, laid out like the readings. */
    double[] fitted() {
        return fitted;
    }

    Stream<double[]> echoHistories() {
        return echoes.stream().map(echo -> echo.track().histories());
    }

    /** The root mean square of the residuals in standard deviations, without the end, where the last value is held. */
    double misfit() {
        return misfit;
    }
}
