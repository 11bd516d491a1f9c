package org.retroflux.ui.results.live;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;
import org.retroflux.core.InputException;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.io.results.UserFiles;
import org.retroflux.studies.live.Watch;
import org.retroflux.ui.plot.PlotCanvas;

/** Charts the estimate of a running test. Closing it stops the watch. */
public final class LiveView extends ViewPart {
    public static final String ID = "org.retroflux.ui.results.live";

    /** The chart is fetched at this pace, however fast the readings come. */
    private static final int REFRESH_MILLIS = 200;

    private Optional<CaseFile> file = Optional.empty();
    private Optional<WatchJob> job = Optional.empty();
    private List<RecentEstimates> shown = List.of();
    private Text record;
    private Text earlier;
    private Text lag;
    private Button start;
    private Combo output;
    private Label status;
    private PlotCanvas canvas;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.swtDefaults().applyTo(parent);
        Composite form = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(6).applyTo(form);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(form);
        record = fileField(form, "Logger file:", "the file that is being written");
        lag = field(form, "Lag (s):", "automatic");
        start = new Button(form, SWT.PUSH);
        start.setText("Start");
        start.setEnabled(false);
        start.addListener(SWT.Selection, event -> startOrStop());
        earlier = fileField(form, "Tune on:", "optional: the record of an earlier test");
        new Label(form, SWT.NONE).setText("Chart:");
        output = new Combo(form, SWT.READ_ONLY);
        output.addListener(SWT.Selection, event -> draw());
        GridDataFactory.fillDefaults().span(2, 1).hint(260, SWT.DEFAULT).applyTo(output);
        status = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(status);
        canvas = new PlotCanvas(parent);
        canvas.setVisible(false);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        say("Open a case, and choose Study > Watch a Test.");
    }

    private static Text field(Composite form, String label, String hint) {
        new Label(form, SWT.NONE).setText(label);
        Text text = new Text(form, SWT.BORDER);
        text.setMessage(hint);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).applyTo(text);
        return text;
    }

    private static Text fileField(Composite form, String label, String hint) {
        Text text = field(form, label, hint);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(text);
        Button browse = new Button(form, SWT.PUSH);
        browse.setText("Browse…");
        browse.addListener(
                SWT.Selection,
                event -> new FileDialog(form.getShell(), SWT.OPEN).openDialog().ifPresent(text::setText));
        return text;
    }

    /** Takes the case, as it is now, for the next start. A watch that is running goes on. */
    public void offer(CaseFile edited) {
        file = Optional.of(edited.copy());
        start.setEnabled(true);
        if (job.isEmpty()) {
            edited.root().getRecords().stream()
                    .findFirst()
                    .ifPresent(own -> record.setText(Objects.toString(own.getFile(), "")));
            say("Choose the file that the logger writes for " + edited.path().getFileName() + ", and press Start.");
        }
    }

    private void startOrStop() {
        if (job.isPresent()) {
            job.get().cancel();
            return;
        }
        try {
            Watch.Settings settings = new Watch.Settings(
                    seconds(lag.getText().strip()),
                    OptionalInt.empty(),
                    earlier.getText().isBlank() ? Optional.empty() : Optional.of(existing(earlier)));
            job = Optional.of(new WatchJob(file.orElseThrow(), existing(record), settings));
        } catch (InputException e) {
            say(e.getMessage());
            return;
        }
        start.setText("Stop");
        output.removeAll();
        canvas.setVisible(false);
        job.orElseThrow().schedule();
        refresh();
    }

    private static OptionalDouble seconds(String typed) {
        if (!typed.matches("|\\d+(\\.\\d*)?|\\.\\d+")) {
            throw new InputException("Lag", "it is no time of 0 or more", "Give one such as 1.5, or leave it empty.");
        }
        return typed.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(typed));
    }

    private Path existing(Text field) {
        Path path = file.orElseThrow()
                .path()
                .resolveSibling(UserFiles.path(field.getText().strip()));
        if (!Files.isRegularFile(path)) {
            throw new InputException(path.toString(), "there is no such file", "Choose one with Browse.");
        }
        return path;
    }

    private void refresh() {
        if (canvas.isDisposed()) {
            return;
        }
        WatchJob running = job.orElseThrow();
        boolean ended = running.getState() == Job.NONE;
        say(running.status());
        if (running.recent() != shown) {
            shown = running.recent();
            draw();
        }
        if (ended) {
            job = Optional.empty();
            start.setText("Start");
        } else {
            canvas.getDisplay().timerExec(REFRESH_MILLIS, this::refresh);
        }
    }

    private void draw() {
        if (shown.isEmpty()) {
            return;
        }
        if (output.getItemCount() == 0) {
            shown.forEach(one -> output.add(one.title()));
            output.select(0);
        }
        canvas.show(shown.get(output.getSelectionIndex()).plot());
        canvas.setVisible(true);
    }

    private void say(String text) {
        String escaped = LegacyActionTools.escapeMnemonics(text);
        if (!escaped.equals(status.getText())) {
            status.setText(escaped);
            status.requestLayout();
        }
    }

    @Override
    public void setFocus() {
        record.setFocus();
    }

    @Override
    public void dispose() {
        job.ifPresent(Job::cancel);
        super.dispose();
    }
}
