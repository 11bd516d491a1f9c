package org.retroflux.ui.results.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.io.results.FileNames;
import org.retroflux.ui.results.views.ResultView;

/** Asks where an export should go, unless the command says so, and writes it in the background. */
public final class ExportHandler extends AbstractHandler {
    private Optional<Path> lastFolder = Optional.empty();

    /** What the active Result view shows, or else the first one. */
    static Optional<Exhibit> exhibit(IWorkbenchWindow window) {
        return Optional.ofNullable(window)
                .map(IWorkbenchWindow::getActivePage)
                .map(page -> page.getActivePart() instanceof ResultView active ? active : page.findView(ResultView.ID))
                .flatMap(view -> view instanceof ResultView results ? results.exhibit() : Optional.empty());
    }

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        Exhibit exhibit = exhibit(window).orElseThrow(() -> new ExecutionException("No result is shown"));
        String kind = event.getParameter("kind");
        Export export = Export.of(exhibit).stream()
                .flatMap(List::stream)
                .filter(offered -> offered.kind().equals(kind))
                .findFirst()
                .orElseThrow(() -> new ExecutionException("This page cannot be exported as " + kind));
        Export.Saving saving = export.prepare().get();
        Optional.ofNullable(event.getParameter("file"))
                .map(Path::of)
                .or(() -> ask(window.getShell(), export, exhibit))
                .ifPresent(target -> save(saving, target.toAbsolutePath(), window.getShell()));
        return null;
    }

    private Optional<Path> ask(Shell shell, Export export, Exhibit exhibit) {
        String folder = lastFolder
                .orElseGet(() -> firstFolder(exhibit.run().run().caseFile().toAbsolutePath()))
                .toString();
        if (export.extension().isEmpty()) {
            DirectoryDialog dialog = new DirectoryDialog(shell);
            dialog.setText("Export " + export.label());
            dialog.setFilterPath(folder);
            // A folder of its own, so that it replaces no earlier export.
            return dialog.openDialog()
                    .map(parent -> Path.of(parent, "run-" + exhibit.run().run().number()));
        }
        boolean ofRun = export.label().endsWith(exhibit.run().label());
        String name = exhibit.run().label() + (ofRun ? "" : " " + exhibit.page().title());
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText("Export " + export.label());
        dialog.setFilterPath(folder);
        dialog.setFilterExtensions(new String[] {"*" + export.extension()});
        dialog.setFileName(new FileNames()
                .claim(name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "-"), export.extension()));
        dialog.setOverwrite(true);
        return dialog.openDialog().map(Path::of);
    }

    /** Beside the case, unless that is an example, which lies where no user would look. */
    private static Path firstFolder(Path caseFile) {
        boolean hidden = caseFile.startsWith(Platform.getLocation().toPath().resolve(".metadata"));
        return hidden ? Path.of(System.getProperty("user.home")) : caseFile.getParent();
    }

    private void save(Export.Saving saving, Path target, Shell shell) {
        lastFolder = Optional.ofNullable(target.getParent());
        Display display = shell.getDisplay();
        Job.create("Exporting " + target, monitor -> {
                    try {
                        saving.to(target, new Progress() {
                            @Override
                            public boolean isCancelled() {
                                return monitor.isCanceled();
                            }
                        });
                    } catch (CancellationException e) {
                        return Status.CANCEL_STATUS;
                    } catch (InputException e) {
                        display.asyncExec(() -> MessageDialog.openError(shell, "Nothing was exported", e.getMessage()));
                    }
                    return Status.OK_STATUS;
                })
                .schedule();
    }
}
