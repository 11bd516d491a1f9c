package org.retroflux.forward.conduction.meshed;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Field;
import org.retroflux.core.result.Simulation;
import org.retroflux.core.run.Retroflux;
import org.retroflux.testing.Cases;

/** The schemes that a study can state, the snapshots, and the quick way through a body whose matrices never change. */
class StatedStepsTest {
    private static final String STRIP = """
            <rectangle width="0.1" elementSize="0.05" refinements="0" triangles="true">
              <layer material="unit" thickness="1"/>
            </rectangle>
            <material name="unit" conductivity="1" density="1" specificHeat="1"/>
            <initial temperature="0"/>
            <boundary name="front" flux="1"/>
            <sensor name="A" x="0.03" y="0"/>
            <study endTime="0.2" timeStep="0.02" scheme="bdf2"/>
            """;

    private static Simulation simulate(CaseFile file) {
        return Retroflux.simulate(file, 0, 1, Progress.NONE);
    }

    /** The series for the heated face of a slab with an insulated back, at the end. */
    private static double error(CaseFile file) {
        double exact = 0.2
                + 1.0 / 3
                - 2
                        * IntStream.range(1, 20)
                                .mapToDouble(n -> Math.pow(n * Math.PI, 2))
                                .map(rate -> Math.exp(-0.2 * rate) / rate)
                                .sum();
        double[] readings = simulate(file).columns().getFirst().values();
        return Math.abs(readings[readings.length - 1] - exact);
    }

    @ParameterizedTest
    @CsvSource({"backwardEuler,1", "bdf2,2"})
    void eachSchemeConvergesAtItsOrder(String scheme, int order) {
        CaseFile file = Cases.of(STRIP).with("study.scheme", scheme);
        double ratio = error(file.with("study.timeStep", "0.005")) / error(file.with("study.timeStep", "0.0025"));
        assertEquals(order, Math.log(ratio) / Math.log(2), 0.2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "backwardEuler", "bdf2"})
    void theQuickWayGivesWhatNewtonsMethodDoes(String scheme) {
        String loaded = STRIP.replace("bdf2", scheme).replace("y=\"0\"/>", "y=\"0.2\" lag=\"0.05\"/>")
                + "<boundary name='back' htc='3' fluidTemperature='10*t'/><source name='heater' power='2'/>";
        // A property that names the temperature makes the body count as nonlinear.
        String plain = loaded.replace("conductivity=\"1\"", "conductivity=\"1 + 1e-14*T\"");
        assertFalse(Cases.model(plain).isLinear());
        assertArrayEquals(
                Cases.model(plain).solve(new double[0], Progress.NONE).readings(),
                Cases.model(loaded).solve(new double[0], Progress.NONE).readings(),
                1e-7);
    }

    @ParameterizedTest
    @CsvSource({"0,''", "1,0.2", "3,0.0 0.1 0.2"})
    void theFieldIsKeptAtAsManyTimesAsStated(String snapshots, String times) {
        List<String> kept = simulate(Cases.of(STRIP).with("study.snapshots", snapshots)).datasets().stream()
                .flatMapToDouble(
                        dataset -> dataset instanceof Field field ? Arrays.stream(field.times()) : DoubleStream.empty())
                .mapToObj(Double::toString)
                .toList();
        assertEquals(times, String.join(" ", kept));
    }

    @Test
    void aSlabRefusesAScheme() {
        CaseFile slab = Cases.of(
                Cases.UNIT_SLAB + "<sensor name='A' depth='0'/><study endTime='1' timeStep='1' scheme='bdf2'/>");
        assertTrue(
                assertThrows(InputException.class, slab::validate).getMessage().contains("meshed body"));
    }
}
