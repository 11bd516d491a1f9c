package org.retroflux.io.records;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.record.WantedColumn;
import org.retroflux.model.RfxFactory;

class GrowingRecordTest {
    private static final List<WantedColumn> WANTED = List.of(new WantedColumn("TC", "°C", true));

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private GrowingRecord record(ArrivingLines lines) {
        return new GrowingRecord(
                lines, RfxFactory.eINSTANCE.createRecordFile(), WANTED, warning -> warnings.add(warning.code()));
    }

    private Path logger(String header, String format) throws IOException {
        return Files.writeString(
                folder.resolve("log.csv"),
                IntStream.range(30, 60).mapToObj(format::formatted).collect(Collectors.joining("", header, "")));
    }

    private static void append(Path file, String text) throws IOException {
        Files.writeString(file, text, StandardOpenOption.APPEND);
    }

    private static void assertRow(double time, double value, TimedRow row) {
        assertEquals(time, row.time(), 1e-9);
        assertEquals(value, row.values()[0], 1e-9);
    }

    @Test
    void waitsForTheRestOfALineAndCarriesTheClockOverMidnight() throws IOException {
        Path file = logger("\ufeffTime;TC [K]\r\n", "23:59:%s;293,15\r\n");
        append(file, "00:00:00;29");
        try (ArrivingLines lines = ArrivingLines.of(file, Duration.ofMinutes(5), Progress.NONE)) {
            GrowingRecord record = record(lines);
            assertRow(29, 20, record.next().getLast());
            append(file, "8,15\r");
            assertRow(30, 25, record.next().getFirst());
            append(file, "\n\r\nDoor opened\r\n00:00:09;OPEN\r\n");
            assertRow(39, Double.NaN, record.next().getFirst());
            append(file, "00:00:05;299,15\r\n00:00:10;300,15\r\n");
            assertRow(40, 27, record.next().getFirst());
            assertTrue(warnings.contains("record-repeated-times"), warnings.toString());
        }
    }

    @Test
    void refusesAFileThatIsStartedAnew() throws IOException {
        Path file = logger("time,TC\n", "%s,20.5\n");
        try (ArrivingLines lines = ArrivingLines.of(file, Duration.ofMinutes(5), Progress.NONE)) {
            GrowingRecord record = record(lines);
            assertEquals(30, record.next().size());
            Files.writeString(file, "time,TC\n");
            assertTrue(assertThrows(InputException.class, record::next)
                    .getMessage()
                    .contains("shorter"));
        }
    }

    @Test
    void readsALongStreamInPartsAndLeavesOutALastLineWithoutAnEnd() {
        String text = IntStream.range(0, 10_000)
                .mapToObj(k -> k / 10 + "." + k % 10 + "," + k % 50 + ".5\n")
                .collect(Collectors.joining("", "time,TC\n", "1000.0,2"));
        try (ArrivingLines lines = ArrivingLines.of(
                "Pipe", new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), Progress.NONE)) {
            GrowingRecord record = record(lines);
            int count = 0;
            for (List<TimedRow> part = record.next(); !part.isEmpty(); part = record.next()) {
                assertTrue(part.size() < 5000);
                for (TimedRow row : part) {
                    assertRow(count / 10.0, count++ % 50 + 0.5, row);
                }
            }
            assertEquals(10_000, count);
            assertEquals(List.of("record-cut"), warnings);
        }
    }
}
