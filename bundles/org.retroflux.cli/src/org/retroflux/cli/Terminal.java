package org.retroflux.cli;

import java.io.Console;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.retroflux.io.export.Ascii;

/** An output stream for people. It spells out what its character set lacks, and passes on no control characters. */
final class Terminal {
    static final int WIDTH = 100;

    private final PrintStream stream;
    private final CharsetEncoder encoder;
    private final boolean interactive;
    private int statusLength;

    Terminal(OutputStream stream, Charset charset, boolean interactive) {
        this.stream = new PrintStream(stream, false, charset);
        this.encoder = charset.newEncoder();
        this.interactive = interactive;
    }

    static Terminal standardOutput() {
        return new Terminal(System.out, System.out.charset(), false);
    }

    static Terminal standardError() {
        return new Terminal(System.err, System.err.charset(), isErrorATerminal());
    }

    /** Java can only say whether input and output are a terminal; Linux says it of standard error itself. */
    private static boolean isErrorATerminal() {
        if ("dumb".equals(System.getenv("TERM"))) {
            return false;
        }
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException | UnsupportedOperationException e) {
            Console console = System.console();
            try {
                // From Java 22 on, there may be a console without a terminal.
                return console != null
                        && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
            } catch (ReflectiveOperationException beforeJava22) {
                return true;
            }
        }
    }

    boolean isInteractive() {
        return interactive;
    }

    synchronized void println(String line) {
        status("");
        stream.println(printable(line));
        stream.flush();
    }

    /** Shows a line that the next one replaces; an empty one wipes it. */
    synchronized void status(String line) {
        String shown = printable(line);
        if (statusLength > 0 || !shown.isEmpty()) {
            stream.print("\r" + shown + " ".repeat(Math.max(statusLength - shown.length(), 0)) + "\r");
            stream.flush();
        }
        statusLength = shown.length();
    }

    /** Prints running text, broken into indented lines. */
    void paragraph(String indent, String text) {
        StringBuilder line = new StringBuilder();
        for (String word : text.strip().split("\\s+")) {
            if (!line.isEmpty() && indent.length() + line.length() + word.length() >= WIDTH) {
                println(indent + line);
                line.setLength(0);
            }
            line.append(line.isEmpty() ? "" : " ").append(word);
        }
        if (!line.isEmpty()) {
            println(indent + line);
        }
    }

    /** Prints indented rows, all of one length, with their columns lined up. */
    void table(List<List<String>> rows) {
        List<List<String>> shown = rows.stream()
                .map(row -> row.stream().map(this::printable).toList())
                .toList();
        int[] widths = new int[rows.isEmpty() ? 0 : rows.getFirst().size()];
        shown.forEach(row ->
                Arrays.setAll(widths, c -> Math.max(widths[c], row.get(c).length())));
        for (List<String> row : shown) {
            StringBuilder line = new StringBuilder();
            for (int c = 0; c < widths.length; c++) {
                line.append(widths[c] == 0 ? "" : "  ")
                        .append(row.get(c))
                        .repeat(' ', widths[c] - row.get(c).length());
            }
            println(line.toString().stripTrailing());
        }
    }

    private synchronized String printable(String text) {
        String plain = text.replaceAll("[\\p{Cc}\\u2028\\u2029\\u202A-\\u202E\\u2066-\\u2069]", " ");
        return encoder.canEncode(plain)
                ? plain
                : plain.codePoints()
                        .mapToObj(Character::toString)
                        .map(this::spell)
                        .collect(Collectors.joining());
    }

    private String spell(String character) {
        return encoder.canEncode(character) ? character : Ascii.spell(character);
    }
}
