package org.retroflux.ui.plot;

import java.util.Arrays;
import java.util.function.Consumer;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.retroflux.ui.look.Theme;

/** The SWTChart under a plot: axes, ticks and grid, and the area between them. */
final class Axes {
    private static final int TICK_SPACING_ACROSS = 80;
    private static final int TICK_SPACING_UP = 45;

    private final Chart chart;

    Axes(Composite parent) {
        chart = new Chart(parent, Chart.NO_AXIS_POSITION_UPDATE);
        // A blank title is the only way to keep the top tick's label from being cut off.
        Font tiny = FontDescriptor.createFrom(parent.getFont()).setHeight(1).createFont(parent.getDisplay());
        parent.addListener(SWT.Dispose, event -> tiny.dispose());
        chart.getTitle().setText("\u00a0");
        chart.getTitle().setFont(tiny);
        chart.getLegend().setVisible(false);
        Theme.exempt(chart);
        Theme.exempt(area());
        for (IAxis axis : chart.getAxisSet().getAxes()) {
            axis.getTitle().setFont(JFaceResources.getDialogFont());
            axis.getTick().setFont(JFaceResources.getDialogFont());
            axis.getGrid().setStyle(LineStyle.SOLID);
        }
    }

    Control control() {
        return chart;
    }

    Control area() {
        return chart.getPlotArea().getControl();
    }

    void onPaint(Consumer<GC> painter) {
        chart.getPlotArea().addCustomPaintListener(event -> painter.accept(event.gc));
    }

    void colour(Theme theme) {
        chart.setBackground(theme.background());
        chart.getPlotArea().setBackground(theme.background());
        for (IAxis axis : chart.getAxisSet().getAxes()) {
            axis.getTitle().setForeground(theme.text());
            axis.getTick().setForeground(theme.muted());
            axis.getGrid().setForeground(theme.grid());
        }
    }

    void show(Plot plot, Span across, Span up) {
        Point size = area().getSize();
        chart.suspendUpdate(true);
        set(chart.getAxisSet().getXAxis(0), plot.x(), across, size.x, TICK_SPACING_ACROSS);
        set(chart.getAxisSet().getYAxis(0), plot.y(), up, size.y, TICK_SPACING_UP);
        if (!fitsUpright(plot.y().heading())) {
            chart.getAxisSet()
                    .getYAxis(0)
                    .getTitle()
                    .setText(inTwoLines(plot.y().heading()));
        }
        if (countsInWholeNumbers(plot)) {
            spaceTicksByOne(chart.getAxisSet().getXAxis(0), across, size.x);
        }
        chart.suspendUpdate(false);
        chart.redraw();
    }

    /** Iterations and sensors have no halves. */
    private static boolean countsInWholeNumbers(Plot plot) {
        return plot.x().unit().symbol().isEmpty()
                && !plot.x().logarithmic()
                && plot.traces().stream()
                        .flatMapToDouble(trace -> Arrays.stream(trace.x()))
                        .allMatch(x -> x == Math.rint(x));
    }

    private static void spaceTicksByOne(IAxis axis, Span span, int pixels) {
        axis.getTick()
                .setTickMarkStepHint(Math.max(axis.getTick().getTickMarkStepHint(), (int) (pixels / span.length())));
    }

    private static String inTwoLines(String text) {
        int space = text.indexOf(' ', text.length() * 2 / 5);
        return space < 0 ? text : text.substring(0, space) + "\n" + text.substring(space + 1);
    }

    private boolean fitsUpright(String text) {
        GC gc = new GC(chart);
        gc.setFont(JFaceResources.getDialogFont());
        int length = gc.stringExtent(text).x;
        gc.dispose();
        return length <= area().getSize().y;
    }

    private static void set(IAxis axis, PlotAxis shown, Span span, int pixels, int spacing) {
        axis.getTitle().setText(shown.heading());
        // SWTChart's logarithmic scale has nine ticks to a decade. That suits about one; else we scale the exponents.
        boolean everyDigit = shown.logarithmic() && span.length() > 0.4 && span.length() < 2;

        axis.getTick().setFormat(new TickFormat(shown.logarithmic() && !everyDigit));
        axis.getTick().setTickMarkStepHint(spacing);
        if (shown.logarithmic() && span.length() >= 2) {
            spaceTicksByOne(axis, span, pixels);
        }
        axis.enableLogScale(false);
        axis.setRange(
                everyDigit
                        ? new Range(Math.pow(10, span.from()), Math.pow(10, span.to()))
                        : new Range(span.from(), span.to()));
        axis.enableLogScale(everyDigit);
    }
}
