package org.retroflux.io.results;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;

/** Lets one writer at a time into a folder. The system frees the lock of a process that is killed. */
final class FolderLock implements AutoCloseable {
    private static final String NAME = ".retroflux-lock";

    /** File locks belong to a whole process, so its threads take turns here first. */
    private static final ReentrantLock THREADS = new ReentrantLock();

    private final Path file;
    private final FileChannel channel;

    private FolderLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Waits for the lock. */
    static FolderLock acquire(Path folder) throws IOException {
        Path file = folder.resolve(NAME);
        FolderLock lock = null;
        THREADS.lock();
        try {
            while (lock == null) {
                lock = attempt(file);
            }
            return lock;
        } finally {
            if (lock == null) {
                THREADS.unlock();
            }
        }
    }

    /** Null if the file that was waited for is gone: each holder removes it, to leave a clean folder. */
    private static FolderLock attempt(Path file) throws IOException {
        Optional<Object> before = identity(file);
        FileChannel channel =
                FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
        try {
            channel.lock();
        } catch (IOException e) { // some network drives have no locks, and must still take results
            return new FolderLock(file, channel);
        }
        if (before.isPresent() && before.equals(identity(file))) {
            return new FolderLock(file, channel);
        }
        channel.close();
        return null;
    }

    private static Optional<Object> identity(Path file) throws IOException {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return Optional.of(Objects.requireNonNullElse(attributes.fileKey(), attributes.creationTime()));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        }
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            Files.deleteIfExists(file);
        } finally {
            THREADS.unlock();
        }
    }
}
