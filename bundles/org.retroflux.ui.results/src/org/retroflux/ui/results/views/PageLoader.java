package org.retroflux.ui.results.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.retroflux.core.InputException;
import org.retroflux.ui.results.history.OpenRun;
import org.retroflux.ui.results.history.Run;
import org.retroflux.ui.results.pages.Page;
import org.retroflux.ui.results.pages.Pages;
import org.retroflux.ui.results.running.Session;

/** Reads runs and works out their pages in the background, since a long run takes seconds to read. */
final class PageLoader {
    /**
     * Runs and their pages.
     *
     * @param faults why some of the runs that were asked for are missing
     */
    record Loaded(List<OpenRun> runs, List<Page> pages, List<String> faults) {
        static final Loaded NOTHING = new Loaded(List.of(), List.of(), List.of());
    }

    private record Wish(List<Run> runs, boolean difference) {}

    private final Session session;
    private final Consumer<Loaded> receiver;
    private final Display display = Display.getCurrent();
    private Wish wish = new Wish(List.of(), false);
    private Optional<Job> pending = Optional.empty();

    /** The receiver is called on the display's thread, and only with what was asked for last. */
    PageLoader(Session session, Consumer<Loaded> receiver) {
        this.session = session;
        this.receiver = receiver;
    }

    void want(List<Run> runs, boolean difference) {
        if (!wish.equals(new Wish(runs, difference))) {
            wish = new Wish(runs, difference);
            reload();
        }
    }

    void reload() {
        cancel();
        Wish asked = wish;
        Job job = new Job("Reading results") {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                Loaded loaded = load(asked, monitor);
                if (!display.isDisposed()) {
                    display.asyncExec(() -> deliver(this, loaded));
                }
                return Status.OK_STATUS;
            }
        };
        pending = Optional.of(job);
        job.setPriority(Job.INTERACTIVE);
        job.setSystem(true);
        job.schedule();
    }

    boolean isBusy() {
        return pending.isPresent();
    }

    void cancel() {
        pending.ifPresent(Job::cancel);
        pending = Optional.empty();
    }

    private void deliver(Job job, Loaded loaded) {
        if (pending.equals(Optional.of(job))) {
            pending = Optional.empty();
            receiver.accept(loaded);
        }
    }

    private Loaded load(Wish asked, IProgressMonitor monitor) {
        List<OpenRun> runs = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        for (Run run : asked.runs) {
            if (monitor.isCanceled()) {
                return Loaded.NOTHING;
            }
            try {
                runs.add(session.open(run));
            } catch (InputException e) {
                faults.add("Run " + run.number() + " cannot be shown. " + e.getMessage());
            }
        }
        try {
            return new Loaded(
                    runs,
                    asked.difference && runs.size() == 2 ? Pages.difference(runs.get(0), runs.get(1)) : Pages.of(runs),
                    faults);
        } catch (RuntimeException e) {
            ILog.get().error("Cannot lay out the pages of " + asked, e);
            return new Loaded(List.of(), List.of(), List.of("The result cannot be shown: " + e.getMessage()));
        }
    }
}
