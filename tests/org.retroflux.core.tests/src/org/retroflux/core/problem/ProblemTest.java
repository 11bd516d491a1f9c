package org.retroflux.core.problem;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.core.InputException;
import org.retroflux.core.Warning;
import org.retroflux.core.record.Channel;
import org.retroflux.core.record.Recording;
import org.retroflux.core.record.WantedColumn;
import org.retroflux.model.RecordFile;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.quantity.Constant;
import org.retroflux.model.quantity.Law;

class ProblemTest {
    private static final double NONE = Double.NaN;
    private static final String A = "<sensor name='A' x='0'/>";
    private static final String B = "<sensor name='B' x='1'/>";

    @TempDir
    Path folder;

    private final Map<Path, Logged> logs = new LinkedHashMap<>();

    /** One column in a file of its own, whose values are 100 plus the times. */
    private record Logged(String column, double firstTime, Optional<LocalDateTime> start, double[] times) {}

    @Test
    void offsetsAreSubtractedAndCheckingSensorsKeptOutOfTheFit() throws IOException {
        log("A", 0, 0, 1, 2, 3, 4);
        log("B", 0, 0, 1, 2, 3, 4);
        Problem problem =
                measured("<sensor name='A' x='0' offset='0.5'/><sensor name='b' column='B' x='1' checkOnly='true'/>");
        assertArrayEquals(
                new double[] {99.5, 100.5, 101.5, 102.5, 103.5, NONE, NONE, NONE, NONE, NONE},
                problem.readings().toFit());
        assertEquals(104, problem.readings().values()[9]);
        assertEquals(99.5, problem.meanFirstReading());
    }

    @Test
    void filesAtDifferentRatesLineUpByTheirTimes() throws IOException {
        log("A", 10.1, 0, 0.1, 0.2, 0.3, 0.4);
        log("B", 10.2, 0, 0.2);
        Readings readings = measured(A + B).readings();
        assertArrayEquals(new double[] {0, 0.1, 0.2, 0.3, 0.4}, readings.times(), 1e-12);
        assertArrayEquals(new double[] {NONE, 100, NONE, 100.2, NONE}, readings.ofSensor(1, readings.values()));
    }

    @Test
    void filesLineUpByTheirDatesAndShift() throws IOException {
        LocalDateTime midnight = LocalDateTime.of(2026, 3, 1, 0, 0);
        logs.put(folder.resolve("0.csv"), new Logged("A", 0, Optional.of(midnight), new double[] {0, 1, 2}));
        logs.put(folder.resolve("1.csv"), new Logged("B", 0, Optional.of(midnight.minusSeconds(3)), new double[] {0, 1
        }));
        Readings readings = Problem.measured(open(A + B).with("record2.timeShift", "1"), this::read)
                .readings();
        assertArrayEquals(new double[] {NONE, NONE, 100, 101, 102, 100, 101, NONE, NONE, NONE}, readings.values());
    }

    @Test
    void aColumnGoesOnInALaterFileButMayNotOverlap() throws IOException {
        log("A", 3, 0, 1);
        log("A", 0, 0, 1, 2);
        assertArrayEquals(
                new double[] {100, 101, 102, 100, 101}, measured(A).readings().values());
        log("A", 4, 0, 1);
        assertRefused(A, "for the same times");
    }

    @Test
    void aWindowKeepsItsEndsAndTheClockOfTheRecord() throws IOException {
        log("A", 0, IntStream.range(0, 20).mapToDouble(k -> 0.1 * k).toArray());
        Readings readings =
                measured(A + "<study startTime='0.3' endTime='0.7'/>").readings();
        assertArrayEquals(new double[] {0.3, 0.4, 0.5, 0.6, 0.7}, readings.times(), 1e-12);
        assertArrayEquals(new double[] {100.3, 100.4, 100.5, 100.6, 100.7}, readings.values(), 1e-12);
        assertRefused(A + "<study startTime='50'/>", "fewer than 5 valid readings");
    }

    @Test
    void nanosecondsApartAreStillTwoReadings() throws IOException {
        log("A", 0, 0, 1e-9, 2e-9, 3e-9, 4e-9);
        assertEquals(5, measured(A).readings().times().length);
    }

    @Test
    void aGapGetsTimesWithoutReadings() throws IOException {
        log("A", 0, 0, 1, 2, 7, 8);
        Readings readings = measured(A).readings();
        assertArrayEquals(new double[] {0, 1, 2, 3, 4, 5, 6, 7, 8}, readings.times());
        assertArrayEquals(new double[] {100, 101, 102, NONE, NONE, NONE, NONE, 107, 108}, readings.values());
    }

