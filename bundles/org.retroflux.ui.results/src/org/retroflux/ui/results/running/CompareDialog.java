package org.retroflux.ui.results.running;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.retroflux.core.InputException;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.run.Comparison;
import org.retroflux.core.run.Plan;
import org.retroflux.core.run.Truth;
import org.retroflux.io.results.UserFiles;

/** Asks which of the methods that suit a case are to be compared, and for the truth if it is known. */
final class CompareDialog extends TitleAreaDialog {
    private final CaseFile file;
    private final List<Plan> suited;
    private final List<Button> ticks = new ArrayList<>();
    private Text truthFile;
    private List<Request> requests = List.of();

    CompareDialog(Shell parent, CaseFile file, List<Plan> suited) {
        super(parent);
        this.file = file;
        this.suited = suited;
        setHelpAvailable(false);
    }

    List<Request> requests() {
        return requests;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Compare Methods");
        setTitle("Which of the methods that suit this case?");
        setMessage("They run in turn, each for at most " + Comparison.DEFAULT_LIMIT.toMinutes()
                + " minutes. Only the case's own method takes the case's options.");
        Composite area = (Composite) super.createDialogArea(parent);
        Composite form = new Composite(area, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).margins(10, 10).applyTo(form);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(form);
        for (Plan plan : suited) {
            Button tick = new Button(form, SWT.CHECK);
            tick.setText(LegacyActionTools.escapeMnemonics(plan.method().info().name()));
            tick.setSelection(true);
            GridDataFactory.swtDefaults().span(3, 1).applyTo(tick);
            ticks.add(tick);
        }
        new Label(form, SWT.NONE).setText("True values:");
        truthFile = new Text(form, SWT.BORDER);
        truthFile.addModifyListener(event -> setErrorMessage(null));
        truthFile.setMessage("optional: a table of the unknown, to measure each error");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(truthFile);
        Button browse = new Button(form, SWT.PUSH);
        browse.setText("Browse…");
        browse.addListener(
                SWT.Selection,
                event -> new FileDialog(getShell(), SWT.OPEN).openDialog().ifPresent(truthFile::setText));
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "Compare", true);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    }

    @Override
    protected Point getInitialSize() {
        return getShell().computeSize(convertWidthInCharsToPixels(90), SWT.DEFAULT);
    }

    @Override
    protected void okPressed() {
        List<Plan> chosen = IntStream.range(0, ticks.size())
                .filter(i -> ticks.get(i).getSelection())
                .mapToObj(suited::get)
                .toList();
        String typed = truthFile.getText().strip();
        if (chosen.isEmpty()) {
            setErrorMessage("Tick at least one method.");
            return;
        }
        try {
            Optional<List<Truth>> truths = typed.isEmpty()
                    ? Optional.of(List.of())
                    : CompareHandler.inBackground(
                            "Reading the true values",
                            () -> Truth.read(file, file.path().resolveSibling(UserFiles.path(typed))));
            if (truths.isPresent()) {
                requests = chosen.stream()
                        .map(plan -> Request.trial(file, plan, truths.get()))
                        .toList();
                super.okPressed();
            }
        } catch (InputException e) {
            setErrorMessage(e.getMessage());
        }
    }
}
