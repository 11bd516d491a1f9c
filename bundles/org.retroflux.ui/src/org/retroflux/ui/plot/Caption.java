package org.retroflux.ui.plot;

import java.util.List;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.retroflux.ui.look.Theme;

/** The title, the legend and the note above a plot. They flow like words, so a narrow view clips nothing. */
public final class Caption extends Canvas {
    private static final int MARGIN = 8;
    private static final int SWATCH = 20;
    private static final int MOST_ENTRIES = 16;

    private String title = "";
    private String note = "";
    private List<Trace> legend = List.of();

    public Caption(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        Theme.exempt(this);
        addPaintListener(event -> {
            event.gc.setBackground(Theme.of(this).background());
            event.gc.fillRectangle(getClientArea());
            flow(event.gc, getSize().x, true);
        });
    }

    public void show(String newTitle, String newNote, List<Trace> traces) {
        title = newTitle;
        note = newNote;
        legend = traces;
        redraw();
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        GC gc = new GC(this);
        int width = widthHint == SWT.DEFAULT ? 400 : widthHint;
        int height = flow(gc, width, false);
        gc.dispose();
        return new Point(width, height);
    }

    /** Lays the parts out, paints them if asked to, and returns their height. */
    private int flow(GC gc, int width, boolean paint) {
        Theme theme = Theme.of(this);
        gc.setAntialias(SWT.ON);
        Pen pen = new Pen(gc, width, paint);
        gc.setForeground(theme.text());
        gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        pen.paragraph(title);
        gc.setFont(JFaceResources.getDialogFont());
        gc.setForeground(theme.muted());
        pen.paragraph(note);
        for (Trace trace : legend.subList(0, Math.min(legend.size(), MOST_ENTRIES))) {
            Point at = pen.reserve(SWATCH + 4 + gc.stringExtent(trace.name()).x + 14);
            if (paint) {
                paintSwatch(gc, theme.series(trace.colour()), trace.style(), at.x, at.y + pen.lineHeight / 2);
                gc.setForeground(theme.text());
                gc.drawString(trace.name(), at.x + SWATCH + 4, at.y, true);
            }
        }
        pen.paragraph(legend.size() > MOST_ENTRIES ? "and " + (legend.size() - MOST_ENTRIES) + " more" : "");
        return pen.y;
    }

    private static void paintSwatch(GC gc, Color colour, Trace.Style style, int x, int y) {
        gc.setForeground(colour);
        gc.setBackground(colour);
        gc.setLineWidth(2);
        if (style == Trace.Style.LINE || style == Trace.Style.MARKED) {
            gc.drawLine(x, y, x + SWATCH, y);
        }
        if (style != Trace.Style.LINE) {
            TraceShape.paintMark(gc, style, x + SWATCH / 2, y);
        }
    }

    private static final class Pen {
        private final GC gc;
        private final int width;
        private final boolean paint;
        private final int lineHeight;
        private int x = MARGIN;
        private int y = MARGIN / 2;

        Pen(GC gc, int width, boolean paint) {
            this.gc = gc;
            this.width = width;
            this.paint = paint;
            gc.setFont(JFaceResources.getDialogFont());
            lineHeight = gc.getFontMetrics().getHeight() + 2;
        }

        Point reserve(int length) {
            if (x + length > width) {
                endLine();
            }
            x += length;
            return new Point(x - length, y);
        }

        void paragraph(String text) {
            for (String word : text.isEmpty() ? new String[0] : text.split(" ")) {
                Point at = reserve(gc.stringExtent(word + " ").x);
                if (paint) {
                    gc.drawString(word, at.x, at.y, true);
                }
            }
            endLine();
        }

        private void endLine() {
            y += x > MARGIN ? lineHeight : 0;
            x = MARGIN;
        }
    }
}
