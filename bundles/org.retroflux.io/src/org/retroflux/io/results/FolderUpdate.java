package org.retroflux.io.results;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.retroflux.core.Progress;

/**
 * Replaces the result in a folder that may hold other files too. The new files are first written in full to a hidden
 * folder within it. Renames then take the old ones out, the summary first, and put the new ones in, the summary last; so
 * a folder with a summary is always whole. If anything fails, the renames are undone: at once, or after a kill by
 * whoever comes next.
 */
final class FolderUpdate implements AutoCloseable {
    static final String WORK = ".retroflux-work";

    private final Path folder;
    private final Path work;
    private final Path fresh;
    private final Path earlier;
    private final Progress progress;
    private final FolderLock lock;
    private final Map<String, String> hashes = new LinkedHashMap<>();

    /** Waits until no other update of the folder, which exists, is under way. */
    FolderUpdate(Path folder, Progress progress) throws IOException {
        this.folder = folder;
        this.progress = progress;
        work = folder.resolve(WORK);
        fresh = work.resolve("new");
        earlier = work.resolve("old");
        lock = FolderLock.acquire(folder);
    }

    /** Undoes an update of the folder that was killed, and waits for one that is under way. */
    static void settle(Path folder) throws IOException {
        if (Files.isDirectory(folder.resolve(WORK), LinkOption.NOFOLLOW_LINKS) && Files.isWritable(folder)) {
            new FolderUpdate(folder, Progress.NONE).close();
        }
    }

    /**
     * Writes the files and their summary.
     *
     * @param inputs the hashes of what the run read: a simulated record stays when its solution goes in the same folder
     */
    void apply(Map<String, Content> files, JsonObject summary, Set<String> inputs) throws IOException {
        tidy();
        Ledger ledger = Ledger.of(folder);
        ledger.requireReplaceable(folder.resolve(ResultFolder.SUMMARY));
        Map<String, Content> all = new LinkedHashMap<>(files);
        List<String> outgoing = new ArrayList<>(ledger.hasSummary() ? List.of(ResultFolder.SUMMARY) : List.of());
        for (Map.Entry<String, String> entry : ledger.hashes().entrySet()) {
            Path file = folder.resolve(entry.getKey());
            if (!outgoing.contains(entry.getKey()) && ledger.owns(file)) {
                outgoing.add(entry.getKey());
                if (inputs.contains(entry.getValue())) {
                    all.putIfAbsent(entry.getKey(), output -> Files.copy(file, output));
                }
            }
        }
        for (String name : files.keySet()) {
            if (outgoing.stream().noneMatch(name::equalsIgnoreCase)) {
                ledger.requireReplaceable(folder.resolve(name));
            }
        }
        Files.createDirectory(work);
        Files.createDirectory(fresh);
        for (Map.Entry<String, Content> file : all.entrySet()) {
            draft(file.getKey(), file.getValue());
        }
        draft(ResultFolder.SUMMARY, Content.of(SummaryWriter.text(summary, hashes)));
        progress.checkCancelled();
        swap(outgoing);
    }

    private void draft(String name, Content content) throws IOException {
        try (FileChannel channel =
                FileChannel.open(fresh.resolve(name), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            MessageDigest digest = Hashes.digest();
            content.writeTo(new DigestOutputStream(Channels.newOutputStream(channel), digest) {
                @Override
                public void write(byte[] bytes, int offset, int length) throws IOException {
                    progress.checkCancelled();
                    super.write(bytes, offset, length);
                }
            });
            channel.force(false);
            hashes.put(name, HexFormat.of().formatHex(digest.digest()));
        }
    }

    private void swap(List<String> outgoing) throws IOException {
        Files.createDirectory(earlier);
        for (String name : outgoing) {
            Files.move(folder.resolve(name), earlier.resolve(name));
        }
        for (String name : hashes.keySet()) {
            Files.move(fresh.resolve(name), folder.resolve(name));
        }
    }

    /** Undoes a swap that has begun and not ended, and removes the hidden folder. */
    private void tidy() throws IOException {
        if (!Files.isDirectory(work, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        if (Files.isDirectory(earlier, LinkOption.NOFOLLOW_LINKS)
                && Files.exists(fresh.resolve(ResultFolder.SUMMARY))) {
            undoSwap();
        }
        try (Stream<Path> files = Files.walk(work)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file); // "old" before "new", so that a kill here starts no second undoing
            }
        }
    }

    private void undoSwap() throws IOException {
        Ledger incoming = Ledger.of(fresh);
        for (String name : incoming.hashes().keySet()) {
            if (!Files.exists(fresh.resolve(name)) && incoming.owns(folder.resolve(name))) {
                Files.move(folder.resolve(name), fresh.resolve(name));
            }
        }
        try (Stream<Path> files = Files.list(earlier)) {
            for (Path file : files.sorted(Comparator.comparing(path -> path.endsWith(ResultFolder.SUMMARY)))
                    .toList()) {
                Files.move(file, folder.resolve(file.getFileName()));
            }
        }
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            tidy();
        }
    }
}
