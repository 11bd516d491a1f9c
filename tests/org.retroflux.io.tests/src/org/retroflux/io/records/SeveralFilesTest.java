package org.retroflux.io.records;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.retroflux.core.InputException;
import org.retroflux.core.Warning;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.problem.Problem;

/** A case and its records together: files are lined up, and the case says what the importer cannot know. */
class SeveralFilesTest extends ImporterFixture {
    /** Six readings a second apart, under a heading and a pattern of the time in which # stands for the second. */
    private String record(String sensor, String heading, String time, int firstValue) throws IOException {
        String rows = IntStream.range(0, 6)
                .mapToObj(row -> time.replace("#", Integer.toString(row)) + "," + (firstValue + row) + "\n")
                .collect(Collectors.joining());
        Files.writeString(folder.resolve(sensor + ".csv"), heading + "," + sensor + "\n" + rows);
        return "<record file='" + sensor + ".csv'/>";
    }

    private Problem problem(String elements) throws IOException {
        Path file = Files.writeString(folder.resolve("case.rfx"), """
                <case xmlns='urn:retroflux:case:1'>
                  <slab><layer material='steel' thickness='0.01'/></slab>
                  <material name='steel' conductivity='16' density='7900' specificHeat='500'/>
                  <initial temperature='20'/>
                  <boundary name='front' flux='unknown'/>
                  <sensor name='A' depth='0.002' offset='1'/>
                  <sensor name='B' depth='0.01'/>
                """ + elements + "</case>");
        return Problem.measured(CaseFile.open(file), new RecordImporter());
    }

    private static double[] readingsOf(Problem problem, int sensor) {
        return problem.readings().ofSensor(sensor, problem.readings().values());
    }

    private static String warnings(Problem problem) {
        return problem.warnings().stream().map(Warning::message).collect(Collectors.joining("\n"));
    }

    @Test
    void linesUpLoggersInDifferentTimeZones() throws IOException {
        Problem problem = problem(record("A", "time", "2024-03-05T14:00:0#+01:00", 21)
                + record("B", "time", "2024-03-05T13:00:0#.5Z", 30)
                + "<study startTime='1' endTime='4'/>");
        double none = Double.NaN;
        assertArrayEquals(of(1, 1.5, 2, 2.5, 3, 3.5, 4), problem.readings().times());
        assertArrayEquals(of(21, none, 22, none, 23, none, 24), readingsOf(problem, 0));
        assertArrayEquals(of(none, 31, none, 32, none, 33, none), readingsOf(problem, 1));
        assertEquals("", warnings(problem));
    }

    @Test
    void saysWhatItAssumesOfFilesOnUnlikeClocks() throws IOException {
        String dated = record("A", "time", "2024-03-05T14:00:0#", 20);
        Problem undated = problem(dated + record("B", "time", "14:00:0#", 20));
        assertArrayEquals(of(0, 1, 2, 3, 4, 5), undated.readings().times());
        assertMentions(warnings(undated), "begin together", "timeShift");
        assertMentions(warnings(problem(dated + record("B", "time", "2024-03-05T14:00:0#Z", 20))), "time zone");
    }

    @Test
    void noticesTheInitialTemperatureOnAnotherScale() throws IOException {
        String warnings = warnings(problem(record("A", "time", "#", 68) + record("B", "time", "#", 293)));
        assertMentions(warnings, "of 20 °C in °F", "of 20 °C in kelvin", "record.temperatureUnit");
    }

    @Test
    void listsTheColumnsFoundForASensorWithoutOne() throws IOException {
        String records = record("A", "time", "#", 20) + record("C", "Zeit", "#", 20);
        assertMentions(
                assertThrows(InputException.class, () -> problem(records)).getMessage(), "\"B\"", "time, A", "Zeit, C");
    }
}
