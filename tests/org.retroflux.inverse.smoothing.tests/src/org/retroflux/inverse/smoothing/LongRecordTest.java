package org.retroflux.inverse.smoothing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.core.result.Measure;
import org.retroflux.io.results.ResultFolder;

/** Runs the command line as a process of its own, which is the only way to limit its heap. */
class LongRecordTest {
    @TempDir
    Path folder;

    private void retroflux(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Runs.CHECKOUT.resolve("retroflux").toAbsolutePath().toString()));
        command.addAll(List.of(arguments));
        Path log = folder.resolve("log.txt");
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().put("RETROFLUX_JAVA_OPTIONS", "-Xmx512m");
        int status = builder.redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        assertEquals(0, status, Files.readString(log));
    }

    /** A long run at the usual rate, and a usual run logged very fast. */
    @ParameterizedTest
    @CsvSource({"10000, 0.1, 0.05", "100, 0.001, 0.015"})
    void aHundredThousandReadingsFitInHalfAGigabyte(String end, String step, double error)
            throws IOException, InterruptedException {
        retroflux(
                "simulate",
                "example:slab-flux",
                "--set=front.flux=5e4*sin(t/3 + 4*sin(t/41))*abs(sin(t/17))",
                "--set=study.endTime=" + end,
                "--set=study.timeStep=" + step,
                "--noise=0.2",
                "--seed=1",
                "--out=truth");
        retroflux("solve", "example:slab-flux", "--data=truth/measurements.csv", "--out=result");
        Score score = Score.of(
                Runs.history(ResultFolder.read(folder.resolve("result")), Measure.FLUX),
                Runs.column(folder.resolve("truth/front-flux.csv"), 1));
        assertTrue(score.error() < error && score.inside() >= 0.85 && score.width() <= 5, score.toString());
    }
}
