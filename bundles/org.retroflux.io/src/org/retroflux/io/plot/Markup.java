package org.retroflux.io.plot;

/** Builds XML or HTML in which text, whoever wrote it, stays text. */
public final class Markup {
    private final StringBuilder built = new StringBuilder();

    /**
     * Opens an element.
     *
     * @param attributes names and values in turn; a Double is a length in pixels
     */
    public Markup open(String tag, Object... attributes) {
        return start(tag, attributes).raw(">");
    }

    public Markup close(String tag) {
        return raw("</" + tag + ">\n");
    }

    /** Adds an element without content. */
    public Markup empty(String tag, Object... attributes) {
        return start(tag, attributes).raw("/>\n");
    }

    /** Adds an element that holds text. */
    public Markup element(String tag, String text, Object... attributes) {
        return open(tag, attributes).raw(escape(text)).close(tag);
    }

    /** Adds what is markup already. Never give it a user's text. */
    public Markup raw(String markup) {
        built.append(markup);
        return this;
    }

    /** Opens an SVG picture that scales, and that a screen reader calls by its title. */
    public Markup openSvg(String title, double width, double height) {
        open(
                "svg",
                "xmlns",
                "http://www.w3.org/2000/svg",
                "viewBox",
                "0 0 " + pixels(width) + " " + pixels(height),
                "width",
                width,
                "height",
                height,
                "role",
                "img",
                "aria-label",
                title,
                "font-family",
                "Helvetica, Arial, sans-serif",
                "font-size",
                12,
                "fill",
                Palette.INK);
        return empty("rect", "width", width, "height", height, "fill", Palette.PAPER);
    }

    private Markup start(String tag, Object... attributes) {
        built.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            String value =
                    switch (attributes[i + 1]) {
                        case Double length -> pixels(length);
                        case Colour colour -> colour.hex();
                        default -> escape(attributes[i + 1].toString());
                    };
            built.append(' ').append(attributes[i]).append("=\"").append(value).append('"');
        }
        return this;
    }

    /** A length to a tenth of a pixel. */
    public static String pixels(double length) {
        long tenths = Math.round(length * 10);
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
    }

    /** Text for an element or a quoted attribute. A character that XML cannot hold becomes U+FFFD. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(c -> {
            boolean allowed =
                    c >= 0x20 ? c < 0xD800 || (c >= 0xE000 && c <= 0xFFFD) || c > 0xFFFF : c == '\n' || c == '\t';
            switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                case '\r' -> escaped.append("&#13;");
                default -> escaped.appendCodePoint(allowed ? c : 0xFFFD);
            }
        });
        return escaped.toString();
    }

    @Override
    public String toString() {
        return built.toString();
    }
}
