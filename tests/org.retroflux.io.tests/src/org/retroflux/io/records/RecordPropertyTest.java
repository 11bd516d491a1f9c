package org.retroflux.io.records;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.retroflux.core.InputException;
import org.retroflux.core.record.Channel;
import org.retroflux.core.record.Recording;
import org.retroflux.io.records.cells.DecimalMark;

/** Seeded: what is written in any mix of spellings reads back, and what is damaged is read or refused. */
class RecordPropertyTest extends ImporterFixture {
    private static final List<String> NAMES = List.of("TC1", "Kern ä", "T_5mm");
    private static final LocalDateTime START = LocalDateTime.parse("2024-03-25T23:59:50");

    private final Random random = new Random(Long.getLong("retroflux.seed", 4));

    /** A record as a file, and what it holds. A NaN is a missing reading. */
    private record Written(byte[] bytes, double[] times, double[][] columns) {}

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private Written writeRandomRecord() {
        String delimiter = pick(List.of(",", ";", "\t", ", "));
        char mark = delimiter.startsWith(",") ? '.' : pick(List.of('.', ','));
        String quote = pick(List.of("", "", "\""));
        String end = pick(List.of("\n", "\r\n", "\r"));
        String timeFormat = pick(List.of(
                "s",
                "ms",
                "HH:mm:ss.SSS",
                "yyyy-MM-dd'T'HH:mm:ss.SSS",
                "M/d/yyyy h:mm:ss.SSS a",
                "dd.MM.yyyy HH:mm:ss:SSS"));
        int scale = random.nextInt(3);
        String unit = List.of("°C", "K", "°F").get(scale);
        boolean unitsRow = random.nextBoolean();
        List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3));
        Collections.shuffle(order, random);
        Function<List<String>, String> line = cells ->
                order.stream().map(k -> quote + cells.get(k) + quote).collect(Collectors.joining(delimiter, "", end));

        List<String> units = List.of(timeFormat.length() <= 2 ? timeFormat : "", unit, unit, unit);
        List<String> names = new ArrayList<>(NAMES);
        names.addFirst("Time");
        StringBuilder text = new StringBuilder(pick(List.of("", "Run 7" + end + end, "# rig 2, bay 1" + end)));
        text.append(line.apply(IntStream.range(0, 4)
                .mapToObj(k -> names.get(k) + (unitsRow || units.get(k).isEmpty() ? "" : " [" + units.get(k) + "]"))
                .toList()));
        text.append(unitsRow ? line.apply(units) : "");
        double[] times = new double[2 + random.nextInt(60)];
        double[][] columns = new double[3][times.length];
        long millis = 0;
        for (int row = 0; row < times.length; row++, millis += 400 + random.nextInt(200)) {
            times[row] = millis / 1e3;
            List<String> cells = new ArrayList<>(
                    List.of(time(millis, timeFormat).replace('.', "s".equals(timeFormat) ? mark : '.')));
            for (double[] column : columns) {
                column[row] = row > 1 && random.nextInt(10) == 0 ? Double.NaN : random.nextDouble(-50, 900);
                double shown = List.of(column[row], column[row] + 273.15, column[row] * 1.8 + 32)
                        .get(scale);
                cells.add(
                        Double.isNaN(shown)
                                ? pick(List.of("", "NaN"))
                                : Double.toString(shown).replace('.', mark));
            }
            text.append(line.apply(cells)).append(random.nextInt(20) == 0 ? end : "");
        }
        Charset charset = Charset.forName(pick(List.of("UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252")));
        return new Written(text.toString().getBytes(charset), times, columns);
    }

    private static String time(long millis, String format) {
        return switch (format) {
            case "s" -> Double.toString(millis / 1e3);
            case "ms" -> Long.toString(millis);
            default -> DateTimeFormatter.ofPattern(format, Locale.US).format(START.plus(Duration.ofMillis(millis)));
        };
    }

    @Test
    void whatIsWrittenReadsBack() {
        set("keepSuspectReadings", "true");
        for (int run = 0; run < 150; run++) {
            Written written = writeRandomRecord();
            Recording recording = read(write(written.bytes()), NAMES.toArray(String[]::new));
            assertNoWarning(recording);
            for (int k = 0; k < NAMES.size(); k++) {
                double[] column = written.columns()[k];
                double[] times = IntStream.range(0, column.length)
                        .filter(row -> !Double.isNaN(column[row]))
                        .mapToDouble(row -> written.times()[row])
                        .toArray();
                assertChannel(
                        recording,
                        k,
                        times,
                        Arrays.stream(column).filter(Double::isFinite).toArray());
            }
        }
    }

    @Test
    void noLinesAboveOrBelowChangeTheReadings() {
        List<String> above = List.of(
                "",
                "Quench test 7",
                "Run 7, bay 2; night shift",
                "Operator|lab",
                "Date|2024-03-05",
                "Time|14:02:11",
                "Channels|2",
                "Rate|10|Hz",
                "Gain|1|1",
                "Depth (mm)|2|10",
                "Sensors|B|A",
                "Start time|2024-03-05|14:02:11",
                "Size|25|100|mm",
                "2024-03-05 14:02",
                "12345",
                "---",
                "[Data]",
                "# 1 2 3",
                "||",
                "Notes|none|none",
                "1|A|Type K",
                "Serial no. 0042");
        List<String> below = List.of("", "End", "Max|99|99", "Rows|3", "||", "# done at 14:03", "Exported 2024-03-05");
        for (int run = 0; run < 200; run++) {
            List<String> lines = new ArrayList<>();
            IntStream.range(0, random.nextInt(12)).forEach(i -> lines.add(pick(above)));
            lines.add("time|A|B");
            int rows = 3 + random.nextInt(5);
            IntStream.range(0, rows).forEach(row -> lines.add(row + "|2" + row + ".5|3" + row + ".25"));
            IntStream.range(0, random.nextInt(3)).forEach(i -> lines.add(pick(below)));
            String text = String.join("\n", lines).replace("|", pick(List.of(",", ";", "\t", " "))) + "\n";
            double[] expected =
                    IntStream.range(0, rows).mapToDouble(row -> 20.5 + row).toArray();
            Recording recording = assertDoesNotThrow(() -> read(text, "A", "B"), text);
            assertEquals(2, recording.channels().size(), text);
            assertArrayEquals(expected, recording.channels().getFirst().values(), text);
        }
    }

    @Test
    void damageToOneRowChangesNoOtherWithoutAWord() {
        for (int run = 0; run < 150; run++) {
            String delimiter = pick(List.of(",", ";", "\t", " "));
            List<String> lines = new ArrayList<>(List.of("time|A|B"));
            IntStream.range(0, 8).forEach(row -> lines.add(row + ".5|2" + row + ".5|3" + row + ".25"));
            lines.replaceAll(line -> line.replace("|", delimiter));
            int damaged = random.nextInt(8);
            byte[] line = damage(lines.get(damaged + 1).getBytes(StandardCharsets.UTF_8));
            lines.set(damaged + 1, new String(line, StandardCharsets.ISO_8859_1));
            String text = String.join("\n", lines) + "\n";
            Recording recording;
            try {
                recording = read(text, "A");
            } catch (InputException refusal) {
                continue;
            }
            assertEquals(1, recording.channels().size(), text);
            Channel channel = recording.channels().getFirst();
            long intact = IntStream.range(0, channel.times().length)
                    .filter(i -> Math.abs(channel.times()[i] + recording.firstTime() + 20 - channel.values()[i]) < 1e-6)
                    .count();
            assertTrue(intact >= 7 || !recording.warnings().isEmpty(), text);
        }
    }

    @Test
    void numbersAreRoundedAsTheJdkRoundsThem() {
        for (int run = 0; run < 5000; run++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(-30, 30));
            String text = String.format(Locale.ROOT, "%." + random.nextInt(20) + pick(List.of("f", "e")), value);
            assertEquals(Double.parseDouble(text), DecimalMark.POINT.parse(text), text);
        }
    }

    @Test
    void damagedRecordsAreReadOrRefused() {
        int runs = Integer.getInteger("retroflux.mutations", 600);
        int refused = 0;
        for (int run = 0; run < runs; run++) {
            Path file = write(damagedRecord());
            try {
                new RecordImporter().preview(file, settings);
                read(file, "TC1", "face", "Temp", "CH3", "A/waterTemp")
                        .channels()
                        .forEach(RecordPropertyTest::assertSound);
            } catch (InputException refusal) {
                assertMentions(refusal.place(), "record.csv");
                assertFalse(refusal.getMessage().chars().anyMatch(Character::isISOControl), refusal.getMessage());
                refused++;
            }
        }
        assertTrue(refused > runs / 20 && refused < runs * 4 / 5, refused + " refused");
    }

    private static void assertSound(Channel channel) {
        assertTrue(Arrays.stream(channel.values()).allMatch(value -> value >= -273.15 && Double.isFinite(value)));
        for (int i = 0; i < channel.times().length; i++) {
            assertTrue(Double.isFinite(channel.times()[i]));
            assertTrue(i == 0 ? channel.times()[i] >= 0 : channel.times()[i] > channel.times()[i - 1]);
        }
    }

    private byte[] damagedRecord() {
        WorkbookBuilder workbook = new WorkbookBuilder()
                .sheet(
                        "Data",
                        List.of(
                                List.of("Time", "TC1"),
                                List.of(WorkbookBuilder.DATE_TIME + "45356.5", "20"),
                                List.of(WorkbookBuilder.DATE_TIME + "45356.6", "21")));
        switch (random.nextInt(8)) {
            case 0:
                return damage(workbook.bytes());
            case 1:
                Map<String, String> parts = workbook.parts();
                parts.compute(
                        pick(List.copyOf(parts.keySet())),
                        (name, xml) ->
                                new String(damage(xml.getBytes(StandardCharsets.UTF_8)), StandardCharsets.UTF_8));
                return WorkbookBuilder.zip(parts);
            case 2, 3, 4:
                return damage(writeRandomRecord().bytes());
            default:
                return damage(pick(LoggerLayoutTest.samples()).getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Cuts, repeats, overwrites and inserts, a few times. */
    private byte[] damage(byte[] bytes) {
        List<String> insertions = List.of(
                "\"",
                "\n",
                ",",
                ";",
                "\t",
                " ",
                "-",
                ".",
                ":",
                "/",
                "(",
                ")",
                "#",
                "\0",
                "9999999999",
                "1e999",
                "e-320",
                "NaN",
                "0",
                "PM",
                "+14:30");
        StringBuilder text = new StringBuilder(new String(bytes, StandardCharsets.ISO_8859_1));
        for (int edits = 1 + random.nextInt(4); edits > 0 && !text.isEmpty(); edits--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + 1 + random.nextInt(random.nextBoolean() ? 3 : 80));
            switch (random.nextInt(9)) {
                case 0 -> text.setLength(at);
                case 1, 2 -> text.delete(at, end);
                case 3 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
                case 4 -> text.setCharAt(at, (char) random.nextInt(256));
                default -> text.insert(at, pick(insertions));
            }
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}
