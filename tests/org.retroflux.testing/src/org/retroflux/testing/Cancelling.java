package org.retroflux.testing;

import java.util.concurrent.atomic.AtomicLong;
import org.retroflux.core.Progress;

/** A progress that is cancelled once it has been asked so many times, which is repeatable as a timer is not. */
public final class Cancelling implements Progress {
    private final long patience;
    private final AtomicLong asked = new AtomicLong();

    public Cancelling(long patience) {
        this.patience = patience;
    }

    @Override
    public boolean isCancelled() {
        return asked.incrementAndGet() > patience;
    }

    /** How often it has been asked. */
    public long asked() {
        return asked.get();
    }
}
