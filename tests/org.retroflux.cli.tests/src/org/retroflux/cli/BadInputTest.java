package org.retroflux.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest extends CommandFixture {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            case.rfx | run.csv      | gone.csv   | case.rfx, line 7, record, file | does not exist       | Check the path
            case.rfx | </slab>      | ''         | case.rfx, line 3               | cannot stand inside  | Use layer
            case.rfx | "16"         | "16        | case.rfx, line 3               | not well-formed      | Mend the text
            case.rfx | 0.002        | 0.02       | line 6, sensor "TC1", depth    | outside the body     | from 0 to 0.01
            case.rfx | "16"         | "-16"      | line 3, material "steel"       | must be above 0      | Correct the value
            case.rfx | "TC1"        | "TC9"      | line 6, sensor "TC9", column   | has time, TC1        | Set the sensor's column
            run.csv  | 3.0,         | 1.2,       | run.csv, line 8                | backwards            | .
            """)
    void aFaultGetsOneMessageAndLeavesTheEarlierResult(
            String file, String from, String to, String place, String cause, String remedy) throws IOException {
        run("solve ./case.rfx --out ./out").says();
        Map<String, String> before = content("out");
        write(file, read(file).replace(from, to));
        run("solve ./case.rfx --out ./out").refuses(place, cause, remedy);
        run("check ./case.rfx").refuses(place, cause, remedy);
        assertEquals(before, content("out"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                       | A command is missing
            solv ./case.rfx                          | Did you mean solve?
            solve                                    | Missing required parameter
            solve ./gone.rfx                         | gone.rfx: the case file does not exist
            solve ./run.csv                          | run.csv, line 1
            solve example:gone                       | no such example
            solve ./case.rfx --data ./gone.csv       | gone.csv, given with --data: the file does not exist
            solve ./case.rfx --method best           | Use one of auto
            solve ./case.rfx --set order             | NAME=VALUE
            solve ./case.rfx --set colour=red        | no option "colour"
            solve ./case.rfx --method tikhonov --set order=9 | from 0 to 2
            solve ./case.rfx --load-case hot         | none named "hot"
            solve ./case.rfx --out ./run.csv/out     | is a file, not a folder
            simulate ./case.rfx                      | a simulation needs every value
            simulate ./case.rfx --noise lots         | --noise
            simulate ./case.rfx --noise NaN          | 0 or more
            simulate ./case.rfx --set order=1        | none is run
            methods --set order=1                    | no case
            """)
    void aWrongCommandLineWritesNothing(String line, String message) {
        run(line).refuses(message);
        assertEquals(Set.of("case.rfx", "run.csv"), Set.of(folder.toFile().list()));
    }

    @Test
    void simulatingBesideARealRecordDoesNotOverwriteIt() throws IOException {
        run("new slab-flux ./job").says();
        Map<String, String> before = content("job");
        run("simulate ./job/case.rfx --set front.flux=0 --out ./job").refuses("measurements.csv", "did not write");
        assertEquals(before, content("job"));
    }

    @Test
    void aSolverThatFailsExitsWithThreeAndATraceOnlyOnRequest() {
        String line =
                "simulate ./case.rfx --quiet --set front.flux=-1e9 --set front.emissivity=1 --set front.surroundingsTemperature=20";
        Outcome plain = run(line);
        assertEquals(Main.FAILED, plain.exit(), plain.err());
        assertEquals(1, plain.err().lines().count());
        assertTrue(run(line + " --debug").err().contains("at org.retroflux."));
    }

    @Test
    void theUnexpectedGetsAdviceAndNoTrace() {
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(said, StandardCharsets.UTF_8, false);
        assertEquals(Main.FAILED, new Main(terminal, terminal).report(new OutOfMemoryError()));
        assertEquals(Main.FAILED, new Main(terminal, terminal).report(new IllegalStateException("odd")));
        assertTrue(said.toString(StandardCharsets.UTF_8).matches(".*-Xmx.*\\R.*--debug.*\\R"));
    }

    @Test
    void anInterruptedRunWritesNothing() {
        Terminal silent = new Terminal(OutputStream.nullOutputStream(), StandardCharsets.UTF_8, false);
        Main main = new Main(silent, silent);
        main.interruption.interrupt();
        assertEquals(
                Main.CANCELLED, main.run("solve", folder.resolve("case.rfx").toString()));
        assertFalse(Files.exists(folder.resolve("case-results")));
    }
}
