package org.retroflux.ui.results.running;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.jobs.Job;

/** The command Cancel Runs. */
public final class CancelHandler extends AbstractHandler {
    @Override
    public void setEnabled(Object context) {
        setBaseEnabled(Job.getJobManager().find(RunJob.class).length > 0);
    }

    @Override
    public Object execute(ExecutionEvent event) {
        Session.current().cancelAll();
        return null;
    }
}
