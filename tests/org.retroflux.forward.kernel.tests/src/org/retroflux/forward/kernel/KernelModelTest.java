package org.retroflux.forward.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.run.Retroflux;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.quantity.Formula;
import org.retroflux.testing.Cases;
import org.retroflux.testing.ForwardModelContract;
import org.retroflux.testing.Samples;

class KernelModelTest extends ForwardModelContract {
    private static final double[] TIMES = Cases.times(21, 0.1);

    private static ForwardModel model(String kernel) {
        CaseFile file = Cases.of("""
                <kernel name="drive" %s/>
                <sensor name="one"/>
                <sensor name="other"/>
                <study endTime="2" timeStep="0.1"/>
                """.formatted(kernel));
        file.root().setPhysics(PhysicsKind.SIGNAL);
        return Retroflux.model(Retroflux.readForSimulation(file));
    }

    @Override
    protected List<Specimen> specimens() {
        return Stream.of("impulseResponse=\"exp(-t)\"", "stepResponse=\"0.2 + t*(1 + s)\"")
                .map(response ->
                        new Specimen(response, model(response + " input=\"unknown\""), Samples.of(TIMES, Math::cos)))
                .toList();
    }

    /** Each kernel acts on the input 1 + t. */
    @ParameterizedTest
    @CsvSource({
        "impulseResponse, exp(-t), t",
        "stepResponse, 1 - exp(-t), t",
        "impulseResponse, 1/sqrt(t), 2*t^0.5 + 4/3*t^1.5",
        "impulseResponse, t*s, t^3/6 + t^4/12",
        "stepResponse, (t + s)*t^2/2 - t^3/3, t^3/6 + t^4/12",
        "impulseResponse, table(t: 0 1; 0.25 1; 0.25 0), 'min(t, 0.25)*(1 + t - min(t, 0.25)/2)'"
    })
    void matchesTheClosedForm(String form, String response, String output) {
        double[] readings = model(form + "=\"" + response + "\" input=\"1 + t\"")
                .solve(new double[0], Progress.NONE)
                .readings();
        double[] expected = Samples.of(TIMES, time -> new Formula(output).at(time, 0, 0));
        double tolerance = response.startsWith("table") ? 1e-5 : 1e-9;
        assertArrayEquals(expected, Arrays.copyOfRange(readings, TIMES.length, 2 * TIMES.length), tolerance);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "input='1' | needs exactly one response",
                "input='1' impulseResponse='1' stepResponse='t' | needs exactly one response",
                "input='1' impulseResponse='sqrt(1 - t)' | it has no value at t = 1.0",
                "input='1' impulseResponse='x' | it cannot depend on x",
                "input='1' impulseResponse='unknown' | only the input is estimated"
            })
    void refusesAFaultyKernel(String kernel, String cause) {
        String message = assertThrows(InputException.class, () -> model(kernel)).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
