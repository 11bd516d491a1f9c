package org.retroflux.io.scene;

import java.util.Arrays;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.retroflux.io.plot.Colour;
import org.retroflux.io.plot.Markup;
import org.retroflux.io.plot.Palette;
import org.retroflux.io.plot.Prefix;
import org.retroflux.io.plot.Ramp;
import org.retroflux.io.plot.Ticks;
import org.retroflux.model.quantity.Numbers;

/** Draws a scene as SVG for a page: the body as a PNG within it, and all else as shapes and text. */
public final class SvgScene {
    private static final int OVERSAMPLING = 2;
    private static final int HEADING = 38;
    private static final int FOOT = 18;
    private static final int KEY_WIDTH = 86;
    private static final int KEY_STEPS = 48;
    private static final int LOWEST = 130;
    private static final int HIGHEST = 360;
    private static final int MAX_NAMED = 8;

    private final Markup svg = new Markup();
    private final Scene scene;
    private final int width;
    private final int height;
    private final Camera camera;
    private final UnaryOperator<Vector> projection;

    /** The colours of values from one limit to another, in SI. */
    public record Shades(double min, double max, Ramp ramp, String unit) {
        /** The shades that cover some values. */
        public static Shades over(double[] values, Ramp ramp, String unit) {
            DoubleSummaryStatistics range =
                    Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
            double reach = range.getCount() == 0 ? 0 : Math.max(-range.getMin(), range.getMax());
            if (reach == 0) {
                return new Shades(-1, 1, ramp, unit);
            }
            double pad = range.getMax() - range.getMin() > 1e-9 * reach ? 0 : 0.05 * reach;
            return ramp == Ramp.ABOUT_ZERO
                    ? new Shades(-reach, reach, ramp, unit)
                    : new Shades(range.getMin() - pad, range.getMax() + pad, ramp, unit);
        }

        int colour(double value) {
            return ramp.colourAt((value - min) / (max - min));
        }
    }

    private SvgScene(Scene scene, int width) {
        this.scene = scene;
        this.width = width;
        camera = Camera.facing(scene);
        UnaryOperator<Vector> tallest = camera.projection(scene, width, HIGHEST);
        DoubleSummaryStatistics rows = scene.surface().vertices().stream()
                .map(tallest)
                .mapToDouble(Vector::y)
                .summaryStatistics();
        height = (int) Math.clamp(rows.getMax() - rows.getMin() + 40, LOWEST, HIGHEST);
        UnaryOperator<Vector> fitted = camera.projection(scene, width, height);
        projection = place -> fitted.apply(place).plus(new Vector(0, HEADING, 0));
    }

    /**
     * The text of the picture.
     *
     * @param frame the index of the time
     * @param shades empty for a scene without values
     */
    public static String render(String title, String note, Scene scene, int frame, Optional<Shades> shades, int width) {
        SvgScene picture = new SvgScene(scene, width - (shades.isPresent() ? KEY_WIDTH : 0));
        picture.svg.openSvg(title, width, HEADING + picture.height + FOOT);
        picture.svg.element("text", title, "x", 2, "y", 15, "font-size", 14, "font-weight", "bold");
        picture.svg.element("text", (note + " " + scene.key()).strip(), "x", 2, "y", 31, "fill", Palette.FAINT);
        picture.body(scene.values().apply(frame), shades.orElse(new Shades(0, 1, Ramp.RISING, "")));
        scene.markers().forEach(picture::marker);
        scene.marks().forEach(picture::mark);
        picture.scale();
        if (!scene.surface().flat()) {
            picture.axes();
        }
        shades.ifPresent(picture::key);
        return picture.svg.close("svg").toString();
    }

    private void body(double[] values, Shades shades) {
        int columns = OVERSAMPLING * width;
        int rows = OVERSAMPLING * height;
        UnaryOperator<Vector> fine = camera.projection(scene, columns, rows);
        Raster raster = new Raster(scene.surface(), fine, columns, rows);
        byte[] png = Png.of(raster.colour(values, shades::colour, 0xffffff), columns, rows);
        svg.empty(
                "image",
                "y",
                HEADING,
                "width",
                width,
                "height",
                height,
                "href",
                "data:image/png;base64," + Base64.getEncoder().encodeToString(png));
        for (int spot = 0; spot < scene.spots().size(); spot++) {
            if (!raster.hides(fine.apply(scene.spots().get(spot)))) {
                Vector at = projection.apply(scene.spots().get(spot));
                svg.empty("circle", "cx", at.x(), "cy", at.y(), "r", 5, "fill", Colour.of(shades.colour(values[spot])));
            }
        }
    }

