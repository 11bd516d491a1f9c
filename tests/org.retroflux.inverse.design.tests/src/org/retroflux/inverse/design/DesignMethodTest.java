package org.retroflux.inverse.design;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Result;
import org.retroflux.core.result.Table;
import org.retroflux.core.run.Plan;
import org.retroflux.core.run.Retroflux;
import org.retroflux.io.examples.Examples;
import org.retroflux.testing.Cancelling;
import org.retroflux.testing.Samples;
import org.retroflux.testing.Survey;

/** A cooled steel plate holds a flat channel, whose left and right halves foul differently. */
class DesignMethodTest {
    private static final List<double[]> SENSORS = Survey.row(0.2, 39);
    private static final Survey EXACT = Survey.of(plate(1, "if(0.1 > x, 1020, 1070)", ""), SENSORS);

    private static String plate(int refinements, String htc, String bounds) {
        return """
                <rectangle width="0.2" elementSize="0.005" refinements="%s"><layer material="steel" thickness="0.02"/></rectangle>
                <material name="steel" conductivity="16"/><boundary name="back" htc="2000" fluidTemperature="20"/>
                <interface name="channel" htc="%s" fluidTemperature="20">%s
                  <corner x="0.1" y="0.01" face="left"/><corner x="0.03" y="0.01" face="left"/><corner x="0.03" y="0.005" face="left"/>
                  <corner x="0.1" y="0.005" face="right"/><corner x="0.17" y="0.005" face="right"/><corner x="0.17" y="0.01" face="right"/>
                </interface>""".formatted(refinements, htc, bounds)
                + IntStream.range(0, 6)
                        .mapToObj(l -> "<loadCase name='wave" + l + "'><boundary name='front' flux='5e4*cos(" + l
                                + "*pi*x/0.2)'/></loadCase>")
                        .collect(Collectors.joining());
    }

    private static CaseFile measured(double noise, String bounds) {
        return EXACT.noisy(noise, 1).in(plate(0, "unknown", "<unknown " + bounds + "/>"), "");
    }

    private static Result solve(CaseFile file, Progress progress) {
        return Retroflux.solve(file, Plan.of(file, Optional.of("designed-currents"), Map.of()), progress);
    }

    /** The first bounds are narrow enough for the single test. */
    @ParameterizedTest
    @ValueSource(strings = {"min='1000' max='1100'", "min='700' max='1400'"})
    void findsBothHalvesAndGivesTheCurrents(String bounds) {
        Result result = solve(measured(0.002, bounds), Progress.NONE);
        Band found = Survey.dataset(result, "htc").values();
        assertArrayEquals(new double[] {1020, 1070}, found.estimate(), 5);
        assertEquals(1, Survey.inside(found, new double[] {1020, 1070}));
        Table currents = (Table) Survey.dataset(result, "currents");
        double[] side = Samples.of(currents.columns().getFirst().values(), x -> Math.signum(x - 0.1));
        assertTrue(
                Samples.dot(side, Samples.of(currents.columns().get(2).values(), Math::abs)) < 0,
                "the left half is driven from the left");
        assertTrue(Samples.dot(side, Samples.of(currents.columns().get(3).values(), Math::abs)) > 0);
    }

    @Test
    void warnsOfReadingsThatAreTooNoisyForTheProof() {
        assertTrue(solve(measured(1, "min='1000' max='1100'"), Progress.NONE).warnings().stream()
                .anyMatch(warning -> warning.code().equals("readings-too-noisy")));
    }

    @Test
    void canBeCancelled() {
        assertThrows(
                CancellationException.class, () -> solve(measured(0.01, "min='700' max='1400'"), new Cancelling(20)));
    }

    @Test
    void declinesWhatItCannotProve() {
        assertTrue(assertThrows(InputException.class, () -> solve(measured(0.01, "max='1400'"), Progress.NONE))
                .getMessage()
                .contains("needs a min above 0"));
        assertTrue(assertThrows(InputException.class, () -> solve(Examples.open("example:pipe-fouling"), Progress.NONE))
                .getMessage()
                .contains("needs an interface"));
    }
}
