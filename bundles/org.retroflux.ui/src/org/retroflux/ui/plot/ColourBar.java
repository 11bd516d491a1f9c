package org.retroflux.ui.plot;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.retroflux.io.plot.Ticks;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.ui.look.Theme;

/** The key to a colour scale, to stand at the right of a picture. */
public final class ColourBar extends Canvas {
    private static final int BAR = 14;
    private static final int GAP = 6;
    private static final int TICK_SPACING = 50;

    private Optional<ColourScale> scale = Optional.empty();

    public ColourBar(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        Theme.exempt(this);
        addPaintListener(event -> paint(event.gc));
    }

    /** Without a scale the bar takes no room. */
    public void show(Optional<ColourScale> newScale) {
        scale = newScale;
        redraw();
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        GC gc = new GC(this);
        gc.setFont(JFaceResources.getDialogFont());
        int width = scale.map(shown -> Math.max(
                                gc.stringExtent(shown.axis().unit().symbol()).x,
                                BAR
                                        + GAP
                                        + Arrays.stream(ticks(shown, 10))
                                                .mapToInt(tick -> gc.stringExtent(label(tick)).x)
                                                .max()
                                                .orElse(0))
                        + 2 * GAP)
                .orElse(0);
        gc.dispose();
        return new Point(width, TICK_SPACING);
    }

    private void paint(GC gc) {
        Theme theme = Theme.of(this);
        gc.setBackground(theme.background());
        gc.fillRectangle(getClientArea());
        if (scale.isEmpty()) {
            return;
        }
        ColourScale shown = scale.get();
        gc.setFont(JFaceResources.getDialogFont());
        int line = gc.getFontMetrics().getHeight();
        int top = 2 * line;
        int height = Math.max(getSize().y - top - line, 1);
        for (int row = 0; row < height; row++) {
            gc.setBackground(Theme.colour(shown.colourAt(1 - (row + 0.5) / height)));
            gc.fillRectangle(GAP, top + row, BAR, 1);
        }
        gc.setForeground(theme.text());
        gc.drawString(shown.axis().unit().symbol(), GAP, GAP / 2, true);
        gc.setForeground(theme.muted());
        for (double tick : ticks(shown, Math.clamp(height / TICK_SPACING, 2, 10))) {
            int y = top + (int) ((shown.span().to() - tick) / shown.span().length() * (height - 1));
            gc.drawLine(GAP + BAR, y, GAP + BAR + 3, y);
            gc.drawString(label(tick), 2 * GAP + BAR, y - line / 2, true);
        }
    }

    private static double[] ticks(ColourScale scale, int count) {
        return Ticks.linear(scale.span().from(), scale.span().to(), count);
    }

    private static String label(double tick) {
        return Numbers.format(tick, 10);
    }
}
