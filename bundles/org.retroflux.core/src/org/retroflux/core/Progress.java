package org.retroflux.core;

import java.util.concurrent.CancellationException;
import org.retroflux.core.result.Dataset;

/** How a long computation reports to whoever started it, and learns that it should stop. Called from any thread. */
public interface Progress {
    /** Reports nothing and never cancels. */
    Progress NONE = new Progress() {};

    /**
     * Says what is being done.
     *
     * @param done the share of the whole run that is done, from 0 to 1
     */
    default void report(String stage, double done) {}

    /** Shows the estimate as it stands. */
    default void iterate(Dataset estimate) {}

    default boolean isCancelled() {
        return false;
    }

    /** For a part of the work that is not to report: it cancels with this one, and shows nothing. */
    default Progress silent() {
        Progress whole = this;
        return new Progress() {
            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }
        };
    }

    /** Throws a {@link CancellationException} once the run is cancelled. */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException("The run was cancelled");
        }
    }
}
