package org.retroflux.forward.conduction.layered;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.run.Retroflux;
import org.retroflux.testing.Cases;

/** Cases that pass validation, and turn out wrong or doubtful only when they are run. */
class FaultyCaseTest {
    private static final CaseFile HEATED = Cases.of("""
            <slab><layer material="steel" thickness="0.01"/></slab>
            <material name="steel" conductivity="16" density="7900" specificHeat="500"/>
            <initial temperature="20"/>
            <boundary name="front" flux="2e5" htc="10" fluidTemperature="20" emissivity="0.5" surroundingsTemperature="20"/>
            <source name="heater" power="0"/>
            <sensor name="a" depth="0.002"/>
            <study endTime="40" timeStep="2"/>""");

    private static List<String> warnings(CaseFile file) {
        return Retroflux.simulate(file, 0, 0, Progress.NONE).warnings().stream()
                .map(Warning::code)
                .toList();
    }

    private static ForwardModel model(CaseFile file) {
        return Retroflux.model(Retroflux.readForSimulation(file));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "steel.conductivity | 16 - T/10",
                "steel.specificHeat | 50*sqrt(120 - T)",
                "steel.density | -T - 300",
                "front.flux | 1e4*sqrt(15 - t)",
                "front.flux | 2e5 + ln(100 - T)",
                "front.htc | 10 - t",
                "front.emissivity | T/100",
                "front.fluidTemperature | 20 - 10*t",
                "heater.power | ln(x - 0.005)",
                "initial.temperature | sqrt(0.008 - x)"
            })
    void aFormulaWithoutAPhysicalValueIsBlamedAtItsPlace(String target, String formula) {
        InputException fault = assertThrows(InputException.class, () -> warnings(HEATED.with(target, formula)));
        assertTrue(fault.place().endsWith(target.split("\\.")[1]), fault.getMessage());
    }

    @Test
    void aFormulaIsNotBlamedForTemperaturesThatTheBodyNeverHas() {
        assertEquals(List.of(), warnings(HEATED.with("steel.conductivity", "sqrt(T) + 12 - T/100")));
    }

    @ParameterizedTest
    @CsvSource({"3e5", "-3e6"})
    void trialValuesThatLeaveThePhysicsAreTheSolversFault(double flux) {
        ForwardModel model =
                model(HEATED.with("steel.conductivity", "16 - T/10").with("front.flux", "unknown"));
        double[] parameters = new double[model.parameterCount()];
        Arrays.fill(parameters, flux);
        assertThrows(SolverException.class, () -> model.solve(parameters, Progress.NONE));
    }

    @Test
    void aTableThatIsLeftByFarIsReported() {
        assertEquals(List.of("beyond-table"), warnings(HEATED.with("steel.conductivity", "table(T: 20 15; 100 16)")));
        assertEquals(List.of(), warnings(HEATED.with("steel.conductivity", "table(T: 25 15; 400 20)")));
    }

    @Test
    void aSteepBoilingCurveIsFollowedAtCoarseSampling() {
        double[] centre = Runs.sensor(Runs.simulate("""
                <cylinder><layer material="steel" thickness="0.006"/></cylinder>
                <material name="steel" conductivity="20" density="7900" specificHeat="550"/>
                <initial temperature="850"/>
                <boundary name="surface" fluidTemperature="40" htc="table(T: 100 800; 300 20000; 500 20000; 520 300)"/>
                <sensor name="centre" x="0"/>
                <study endTime="200" timeStep="10"/>"""), 0);
        for (int k = 1; k < centre.length; k++) {
            assertTrue(centre[k] < centre[k - 1] && centre[k] > 40, Arrays.toString(centre));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "steel.conductivity, the conductivity of material \"steel\" must be known",
        "front.emissivity, the emissivity of boundary \"front\" must be known"
    })
    void otherUnknownsAreDeclined(String target, String objection) {
        InputException fault = assertThrows(InputException.class, () -> model(HEATED.with(target, "unknown")));
        assertTrue(fault.getMessage().contains(objection), fault.getMessage());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "flux='1' | nothing fixes the level",
                "temperature='1' htc='unknown' fluidTemperature='0' | has no effect on the sensors",
                "flux='1' fluidTemperature='unknown' | has no effect on the sensors"
            })
    void whatNoReadingCouldSettleIsDeclined(String condition, String objection) {
        InputException fault = assertThrows(
                InputException.class,
                () -> Cases.model(Cases.UNIT_SLAB + Runs.STEADY + "<sensor name='a' depth='0'/><boundary name='front' "
                        + condition + "/>"));
        assertTrue(fault.getMessage().contains(objection), fault.getMessage());
    }
}
