package org.retroflux.io.drawing;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.retroflux.core.method.Option;
import org.retroflux.io.plot.Markup;
import org.retroflux.io.plot.Palette;

/** Paints a drawing as SVG. */
public final class SvgDrawing {
    private SvgDrawing() {}

    /** The text of an SVG file, which may also stand within a page. */
    public static String render(Drawing drawing) {
        Markup svg = new Markup().openSvg("The set-up", drawing.width(), drawing.height());
        for (Shape shape : drawing.shapes()) {
            switch (shape) {
                case Shape.Area area ->
                    svg.empty("polygon", "points", text(area.points()), "fill", area.fill(), "stroke", Palette.FAINT);
                case Shape.Stroke line ->
                    svg.empty(
                            "polyline",
                            "points",
                            text(line.points()),
                            "fill",
                            "none",
                            "stroke",
                            line.colour(),
                            "stroke-width",
                            line.width(),
                            "stroke-linecap",
                            "round");
                case Shape.Dot dot ->
                    svg.empty(
                            "circle",
                            "cx",
                            dot.x(),
                            "cy",
                            dot.y(),
                            "r",
                            dot.radius(),
                            "fill",
                            dot.colour(),
                            "stroke",
                            dot.hasRim() ? Palette.PAPER : "none");
                case Shape.Label label ->
                    svg.element(
                            "text",
                            label.text(),
                            "x",
                            label.x(),
                            "y",
                            label.y(),
                            "fill",
                            label.colour(),
                            "text-anchor",
                            Option.word(label.anchor()));
            }
        }
        return svg.close("svg").toString();
    }

    private static String text(double[] points) {
        return Arrays.stream(points).mapToObj(Markup::pixels).collect(Collectors.joining(" "));
    }
}
