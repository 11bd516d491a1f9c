package org.retroflux.ui.results.views;

import java.util.List;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ProgressBar;
import org.retroflux.ui.results.running.RunJob;

/** What the current run is doing, and the button that stops it. */
final class ProgressStrip extends Composite {
    private static final int TICKS = 1000;

    private final CLabel stage;
    private final ProgressBar bar;

    ProgressStrip(Composite parent, Runnable cancel) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(5, 3).applyTo(this);
        stage = new CLabel(this, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(stage);
        bar = new ProgressBar(this, SWT.SMOOTH);
        bar.setMaximum(TICKS);
        GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(bar);
        Button button = new Button(this, SWT.PUSH);
        button.setText("Cancel");
        button.addListener(SWT.Selection, event -> cancel.run());
    }

    void show(List<RunJob> jobs) {
        Rows.show(this, !jobs.isEmpty());
        if (!jobs.isEmpty()) {
            String waiting = jobs.size() > 1 ? " (" + (jobs.size() - 1) + " more to come)" : "";
            stage.setText(LegacyActionTools.escapeMnemonics(jobs.getFirst().stage()) + waiting);
            bar.setSelection((int) (jobs.getFirst().done() * TICKS));
        }
    }
}
