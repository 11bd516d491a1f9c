package org.retroflux.io.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.retroflux.core.Fact;
import org.retroflux.io.drawing.Drawing;
import org.retroflux.io.drawing.SvgDrawing;
import org.retroflux.io.plot.Markup;
import org.retroflux.io.plot.Plot;
import org.retroflux.io.plot.SvgPlot;

/** An HTML page under construction. It takes only text and figures, runs no script and loads nothing. */
final class Page {
    static final int WIDTH = 760;

    private static final int PLOT_HEIGHT = 310;

    private final Markup html = new Markup();

    Page(String title) {
        html.raw("<!DOCTYPE html>\n").open("html", "lang", "en-GB").open("head").empty("meta", "charset", "utf-8");
        html.empty(
                "meta",
                "http-equiv",
                "Content-Security-Policy",
                "content",
                "default-src 'none'; style-src 'unsafe-inline'; img-src data:");
        html.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
        html.element("title", title)
                .open("style")
                .raw(styleSheet())
                .close("style")
                .close("head");
        html.open("body").element("h1", title);
    }

    private static String styleSheet() {
        try (InputStream content = Page.class.getResourceAsStream("report.css")) {
            return new String(content.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException("The report's style sheet cannot be read", e);
        }
    }

    void heading(String text) {
        html.element("h2", text);
    }

    void subheading(String text) {
        html.element("h3", text);
    }

    /** Adds a paragraph, unless the text is blank; the style is a class of the style sheet. */
    void paragraph(String style, String text) {
        if (!text.isBlank()) {
            html.element("p", text, "class", style);
        }
    }

    void listing(String text) {
        if (!text.isBlank()) {
            html.element("pre", text);
        }
    }

    /** Adds a table without the columns that are empty throughout. */
    void table(List<String> headings, List<List<String>> rows) {
        int[] filled = IntStream.range(0, headings.size())
                .filter(c -> rows.stream().anyMatch(row -> !row.get(c).isEmpty()))
                .toArray();
        html.open("table").open("thead");
        row("th", Arrays.stream(filled).mapToObj(headings::get).toList());
        html.close("thead");
        rows.forEach(row -> row("td", Arrays.stream(filled).mapToObj(row::get).toList()));
        html.close("table");
    }

    void facts(List<Fact> facts) {
        html.open("table", "class", "pairs");
        facts.forEach(fact -> row("td", List.of(fact.name(), fact.text())));
        html.close("table");
    }

    private void row(String cellTag, List<String> cells) {
        html.open("tr");
        cells.forEach(cell -> html.element(cellTag, cell));
        html.close("tr");
    }

    void figure(Plot plot) {
        html.open("figure").raw(SvgPlot.render(plot, WIDTH, PLOT_HEIGHT)).close("figure");
    }

    /** Two plots side by side. */
    void figures(Plot left, Plot right) {
        figures(
                SvgPlot.render(left, WIDTH / 2, PLOT_HEIGHT * 4 / 5),
                SvgPlot.render(right, WIDTH / 2, PLOT_HEIGHT * 4 / 5));
    }

    /** Pictures in SVG, side by side. */
    void figures(String... pictures) {
        html.open("figure").raw(String.join("", pictures)).close("figure");
    }

    void figure(Drawing drawing) {
        if (!drawing.shapes().isEmpty()) {
            html.open("figure").raw(SvgDrawing.render(drawing)).close("figure");
        }
    }

    String finish() {
        return html.close("body").close("html").toString();
    }
}
