package org.retroflux.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Provenance;
import org.retroflux.core.run.Retroflux;
import org.retroflux.io.results.ResultFolder;

class CommandsTest extends CommandFixture {
    private static final String FORWARD =
            "--set front.flux=2e4 --set study.endTime=10 --set study.timeStep=0.25 --noise 0.01";

    @Test
    void solveWritesTheFolderBesideTheCaseAndSumsItUp() throws IOException {
        run("solve ./case.rfx")
                .says("Plate", "Method auto, converged", "peak", "kW/m²", "(95 %:", "TC1", "fits", "case-results");
        assertEquals(
                Set.of("front-flux.csv", "front-temperature.csv", "fit.csv", "summary.json", "report.html"),
                content("case-results").keySet());
        assertEquals(1e4, flux("case-results").values().estimate()[5], 300);
    }

    @Test
    void theSameRunGivesTheSameBytesAndQuietPrintsNothing() throws IOException {
        run("solve ./case.rfx --out ./a").says();
        assertEquals(new Outcome(0, "", ""), run("solve ./case.rfx --out ./b --quiet"));
        assertEquals(content("a"), content("b"));
    }

    @Test
    void anExampleGoesByItsName() throws IOException {
        run("solve example:slab-flux --method tikhonov --set order=2 --set study.endTime=5 --out ./out")
                .says("Method tikhonov", "51 times");
        assertEquals(
                List.of("example:slab-flux", "example:slab-flux/measurements.csv"),
                ResultFolder.read(folder.resolve("out")).provenance().inputs().stream()
                        .map(Provenance.Input::file)
                        .toList());
        assertFalse(content("out").toString().contains("retroflux-example-"));
        run("check example:slab-flux --set TC1.depth=1").refuses("example:slab-flux, line ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TC1          | TC1
            TC1          | -5 mm
            TC1          | =A1; +B, &quot;ü&quot;
            TC1          | 101
            TC1          | time
            TC1          | T [K]
            TC1          | T_K
            TC1          | Temp, °F
            run.csv"     | run.csv" delimiter="semicolon" temperatureUnit="F" timeUnit="ms"
            </case>      | <study startTime="2"/></case>
            """)
    void whatSimulateWritesSolveReads(String from, String to) throws IOException {
        write("case.rfx", CASE.replace(from, to));
        run("simulate ./case.rfx --out ./out " + FORWARD).says("measurements.csv");
        double[] times = ResultFolder.readSimulation(folder.resolve("out"))
                .history("front", Measure.FLUX)
                .orElseThrow()
                .times();
        run("solve ./case.rfx --data ./out/measurements.csv --out ./out").says();
        assertArrayEquals(times, flux("out").times());
        assertEquals(2e4, flux("out").values().estimate()[15], 400);
        assertTrue(content("out").containsKey("measurements.csv"));
    }

    @Test
    void theSeedDecidesTheNoise() throws IOException {
        for (String run : List.of("./a --seed 5", "./b --seed 5", "./c --seed 6")) {
            run("simulate ./case.rfx " + FORWARD + " --out " + run).says();
        }
        assertEquals(read("a/measurements.csv"), read("b/measurements.csv"));
        assertNotEquals(read("a/measurements.csv"), read("c/measurements.csv"));
        assertTrue(read("a/front-flux.csv").contains("\n5,20000,,\n"));
    }

    @Test
    void aSteadyCaseHasNoTimes() throws IOException {
        String steady = "./case.rfx --set study.steady=true --set back.temperature=20 ";
        run("simulate " + steady + "--set front.flux=2e4 --out ./made").says("a steady state");
        assertEquals(30, Double.parseDouble(read("made/measurements.csv").replace("TC1\n", "")), 1e-6);
        run("solve " + steady + "--data ./made/measurements.csv --out ./out").says("20 kW/m²");
        assertTrue(read("out/front-flux.csv").startsWith("estimate,lower,upper\n"));
    }

    @Test
    void dataMayComeInSeveralFiles() throws IOException {
        write("case.rfx", CASE.replace("<record", "<sensor name='TC2' depth='0.002'/><record"));
        write("other.csv", read("run.csv").replace("TC1", "TC2"));
        run("check ./case.rfx --data ./run.csv --data ./other.csv").says("other.csv", "TC2  11 readings");
    }

    @Test
    void eachLoadCaseGetsAFolderAndOneThatFailsLeavesAll() throws IOException {
        write("other.csv", read("run.csv"));
        write(
                "case.rfx",
                CASE.replace(
                        "</case>",
                        "<loadCase name='first'/><loadCase name='../up'><record file='other.csv'/></loadCase></case>"));
        run("solve ./case.rfx --out ./out").says("load case first", "load case ../up");
        assertEquals(
                Set.of("first", "_._up"), Set.of(folder.resolve("out").toFile().list()));
        run("solve ./case.rfx --load-case first --out ./one").says();
        assertEquals(read("out/first/fit.csv"), read("one/fit.csv"));
        run("solve ./case.rfx --data ./run.csv").refuses("--load-case");

        Map<String, String> before = content("out/first");
        write("other.csv", "");
        assertEquals(
                Main.BAD_INPUT,
                run("solve ./case.rfx --set steel.density=8000 --out ./out").exit());
        assertEquals(before, content("out/first"));
    }

    @Test
    void checkSaysHowTheRecordWasRead() {
        run("check ./case.rfx").says("Record ", "comma", "11 readings", "can estimate the flux of boundary \"front\"");
        run("check ./case.rfx --set record.timeUnit=min").says("from 0 to 300 s");
    }

    @Test
    void checkSuitsAForwardCase() {
        run("check example:pulsed-tube").says("401 times", "can be simulated");
        run("check ./case.rfx --set front.flux=0").says("Record ", "can be simulated");
        run("solve example:pulsed-tube --out ./out").refuses("nothing is unknown");
    }

    @Test
    void newCopiesAnExampleOnce() {
        run("examples").says("quench-probe: Boiling curve", "slab-flux: ");
        run("new quench-probe ./a/b").says("case.rfx");
        run("check ./a/b/case.rfx").says("601 readings");
        run("new example:slab-flux ./a/b").refuses("would be overwritten");
    }

    @Test
    void methodsSaysWhichSuitACase() {
        run("methods").says("auto: ", "tikhonov: ", "order: ");
        run("methods ./case.rfx").says("Suits the case.");
        run("methods ./case.rfx --set study.steady=true --set back.temperature=20")
                .says("Does not suit the case: ");
    }

    @Test
    void theManualListsTheDeclaredOptions() throws IOException {
        Path page = Path.of(System.getProperty("retroflux.checkout"), "docs", "method-options.md");
        assertEquals(
                Files.readAllLines(page),
                run("methods --markdown").out().lines().toList(),
                "Run ./retroflux methods --markdown > docs/method-options.md");
    }

    @ParameterizedTest
    @CsvSource({
        "plate-thermometer, plate, incident, 300, 45000",
        "two-faces, front, flux, 35, 1.5e5",
        "two-faces, back, flux, 90, -6e4"
    })
    void anExampleRecoversWhatItsRecordWasMadeWith(
            String example, String face, String quantity, double time, double truth) throws IOException {
        run("solve example:" + example + " --set study.endTime=" + 1.2 * time + " --out ./out")
                .says();
        String row = read("out/" + face + "-" + quantity + ".csv")
                .lines()
                .filter(line -> line.startsWith((int) time + ","))
                .findFirst()
                .orElseThrow();
        assertEquals(truth, Double.parseDouble(row.split(",")[1]), 0.02 * Math.abs(truth));
    }

    @Test
    void exportWritesBesideTheFolderAndOverwritesOnlyIfForced() throws IOException {
        run("solve ./case.rfx --out ./out").says();
        run("export ./out --format xlsx").says("out.xlsx");
        run("export ./out --format xlsx").refuses("--force");
        run("export ./out --format XLSX --force").says();
        run("export ./out --format apdl --table front-temperature.csv --tolerance 5")
                .says("Thinned from 11 to");
        assertTrue(read("out-front-temperature.mac").contains("*DIM,front_temperature,TABLE"));
        run("export ./out --format abaqus --table back-flux").refuses("front-flux, front-temperature");
        run("export ./out --format nastran").refuses("openfoam");
        run("export ./out --format abaqus --tolerance -1").refuses("percentage");
        run("export ./nothing --format xlsx").refuses("no summary.json");
    }

    @Test
    void helpAndVersionNeedNoCase() {
        run("--version").says("Retroflux " + Retroflux.VERSION);
        run("--help").says("solve", "simulate", "check", "export", "methods", "examples", "new");
        run("solve --help").says("--data", "--method", "--set", "--out");
    }

    @Test
    void anAsciiTerminalGetsUnitsSpeltOut() {
        assertFalse(run(StandardCharsets.US_ASCII, false, "solve ./case.rfx")
                .says("kW/m^2", "degC")
                .out()
                .contains("?"));
    }

    @Test
    void onlyATerminalGetsABarAndNoneGetsAUsersControlCharacters() {
        assertTrue(run(StandardCharsets.UTF_8, true, "solve ./case.rfx").err().matches("(?s)\r\\[[-#]{24}\\].*\r +\r"));
        Outcome logged = run("solve ./case.rfx --set case.title=a\u001B[2Jb").says("a [2Jb");
        assertTrue(logged.err().contains(" % ") && !logged.err().contains("\r"), logged.err());
    }
}
