package org.retroflux.io.records.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Optional;
import org.retroflux.io.records.cells.Delimiter;
import org.retroflux.io.records.cells.Row;
import org.retroflux.io.records.support.Limits;
import org.retroflux.io.records.support.Notes;

/** A table in a text file. */
public final class TextSheet implements Sheet {
    private static final int HEAD_BYTES = 1 << 17;

    private final String name;
    private final Bytes bytes;
    private final Encoding encoding;
    private final Delimiter delimiter;
    private final Splitter splitter;

    /** @param names the column names that are looked for, which may decide the code page */
    TextSheet(String name, Bytes bytes, Settings settings, Collection<String> names) throws IOException {
        this.name = name;
        this.bytes = bytes;
        byte[] start = bytes.head(HEAD_BYTES);
        encoding = Encoding.of(start, settings.encoding(), names);
        String head = encoding.decode(start);
        ForeignFormats.refuse(start, head);
        delimiter = settings.delimiter().isPresent() ? settings.delimiter().get() : DelimiterGuess.of(head);
        splitter = Splitter.of(delimiter, head);
    }

    /** The first lines of a file that is still being written. */
    public static TextSheet of(byte[] head, Settings settings, Collection<String> names) throws IOException {
        return new TextSheet("", Bytes.of(head), settings, names);
    }

    /** Later lines of the same file, which are decoded and split alike. */
    public Sheet continued(byte[] lines, long firstLine) {
        return new Sheet() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public void read(RowVisitor visitor) throws IOException {
                try (Reader text = encoding.openPart(lines)) {
                    splitter.split(text, new Row(), row -> {
                        row.moveDown(firstLine - 1);
                        return visitor.visit(row);
                    });
                }
            }

            @Override
            public void describe(Notes notes) {
                TextSheet.this.describe(notes);
            }

            @Override
            public Optional<Delimiter> delimiter() {
                return Optional.of(delimiter);
            }
        };
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public void read(RowVisitor visitor) throws IOException {
        try (Reader text = encoding.open(bytes)) {
            splitter.split(text, new Row(), visitor);
        }
    }

    @Override
    public void describe(Notes notes) {
        notes.fact("Encoding", encoding.toString());
        notes.fact("Delimiter", delimiter.toString());
    }

    @Override
    public Optional<Delimiter> delimiter() {
        return Optional.of(delimiter);
    }

    @Override
    public void checkSize(int columns) throws IOException {
        if (bytes.size() * columns <= Limits.READINGS) {
            return;
        }
        long feeds = 0;
        long returns = 0;
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = bytes.open()) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    feeds += buffer[i] == '\n' ? 1 : 0;
                    returns += buffer[i] == '\r' ? 1 : 0;
                }
                Limits.checkReadings(Math.max(feeds, returns) - Limits.HEADER_LINES, columns);
            }
        }
    }

    @Override
    public boolean endsInMidLine() throws IOException {
        try (InputStream in = bytes.open()) {
            in.skipNBytes(Math.max(0, bytes.size() - 4));
            String end = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1).replace("\0", "");
            return !end.endsWith("\n") && !end.endsWith("\r");
        }
    }
}
