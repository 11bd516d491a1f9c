package org.retroflux.ui.editor.session;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the bytes of a case file into text and back, so that an untouched file is written as it was read. */
public final class CaseText {
    private static final String MARK = "\uFEFF";
    private static final Pattern DECLARED =
            Pattern.compile("<\\?xml[^>]{0,200}?encoding\\s*=\\s*[\"']([\\w.:-]+)[\"']");

    private final String text;
    private final Optional<Charset> marked;

    private CaseText(String text, Optional<Charset> marked) {
        this.text = text;
        this.marked = marked;
    }

    /** Never fails: bytes that are not in the declared encoding are taken as Latin-1, which drops none of them. */
    public static CaseText decode(byte[] bytes) {
        Optional<Charset> marked = Stream.of(
                        StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)
                .filter(charset -> startsWith(bytes, MARK.getBytes(charset)))
                .findFirst();
        int skipped = marked.map(charset -> MARK.getBytes(charset).length).orElse(0);
        String latin = new String(bytes, skipped, bytes.length - skipped, StandardCharsets.ISO_8859_1);
        try {
            ByteBuffer content = ByteBuffer.wrap(bytes, skipped, bytes.length - skipped);
            return new CaseText(
                    marked.orElse(declared(latin)).newDecoder().decode(content).toString(), marked);
        } catch (CharacterCodingException e) {
            return new CaseText(latin, Optional.empty());
        }
    }

    /** The text of the file, without a byte-order mark. */
    public String text() {
        return text;
    }

    /** An edited text in the encoding that it declares, with a byte-order mark if the file had one that still fits. */
    public byte[] encode(String edited) {
        Charset charset = declared(edited);
        boolean wide = charset.name().startsWith("UTF-16");
        if (marked.isPresent()) {
            boolean markedWide = !marked.get().equals(StandardCharsets.UTF_8);
            if (edited.equals(text) || charset.equals(marked.get()) || (wide && markedWide)) {
                return (MARK + edited).getBytes(marked.get());
            }
        }
        CharsetEncoder encoder = charset.newEncoder();
        if (encoder.canEncode(edited)) {
            return edited.getBytes(charset);
        }
        return edited.codePoints()
                .mapToObj(c -> encoder.canEncode(Character.toString(c)) ? Character.toString(c) : "&#" + c + ";")
                .collect(Collectors.joining())
                .getBytes(charset);
    }

    private static Charset declared(String text) {
        Matcher declaration = DECLARED.matcher(text);
        Charset charset = declaration.lookingAt()
                ? Charset.availableCharsets().getOrDefault(declaration.group(1), StandardCharsets.UTF_8)
                : StandardCharsets.UTF_8;
        return charset.canEncode() ? charset : StandardCharsets.UTF_8;
    }

    private static boolean startsWith(byte[] bytes, byte[] start) {
        return bytes.length >= start.length && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
    }
}
