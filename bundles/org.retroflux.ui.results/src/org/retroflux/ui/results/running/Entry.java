package org.retroflux.ui.results.running;

import org.retroflux.ui.results.history.Run;

/** A row of the list of runs. */
public sealed interface Entry {
    int number();

    String name();

    /** A run that waits or computes. */
    record Running(int number, String name, RunJob job) implements Entry {}

    /** A run that ended without a result. It is listed until the next run starts. */
    record Failed(int number, String name, String message, boolean cancelled) implements Entry {}

    /** A run of the history. */
    record Finished(Run run) implements Entry {
        @Override
        public int number() {
            return run.number();
        }

        @Override
        public String name() {
            return run.name();
        }
    }
}
