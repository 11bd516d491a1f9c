package org.retroflux.cli;

import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;

/** Ctrl-C ends a computation at once, but waits until files that are being written are finished or taken back. */
final class Interruption {
    private static final int PATIENCE_SECONDS = 20;

    private final ReentrantLock writing = new ReentrantLock();
    private volatile boolean requested;

    boolean isRequested() {
        return requested;
    }

    /** Runs a step that writes files, unless the process is ending already. */
    void protect(Runnable step) {
        writing.lock();
        try {
            if (requested) {
                throw new CancellationException();
            }
            step.run();
        } finally {
            writing.unlock();
        }
    }

    /** Called as the process ends; it does end once this returns. */
    void interrupt() {
        requested = true;
        try {
            if (writing.tryLock(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                writing.unlock();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
