package org.retroflux.io.export;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.retroflux.core.Warning;
import org.retroflux.core.result.Provenance;
import org.retroflux.io.report.SetUp;
import org.retroflux.model.quantity.Numbers;

/** A boundary table in a solver's input language: comments on what it is and how to apply it, then the points. */
abstract class Deck {
    private static final int COMMENT_WIDTH = 100;

    final BoundaryTable table;

    private final String commentMark;
    private final StringBuilder text = new StringBuilder();

    Deck(BoundaryTable table, String commentMark) {
        this.table = table;
        this.commentMark = commentMark;
    }

    /** The lines that show how to apply the table. */
    abstract List<String> usage();

    /** Adds the table itself. */
    abstract void points();

    String temperatureUnit() {
        return "°C";
    }

    final String write(Provenance source, List<Warning> warnings) {
        comment("Retroflux " + source.version() + ": " + SetUp.title(SetUp.of(source)));
        table.notes().forEach(this::comment);
        comment("Units: s, m, W, " + temperatureUnit() + ". Flux is positive into the body.");
        warnings.forEach(warning -> comment("Warning: " + warning.message()));
        line(commentMark);
        usage().forEach(line -> line(commentMark + " " + line));
        points();
        return text.toString();
    }

    final void line(String line) {
        text.append(line).append('\n');
    }

    /** At most 19 characters, since CalculiX reads 20. */
    static String number(double value) {
        return Numbers.format(value, 12);
    }

    /** Users' words lose whatever could end a comment, continue a line or start a command in any of the languages. */
    private void comment(String words) {
        String plain = Ascii.spell(words)
                .replaceAll("[^A-Za-z0-9 .,:;()\"'=+*/^-]", " ")
                .strip();
        Matcher lines = Pattern.compile("\\S.{0," + COMMENT_WIDTH + "}(?=\\s|$)|\\S{" + COMMENT_WIDTH + "}")
                .matcher(plain);
        lines.results().forEach(part -> line(commentMark + " " + part.group().strip()));
    }
}
