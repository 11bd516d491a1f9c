package org.retroflux.io.records;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.record.Recording;
import org.retroflux.core.record.WantedColumn;

/** Faults are found and left out; nothing real is. */
class ScreeningTest extends ImporterFixture {
    private static final int COUNT = 400;

    private final Random random = new Random(Long.getLong("retroflux.seed", 11));

    /** Signals over the row number, each with a feature as sharp as heat conduction allows. */
    static Stream<Arguments> realSignals() {
        return Stream.of(
                signal("constant", i -> 20),
                signal("quench onset", i -> i < 100 ? 850 : 40 + 810 * Math.exp(-(i - 100) / 3.0)),
                signal("quench from the first row", i -> 40 + 810 * Math.exp(-i / 1.5)),
                signal("step in flux", i -> 20 + 30 * Math.sqrt(Math.max(0, i - 100))),
                signal("step in temperature", i -> i < 100 ? 20 : 100),
                signal("pulse at the surface", i -> 20 + 50 * pulse(i - 100, 1)),
                signal("pulse of three samples", i -> 20 + 50 * pulse(i - 100, 3)),
                signal(
                        "train of pulses",
                        i -> 20
                                + IntStream.range(1, 15)
                                        .mapToDouble(k -> 30 * pulse(i - 25 * k, 1))
                                        .sum()),
                signal(
                        "flash at a depth",
                        i -> i <= 100 ? 20 : 20 + 80 * Math.exp(-0.3 / (i - 100)) / Math.sqrt(i - 100)),
                signal("fast cycle", i -> 100 + 50 * Math.sin(i * 1.1)),
                signal("triangle", i -> 20 + 5 * Math.abs(i % 40 - 20)),
                signal("ramp and hold", i -> 20 + 2 * Math.min(i, 150)),
                signal("freezing plateau", i -> 660 - 2 * Math.min(0, i - 100) - 2 * Math.max(0, i - 200)),
                signal("square wave", i -> 20 + 10 * (i / 10 % 2)),
                signal("slow ramp", i -> 20 + 0.02 * i),
                signal("settling", i -> 100 - 80 * Math.exp(-i / 20.0)));
    }

    private static Arguments signal(String name, DoubleUnaryOperator signal) {
        return Arguments.of(name, signal);
    }

    /** The surface of a half-space under a flux that lasts {@code length} samples. */
    private static double pulse(double since, int length) {
        return Math.sqrt(Math.max(0, since)) - Math.sqrt(Math.max(0, since - length));
    }

