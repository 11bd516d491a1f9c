package org.retroflux.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.result.SensorFit;
import org.retroflux.io.results.ResultFolder;

/** Gives an exported table to CalculiX, applied as its comments say, and compares with the record that it came from. */
class CalculixTest extends CommandFixture {
    private static final int ELEMENTS = 40;
    private static final int SECONDS = 25;
    private static final String FLUID = "1000";

    @ParameterizedTest
    @ValueSource(strings = {"flux", "temperature", "htc"})
    void calculixRecoversTheMeasuredTemperatures(String quantity) throws IOException, InterruptedException {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(bin -> new File(bin, "ccx").canExecute()),
                "needs ccx, from the package calculix-ccx");
        run("solve example:slab-flux --out ./out --set study.endTime=" + SECONDS + " --set front.fluidTemperature="
                        + FLUID)
                .says();
        run("export ./out --format calculix --out ./table.inp --table front-" + quantity)
                .says();
        write("plate.inp", plate(usage()));
        Process ccx = new ProcessBuilder("ccx", "plate")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            assertTrue(ccx.waitFor(120, TimeUnit.SECONDS));
        } finally {
            ccx.destroyForcibly();
        }
        double[] printed = read("plate.dat")
                .lines()
                .map(String::strip)
                .filter(line -> line.matches("\\d+ +\\S+"))
                .mapToDouble(line -> Double.parseDouble(line.split(" +")[1]))
                .toArray();
        assertEquals(
                2 * 10 * SECONDS,
                printed.length,
                read("log")
                        .lines()
                        .filter(line -> line.contains("*"))
                        .limit(5)
                        .toList()
                        .toString());
        List<SensorFit> fits = ResultFolder.read(folder.resolve("out")).fits();
        for (int s = 0; s < fits.size(); s++) {
            double squares = 0;
            for (int k = 1; k <= 10 * SECONDS; k++) {
                squares += Math.pow(printed[2 * (k - 1) + s] - fits.get(s).measured()[k], 2);
            }
            double misfit = Math.sqrt(squares / (10 * SECONDS));
            assertTrue(
                    misfit < 1.1 * fits.get(s).noise(),
                    misfit + " K against a noise of " + fits.get(s).noise());
        }
    }

    private String usage() throws IOException {
        return read("table.inp")
                .lines()
                .filter(line -> line.startsWith("**   "))
                .map(line -> line.substring(2).strip().replace("FLUID_TEMPERATURE", FLUID))
                .collect(Collectors.joining("\n"));
    }

    /** The example's plate as a column of bricks along z, with output at its sensors every 0.1 s. */
    private static String plate(String load) {
        StringBuilder deck = new StringBuilder("*NODE, NSET=ALL\n");
        List<String> corners = List.of("0., 0.", "0.001, 0.", "0.001, 0.001", "0., 0.001");
        for (int node = 0; node < 4 * (ELEMENTS + 1); node++) {
            deck.append(String.format(
                    Locale.ROOT, "%d, %s, %.6f\n", node + 1, corners.get(node % 4), node / 4 * 0.01 / ELEMENTS));
        }
        deck.append("*ELEMENT, TYPE=C3D8, ELSET=BODY\n");
        for (int e = 0; e < ELEMENTS; e++) {
            deck.append(e + 1)
                    .append(IntStream.rangeClosed(4 * e + 1, 4 * e + 8)
                            .mapToObj(node -> ", " + node)
                            .collect(Collectors.joining()))
                    .append('\n');
        }
        return deck + String.format(Locale.ROOT, """
                *ELSET, ELSET=ELEMENTS
                1
                *NSET, NSET=NODES
                1, 2, 3, 4
                *NSET, NSET=SENSORS
                %d, %d
                *MATERIAL, NAME=STEEL
                *CONDUCTIVITY
                16.
                *DENSITY
                7900.
                *SPECIFIC HEAT
                500.
                *SOLID SECTION, ELSET=BODY, MATERIAL=STEEL
                *INITIAL CONDITIONS, TYPE=TEMPERATURE
                ALL, 20.
                *INCLUDE, INPUT=table.inp
                *STEP, INC=10000
                *HEAT TRANSFER, DIRECT
                0.05, %d.
                %s
                *NODE PRINT, NSET=SENSORS, FREQUENCY=2
                NT
                *END STEP
                """, 4 * ELEMENTS / 5 + 1, 4 * ELEMENTS + 1, SECONDS, load);
    }
}
