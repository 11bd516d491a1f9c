package org.retroflux.ui.results.views;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.retroflux.ui.look.Icon;
import org.retroflux.ui.look.Theme;
import org.retroflux.ui.results.history.OpenRun;
import org.retroflux.ui.results.running.Entry;

/** Failures and warnings, in full and directly above the plot. Many scroll, so that the plot keeps its room. */
final class Notices extends Composite {
    private static final double GREATEST_SHARE = 0.22;
    private static final int MARGIN = 5;

    private final Label icon;
    private final StyledText text;
    private boolean failed;

    Notices(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(MARGIN, MARGIN)
                .spacing(MARGIN, 0)
                .applyTo(this);
        icon = new Label(this, SWT.NONE);
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
        text = new StyledText(this, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text.setAlwaysShowScrollBars(false);
        text.setCaret(null);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(text);
        Stream.of(this, icon, text).forEach(Theme::exempt);
        addPaintListener(event -> colour());
    }

    void show(List<Entry> selection, PageLoader.Loaded loaded) {
        List<String> lines = new ArrayList<>(loaded.faults());
        failed = !lines.isEmpty();
        for (Entry entry : selection) {
            if (entry instanceof Entry.Failed failure) {
                lines.add("Run " + failure.number() + (failure.cancelled() ? ": " : " failed. ") + failure.message());
                failed |= !failure.cancelled();
            }
        }
        for (OpenRun run : loaded.runs()) {
            run.outcome()
                    .warnings()
                    .forEach(
                            warning -> lines.add((selection.size() > 1 ? run.label() + ": " : "") + warning.message()));
        }
        // The count tells the reader that there is more to scroll to.
        String words = IntStream.range(0, lines.size())
                .mapToObj(i -> (lines.size() > 1 ? (i + 1) + " of " + lines.size() + ". " : "") + lines.get(i))
                .collect(Collectors.joining("\n"));
        Rows.show(this, !lines.isEmpty());
        if (!words.equals(text.getText())) {
            text.setText(words);
            icon.setImage((failed ? Icon.ERROR : Icon.WARNING).image());
            colour();
            getParent().layout(true, true);
        }
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        int width = Math.max(getParent().getClientArea().width, 200);
        int room =
                width - 3 * MARGIN - icon.computeSize(SWT.DEFAULT, SWT.DEFAULT).x - text.computeTrim(0, 0, 0, 0).width;
        int lines = Math.max(
                2, (int) ((failed ? 3 : 1) * GREATEST_SHARE * getParent().getSize().y / text.getLineHeight()));
        TextLayout wrapped = new TextLayout(getDisplay());
        wrapped.setFont(text.getFont());
        wrapped.setText(text.getText());
        wrapped.setWidth(room - text.getVerticalBar().getSize().x);
        int height = Math.min(wrapped.getLineCount(), lines) * text.getLineHeight();
        wrapped.dispose();
        return new Point(widthHint, height + 2 * MARGIN + 1);
    }

    private void colour() {
        Theme theme = Theme.of(this);
        Color background = failed ? theme.errorBackground() : theme.warningBackground();
        if (!background.equals(text.getBackground())) {
            Stream.of(this, icon, text).forEach(control -> control.setBackground(background));
            text.setForeground(theme.text());
        }
    }
}
