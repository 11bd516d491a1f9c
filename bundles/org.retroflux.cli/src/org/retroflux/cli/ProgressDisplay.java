package org.retroflux.cli;

import java.time.Duration;
import java.util.Locale;
import org.retroflux.core.Progress;

/** Shows progress on standard error: as a bar on a terminal, and elsewhere as a line now and then. */
final class ProgressDisplay implements Progress, AutoCloseable {
    private static final int BAR = 24;
    private static final int STAGE = 44;
    private static final Duration BAR_PAUSE = Duration.ofMillis(80);
    private static final Duration LOG_PAUSE = Duration.ofSeconds(2);

    private final Main main;
    private final boolean quiet;
    private long next = System.nanoTime();

    ProgressDisplay(Main main, boolean quiet) {
        this.main = main;
        this.quiet = quiet;
    }

    @Override
    public synchronized void report(String stage, double done) {
        boolean bar = main.err.isInteractive();
        // A log starts only once the input has been accepted, so that a refusal is all it holds.
        if (quiet || isCancelled() || System.nanoTime() - next < 0 || !(bar || done > 0)) {
            return;
        }
        next = System.nanoTime() + (bar ? BAR_PAUSE : LOG_PAUSE).toNanos();
        int percent = Math.clamp(Math.round(100 * done), 0, 100);
        String share = String.format(Locale.ROOT, "%3d %% ", percent);
        if (bar) {
            int filled = percent * BAR / 100;
            main.err.status("[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " + share
                    + stage.substring(0, Math.min(stage.length(), STAGE)));
        } else {
            main.err.println(share + stage);
        }
    }

    @Override
    public boolean isCancelled() {
        return main.interruption.isRequested();
    }

    @Override
    public void close() {
        main.err.status("");
    }
}
