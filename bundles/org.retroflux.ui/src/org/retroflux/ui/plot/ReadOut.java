package org.retroflux.ui.plot;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.retroflux.ui.look.Theme;

/** The box that says what is under a cursor. */
public final class ReadOut {
    private static final int PADDING = 4;

    private ReadOut() {}

    /** Paints the text at the top of an area, or at its bottom where it would hide the spot that it is about. */
    public static void paint(GC gc, Theme theme, String text, Point spot, Point area) {
        if (text.isEmpty()) {
            return;
        }
        TextLayout lines = new TextLayout(gc.getDevice());
        lines.setFont(JFaceResources.getDialogFont());
        lines.setText(text);
        lines.setWidth(lines.getBounds().width + 3 * PADDING > area.x ? Math.max(area.x - 3 * PADDING, 1) : -1);
        Rectangle extent = lines.getBounds();
        int width = extent.width + 2 * PADDING;
        int height = extent.height + PADDING;
        int left = Math.max(0, Math.min(spot.x - width / 2, area.x - width - 1));
        int top = spot.y < 3 * height ? area.y - height - PADDING : PADDING;
        gc.setBackground(theme.background());
        gc.fillRectangle(left, top, width, height);
        gc.setForeground(theme.muted());
        gc.drawRectangle(left, top, width, height);
        gc.setForeground(theme.text());
        lines.draw(gc, left + PADDING, top + PADDING / 2);
        lines.dispose();
    }
}
