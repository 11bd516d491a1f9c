package org.retroflux.io.records.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How a text file's bytes stand for characters.
 *
 * <p>A record holds only a handful of characters beyond ASCII, too few for a statistical detector. What matters is
 * that column names and units come out right, so a code page is chosen by just that.
 *
 * @param markLength bytes of the byte-order mark
 * @param reason how it was found, for the user
 */
record Encoding(Charset charset, int markLength, String reason) {
    private static final List<String> CODE_PAGES = List.of(
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "windows-31j",
            "GBK",
            "x-windows-949",
            "x-windows-950",
            "windows-1253",
            "windows-1254",
            "windows-1257",
            "IBM850",
            "x-MacRoman");

    /** What loggers write beyond ASCII. The Japanese words are Graphtec's "vendor" and "data". */
    private static final List<String> TELLTALES =
            List.of("°C", "°F", "°\u0421", "℃", "℉", "ベンダ", "測定値", "時間", "时间", "Время");

    /** @param names the column names that are looked for */
    static Encoding of(byte[] head, Optional<Charset> setting, Collection<String> names) {
        // A mark is a statement, not a guess: it holds even where the case was written for another file.
        if (startsWith(head, 0xEF, 0xBB, 0xBF)) {
            return marked(StandardCharsets.UTF_8, 3);
        }
        if (startsWith(head, 0xFF, 0xFE, 0, 0)) {
            return marked(Charset.forName("UTF-32LE"), 4);
        }
        if (startsWith(head, 0xFF, 0xFE)) {
            return marked(StandardCharsets.UTF_16LE, 2);
        }
        if (startsWith(head, 0xFE, 0xFF)) {
            return marked(StandardCharsets.UTF_16BE, 2);
        }
        return setting.isPresent() ? new Encoding(setting.get(), 0, " (set)") : guess(head, names);
    }

    private static Encoding marked(Charset charset, int length) {
        return new Encoding(charset, length, " with a byte-order mark");
    }

    private static Encoding guess(byte[] head, Collection<String> names) {
        int[] zeros = new int[2];
        int length = Math.min(head.length, 1024);
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > length / 4) {
            return new Encoding(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE, 0, "");
        }
        // The head may end inside a character, so the decoder is told that more may follow.
        boolean utf8 = !StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), false)
                .isError();
        return utf8
                ? new Encoding(StandardCharsets.UTF_8, 0, "")
                : new Encoding(codePage(head, names), 0, " (a guess; record.encoding sets it)");
    }

    private static Charset codePage(byte[] head, Collection<String> names) {
        Charset best = StandardCharsets.ISO_8859_1;
        long bestScore = -1;
        for (String name : CODE_PAGES) {
            if (Charset.isSupported(name)) {
                Charset charset = Charset.forName(name);
                String text = new String(head, charset).toLowerCase(Locale.ROOT);
                long score = Stream.concat(names.stream(), TELLTALES.stream())
                        .filter(word -> text.contains(word.toLowerCase(Locale.ROOT)))
                        .count();
                if (score > bestScore) {
                    best = charset;
                    bestScore = score;
                }
            }
        }
        return best;
    }

    static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i == bytes.length || bytes[i] != (byte) prefix[i]) {
                return false;
            }
        }
        return true;
    }

    String decode(byte[] head) {
        return new String(head, markLength, head.length - markLength, charset);
    }

    Reader open(Bytes bytes) throws IOException {
        InputStream in = bytes.open();
        in.skipNBytes(markLength);
        return new InputStreamReader(in, charset);
    }

    /** Opens a later part of the file, which has no byte-order mark. */
    Reader openPart(byte[] part) throws IOException {
        return new InputStreamReader(Bytes.of(part).open(), charset);
    }

    @Override
    public String toString() {
        return charset.name() + reason;
    }
}
