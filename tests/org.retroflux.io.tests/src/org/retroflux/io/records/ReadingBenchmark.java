package org.retroflux.io.records;

import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.retroflux.core.record.Recording;
import org.retroflux.core.record.WantedColumn;
import org.retroflux.model.RfxFactory;

/**
 * Times the reading of a long record of 8 noisy channels, screening included. No test; docs/records.md has the figures.
 *
 * <p>Arguments: the number of rows, and {@code seconds} or {@code stamps} for the time column.
 */
public final class ReadingBenchmark {
    private static final int CHANNELS = 8;

    private ReadingBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        int rows = Integer.parseInt(arguments[0]);
        Path file = Files.createTempFile("retroflux", ".csv");
        try {
            write(file, rows, "stamps".equals(arguments[1]));
            List<WantedColumn> wanted = IntStream.range(0, CHANNELS)
                    .mapToObj(k -> new WantedColumn("TC" + k, "°C", true))
                    .toList();
            for (int run = 1; run <= 4; run++) {
                long start = System.nanoTime();
                long busy = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
                Recording recording = new RecordImporter().read(file, RfxFactory.eINSTANCE.createRecordFile(), wanted);
                System.out.printf(
                        Locale.ROOT,
                        "run %d: %d MB, %d readings, %d warnings, %.2f s (%.2f s on the reading thread)%n",
                        run,
                        Files.size(file) >> 20,
                        recording.channels().stream()
                                .mapToInt(channel -> channel.values().length)
                                .sum(),
                        recording.warnings().size(),
                        (System.nanoTime() - start) / 1e9,
                        (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - busy) / 1e9);
            }
        } finally {
            Files.delete(file);
        }
    }

    private static void write(Path file, int rows, boolean stamps) throws IOException {
        Random random = new Random(1);
        LocalDateTime start = LocalDateTime.of(2024, 3, 5, 14, 0);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(IntStream.range(0, CHANNELS)
                    .mapToObj(k -> ",TC" + k)
                    .collect(Collectors.joining("", "time", "\n")));
            for (int row = 0; row < rows; row++) {
                out.write(stamps ? start.plusNanos(row * 100_000_000L).toString() : Double.toString(row / 10.0));
                for (int k = 0; k < CHANNELS; k++) {
                    double value = 200 + 150 * Math.sin(row / 5000.0 + k) + 0.2 * random.nextGaussian();
                    out.write("," + Math.rint(1000 * value) / 1000);
                }
                out.write('\n');
            }
        }
    }
}