    private void marker(Scene.Marker marker) {
        Vector at = projection.apply(marker.place());
        svg.empty("circle", "cx", at.x(), "cy", at.y(), "r", 3, "fill", Palette.PAPER, "stroke", Palette.INK);
        if (scene.markers().size() <= MAX_NAMED) {
            label(Numbers.excerpt(marker.name()), at.x() + 6, at.y() + 14);
        }
    }

    private void mark(Mark mark) {
        Colour colour = Palette.series(mark.colour());
        String path = mark.points().stream()
                .map(projection)
                .map(at -> Markup.pixels(at.x()) + " " + Markup.pixels(at.y()))
                .collect(Collectors.joining("L", "M", ""));
        switch (mark.kind()) {
            case ENVELOPE -> svg.empty("path", "d", path, "fill", colour, "fill-rule", "evenodd", "opacity", 0.3);
            case ELLIPSE -> stroke(path, colour, 1.2, "4 3");
            case LINE, ARROW -> stroke(path, colour, 1.8, "none");
            case PLACE -> {
                stroke(path + "m-5 0h10m-5 -5v10", colour, 1.8, "none");
                Vector at = projection.apply(mark.points().getFirst());
                label(mark.label(), at.x() + 7, at.y() - 6);
            }
        }
    }

    /** Over colours, a white casing keeps the line apart from them. */
    private void stroke(String path, Colour colour, double weight, String dashes) {
        if (!scene.surface().isAllBare()) {
            svg.empty(
                    "path",
                    "d",
                    path,
                    "fill",
                    "none",
                    "stroke",
                    Palette.PAPER,
                    "stroke-width",
                    weight + 1.6,
                    "stroke-linejoin",
                    "round");
        }
        svg.empty(
                "path",
                "d",
                path,
                "fill",
                "none",
                "stroke",
                colour,
                "stroke-width",
                weight,
                "stroke-linejoin",
                "round",
                "stroke-dasharray",
                dashes);
    }

    private void label(String text, double x, double y) {
        svg.element(
                "text", text, "x", x, "y", y, "stroke", Palette.PAPER, "stroke-width", 2.5, "paint-order", "stroke");
    }

    private void scale() {
        ScaleBar bar = ScaleBar.of(projection);
        int y = HEADING + height + FOOT - 5;
        svg.empty(
                "path",
                "d",
                "M2 " + (y - 4) + "v4h" + Markup.pixels(bar.pixels()) + "v-4",
                "fill",
                "none",
                "stroke",
                Palette.FAINT);
        svg.element(
                "text",
                bar.label() + (scene.surface().flat() ? "; x to the right, y up" : ""),
                "x",
                bar.pixels() + 8,
                "y",
                y,
                "fill",
                Palette.FAINT);
    }

    private void axes() {
        for (int axis = 0; axis < 3; axis++) {
            Vector seen = camera.rotated(new Vector(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0));
            double y = HEADING + height - 40;
            svg.empty(
                    "line",
                    "x1",
                    40,
                    "y1",
                    y,
                    "x2",
                    40 + 22 * seen.x(),
                    "y2",
                    y + 22 * seen.y(),
                    "stroke",
                    Palette.FAINT);
            svg.element(
                    "text",
                    "xyz".substring(axis, axis + 1),
                    "x",
                    37 + 31 * seen.x(),
                    "y",
                    y + 4 + 31 * seen.y(),
                    "fill",
                    Palette.FAINT);
        }
    }

    private void key(Shades shades) {
        Prefix prefix = Prefix.suiting(shades.unit(), Math.max(-shades.min(), shades.max()));
        double top = HEADING + 24;
        double length = height - 34;
        svg.element("text", prefix.unit(), "x", width + 4, "y", top - 10);
        for (int step = 0; step < KEY_STEPS; step++) {
            svg.empty(
                    "rect",
                    "x",
                    width + 4,
                    "y",
                    top + length * step / KEY_STEPS,
                    "width",
                    14,
                    "height",
                    length / KEY_STEPS + 0.6,
                    "fill",
                    Colour.of(shades.ramp().colourAt(1 - (step + 0.5) / KEY_STEPS)));
        }
        for (double tick : Ticks.linear(shades.min() / prefix.factor(), shades.max() / prefix.factor(), height / 45)) {
            double y = top + length * (shades.max() - tick * prefix.factor()) / (shades.max() - shades.min());
            svg.element("text", Ticks.label(tick), "x", width + 23, "y", y + 4, "fill", Palette.FAINT);
        }
    }
}
