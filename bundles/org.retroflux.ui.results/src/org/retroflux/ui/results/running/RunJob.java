package org.retroflux.ui.results.running;

import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.core.result.Dataset;
import org.retroflux.ui.results.history.Outcome;
import org.retroflux.ui.results.history.Run;

/** Carries out one request. Its stage, share done and iterate may be read from any thread. */
public final class RunJob extends Job {
    private static final int TICKS = 1000;

    /** One run at a time, since each uses all cores. */
    private static final ISchedulingRule IN_TURN = new ISchedulingRule() {
        @Override
        public boolean contains(ISchedulingRule rule) {
            return rule == this;
        }

        @Override
        public boolean isConflicting(ISchedulingRule rule) {
            return rule == this;
        }
    };

    private final int number;
    private final Request request;
    private final Session session;
    private volatile String stage = "Waiting";
    private volatile double done;
    private volatile Optional<Dataset> iterate = Optional.empty();
    private volatile Entry ending;

    RunJob(int number, Request request, Session session) {
        super("Run " + number + ": " + request.name());
        this.number = number;
        this.request = request;
        this.session = session;
        ending = new Entry.Failed(number, request.name(), "It was cancelled before it had an estimate.", true);
        setRule(IN_TURN);
        // A job that is cancelled while it waits never runs, but is done all the same.
        addJobChangeListener(IJobChangeListener.onDone(event -> session.ended(ending)));
    }

    public String stage() {
        return stage;
    }

    /** From 0 to 1. */
    public double done() {
        return done;
    }

    /** The estimate as it stands, once the method has sent one. */
    public Optional<Dataset> iterate() {
        return iterate;
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == RunJob.class;
    }

    @Override
    protected void canceling() {
        stage = "Cancelling";
        session.progressed();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        monitor.beginTask(getName(), TICKS);
        try {
            Outcome outcome = request.work().apply(new Relay(monitor));
            Run run = new Run(
                    number,
                    request.name(),
                    request.caseFile(),
                    outcome.method(),
                    Instant.now(),
                    outcome.warnings().size());
            session.keep(run, outcome);
            ending = new Entry.Finished(run);
        } catch (CancellationException e) {
            return Status.CANCEL_STATUS;
        } catch (InputException | SolverException e) {
            fail(e.getMessage());
        } catch (OutOfMemoryError e) {
            fail("It ran out of memory. Shorten the record or coarsen the mesh, or give Java more with -Xmx.");
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            ILog.get().error(getName() + " failed", e);
            fail("A solver has a fault: " + e + ". The details are in " + Platform.getLogFileLocation() + ".");
        }
        // The Result view shows a failure where the plot would be; an error status would add a dialog.
        return Status.OK_STATUS;
    }

    private void fail(String message) {
        ending = new Entry.Failed(number, request.name(), message, false);
    }

    private final class Relay implements Progress {
        private final IProgressMonitor monitor;

        Relay(IProgressMonitor monitor) {
            this.monitor = monitor;
        }

        @Override
        public synchronized void report(String newStage, double share) {
            if (!newStage.equals(stage) && !isCancelled()) {
                stage = newStage;
                monitor.subTask(newStage);
            }
            if (share > done) {
                monitor.worked((int) (share * TICKS) - (int) (done * TICKS));
                done = share;
            }
            session.progressed();
        }

        @Override
        public void iterate(Dataset estimate) {
            iterate = Optional.of(estimate);
            session.progressed();
        }

        @Override
        public boolean isCancelled() {
            return monitor.isCanceled();
        }
    }
}
