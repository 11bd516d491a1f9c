package org.retroflux.io.mesh;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.IntStream;
import org.retroflux.core.InputException;

/** The words and numbers of a Gmsh file. In a binary file only the numbers of the large sections are binary. */
final class MshInput {
    private static final int MAX_WORD = 400;

    private final String file;
    private final ByteBuffer bytes;
    private boolean binary;
    private int sizeWidth;
    private String section = "";

    MshInput(String file, byte[] content) {
        this.file = file;
        bytes = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Reads the mark of the byte order that follows the header of a binary file. */
    void turnBinary(int widthOfSizes) {
        endLine();
        binary = true;
        sizeWidth = widthOfSizes;
        int one = integer();
        if (Integer.reverseBytes(one) == 1) {
            bytes.order(ByteOrder.BIG_ENDIAN);
        } else if (one != 1) {
            throw damaged("the mark of the byte order is missing");
        }
    }

    boolean isBinary() {
        return binary;
    }

    /** Enters the next section and returns its name; empty at the end of the file. */
    Optional<String> nextSection() {
        skipSpace();
        if (!bytes.hasRemaining()) {
            return Optional.empty();
        }
        String word = word();
        if (!word.startsWith("$")) {
            throw section.isEmpty() ? notGmsh() : damaged("a section should begin here");
        }
        section = word.substring(1);
        endLine();
        return Optional.of(section);
    }

    void endSection() {
        if (!word().equals("$End" + section)) {
            throw damaged("the section is longer than it says");
        }
    }

    void skipSection() {
        ByteBuffer end = ByteBuffer.wrap(("$End" + section).getBytes(StandardCharsets.ISO_8859_1));
        while (need(end.limit()).get(bytes.position()) != '$'
                || !bytes.slice(bytes.position(), end.limit()).equals(end)) {
            bytes.get();
        }
    }

    String word() {
        skipSpace();
        int start = need(1).position();
        while (bytes.hasRemaining() && !isSpace(bytes.get(bytes.position())) && bytes.position() - start < MAX_WORD) {
            bytes.get();
        }
        return new String(bytes.array(), start, bytes.position() - start, StandardCharsets.ISO_8859_1);
    }

    /** The rest of the line, whose end it passes. */
    String endLine() {
        int start = bytes.position();
        while (need(1).get() != '\n') {
            if (bytes.position() - start > MAX_WORD) {
                throw damaged("a line is too long");
            }
        }
        return new String(bytes.array(), start, bytes.position() - start, StandardCharsets.UTF_8).strip();
    }

    /** A whole number that is text even in a binary file. */
    long textInteger() {
        skipSpace();
        byte[] text = bytes.array();
        int end = bytes.position();
        long digits = 0;
        for (; end < text.length && text[end] >= '0' && text[end] <= '9' && digits < Integer.MAX_VALUE; end++) {
            digits = 10 * digits + text[end] - '0';
        }
        if (end < text.length && isSpace(text[end])) { // nearly all are plain, and need no string
            bytes.position(end);
            return digits;
        }
        String word = word();
        try {
            return Long.parseLong(word);
        } catch (NumberFormatException e) {
            throw damaged("a whole number should stand here");
        }
    }

    int integer() {
        long value = binary ? need(Integer.BYTES).getInt() : textInteger();
        if (value != (int) value) {
            throw damaged("a number is too large");
        }
        return (int) value;
    }

    /** A tag or count of format 4. */
    long size() {
        return binary && sizeWidth == Long.BYTES ? need(Long.BYTES).getLong() : binary ? integer() : textInteger();
    }

    /** Checks that so many items can still follow. */
    int count(long items) {
        if (items < 0 || items > bytes.remaining()) {
            throw damaged("it announces " + items + " items, which the rest of the file cannot hold");
        }
        return (int) items;
    }

    double real() {
        try {
            return binary ? need(Double.BYTES).getDouble() : Double.parseDouble(word());
        } catch (NumberFormatException e) {
            throw damaged("a number should stand here");
        }
    }

    private ByteBuffer need(int count) {
        if (bytes.remaining() < count) {
            throw damaged("the file ends too soon");
        }
        return bytes;
    }

    private void skipSpace() {
        while (bytes.hasRemaining() && isSpace(bytes.get(bytes.position()))) {
            bytes.get();
        }
    }

    private static boolean isSpace(byte character) {
        return character == ' ' || character == '\n' || character == '\r' || character == '\t';
    }

    InputException notGmsh() {
        return new InputException(
                file,
                "the file is not a Gmsh mesh",
                "Mesh the geometry in Gmsh and save it as .msh, in format 4.1 or 2.2.");
    }

    InputException damaged(String cause) {
        return error(cause, "The file is damaged; save it from Gmsh again.");
    }

    InputException error(String cause, String remedy) {
        long lines = IntStream.range(0, bytes.position())
                .filter(i -> bytes.get(i) == '\n')
                .count();
        return new InputException(
                file + (binary ? ", byte " + bytes.position() : ", line " + (lines + 1)), cause, remedy);
    }
}
