package org.retroflux.io.records.source;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.retroflux.io.records.support.Limits;
import org.retroflux.io.records.support.Refusal;

/** An open record file and the sheets in it. The kind of file is told from its content, never from its name. */
public final class SheetFile implements Closeable {
    private final Map<String, Opener> sheets = new LinkedHashMap<>();
    private final Optional<ZipFile> zip;

    @FunctionalInterface
    private interface Opener {
        Sheet open() throws IOException;
    }

    /** @param names the column names that are looked for, which may decide the code page */
    public SheetFile(Path file, Settings settings, Collection<String> names) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw Files.exists(file)
                    ? new Refusal("This is a folder, pipe or device, not a file.", "Name the record's file.")
                    : new Refusal("The file does not exist.", "Check its name and folder.");
        }
        Bytes bytes = Bytes.of(file);
        if (bytes.size() > Limits.FILE_BYTES) {
            throw Limits.tooLarge("The file", Limits.FILE_BYTES);
        }
        if (!Encoding.startsWith(bytes.head(4), 'P', 'K', 3, 4)) {
            zip = Optional.empty();
            sheets.put("", () -> new TextSheet("", bytes, settings, names));
            return;
        }
        // Names that are not flagged as UTF-8 may be in any code page, and this one decodes every byte.
        zip = Optional.of(new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1));
        try {
            list(zip.get(), settings, names);
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    private void list(ZipFile archive, Settings settings, Collection<String> names) throws IOException {
        if (archive.getEntry(Workbook.ROOT_RELATIONS) != null) {
            for (Sheet sheet : new Workbook(archive).sheets()) {
                sheets.put(sheet.name(), () -> sheet);
            }
        } else {
            for (ZipEntry entry : Collections.list(archive.entries())) {
                String name = entry.getName();
                if (name.matches("(?i)(?!__MACOSX).*\\.(csv|tsv|txt|dat|lvm)")) {
                    Bytes member = new ZipMember(archive, entry, Limits.UNPACKED_BYTES);
                    sheets.put(name, () -> new TextSheet(name, member, settings, names));
                }
            }
        }
        if (sheets.isEmpty()) {
            throw new Refusal(
                    "This zip file is no xlsx workbook and holds no text table.", "Export the record as CSV or xlsx.");
        }
        if (sheets.size() > Limits.SHEETS) {
            throw new Refusal(
                    "The file holds more than " + Limits.SHEETS + " sheets, which is the limit.",
                    "Save the record's sheet on its own.");
        }
    }

    /** The sheets in the file's order; a text file has one, without a name. */
    public List<String> sheetNames() {
        return List.copyOf(sheets.keySet());
    }

    /** @param name one of {@link #sheetNames()} */
    public Sheet sheet(String name) throws IOException {
        return sheets.get(name).open();
    }

    @Override
    public void close() throws IOException {
        if (zip.isPresent()) {
            zip.get().close();
        }
    }
}
