package org.retroflux.io.records;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.core.record.Channel;
import org.retroflux.core.record.Recording;
import org.retroflux.core.record.WantedColumn;

/** The published records, unmodified. The plain ones are compared cell by cell with a naive reading. */
class RealRecordsTest extends ImporterFixture {
    private static Path shared(String name) {
        Path file = Path.of(System.getProperty("retroflux.checkout", "../.."), "../shared/data", name);
        assumeTrue(Files.isRegularFile(file), "needs ../shared/data");
        return file;
    }

    @ParameterizedTest
    @CsvSource({
        "brno-stator-wall/DATA.csv, 1, 0, Temperature",
        "bihac-quench/25x100-water/t_data.txt, 5, 0, t1 t2 t3 t4",
        "bihac-quench/50x150-oil/t_data.txt, 5, 0, t1 t2 t3 t4",
        "nist-gasification/Black-Copper_q50_Temp.csv, 2, 273.15, Temperature",
        "nist-gasification/Black-Insulation_q50_Temp.csv, 2, 273.15, Temperature_x_11-44mm Temperature_x_17-16mm",
        "plate-thermometer/Plate_TC_25_exp.csv, 1, 0, Temp"
    })
    void keepsEveryReading(String name, int headerLines, double zero, String sensors) throws IOException {
        Path file = shared(name);
        List<String[]> rows = Files.readAllLines(file).stream()
                .skip(headerLines)
                .map(line -> line.split("[,\t]"))
                .toList();
        Recording recording = read(file, sensors.split(" "));
        assertNoWarning(recording);
        for (int i = 0; i < sensors.split(" ").length; i++) {
            int place = recording.columns().indexOf(sensors.split(" ")[i]);
            assertChannel(recording, i, column(rows, 0, 0), column(rows, place, zero));
        }
    }

    private static double[] column(List<String[]> rows, int index, double zero) {
        return rows.stream()
                .mapToDouble(row -> Double.parseDouble(row[index]) - zero)
                .toArray();
    }

    /** These five readings stand 2 K above a curve that is otherwise smooth to 0.1 K. */
    @Test
    void findsTheGlitchesOfTheNistInsulation() {
        Recording recording = read(shared("nist-gasification/Black-Insulation_q50_Temp.csv"), "Temperature_x_5-72mm");
        assertWarns(recording, "sensor-spikes", "308 s", "310 s", "311 s", "316 s", "318 s");
        assertEquals(1201 - 5, recording.channels().getFirst().values().length);
    }

    @Test
    void readsDrivingColumnsBesideRaggedConstants() {
        List<WantedColumn> wanted =
                List.of(new WantedColumn("T_amb", "°C", false), new WantedColumn("HeatFlux", "W/m²", false));
        Recording recording = new RecordImporter().read(shared("brno-stator-wall/DATA.csv"), settings, wanted);
        assertNoWarning(recording);
        assertEquals(4546, recording.channels().get(0).values().length);
        assertEquals(-6.7517, recording.channels().get(1).values()[4545]);
    }

    @Test
    void sortsTheShuffledLoggersOfKingsCreek() {
        Path zip = shared("kings-creek-tracer/NEON.D06.KING.DP1.20193.001.2017-04.basic.20170828T213042Z.zip");
        List<WantedColumn> wanted = Stream.of("S1", "S4")
                .map(station -> new WantedColumn("KING_" + station + "_20170425/fullRangeSpCondNonlinear", "1", true))
                .toList();
        Recording recording = new RecordImporter().read(zip, settings, wanted);
        assertEquals(LocalDateTime.of(2017, 4, 25, 15, 0), recording.start().orElseThrow());
        assertPeak(recording.channels().get(0), 120, 606.0 + 278);
        assertPeak(recording.channels().get(1), 630, 612.5 + 75);
        assertRefused(zip, "waterTemp", "several sensors", "KING_S1_20170425/");
    }

    /** Within 10 minutes before and 50 after the release at 17:25 no reading may be missing. */
    private static void assertPeak(Channel channel, double time, double value) {
        double release = 8700;
        int[] window = IntStream.range(0, channel.times().length)
                .filter(i -> channel.times()[i] >= release - 600 && channel.times()[i] < release + 3000)
                .toArray();
        assertEquals(360, window.length);
        int peak = IntStream.of(window)
                .boxed()
                .max(Comparator.comparingDouble(i -> channel.values()[i]))
                .orElseThrow();
        assertEquals(time, channel.times()[peak] - release);
        assertEquals(value, channel.values()[peak], 1);
    }
}
