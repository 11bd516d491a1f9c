package org.retroflux.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class BatchTest extends CommandFixture {
    private List<List<String>> table(String name) throws IOException {
        return read(name + "/batch.csv")
                .lines()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
    }

    private List<String> column(String name, String heading) throws IOException {
        List<List<String>> rows = table(name);
        return rows.stream()
                .skip(1)
                .map(row -> row.get(rows.getFirst().indexOf(heading)))
                .toList();
    }

    @Test
    void aBadRecordFailsAloneAndASecondRunDoesOnlyWhatIsMissing() throws IOException {
        Files.createDirectory(folder.resolve("logs"));
        write("logs/a.csv", read("run.csv"));
        write("logs/b.csv", "time,other\n0,1\n1,2\n");
        write("logs/c.csv", read("run.csv"));
        Outcome first = run("batch ./case.rfx ./logs --out ./out");
        assertEquals(Main.FAILED, first.exit());
        assertTrue(first.err().contains("b: ") && first.err().contains("TC1"), first.err());
        assertEquals(List.of("done", "failed", "done"), column("out", "status"));
        run("solve ./case.rfx --out ./alone").says();
        assertEquals(read("alone/front-flux.csv"), read("out/a/front-flux.csv"));

        write("logs/b.csv", read("run.csv"));
        write("logs/c.csv", read("run.csv") + "5.5,22.226\n");
        Object written = Files.getLastModifiedTime(folder.resolve("out/a/summary.json"));
        run("batch ./case.rfx ./logs --out ./out").says("3 of 3 runs are done, 1 of them from before");
        assertEquals(written, Files.getLastModifiedTime(folder.resolve("out/a/summary.json")));
        assertEquals(12, flux("out/c").times().length);
    }

    /** Scaling k and c together scales the flux. */
    @Test
    void sweepsEveryCombinationAlikeOnAnyNumberOfCores() throws IOException {
        String sweeps = "batch ./case.rfx --sweep steel.conductivity=16,32 --sweep steel.specificHeat=500,1000";
        run(sweeps + " --out ./out").says("4 of 4");
        run(sweeps + " --out ./serial --jobs 1").says("4 of 4");
        assertEquals(read("out/batch.csv"), read("serial/batch.csv"));
        assertEquals(List.of("16", "16", "32", "32"), column("out", "steel.conductivity"));
        List<String> peaks = column("out", "front flux peak (W/m²)");
        assertEquals(2, Double.parseDouble(peaks.get(3)) / Double.parseDouble(peaks.get(0)), 0.02);
    }

    /** After 5 s a half-space has risen by 2 q √(t / π k ρc), which is 3.17 K. */
    @Test
    void drawsTheTolerancesOfASimulation() throws IOException {
        write(
                "case.rfx",
                CASE.replace("flux=\"unknown\"/>", "flux=\"1e4\"><tolerance of=\"flux\" percent=\"10\"/></boundary>"));
        run("batch ./case.rfx --draws 20 --out ./out").says("20 of 20");
        double[] rises = column("out", "front temperature peak (°C)").stream()
                .mapToDouble(Double::parseDouble)
                .map(peak -> peak - 20)
                .toArray();
        assertEquals(3.17, Arrays.stream(rises).average().orElseThrow(), 0.02);
        assertEquals(
                0.317,
                Math.sqrt(Arrays.stream(rises)
                        .map(rise -> Math.pow(rise - 3.17, 2))
                        .average()
                        .orElseThrow()),
                0.02);
    }

    @Test
    void refusesWhatWouldFailEveryRun() throws IOException {
        run("batch ./case.rfx --sweep TC9.depth=1,2 --out ./out").refuses("no element \"TC9\"");
        run("batch ./case.rfx --sweep TC1.depth --out ./out").refuses("NAME=VALUES");
        run("batch ./case.rfx --draws 5 --out ./out").refuses("no tolerance");
        write("batch.csv", "mine");
        run("batch ./case.rfx --out ./").refuses("did not write this file");
        assertEquals("mine", read("batch.csv"));
    }
}
