package org.retroflux.ui.editor.drawing;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.retroflux.io.drawing.Shape;
import org.retroflux.io.plot.Colour;
import org.retroflux.io.plot.Palette;
import org.retroflux.model.Case;
import org.retroflux.model.Geometry;
import org.retroflux.ui.look.Theme;

/** Paints a sheet in a theme's colours, with the selected element, unless that is null, set off. */
record Painter(GC gc, Theme theme, Sheet sheet, EObject selection) {
    /** The height of a line of the drawing's text, whose letters are 12 pixels high. */
    private static final double LINE = 15;

    private static final int HALO_ALPHA = 70;

    /** Paints an empty, framed canvas. */
    static void clear(GC gc, Theme theme, Point size) {
        gc.setBackground(theme.background());
        gc.fillRectangle(0, 0, size.x, size.y);
        gc.setForeground(theme.grid());
        gc.drawRectangle(0, 0, size.x - 1, size.y - 1);
    }

    void paint() {
        FontData face = JFaceResources.getDialogFont().getFontData()[0];
        gc.setFont(JFaceResources.getDialogFont());
        double points =
                face.getHeight() * LINE * sheet.zoom() / gc.getFontMetrics().getHeight();
        Font font = new Font(gc.getDevice(), face.getName(), Math.max((int) Math.round(points), 1), SWT.NORMAL);
        gc.setFont(font);
        gc.setAntialias(SWT.ON);
        gc.setLineCap(SWT.CAP_ROUND);
        for (Shape shape : sheet.drawing().shapes()) {
            if (shape.element() == selection && !(selection instanceof Case || selection instanceof Geometry)) {
                gc.setAlpha(HALO_ALPHA);
                halo(shape);
                gc.setAlpha(255);
            }
            paint(shape);
        }
        gc.setFont(null);
        font.dispose();
    }

    private void halo(Shape shape) {
        gc.setForeground(theme.series(0));
        gc.setBackground(theme.series(0));
        switch (shape) {
            case Shape.Area area -> trace(area.points(), true, 7);
            case Shape.Dot dot -> disc(dot, dot.radius() + 5);
            case Shape.Label label -> {
                Point corner = corner(label);
                Point extent = gc.stringExtent(label.text());
                gc.fillRoundRectangle(corner.x - 3, corner.y + 1, extent.x + 6, extent.y - 1, 6, 6);
            }
            case Shape.Stroke line -> {
                // its label is enough, and halos of lines that meet would add up
            }
        }
    }

    private void paint(Shape shape) {
        switch (shape) {
            case Shape.Area area -> {
                gc.setBackground(colour(theme == Theme.DARK ? area.fill().towards(Colour.of(0), 0.68) : area.fill()));
                Path outline = path(area.points(), true);
                gc.fillPath(outline);
                outline.dispose();
                gc.setForeground(theme.muted());
                trace(area.points(), true, 1);
            }
            case Shape.Stroke line -> {
                gc.setForeground(ink(line.colour()));
                trace(line.points(), false, line.width());
            }
            case Shape.Dot dot -> {
                gc.setBackground(theme.background());
                disc(dot, dot.hasRim() ? dot.radius() + 1 : 0);
                gc.setBackground(ink(dot.colour()));
                disc(dot, dot.radius());
            }
            case Shape.Label label -> {
                gc.setForeground(ink(label.colour()));
                gc.drawString(label.text(), corner(label).x, corner(label).y, true);
            }
        }
    }

    private Point corner(Shape.Label label) {
        double start =
                x(label.x()) - gc.stringExtent(label.text()).x * label.anchor().ordinal() / 2.0;
        return new Point(
                (int) Math.round(start),
                Math.round(y(label.y())) - gc.getFontMetrics().getAscent());
    }

    private void disc(Shape.Dot dot, double radius) {
        float size = (float) (radius * sheet.zoom());
        Path circle = new Path(gc.getDevice());
        circle.addArc(x(dot.x()) - size, y(dot.y()) - size, 2 * size, 2 * size, 0, 360);
        gc.fillPath(circle);
        circle.dispose();
    }

    private void trace(double[] points, boolean closed, double width) {
        gc.setLineAttributes(new LineAttributes((float) (width * sheet.zoom()), SWT.CAP_ROUND, SWT.JOIN_ROUND));
        Path line = path(points, closed);
        gc.drawPath(line);
        line.dispose();
    }

    private Path path(double[] points, boolean closed) {
        Path path = new Path(gc.getDevice());
        path.moveTo(x(points[0]), y(points[1]));
        for (int i = 2; i < points.length; i += 2) {
            path.lineTo(x(points[i]), y(points[i + 1]));
        }
        if (closed) {
            path.close();
        }
        return path;
    }

    private float x(double x) {
        return (float) (sheet.left() + sheet.zoom() * x);
    }

    private float y(double y) {
        return (float) (sheet.top() + sheet.zoom() * y);
    }

    /** The drawing's colours are meant for white paper. */
    private Color ink(Colour colour) {
        if (colour.equals(Palette.INK)) {
            return theme.text();
        }
        if (colour.equals(Palette.FAINT)) {
            return theme.muted();
        }
        return colour(theme == Theme.DARK ? colour.towards(Palette.PAPER, 0.35) : colour);
    }

    private static Color colour(Colour colour) {
        return new Color(colour.red(), colour.green(), colour.blue());
    }
}
