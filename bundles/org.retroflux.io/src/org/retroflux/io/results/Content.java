package org.retroflux.io.results;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** What goes into a file, written only when it is asked for. */
@FunctionalInterface
public interface Content {
    /** Writes the bytes, and leaves the stream open. */
    void writeTo(OutputStream output) throws IOException;

    /** Text, as UTF-8. */
    static Content of(String text) {
        return output -> output.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
