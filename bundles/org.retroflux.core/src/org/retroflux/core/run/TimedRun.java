package org.retroflux.core.run;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import org.retroflux.core.Progress;
import org.retroflux.core.result.MethodInfo;
import org.retroflux.core.result.Result;
import org.retroflux.model.quantity.Numbers;

/** Runs a method on a thread of its own, so that even one which never asks whether to stop can be left behind. */
final class TimedRun implements Progress {
    private static final long POLL_MILLISECONDS = 50;

    /** How long a method has to stop before the next one starts beside it. */
    private static final Duration GRACE = Duration.ofSeconds(2);

    private final MethodInfo method;
    private final Duration limit;
    private final Progress whole;
    private final double before;
    private final double share;
    private volatile boolean stopped;

    /** A run that takes a share of the whole, of which so much is done before it. */
    TimedRun(MethodInfo method, Duration limit, Progress whole, double before, double share) {
        this.method = method;
        this.limit = limit;
        this.whole = whole;
        this.before = before;
        this.share = share;
    }

    /** @throws CancellationException if the whole is cancelled */
    Trial trial(Function<Progress, Result> solver) {
        whole.checkCancelled();
        report("starting", 0);
        long start = System.nanoTime();
        FutureTask<Result> task = new FutureTask<>(() -> solver.apply(this));
        Thread thread =
                Thread.ofPlatform().daemon().name("Retroflux " + method.id()).start(task);
        try {
            while (!thread.join(Duration.ofMillis(POLL_MILLISECONDS)) && !stopped) {
                stopped = whole.isCancelled()
                        || Duration.ofNanos(System.nanoTime() - start).compareTo(limit) > 0;
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            thread.join(GRACE);
            whole.checkCancelled();
            if (stopped) {
                String remark = "It was stopped after " + Numbers.format(limit.toMillis() / 1e3) + " s.";
                return Trial.without(method, Trial.Status.TOO_SLOW, remark, seconds);
            }
            return task.state() == FutureTask.State.SUCCESS
                    ? new Trial(
                            task.resultNow().method(),
                            Trial.Status.SOLVED,
                            Optional.of(task.resultNow()),
                            "",
                            seconds,
                            List.of())
                    : Trial.failed(method, task.exceptionNow(), seconds);
        } catch (InterruptedException e) {
            stopped = true;
            Thread.currentThread().interrupt();
            throw new CancellationException("The comparison was interrupted");
        }
    }

    @Override
    public void report(String stage, double done) {
        if (!stopped) {
            whole.report(method.id() + ": " + stage, before + share * done);
        }
    }

    @Override
    public boolean isCancelled() {
        return stopped;
    }
}
