package org.retroflux.ui.results.running;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.io.results.UserFiles;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.studies.batch.Batch;
import org.retroflux.studies.batch.BatchTable;
import org.retroflux.studies.batch.Sweep;
import org.retroflux.studies.batch.Task;
import org.retroflux.studies.batch.Tasks;
import org.retroflux.ui.results.pages.Page;
import org.retroflux.ui.results.views.ListingTable;

/** Runs a case on many records or over sweeps of its values, and lists what became of each run. */
final class BatchDialog extends TitleAreaDialog {
    private static final int TICKS = 1000;
    private static final int MAX_ROWS = 2000;
    private static final int DIGITS = 5;

    private final CaseFile file;
    private Text records;
    private Text sweeps;
    private Text folder;
    private ListingTable table;

    BatchDialog(Shell parent, CaseFile file) {
        super(parent);
        this.file = file;
        setHelpAvailable(false);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Batch");
        setTitle("One run for each record and each value");
        setMessage("Paths count from the case. Runs that the folder holds already are not made again.");
        Composite area = (Composite) super.createDialogArea(parent);
        Composite form = new Composite(area, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).margins(10, 10).applyTo(form);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(form);
        records = lines(form, "Records:", "A file on each line; none for the case's own");
        browse(form, () -> {
            FileDialog dialog = new FileDialog(getShell(), SWT.OPEN | SWT.MULTI);
            dialog.openDialog()
                    .ifPresent(first -> records.setText(Arrays.stream(dialog.getFileNames())
                            .map(name -> Path.of(dialog.getFilterPath(), name).toString())
                            .collect(Collectors.joining("\n"))));
        });
        sweeps = lines(form, "Sweeps:", "One on each line, in SI units");
        new Label(form, SWT.NONE).setText("TC1.depth=0.001,0.002\nsteel.conductivity=12 to 18 by 1");
        new Label(form, SWT.NONE).setText("Folder:");
        folder = new Text(form, SWT.BORDER);
        folder.setMessage("where the results go");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(folder);
        browse(form, () -> new DirectoryDialog(getShell()).openDialog().ifPresent(folder::setText));
        table = new ListingTable(form);
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .grab(true, true)
                .hint(760, 220)
                .applyTo(table);
        return area;
    }

    private static Text lines(Composite form, String label, String tip) {
        new Label(form, SWT.NONE).setText(label);
        Text text = new Text(form, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL);
        text.setToolTipText(tip);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, 3 * text.getLineHeight())
                .applyTo(text);
        return text;
    }

    private static void browse(Composite form, Runnable choose) {
        Button button = new Button(form, SWT.PUSH);
        button.setText("Browse…");
        button.addListener(SWT.Selection, event -> choose.run());
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "Run", true);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, false);
    }

    @Override
    protected void okPressed() {
        setErrorMessage(folder.getText().isBlank() ? "Say where the results go." : null);
        if (getErrorMessage() == null) {
            try {
                List<Task> tasks = Tasks.of(
                        file,
                        entries(records).map(this::path).toList(),
                        entries(sweeps).map(Sweep::parse).toList(),
                        0);
                Path target = path(folder.getText().strip());
                Batch batch = new Batch(file, Optional.empty(), Map.of(), tasks, target);
                AtomicReference<List<List<String>>> rows = new AtomicReference<>();
                new ProgressMonitorDialog(getShell()).run(true, true, monitor -> rows.set(run(batch, monitor)));
                table.show(new Page.Listing(
                        "Batch",
                        rows.get().getFirst(),
                        rows.get().stream()
                                .skip(1)
                                .limit(MAX_ROWS)
                                .map(row ->
                                        row.stream().map(BatchDialog::rounded).toList())
                                .toList()));
                setMessage("The table is " + target.resolve(Batch.TABLE) + ", and each run has a folder beside it.");
            } catch (InputException e) {
                setErrorMessage(e.getMessage());
            } catch (InvocationTargetException e) {
                setErrorMessage(
                        Objects.toString(e.getCause().getMessage(), e.getCause().toString()));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** A batch that is cancelled still lists the runs that it has made. */
    private static List<List<String>> run(Batch batch, IProgressMonitor monitor) {
        monitor.beginTask("Running the batch", TICKS);
        try {
            batch.run(batch.pending(), Runtime.getRuntime().availableProcessors(), new Progress() {
                private int ticks;

                @Override
                public synchronized void report(String stage, double done) {
                    monitor.subTask(stage);
                    monitor.worked(Math.max((int) (done * TICKS) - ticks, 0));
                    ticks = Math.max((int) (done * TICKS), ticks);
                }

                @Override
                public boolean isCancelled() {
                    return monitor.isCanceled();
                }
            });
        } catch (CancellationException e) {
            monitor.subTask("Cancelled");
        }
        return BatchTable.rows(batch.tasks(), batch.gather());
    }

    private static String rounded(String cell) {
        return cell.matches("-?\\d+\\.\\d{6,}(E-?\\d+)?") ? Numbers.format(Double.parseDouble(cell), DIGITS) : cell;
    }

    private static Stream<String> entries(Text text) {
        return text.getText().lines().map(String::strip).filter(line -> !line.isEmpty());
    }

    private Path path(String typed) {
        return file.path().resolveSibling(UserFiles.path(typed));
    }
}
