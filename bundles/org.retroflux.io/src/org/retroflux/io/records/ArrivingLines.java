package org.retroflux.io.records;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.retroflux.core.Progress;
import org.retroflux.io.records.support.Limits;
import org.retroflux.io.records.support.Refusal;

/**
 * The whole lines of a file that is being written, or of a stream, as they arrive. A line counts once its end is there.
 * A thread of its own does the reading, since a read from a pipe cannot be cancelled.
 */
public final class ArrivingLines implements AutoCloseable {
    private static final int BLOCK = 1 << 15;
    private static final int BLOCKS_AHEAD = 4;
    private static final long PAUSE_MILLIS = 20;
    private static final byte[] END = {};

    private final String name;
    private final Duration patience;
    private final Progress progress;
    private final BlockingQueue<byte[]> blocks = new ArrayBlockingQueue<>(BLOCKS_AHEAD);
    private final StringBuilder unfinished = new StringBuilder();
    private final Thread reader;
    private volatile Optional<Refusal> failure = Optional.empty();
    private boolean begun;
    private boolean afterReturn;
    private boolean ended;

    private ArrivingLines(String name, Optional<Path> file, InputStream stream, Duration patience, Progress progress) {
        this.name = name;
        this.patience = patience;
        this.progress = progress;
        reader = Thread.ofPlatform().daemon().name("Record reader").unstarted(() -> pump(file, stream));
    }

    /** Follows a file from its start, until it has not grown for the time of {@code patience}. */
    public static ArrivingLines of(Path file, Duration patience, Progress progress) {
        return new ArrivingLines(file.toString(), Optional.of(file), InputStream.nullInputStream(), patience, progress)
                .start();
    }

    /** Follows a stream to its end. */
    public static ArrivingLines of(String name, InputStream stream, Progress progress) {
        return new ArrivingLines(name, Optional.empty(), stream, Duration.ZERO, progress).start();
    }

    private ArrivingLines start() {
        reader.start();
        return this;
    }

    /** The file or the stream, for messages. */
    public String name() {
        return name;
    }

    private void pump(Optional<Path> file, InputStream stream) {
        try {
            try (InputStream in = file.isPresent() ? Files.newInputStream(file.get()) : stream) {
                copy(in, file.filter(Files::isRegularFile));
            } catch (IOException e) {
                failure = Optional.of(new Refusal(
                        "The record cannot be read any further.", "Check that it is still there, and may be read."));
            }
            blocks.put(END);
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private void copy(InputStream in, Optional<Path> growing) throws IOException, InterruptedException {
        byte[] buffer = new byte[BLOCK];
        long position = 0;
        long lastGrowth = System.nanoTime();
        while (true) {
            int count = in.read(buffer);
            if (count > 0) {
                blocks.put(Arrays.copyOf(buffer, count));
                position += count;
                lastGrowth = System.nanoTime();
            } else if (growing.isEmpty() || patience.compareTo(Duration.ofNanos(System.nanoTime() - lastGrowth)) <= 0) {
                return;
            } else if (Files.size(growing.get()) < position) {
                failure = Optional.of(new Refusal(
                        "The file has become shorter while it was followed.",
                        "If the logger has begun a new record, follow that from its start."));
                return;
            } else {
                Thread.sleep(PAUSE_MILLIS);
            }
        }
    }

    /** Waits for more lines, and gives them with one character for each byte; none at the end. */
    List<String> next() {
        List<String> lines = new ArrayList<>();
        while (lines.isEmpty() && !ended) {
            progress.checkCancelled();
            try {
                byte[] block = blocks.poll(PAUSE_MILLIS, TimeUnit.MILLISECONDS);
                ended = block == END;
                if (block != null) {
                    split(block, lines);
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                ended = true;
            }
        }
        if (ended && failure.isPresent()) {
            throw failure.orElseThrow();
        }
        return lines;
    }

    private void split(byte[] block, List<String> lines) {
        for (byte octet : block) {
            if (octet == '\r' || (octet == '\n' && !afterReturn)) {
                lines.add(unfinished.toString());
                unfinished.setLength(0);
                begun = true;
            } else if (octet == 0 && !begun) {
                throw new Refusal(
                        "Only plain text can be followed, and this is a workbook, UTF-16 or binary.",
                        "Have the logger write CSV in UTF-8, or solve the record once it is complete.");
            } else if (octet != '\n') {
                unfinished.append((char) Byte.toUnsignedInt(octet));
            }
            afterReturn = octet == '\r';
        }
        if (unfinished.length() > Limits.ROW_CHARACTERS) {
            throw new Refusal(
                    "A line is longer than " + Limits.ROW_CHARACTERS + " characters.", "Have the logger end each row.");
        }
    }

    /** Whether the record has ended in a line without an end. */
    boolean endsInMidLine() {
        return ended && !unfinished.toString().isBlank();
    }

    @Override
    public void close() {
        reader.interrupt();
    }
}