    private double[] measure(DoubleUnaryOperator signal, double noise, double resolution, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> signal.applyAsDouble(i) + noise * random.nextGaussian())
                .map(value -> resolution == 0 ? value : Math.rint(value / resolution) / (1 / resolution))
                .toArray();
    }

    private double[] cooling(double noise) {
        return measure(i -> 40 + 810 * Math.exp(-i / 150), noise, 0.01, COUNT);
    }

    private Recording read(double[]... columns) {
        String[] names =
                IntStream.range(0, columns.length).mapToObj(k -> "T" + k).toArray(String[]::new);
        StringBuilder text = new StringBuilder("time," + String.join(" (C),", names) + " (C)\n");
        for (int i = 0; i < columns[0].length; i++) {
            text.append(i);
            for (double[] column : columns) {
                text.append(',').append(column[i]);
            }
            text.append('\n');
        }
        return read(text.toString(), names);
    }

    private static void assertLacksExactly(Recording recording, int count, IntPredicate lacks) {
        double[] kept = IntStream.range(0, count)
                .filter(lacks.negate())
                .asDoubleStream()
                .toArray();
        assertArrayEquals(kept, recording.channels().getFirst().times());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("realSignals")
    void keepsWhatIsReal(String name, DoubleUnaryOperator signal) {
        for (double noise : new double[] {0, 0.01, 0.03, 0.1, 0.5}) {
            for (double resolution : new double[] {0, 0.001, 0.1, 1}) {
                Recording recording = read(measure(signal, noise, resolution, COUNT));
                assertEquals(List.of(), recording.warnings(), name + ", noise " + noise + ", resolution " + resolution);
                assertEquals(COUNT, recording.channels().getFirst().values().length);
            }
        }
    }

    @Test
    void keepsAllOfALongRecordOfGaussianNoise() {
        assertNoWarning(read(measure(i -> 20, 0.5, 0, 100_000), measure(i -> 20, 0.04, 0.1, 100_000)));
    }

    @Test
    void keepsNoiseThatGrowsAsBoilingBegins() {
        assertNoWarning(read(measure(i -> 500 + (i > 200 && i < 260 ? 3 : 0) * random.nextGaussian(), 0.05, 0, COUNT)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"200", "0", "1", "398", "399", "50 51", "50 51 52", "50 52", "50 53 54", "20 90 97 300"})
    void dropsSpikesAndNothingElse(String rows) {
        List<Integer> spikes = Stream.of(rows.split(" ")).map(Integer::valueOf).toList();
        for (double noise : new double[] {0, 0.3}) {
            double[] values = cooling(noise);
            spikes.forEach(row -> values[row] += row % 399 == 0 ? 400 : row % 3 == 0 ? -25 : 30);
            Recording recording = read(values);
            assertLacksExactly(recording, COUNT, spikes::contains);
            assertWarns(recording, "sensor-spikes", spikes.getFirst() + " s", "record.keepSuspectReadings");
        }
    }

    @Test
    void findsNearlyAllSpikesOfTwentyStandardDeviations() {
        double[] values = measure(i -> 100 + 50 * Math.sin(i / 300), 0.2, 0, 10_000);
        IntStream.range(1, 200).forEach(k -> values[50 * k] += k % 2 == 0 ? 4 : -4);
        double[] times = read(values).channels().getFirst().times();
        assertEquals(
                10_000 - 199,
                Arrays.stream(times).filter(time -> time % 50 != 0 || time == 0).count());
        assertTrue(times.length - (10_000 - 199) <= 10, () -> times.length + " readings kept");
    }

    @Test
    void keepsSuspectReadingsOnRequestAndInDrivingColumns() {
        double[] values = cooling(0.1);
        values[200] = 0;
        assertEquals(COUNT - 1, read(values).channels().getFirst().values().length);
        List<WantedColumn> driving = List.of(new WantedColumn("T0", "°C", false));
        assertNoWarning(new RecordImporter().read(folder.resolve("record.csv"), settings, driving));
        set("keepSuspectReadings", "true");
        assertLacksExactly(read(values), COUNT, row -> false);
    }

    @ParameterizedTest
    @CsvSource({"0.3, 300, 400", "0.3, 100, 130", "0.03, 100, 400", "0.03, 100, 115"})
    void dropsAStretchInWhichAChannelIsStuck(double noise, int from, int to) {
        double[] values = measure(i -> 40 + 810 * Math.exp(-i / 40), noise, 0.01, COUNT);
        Arrays.fill(values, from, to, values[from]);
        Recording recording = read(values);
        assertLacksExactly(recording, COUNT, row -> row > from && row < to);
        assertWarns(recording, "sensor-stuck", "from " + from + " to " + (to - 1) + " s");
    }

    @Test
    void dropsTheRepeatsOfASlowerSensor() {
        double[] values = cooling(0.2);
        Recording recording = read(IntStream.range(0, COUNT)
                .mapToDouble(row -> values[row - row % 5])
                .toArray());
        assertLacksExactly(recording, COUNT, row -> row % 5 != 0);
        assertWarns(recording, "sensor-stuck", "more slowly");
    }

    @Test
    void dropsAConstantChannelOnlyBesideNoisyOnes() {
        double[] constant = measure(i -> 21.5, 0, 0, COUNT);
        Recording noisy = read(constant, cooling(0.2));
        assertLacksExactly(noisy, COUNT, row -> true);
        assertWarns(noisy, "sensor-stuck", "21.5");
        assertNoWarning(read(constant, measure(i -> 21.5 + Math.sqrt(i), 0, 0, COUNT)));
    }

    @Test
    void distrustsTheNumbersBetweenTheMarkersOfAnOpenChannel() {
        double[] open = measure(i -> i % 7 == 3 ? 91 - 284 * (i % 2) : -9.9e37, 0, 0, COUNT);
        assertLacksExactly(read(open), COUNT, row -> true);
        System.arraycopy(cooling(0.1), 0, open, 0, 100);
        Recording burntOut = read(open);
        assertLacksExactly(burntOut, COUNT, row -> row >= 100);
        assertWarns(burntOut, "sensor-broken", "cannot be trusted");
    }

    @ParameterizedTest
    @ValueSource(doubles = {9.9e37, -9.9e37, -7999, 7999, -9999, -888.88, -300, Double.POSITIVE_INFINITY})
    void leavesOutMarkersAndKeepsTheRest(double marker) {
        double[] values = cooling(0.1);
        Arrays.fill(values, 50, 300, marker);
        Recording recording = read(values);
        assertLacksExactly(recording, COUNT, row -> row >= 50 && row < 300);
        assertWarns(recording, "sensor-broken", "250 rows");
    }

    @Test
    void keepsAReadingThatHappensToEqualAMarker() {
        assertNoWarning(read(of(999.7, 999.8, 999.9, 1000)));
    }
}