    @Test
    void aDeadSensorIsWarnedOfAndAMissingOneRefused() throws IOException {
        log("A", 0, 0, 1, 2, 3, 4);
        assertRefused(A + B, "0.csv has time, A");
        log("B", 0);
        assertEquals(
                List.of("sensor-unused"),
                measured(A + B).warnings().stream().map(Warning::code).toList());
    }

    @Test
    void aColumnDrivesAQuantityAndShouldCoverTheRun() throws IOException {
        log("A", 0, 0, 1, 2, 3, 4);
        log("Q", 0, 0, 2);
        Problem problem = measured(A + "<boundary name='back' flux='column(Q)'/>");
        assertEquals(101.5, backFlux(problem).at(1.5, 0, 0));
        assertEquals(
                List.of("column-too-short"),
                problem.warnings().stream().map(Warning::code).toList());
    }

    @Test
    void aSteadyStudyTakesMeansOverItsWindow() throws IOException {
        log("A", 0, 0, 1, 2, 6);
        log("Q", 0, 0, 2);
        String elements = A + "<boundary name='back' flux='column(Q)'/><study steady='true' startTime='1'/>";
        assertArrayEquals(new double[] {103}, measured(elements).readings().values());
        assertEquals(new Constant(102), backFlux(measured(elements)));
        Problem late = measured(elements.replace("startTime='1'", "startTime='3'"));
        assertThrows(InputException.class, () -> backFlux(late));
    }

    @ParameterizedTest
    @CsvSource({"0.3, 0.1", "3e-13, 1e-13", "3e300, 1e300"})
    void aSimulationHasTheStatedTimesAndNeedsNoRecord(double end, double step) throws IOException {
        CaseFile file = open(A + "<initial temperature='0'/><study endTime='" + end + "' timeStep='" + step + "'/>");
        assertArrayEquals(
                new double[] {0, step, 2 * step, end},
                Problem.simulated(file, this::read).readings().times());
        assertThrows(
                InputException.class,
                () -> Problem.simulated(file.with("study.timeStep", "" + step / 1e7), this::read));
    }

    @Test
    void anInitialTemperatureNeedsAReadingToComeFrom() throws IOException {
        log("A", 0);
        CaseFile file = open(A + "<study endTime='1' timeStep='0.1'/>");
        assertThrows(
                InputException.class, () -> Problem.simulated(file, this::read).meanFirstReading());
    }

    @Test
    void boundsMeetThePhysicalRange() throws IOException {
        log("A", 0, 0, 1, 2, 3, 4);
        String elements =
                A + "<boundary name='front' htc='unknown' fluidTemperature='0'><unknown min='-5' max='9'/></boundary>";
        UnknownQuantity htc = measured(elements).unknowns().getFirst();
        assertArrayEquals(new double[] {0, 9}, new double[] {htc.min(), htc.max()});
        assertRefused(elements.replace("max='9'", "max='-1'"), "its bounds leave no value");
    }

    private static Law backFlux(Problem problem) {
        return problem.law(problem.root().getBoundaries().getFirst(), Literals.BOUNDARY__FLUX)
                .orElseThrow();
    }

    private void log(String column, double firstTime, double... times) {
        logs.put(folder.resolve(logs.size() + ".csv"), new Logged(column, firstTime, Optional.empty(), times));
    }

    private Recording read(Path file, RecordFile settings, List<WantedColumn> wanted) {
        Logged logged = logs.get(file);
        List<Channel> channels = wanted.stream()
                .filter(column -> column.name().equals(logged.column()))
                .map(column -> new Channel(
                        column,
                        logged.times(),
                        Arrays.stream(logged.times()).map(t -> 100 + t).toArray()))
                .toList();
        return new Recording(
                channels,
                List.of("time", logged.column()),
                logged.start(),
                Optional.empty(),
                logged.firstTime(),
                List.of(),
                List.of());
    }

    private CaseFile open(String elements) throws IOException {
        StringBuilder text =
                new StringBuilder("<case xmlns='urn:retroflux:case:1'><slab><layer material='m' thickness='1'/></slab>"
                        + "<material name='m' conductivity='1' density='1' specificHeat='1'/>" + elements);
        for (Path record : logs.keySet()) {
            text.append("<record file='" + Files.writeString(record, "").getFileName() + "'/>");
        }
        return CaseFile.open(Files.writeString(folder.resolve("case.rfx"), text + "</case>"));
    }

    private Problem measured(String elements) throws IOException {
        return Problem.measured(open(elements), this::read);
    }

    private void assertRefused(String elements, String cause) {
        String fault =
                assertThrows(InputException.class, () -> measured(elements)).fault();
        assertTrue(fault.contains(cause), fault);
    }
}
