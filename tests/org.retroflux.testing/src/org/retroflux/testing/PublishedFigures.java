package org.retroflux.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The table of published against our figures on a page of the manual. Acceptance tests hand it what they measure, and
 * {@code releng/published-figures} runs them with {@code RETROFLUX_FIGURES=write}, which puts it on the page.
 *
 * <p>The table follows the line {@value #MARK}. A row is known by its first cell: it keeps its place, and a new one
 * goes to the end.
 */
public final class PublishedFigures {
    /** For a figure that the paper does not give. */
    public static final String NONE = "none";

    private static final String MARK = "<!-- releng/published-figures -->";
    private static final List<String> HEAD = List.of("| Figure | Published | Ours |", "|---|---|---|");
    private static final int DIGITS = 3;

    private final Path page;

    private PublishedFigures(Path page) {
        this.page = page;
    }

    /** The table in {@code docs/<family>.md}. Spell the name out in the call, since the command searches for it. */
    public static PublishedFigures of(String family) {
        return new PublishedFigures(Path.of(System.getProperty("retroflux.checkout", "../.."), "docs", family + ".md"));
    }

    /** States a figure to three digits, and returns it for the test's assertion. */
    public double row(String figure, String published, double ours) {
        row(figure, published, number(ours, DIGITS));
        return ours;
    }

    /** States a figure in the test's own words. */
    public void row(String figure, String published, String ours) {
        if ("write".equals(System.getenv("RETROFLUX_FIGURES"))) {
            write(page, "| " + cell(figure) + " | ", cell(published) + " | " + cell(ours) + " |");
        }
    }

    /** A number to so many digits, with an exponent if it is very large or small. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value) || value == 0) {
            return value == 0 ? "0" : String.valueOf(value);
        }
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
        int exponent = rounded.precision() - rounded.scale() - 1;
        String text = exponent >= -4 && exponent < 5
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
        return text.replace('-', '−');
    }

    private static String cell(String text) {
        return text.strip().replace("|", "\\|");
    }

    private static synchronized void write(Path page, String key, String rest) {
        try {
            List<String> lines = new ArrayList<>(Files.readAllLines(page));
            int mark = lines.indexOf(MARK);
            if (mark < 0) {
                throw new IllegalStateException(page + " lacks the line " + MARK);
            }
            int at = mark + 2;
            if (at >= lines.size() || !lines.get(at).equals(HEAD.getFirst())) {
                lines.add(mark + 1, "");
                lines.addAll(at, HEAD);
            }
            while (at < lines.size()
                    && lines.get(at).startsWith("|")
                    && !lines.get(at).startsWith(key)) {
                at++;
            }
            if (at < lines.size() && lines.get(at).startsWith(key)) {
                lines.remove(at);
            }
            lines.add(at, key + rest);
            Files.writeString(page, String.join("\n", lines) + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
