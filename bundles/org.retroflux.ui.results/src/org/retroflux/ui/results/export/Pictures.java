package org.retroflux.ui.results.export;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Control;
import org.retroflux.core.result.Band;
import org.retroflux.io.plot.Axis;
import org.retroflux.io.plot.Palette;
import org.retroflux.io.plot.Series;
import org.retroflux.io.plot.SvgPlot;
import org.retroflux.io.results.Content;
import org.retroflux.ui.plot.Plot;
import org.retroflux.ui.plot.PlotAxis;
import org.retroflux.ui.plot.Span;
import org.retroflux.ui.plot.Trace;
import org.retroflux.ui.units.Unit;

/** Pictures of a page, with the zoom and the units that it has on the screen. */
final class Pictures {
    private static final int SVG_WIDTH = 800;
    private static final int SVG_HEIGHT = 500;

    private Pictures() {}

    static Content png(Control control) {
        Image image = new Image(control.getDisplay(), control.getSize().x, control.getSize().y);
        GC gc = new GC(image);
        control.print(gc);
        gc.dispose();
        // Under GTK, printing leaves parts of the control blank on the screen.
        control.redraw(0, 0, control.getSize().x, control.getSize().y, true);
        ImageLoader writer = new ImageLoader();
        writer.data = new ImageData[] {image.getImageData(control.getMonitor().getZoom())};
        image.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        writer.save(bytes, SWT.IMAGE_PNG);
        return bytes::writeTo;
    }

    static Content svg(Plot plot, Span across, Span up) {
        return output -> {
            List<Series> series =
                    plot.traces().stream().map(trace -> series(plot, trace)).toList();
            String svg = SvgPlot.render(
                    new org.retroflux.io.plot.Plot(
                            plot.title(), plot.note(), axis(plot.x(), across), axis(plot.y(), up), series),
                    SVG_WIDTH,
                    SVG_HEIGHT);
            Content.of(svg).writeTo(output);
        };
    }

    private static Axis axis(PlotAxis axis, Span span) {
        DoubleUnaryOperator shown = position -> axis.logarithmic() ? Math.pow(10, position) : position;
        return new Axis(
                axis.heading(), axis.logarithmic(), shown.applyAsDouble(span.from()), shown.applyAsDouble(span.to()));
    }

    private static Series series(Plot plot, Trace trace) {
        Unit unit = plot.y().unit();
        Band y = trace.y();
        Series.Style style =
                switch (trace.style()) {
                    case LINE, MARKED -> trace.x().length == 1 ? Series.Style.POINTS : Series.Style.LINE;
                    case DOTS -> Series.Style.POINTS;
                    case RING -> Series.Style.MARKS;
                };
        return new Series(
                plot.legend().contains(trace) ? trace.name() : "",
                plot.x().unit().fromSi(trace.x()),
                new Band(unit.fromSi(y.estimate()), unit.fromSi(y.lower()), unit.fromSi(y.upper())),
                style,
                Palette.series(trace.colour()));
    }
}
