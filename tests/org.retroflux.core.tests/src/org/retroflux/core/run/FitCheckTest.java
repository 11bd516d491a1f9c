package org.retroflux.core.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.Warning;
import org.retroflux.model.RfxFactory;
import org.retroflux.model.Sensor;

class FitCheckTest {
    private final Sensor sensor = RfxFactory.eINSTANCE.createSensor();
    private final Random random = new Random(4);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 12, 50, 600})
    void whiteNoiseRaisesHardlyAnyWarning(int count) {
        long warned = IntStream.range(0, 300)
                .filter(trial -> warning(count, k -> noise()).isPresent())
                .count();
        assertTrue(warned <= 3, warned + " of 300");
    }

    @Test
    void aConstantMisfitPointsToTheOffset() {
        Warning warning = warning(600, k -> 1 + noise()).orElseThrow();
        assertEquals("sensor-misfit", warning.code());
        assertTrue(warning.message().contains("offset") && warning.message().contains("too cold"), warning.message());
    }

    @Test
    void aSlowMisfitPointsToTheModel() {
        assertTrue(warning(600, k -> Math.sin(k / 50.0) + noise())
                .orElseThrow()
                .message()
                .contains("depth or lag"));
    }

    @Test
    void aSmallSlowMisfitIsOnlyNotWhite() {
        assertEquals(
                "residuals-correlated",
                warning(600, k -> 0.2 * Math.sin(k / 50.0) + noise())
                        .orElseThrow()
                        .code());
    }

    @Test
    void aStatedNoiseIsTheStandard() {
        sensor.setNoise(0.01);
        assertEquals("sensor-misfit", warning(600, k -> noise()).orElseThrow().code());
    }

    @Test
    void aSteadyReadingIsJudgedByTheNoiseThatTheMethodFound() {
        assertEquals("sensor-misfit", warning(1, k -> 1).orElseThrow().code());
    }

    @Test
    void theRoundingOfALoggerIsNoMisfitButAJumpIs() {
        double[] slow = values(600, k -> 20 + k / 200.0);
        assertTrue(new FitCheck(
                        "sensor \"" + sensor.getName() + "\"", sensor, values(600, k -> Math.rint(slow[k])), slow, 0.1)
                .fits());
        assertFalse(new FitCheck(
                        "sensor \"" + sensor.getName() + "\"",
                        sensor,
                        values(600, k -> k < 300 ? 20 : 100),
                        values(600, k -> k < 300 ? 30 : 90),
                        0.1)
                .fits());
    }

    @Test
    void missingReadingsAreLeftOut() {
        assertEquals(
                2,
                new FitCheck(
                                "sensor \"" + sensor.getName() + "\"",
                                sensor,
                                new double[] {2, Double.NaN},
                                new double[2],
                                1)
                        .misfit());
        assertEquals(Optional.empty(), warning(30, k -> Double.NaN));
    }

    private double noise() {
        return 0.1 * random.nextGaussian();
    }

    private Optional<Warning> warning(int count, IntToDoubleFunction residual) {
        double[] fitted = values(count, k -> 20 + 0.1 * k);
        return new FitCheck(
                        "sensor \"" + sensor.getName() + "\"",
                        sensor,
                        values(count, k -> fitted[k] + residual.applyAsDouble(k)),
                        fitted,
                        0.1)
                .warning(k -> "at " + k + " s");
    }

    private static double[] values(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count).mapToDouble(value).toArray();
    }
}
