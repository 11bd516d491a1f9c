package org.retroflux.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.retroflux.io.results.ResultFolder;

class CompareTest extends CommandFixture {
    private static final String TWO = " --method auto,function-specification";

    private double figure(String method, String heading) throws IOException {
        List<List<String>> rows = read("out/comparison.csv")
                .lines()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        return rows.stream()
                .filter(row -> row.getFirst().equals(method))
                .mapToDouble(row -> Double.parseDouble(row.get(rows.getFirst().indexOf(heading))))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void everyMethodThatSuitsGivesWhatItWouldAlone() throws IOException {
        run("compare ./case.rfx --out ./out --set future-steps=3")
                .says("auto", "tikhonov", "function-specification", "comparison.html");
        run("solve ./case.rfx --method function-specification --set future-steps=3 --out ./alone")
                .says();
        assertArrayEquals(
                flux("alone").values().estimate(),
                flux("out/function-specification").values().estimate());
        assertEquals(
                ResultFolder.read(folder.resolve("alone")).fits().getFirst().misfit(),
                figure("function-specification", "temperature misfit (K)"),
                1e-12);
        assertTrue(read("out/comparison.html").contains("<svg"));
    }

    @Test
    void scoresAgainstATableInItsOwnUnitsWithinTheSpanOfTheRecord() throws IOException {
        write("known.csv", "time;flux [kW/m²]\n0,25;10\n1;11\n9;500\n");
        run("compare ./case.rfx --out ./out --truth ./known.csv" + TWO).says("front flux error (W/m²)");
        double[] flux = flux("out/auto").values().estimate();
        double expected = Math.hypot((flux[0] + flux[1]) / 2 - 1e4, flux[2] - 1.1e4) / Math.sqrt(2);
        assertEquals(expected, figure("auto", "front flux error (W/m²)"), 1e-6);
        assertEquals(100 * expected / Math.sqrt(1.105e8), figure("auto", "front flux relative error (%)"), 1e-6);
        assertTrue(read("out/comparison.html").contains("truth"));
    }

    @Test
    void scoresAgainstASimulation() throws IOException {
        run("simulate ./case.rfx --set front.flux=2e3*t --set study.endTime=10 --set study.timeStep=0.25 --noise 0.01 --out ./trial")
                .says();
        run("compare ./case.rfx --data ./trial/measurements.csv --truth ./trial --out ./out" + TWO)
                .says("front temperature error (K)");
        assertTrue(figure("auto", "front flux relative error (%)") < 2);
        assertTrue(figure("auto", "front flux in band (%)") > 80);
    }

    @Test
    void aMethodThatDivergesDoesNotSpoilTheOthers() throws IOException {
        run("simulate ./case.rfx --set front.flux=1e5 --set study.endTime=10 --set study.timeStep=0.05 --noise 0.05 --out ./trial")
                .says();
        run("compare ./case.rfx --data ./trial/measurements.csv --set future-steps=1 --out ./out" + TWO)
                .says("failed", "function-specification gave no result");
        assertEquals(0.05, figure("auto", "temperature misfit (K)"), 0.01);
        assertFalse(Files.exists(folder.resolve("out/function-specification")));
    }

    @Test
    void refusesBadInputBeforeItRuns() throws IOException {
        write("known.csv", "time,pressure\n0,1\n1,2\n");
        run("compare ./case.rfx --truth ./known.csv").refuses("known.csv", "pressure", "front-flux");
        write("gap.csv", "time,flux\n0,1\n,2\n2,3\n");
        run("compare ./case.rfx --truth ./gap.csv").refuses("gap.csv", "lacks its time");
        run("compare ./case.rfx --truth ./absent.csv").refuses("--truth", "does not exist");
        run("compare ./case.rfx --method becks").refuses("becks");
        run("compare ./case.rfx --set speed=3").refuses("speed", "none of the methods");
        run("compare ./case.rfx --time-limit 0").refuses("--time-limit");
        run("compare ./case.rfx --set study.steady=true --set back.temperature=20 --method function-specification")
                .refuses("no method suits", "steady");
        assertFalse(Files.exists(folder.resolve("case-comparison")));
    }
}
