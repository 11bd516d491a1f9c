package org.retroflux.ui.editor.wizard;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.retroflux.io.results.UserFiles;
import org.retroflux.model.Case;
import org.retroflux.model.Material;
import org.retroflux.model.RecordFile;
import org.retroflux.model.RfxFactory;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.file.CaseResource;
import org.retroflux.model.query.Elements;
import org.retroflux.ui.editor.entry.Labels;
import org.retroflux.ui.editor.pages.MaterialLibrary;
import org.retroflux.ui.editor.session.CasePaths;
import org.retroflux.ui.editor.session.CaseSession;
import org.retroflux.ui.editor.session.Surveyor;
import org.retroflux.ui.editor.start.OpenCaseHandler;

/** Leads from a job and a logger file to a saved case that is ready to solve. */
public final class NewCaseWizard extends Wizard implements INewWizard {
    private final CaseSession session = new CaseSession(Path.of(System.getProperty("user.home"), "case.rfx"), "");
    private final SensorsStep sensors = new SensorsStep(session);
    private IWorkbench workbench;
    private Surveyor surveyor;
    private Task task;

    @Override
    public void init(IWorkbench host, IStructuredSelection selection) {
        workbench = host;
        setWindowTitle("New Case");
        start(Task.WALL);
        surveyor = new Surveyor(session, host.getDisplay()::asyncExec);
    }

    /** Starts again from a job's template, with the record as it was chosen. */
    private void start(Task chosen) {
        task = chosen;
        Case fresh = chosen.template();
        fresh.setNotes(null);
        RecordFile record = Elements.ofType(session.root(), Literals.RECORD_FILE).stream()
                .findFirst()
                .map(old -> EcoreUtil.copy((RecordFile) old))
                .orElseGet(RfxFactory.eINSTANCE::createRecordFile);
        if (fresh.getScans().isEmpty()) {
            fresh.getRecords().add(record);
        } else {
            fresh.getScans().getFirst().setRecord(record);
        }
        session.retype(CaseResource.text(fresh));
    }

    @Override
    public void addPages() {
        addPage(new TaskStep(session, this::start));
        addPage(new RecordStep(session));
        addPage(new BodyStep(session, () -> task));
        addPage(sensors);
    }

    @Override
    public boolean canFinish() {
        return getContainer().getCurrentPage() == sensors && super.canFinish();
    }

    @Override
    public boolean performFinish() {
        Path file = sensors.file();
        CasePaths.move(session, file, UnaryOperator.identity());
        Case finished = session.reread();
        finished.setTitle(finished.getTitle() + ": " + Labels.title(WizardStep.recordOf(finished)));
        for (Material material : finished.getMaterials()) {
            if (MaterialLibrary.indexOf(material) < 0) { // the user's own values must not pass for the library's

                material.setReference(null);
            }
        }
        try {
            Files.createDirectories(file.getParent());
            Files.writeString(file, CaseResource.text(finished), StandardOpenOption.CREATE_NEW);
        } catch (IOException e) {
            sensors.setErrorMessage(UserFiles.unwritable(file, e).getMessage());
            return false;
        }
        IWorkbenchWindow window = Objects.requireNonNullElse(
                workbench.getActiveWorkbenchWindow(), workbench.getWorkbenchWindows()[0]);
        OpenCaseHandler.open(window.getActivePage(), file.toString());
        return true;
    }

    @Override
    public void dispose() {
        surveyor.dispose();
        super.dispose();
    }
}
