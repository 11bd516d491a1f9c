package org.retroflux.numerics.dense;

import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/**
 * Shares jobs among the cores. The caller cuts the work up by its size alone, and no job touches another's numbers, so a
 * result does not depend on how many cores there are.
 */
public final class Cores {
    private static final int COUNT = Runtime.getRuntime().availableProcessors();

    private Cores() {}

    /** Runs the jobs 0 to count − 1, each as a core falls free, so the longest should come first. */
    public static void share(int count, IntConsumer job) {
        AtomicInteger next = new AtomicInteger();
        RuntimeException[] failures = new RuntimeException[count];
        Runnable worker = () -> {
            for (int own = next.getAndIncrement(); own < count; own = next.getAndIncrement()) {
                try {
                    job.accept(own);
                } catch (RuntimeException failure) { // the pool would hand on a copy without its message
                    failures[own] = failure;
                    next.set(count);
                }
            }
        };
        ForkJoinTask<?>[] helpers = new ForkJoinTask<?>[Math.clamp(count - 1, 0, COUNT - 1)];
        for (int i = 0; i < helpers.length; i++) {
            helpers[i] = ForkJoinTask.adapt(worker).fork();
        }
        worker.run();
        for (int i = helpers.length - 1; i >= 0; i--) {
            if (!helpers[i].tryUnfork()) {
                helpers[i].join();
            }
        }
        for (RuntimeException failure : failures) {
            if (failure != null) {
                throw failure;
            }
        }
    }

    /** Runs a job over the indices below a count, in stretches of so many. */
    public static void share(int count, int stretch, Stretch job) {
        if (count <= stretch) {
            job.run(0, count);
        } else {
            share(Math.ceilDiv(count, stretch), part -> job.run(part * stretch, Math.min((part + 1) * stretch, count)));
        }
    }

    /** Work on the indices from one up to another. */
    @FunctionalInterface
    public interface Stretch {
        void run(int from, int to);
    }
}
