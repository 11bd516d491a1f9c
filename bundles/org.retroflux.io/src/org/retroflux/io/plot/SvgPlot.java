package org.retroflux.io.plot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.retroflux.model.quantity.Numbers;

/** Draws a plot as SVG without scripts, styles or ids, so that it stands alone or among others in a page. */
public final class SvgPlot {
    /** A generous mean width of a character, in pixels; SVG cannot measure text. */
    private static final double CHARACTER = 6.8;

    private static final double LEGEND_ROW = 17;
    private static final int MAX_LEGEND = 24;
    private static final int FEW_POINTS = 120;

    private final Markup svg = new Markup();
    private final Plot plot;
    private final Scale x;
    private final Scale y;
    private final double[] yTicks;

    private SvgPlot(Plot plot, int width, int height) {
        this.plot = plot;
        svg.openSvg(plot.title(), width, height);
        Stream<double[]> values = plot.series().stream()
                .flatMap(series -> Stream.of(
                        series.y().estimate(), series.y().lower(), series.y().upper()));
        Scale vertical = Scale.of(plot.y(), values, 0.05);
        yTicks = vertical.ticks(height / 50);
        int widest = Arrays.stream(yTicks)
                .mapToInt(tick -> Ticks.label(tick).length())
                .max()
                .orElse(0);
        double left = Math.max(66, 32 + CHARACTER * widest);
        boolean marked = plot.series().stream().anyMatch(series -> series.style() == Series.Style.MARKS);
        x = Scale.of(plot.x(), plot.series().stream().map(Series::x), marked ? 0.03 : 0)
                .onto(left, width - 18);
        y = vertical.onto(height - 42, legend(heading()) + 8);
    }

    /** The text of an SVG file of this size in pixels. Long series are thinned to what it can show. */
    public static String render(Plot plot, int width, int height) {
        SvgPlot drawing = new SvgPlot(plot, width, height);
        drawing.axes();
        drawing.data();
        return drawing.svg.close("svg").toString();
    }

    /** Draws the title and the note, and gives the y at which they end. */
    private double heading() {
        double bottom = 0;
        if (!plot.title().isEmpty()) {
            bottom += LEGEND_ROW;
            svg.element("text", plot.title(), "x", x.from(), "y", bottom - 2, "font-size", 14, "font-weight", "bold");
        }
        if (!plot.note().isEmpty()) {
            bottom += LEGEND_ROW;
            svg.element("text", plot.note(), "x", x.from(), "y", bottom - 3, "fill", Palette.FAINT);
        }
        return bottom;
    }

    /** Draws the legend from a y downward, and gives the y at which it ends. */
    private double legend(double top) {
        List<Series> named = plot.series().stream()
                .filter(series -> !series.name().isEmpty())
                .toList();
        if (named.isEmpty() || named.size() > MAX_LEGEND) {
            return top;
        }
        double left = x.from();
        double middle = top + LEGEND_ROW / 2 + 2;
        for (Series series : named) {
            String name = Numbers.excerpt(series.name());
            double width = 38 + CHARACTER * name.length();
            if (left > x.from() && left + width > x.to()) {
                left = x.from();
                middle += LEGEND_ROW;
            }
            boolean isLine = series.style() == Series.Style.LINE || series.style() == Series.Style.DASHED;
            String start = "M" + Markup.pixels(left + (isLine ? 0 : 12)) + " " + Markup.pixels(middle);
            stroke(series, start + (isLine ? "h18" : "h0"), 2.5);
            svg.element("text", name, "x", left + 23, "y", middle + 4);
            left += width;
        }
        return middle + LEGEND_ROW / 2 - 4;
    }

    private void axes() {
        for (double tick : x.ticks((int) (x.to() - x.from()) / 80)) {
            double at = x.pixel(tick);
            svg.empty("line", "x1", at, "x2", at, "y1", y.from(), "y2", y.to(), "stroke", Palette.GRID);
            svg.element("text", Ticks.label(tick), "x", at, "y", y.from() + 16, "text-anchor", "middle");
        }
        for (double tick : yTicks) {
            double at = y.pixel(tick);
            Colour colour = tick == 0 ? Palette.GRID.towards(Palette.FAINT, 0.5) : Palette.GRID;
            svg.empty("line", "x1", x.from(), "x2", x.to(), "y1", at, "y2", at, "stroke", colour);
            svg.element("text", Ticks.label(tick), "x", x.from() - 6, "y", at + 4, "text-anchor", "end");
        }
        svg.element(
                "text", plot.x().label(), "x", (x.from() + x.to()) / 2, "y", y.from() + 35, "text-anchor", "middle");
        String upright = "translate(15 " + Markup.pixels((y.from() + y.to()) / 2) + ") rotate(-90)";
        svg.element("text", plot.y().label(), "transform", upright, "text-anchor", "middle");
    }

    private void data() {
        double width = x.to() - x.from();
        double height = y.from() - y.to();
        String frame =
                Stream.of(x.from(), y.to(), width, height).map(Markup::pixels).collect(Collectors.joining(" "));
        // An inner picture clips its content, and unlike a clip path it needs no id.
        svg.open("svg", "x", x.from(), "y", y.to(), "width", width, "height", height, "viewBox", frame);
        for (Series series : plot.series()) {
            if (series.y().hasLimits()) {
                String outline = new Trace(series, x, y).band();
                svg.empty("path", "d", outline, "fill", series.colour().towards(Palette.PAPER, 0.35), "opacity", 0.4);
            }
        }
        for (Series series : plot.series()) {
            stroke(series, new Trace(series, x, y).values(), 1);
        }
        svg.close("svg");
        svg.empty(
                "rect",
                "x",
                x.from(),
                "y",
                y.to(),
                "width",
                width,
                "height",
                height,
                "fill",
                "none",
                "stroke",
                Palette.FAINT);
    }

    /** A dot is a stroke of no length with round ends; the legend magnifies small ones. */
    private void stroke(Series series, String path, double dotSize) {
        double width =
                switch (series.style()) {
                    case LINE, DASHED -> 1.4;
                    case POINTS -> Math.max(2.6 * dotSize, series.x().length <= FEW_POINTS ? 4.2 : 0);
                    case MARKS -> 9;
                };
        svg.empty(
                "path",
                "d",
                path,
                "fill",
                "none",
                "stroke",
                series.colour(),
                "stroke-width",
                width,
                "stroke-linecap",
                "round",
                "stroke-linejoin",
                "round",
                "stroke-dasharray",
                series.style() == Series.Style.DASHED ? "5 4" : "none",
                "opacity",
                series.style() == Series.Style.POINTS ? 0.6 : 1);
    }
}
