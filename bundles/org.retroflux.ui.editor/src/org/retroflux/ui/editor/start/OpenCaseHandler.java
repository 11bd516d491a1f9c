package org.retroflux.ui.editor.start;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.retroflux.core.InputException;
import org.retroflux.io.examples.Examples;
import org.retroflux.io.results.UserFiles;
import org.retroflux.ui.editor.CaseEditor;

/** Opens the case that the command's parameter names, a path or {@code example:NAME}, or else asks for one. */
public final class OpenCaseHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        IWorkbenchWindow window = Objects.requireNonNullElseGet(
                HandlerUtil.getActiveWorkbenchWindow(event),
                () -> PlatformUI.getWorkbench().getWorkbenchWindows()[0]);
        Optional.ofNullable(event.getParameter("case"))
                .or(() -> dialog(window.getShell(), SWT.OPEN).openDialog())
                .ifPresent(name -> open(window.getActivePage(), name));
        return null;
    }

    /** Opens a case by the name that a user gives it, or says why that cannot be done. */
    public static void open(IWorkbenchPage page, String name) {
        try {
            Path file = name.startsWith(Examples.PREFIX)
                    ? ExampleCopies.of(name.substring(Examples.PREFIX.length()))
                    : UserFiles.path(name).toAbsolutePath().normalize();
            if (!Files.isRegularFile(file)) {
                throw new InputException(
                        file.toString(), "there is no such case file", "Check the path and its spelling.");
            }
            page.openEditor(input(file), CaseEditor.ID, true, IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID);
        } catch (InputException | PartInitException e) {
            MessageDialog.openError(page.getWorkbenchWindow().getShell(), "Open Case", e.getMessage());
        }
    }

    /** The workspace's file if it has one there, so that a case is not open twice. */
    public static IEditorInput input(Path file) {
        return Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri()))
                .filter(IFile::exists)
                .<IEditorInput>map(FileEditorInput::new)
                .findFirst()
                .orElseGet(
                        () -> new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(file.toUri())));
    }

    /** A dialog for case files, to open or to save one. */
    public static FileDialog dialog(Shell shell, int style) {
        FileDialog dialog = new FileDialog(shell, style);
        dialog.setText(style == SWT.OPEN ? "Open Case" : "Save Case");
        dialog.setFilterNames(new String[] {"Retroflux cases (*.rfx)", "All files"});
        dialog.setFilterExtensions(new String[] {"*.rfx", "*"});
        return dialog;
    }
}
