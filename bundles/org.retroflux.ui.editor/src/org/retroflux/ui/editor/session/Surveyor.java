package org.retroflux.ui.editor.session;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.model.file.CaseResource;

/** Surveys a case in the background whenever it has rested after a change. */
public final class Surveyor extends Job {
    private static final int REST_MILLIS = 300;

    private final CaseSession session;
    private final Executor uiThread;
    private final Runnable listener = this::caseChanged;
    private final Map<String, RecordLook> looks = new HashMap<>();
    private String surveyedState;
    private volatile CaseFile wanted;

    /** Starts at once; the results reach the session through {@code uiThread}. */
    public Surveyor(CaseSession session, Executor uiThread) {
        super("Checking the case");
        this.session = session;
        this.uiThread = uiThread;
        setSystem(true);
        session.addListener(listener);
        caseChanged();
    }

    /** Surveys again if the case or one of its files has changed. */
    public void caseChanged() {
        StringBuilder state =
                new StringBuilder(session.path() + session.document().get());
        CasePaths.files(session)
                .forEach(named -> state.append(named.file().toFile().lastModified()));
        if (!state.toString().equals(surveyedState) && session.formatFault().isEmpty()) {
            boolean first = surveyedState == null;
            surveyedState = state.toString();
            wanted = new CaseFile(session.path(), CaseResource.copy(session.root()));
            cancel();
            schedule(first ? 0 : REST_MILLIS);
        }
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        CaseFile file = wanted;
        if (file != null) {
            Survey survey = new Inspection(file, monitor, looks)
                    .survey(mesh -> tell(
                            file,
                            findings -> findings.surveyed(findings.survey().with(mesh))));
            tell(file, findings -> findings.surveyed(survey));
        }
        return Status.OK_STATUS;
    }

    private void tell(CaseFile surveyed, Consumer<Findings> news) {
        uiThread.execute(() -> {
            if (surveyed == wanted) {
                news.accept(session.findings());
            }
        });
    }

    public void dispose() {
        session.removeListener(listener);
        wanted = null;
        cancel();
    }
}
