package org.retroflux.inverse.completion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Result;
import org.retroflux.core.run.Plan;
import org.retroflux.core.run.Retroflux;
import org.retroflux.io.examples.Examples;
import org.retroflux.testing.Cancelling;
import org.retroflux.testing.PublishedFigures;

/** What all methods of the family promise. */
class FamilyTest {
    private static final String STRIP = """
            <rectangle width="0.1" elementSize="0.005"><layer material="steel" thickness="0.01"/></rectangle>
            <material name="steel" conductivity="15"/>
            """;

    @TempDir
    Path folder;

    private static CaseFile pipe() {
        return Examples.open("example:pipe-fouling");
    }

    private static List<String> objections(String method, CaseFile file) {
        return Plan.of(file, Optional.of(method), Map.of())
                .method()
                .solver()
                .objections(Retroflux.inverseProblem(Retroflux.read(file)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"alternating", "energy-gap", "analytic-extension"})
    void findsTheFoulingOfThePipeWithDefaultOptions(String method) throws IOException {
        double[] truth = Files.readAllLines(Path.of("truth", "pipe-fouling.csv")).stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",")[2]))
                .toArray();
        Result result = Rig.solve(pipe(), method, Progress.NONE);
        Band band = Rig.profile(result, "htc").values();
        double error = Rig.error(band.estimate(), truth);
        double inside = 100.0
                * IntStream.range(0, truth.length)
                        .filter(p -> band.lower()[p] <= truth[p] && truth[p] <= band.upper()[p])
                        .count()
                / truth.length;
        Rig.FIGURES.row(
                "`" + method + "` on `pipe-fouling`: error, and share of the truth in the band, in %",
                PublishedFigures.NONE,
                PublishedFigures.number(error, 2) + " and " + Math.round(inside));
        // Tikhonov's method, tuned with the truth in hand, has 0.663 %.
        assertEquals(0, error, 2.5 * 0.663);
        assertTrue(inside >= 80, "inside " + inside);
        assertEquals(List.of(), result.warnings());
    }

    @ParameterizedTest
    @ValueSource(strings = {"alternating", "energy-gap", "analytic-extension"})
    void aCancelledRunThrowsOrSaysSo(String method) {
        CaseFile coarse = pipe().with("ring.elementSize", "0.006");
        Cancelling never = new Cancelling(Long.MAX_VALUE);
        Rig.solve(coarse, method, never, "draws=2");
        assertThrows(CancellationException.class, () -> Rig.solve(coarse, method, new Cancelling(0)));
        Result result = Rig.solve(coarse, method, new Cancelling(never.asked() - 1), "draws=2");
        assertEquals(StopReason.CANCELLED, result.stop());
        assertFalse(Rig.profile(result, "htc").values().hasLimits());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "legendre-moments | case.title | Pipe | one straight side",
                "analytic-extension | steel.conductivityY | 20 | one conductivity",
                "alternating | steel.conductivity | 16 + 0.01*T | a linear body",
                "alternating | bore.fluidTemperature | unknown | cannot tell two unknowns of the face \"bore\" apart",
                "energy-gap | surface.flux | unknown | not the flux of boundary \"surface\""
            })
    void declinesWhatThePipeIsChangedTo(String method, String target, String value, String reason) {
        String objections = objections(method, pipe().with(target, value)).toString();
        assertTrue(objections.contains(reason), objections);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "analytic-extension | <boundary name='back' temperature='unknown'/> | two concentric circles",
                "legendre-moments | <boundary name='back' temperature='unknown'/> | readings all along the face \"left\"",
                "legendre-moments | <boundary name='back' temperature='unknown'/><boundary name='left' temperature='1'/> | the flow through the face \"left\"",
                "legendre-moments | <boundary name='back' temperature='unknown'/><source name='s' power='1'/> | without sources",
                "alternating | <boundary name='front' temperature='unknown'/> | at least 3 readings",
                "alternating | <boundary name='back' temperature='unknown'><unknown min='0'/></boundary> | within bounds",
                "alternating | <boundary name='back' temperature='unknown'><unknown uniform='true'/></boundary> | varies freely",
                "alternating | <boundary name='back' temperature='unknown'/><loadCase name='value'/><loadCase name='x'/> | one load case at a time"
            })
    void declinesAStripThatBreaksItsAssumptions(String method, String elements, String reason) {
        String objections = objections(
                        method,
                        new Rig(folder, "heat", STRIP + elements)
                                .scan("top", "", Rig.path(0.01, 0, 0, 0.1, 0), point -> 20)
                                .file())
                .toString();
        assertTrue(objections.contains(reason), objections);
    }

    @ParameterizedTest
    @ValueSource(strings = {"alternating", "energy-gap", "analytic-extension", "legendre-moments", "conformal-mapping"})
    void declinesATransientSlab(String method) {
        assertEquals(1, objections(method, Examples.open("example:slab-flux")).size());
    }

    @Test
    void theCoefficientStaysWithinItsBoundsAndInnerSensorsOnlyCheck() {
        Result result = new Rig(folder, "heat", STRIP + """
                <boundary name="front" flux="30000"/>
                <boundary name="back" htc="unknown" fluidTemperature="20"><unknown max="900"/></boundary>
                """)
                .scan("top", "", Rig.path(0.01, 0, 0, 0.1, 0), point -> 70)
                .scan("inner", "", Rig.path(0.01, 0.05, 0.005), point -> 60)
                .solve("energy-gap");
        assertEquals(0, Rig.error(result, "htc", point -> 900), 1e-9);
        assertTrue(
                result.warnings().stream()
                        .map(Warning::code)
                        .toList()
                        .containsAll(List.of("readings-unused", "sensor-misfit")),
                result.warnings().toString());
    }
}
