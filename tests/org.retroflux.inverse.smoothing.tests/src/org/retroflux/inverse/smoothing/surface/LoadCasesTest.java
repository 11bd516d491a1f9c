package org.retroflux.inverse.smoothing.surface;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Result;
import org.retroflux.core.result.SensorFit;
import org.retroflux.core.run.Retroflux;
import org.retroflux.testing.Cases;

/** A wall with h = 500 W/(m²·K) on its hidden side is heated twice, and scanned each time. */
class LoadCasesTest {
    private static final double HTC = 500;

    @Test
    void steadyLoadCasesGiveOneEstimate() throws IOException {
        Result result = Retroflux.solve(wall(), Progress.NONE);

        List<Dataset> coefficients = result.datasets().stream()
                .filter(dataset -> dataset.measure().equals(Measure.HTC))
                .toList();
        assertEquals(
                List.of("back"), coefficients.stream().map(Dataset::subject).toList());
        Arrays.stream(coefficients.getFirst().values().estimate()).forEach(h -> assertEquals(HTC, h, 0.01 * HTC));
        assertEquals(
                List.of("outer low", "outer high"),
                result.fits().stream().map(SensorFit::scan).distinct().toList());
        assertTrue(result.provenance().caseText().contains("loadCase"));
    }

    @Test
    void theAdjointOfTheirModelIsTheTransposeOfItsTangent() throws IOException {
        InverseProblem problem = Retroflux.inverseProblem(Retroflux.read(wall()));
        ForwardModel model = problem.model();
        Solution solution = model.solve(model.startingGuess(), Progress.NONE);
        double[] change = new Random(1).doubles(model.parameterCount()).toArray();
        double[] weights =
                new Random(2).doubles(problem.readings().values().length).toArray();

        double forward = dot(solution.tangent(change), weights);

        assertEquals(forward, dot(change, solution.adjoint(weights)), 1e-9 * Math.abs(forward));
        assertEquals(2, problem.loadCases().size());
    }

    @Test
    void anUnknownOfOneLoadCaseCannotBeShared() throws IOException {
        CaseFile file = wall().with("study.estimate", "together").with("boundary2.flux", "unknown");

        InputException error = assertThrows(InputException.class, () -> Retroflux.read(file));

        assertTrue(error.getMessage().contains("do not have the same unknowns"), error.getMessage());
    }

    private static CaseFile wall() throws IOException {
        CaseFile file = Cases.of("""
                <rectangle width="0.1"><layer material="steel" thickness="0.005"/></rectangle>
                <material name="steel" conductivity="20"/>
                <boundary name="back" htc="unknown" fluidTemperature="20"/>
                <scan name="outer"><record file="outer.csv"/></scan>
                <loadCase name="low"><boundary name="front" flux="10000"/></loadCase>
                <loadCase name="high"><boundary name="front" flux="30000"/></loadCase>
                <study steady="true"/>""");
        Random random = new Random(3);
        double resistance = 1 / HTC + 0.005 / 20;
        StringBuilder text = new StringBuilder("x,y,low,high\n");
        for (int i = 0; i <= 10; i++) {
            text.append(0.01 * i + ",0," + (20 + 1e4 * resistance + 0.02 * random.nextGaussian()) + ","
                    + (20 + 3e4 * resistance + 0.02 * random.nextGaussian()) + "\n");
        }
        Files.writeString(file.path().resolveSibling("outer.csv"), text)
                .toFile()
                .deleteOnExit();
        return file;
    }

    private static double dot(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(i -> one[i] * other[i])
                .sum();
    }
}
