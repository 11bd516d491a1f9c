package org.retroflux.core.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.core.result.MethodInfo;
import org.retroflux.core.result.Result;

class TimedRunTest {
    private static final MethodInfo METHOD = new MethodInfo("trial", "Trial", "", "", "");

    private static Trial run(Duration limit, Progress whole, Function<Progress, Result> solver) {
        return new TimedRun(METHOD, limit, whole, 0, 1).trial(solver);
    }

    private static Result untilCancelled(Progress progress) {
        while (true) {
            progress.checkCancelled();
            LockSupport.parkNanos(1_000_000);
        }
    }

    @Test
    void stopsAMethodAtTheLimit() {
        assertEquals(
                Trial.Status.TOO_SLOW,
                run(Duration.ofMillis(1), Progress.NONE, TimedRunTest::untilCancelled)
                        .status());
    }

    @Test
    void leavesBehindAMethodThatNeverAsks() {
        Semaphore gate = new Semaphore(0);
        Trial trial = run(Duration.ofMillis(1), Progress.NONE, progress -> {
            gate.acquireUninterruptibly();
            throw new SolverException("Released.");
        });
        gate.release();
        assertEquals(Trial.Status.TOO_SLOW, trial.status());
    }

    @Test
    void aFaultEndsOnlyTheTrial() {
        Trial trial = run(Duration.ofHours(1), Progress.NONE, progress -> {
            throw new StackOverflowError("deep");
        });
        assertEquals(Trial.Status.FAILED, trial.status());
        assertTrue(trial.remark().contains("deep"));
    }

    @Test
    void cancellingTheWholeEndsTheComparison() {
        AtomicBoolean started = new AtomicBoolean();
        Progress whole = new Progress() {
            @Override
            public boolean isCancelled() {
                return started.get();
            }
        };
        assertThrows(
                CancellationException.class,
                () -> run(Duration.ofHours(1), whole, progress -> {
                    started.set(true);
                    return untilCancelled(progress);
                }));
    }
}
