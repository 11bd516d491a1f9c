package org.retroflux.ui.plot;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Rectangle;
import org.retroflux.ui.look.Theme;

/** A trace as one viewport shows it. SWTChart's own series have neither bands nor gaps, so we draw ours. */
final class TraceShape {
    private static final int BAND_ALPHA = 60;
    private static final int DOT_ALPHA = 110;
    private static final int MOST_MARKS = 300;
    private static final int FEW_DOTS = 120;
    private static final int MOST_DOTS = 3000;

    /** With more corners than this for each column of pixels, a line is a blur that is quicker drawn as bars. */
    private static final int MOST_CORNERS_PER_COLUMN = 2;

    private final Trace trace;
    private final Viewport view;
    private final List<float[]> band;
    private final List<float[]> line;
    private final List<Rectangle> dots;
    private final boolean blurred;

    TraceShape(Trace trace, Viewport view) {
        this.trace = trace;
        boolean crowded = trace.style() == Trace.Style.DOTS && trace.x().length > MOST_DOTS;
        band = Thinning.band(trace.x(), trace.y(), view);
        line = trace.style() == Trace.Style.DOTS
                ? List.of()
                : Thinning.line(trace.x(), trace.y().estimate(), view);
        dots = crowded ? Thinning.dots(trace.x(), trace.y().estimate(), view) : List.of();
        this.view = view;
        blurred = line.stream().mapToInt(piece -> piece.length / 2).sum() > MOST_CORNERS_PER_COLUMN * view.width();
    }

    void paintBand(GC gc, Theme theme) {
        Path path = new Path(gc.getDevice());
        for (float[] polygon : band) {
            follow(path, polygon);
            path.close();
        }
        gc.setBackground(theme.series(trace.colour()));
        gc.setAlpha(BAND_ALPHA);
        gc.setFillRule(SWT.FILL_WINDING);
        gc.fillPath(path);
        gc.setAlpha(255);
        path.dispose();
    }

    void paintValues(GC gc, Theme theme) {
        gc.setForeground(theme.series(trace.colour()));
        gc.setBackground(theme.series(trace.colour()));
        gc.setLineAttributes(new LineAttributes(1.6f, SWT.CAP_FLAT, SWT.JOIN_ROUND));
        if (trace.style() == Trace.Style.DOTS) {
            paintDots(gc);
        }
        for (float[] piece : line) {
            if (trace.style() != Trace.Style.RING) {
                paintLine(gc, piece);
            }
            boolean marked = trace.style() != Trace.Style.LINE && trace.x().length <= MOST_MARKS;
            for (int i = 0; i < piece.length && (marked || piece.length == 2); i += 2) {
                paintMark(gc, trace.style(), Math.round(piece[i]), Math.round(piece[i + 1]));
            }
        }
    }

    static void paintMark(GC gc, Trace.Style style, int x, int y) {
        if (style == Trace.Style.RING) {
            gc.drawOval(x - 6, y - 6, 12, 12);
        } else {
            gc.fillOval(x - 3, y - 3, 6, 6);
        }
    }

    private void paintDots(GC gc) {
        gc.setAlpha(trace.x().length <= FEW_DOTS ? 2 * DOT_ALPHA : DOT_ALPHA);
        dots.forEach(gc::fillRectangle);
        for (int i = 0; i < trace.x().length && trace.x().length <= MOST_DOTS; i++) {
            float x = view.x(trace.x()[i]);
            float y = view.y(trace.y().estimate()[i]);
            if (!Float.isNaN(x + y)) {
                gc.fillOval(Math.round(x - 2.5f), Math.round(y - 2.5f), 5, 5);
            }
        }
        gc.setAlpha(255);
    }

    private void paintLine(GC gc, float[] piece) {
        if (!blurred) {
            Path path = new Path(gc.getDevice());
            follow(path, piece);
            gc.drawPath(path);
            path.dispose();
            return;
        }
        for (int i = 2; i < piece.length; i += 2) {
            int left = (int) piece[i - 2];
            int top = (int) Math.min(piece[i - 1], piece[i + 1]);
            if (Math.abs((int) piece[i] - left) <= 1) {
                gc.fillRectangle(left, top - 1, 2, (int) Math.abs(piece[i + 1] - piece[i - 1]) + 2);
            } else {
                gc.drawLine(left, (int) piece[i - 1], (int) piece[i], (int) piece[i + 1]);
            }
        }
    }

    private static void follow(Path path, float[] points) {
        path.moveTo(points[0], points[1]);
        for (int i = 2; i < points.length; i += 2) {
            path.lineTo(points[i], points[i + 1]);
        }
    }
}
