package org.retroflux.forward.elasticity;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.run.Retroflux;
import org.retroflux.testing.Cases;
import org.retroflux.testing.ForwardModelContract;
import org.retroflux.testing.Samples;

class PlaneElasticityTest extends ForwardModelContract {
    private static final double MODULUS = 2e11;
    private static final double RATIO = 0.3;
    private static final String STEEL = "<material name='steel' youngsModulus='2e11' poissonRatio='0.3'/>";
    private static final String BAR = """
            <rectangle width="0.1" elementSize="0.01" %s><layer material="steel" thickness="0.02"/></rectangle>
            <sensor name="along" x="0.1" y="0.02" measures="displacementX"/>
            <sensor name="across" x="0.1" y="0.02" measures="displacementY"/>
            """ + STEEL;

    private static CaseFile elastic(String elements) {
        return Cases.of(elements).with("case.physics", "elasticity");
    }

    private static Solution solve(String elements) {
        return Retroflux.model(Retroflux.readForSimulation(elastic(elements))).solve(new double[0], Progress.NONE);
    }

    @Override
    protected List<Specimen> specimens() {
        return Stream.of(
                        "<boundary name='right' tractionX='unknown' tractionY='unknown'><unknown of='tractionY' uniform='true'/></boundary>",
                        "<boundary name='front' displacementY='unknown'/><boundary name='right' displacementY='unknown' tractionX='1e6'/>")
                .map(unknowns -> {
                    ForwardModel model = Retroflux.model(Retroflux.readForSimulation(elastic(BAR.formatted("")
                            + "<boundary name='left' displacementX='0' displacementY='1e-6'/>" + unknowns)));
                    double size = unknowns.contains("front") ? 1e-5 : 1e7;
                    return new Specimen(
                            unknowns,
                            model,
                            new Random(1)
                                    .doubles(model.parameterCount(), size, 2 * size)
                                    .toArray());
                })
                .toList();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPulledBarFollowsHookesLaw(boolean sheet) {
        Solution solution = solve(BAR.formatted("planeStress='" + sheet + "'") + """
                <boundary name="left" displacementX="0"/>
                <boundary name="front" displacementY="0"/>
                <boundary name="right" tractionX="1e8"/>
                """);
        double strain = 1e8 / MODULUS;
        double[] expected = sheet
                ? new double[] {0.1 * strain, -0.02 * RATIO * strain}
                : new double[] {0.1 * (1 - RATIO * RATIO) * strain, -0.02 * RATIO * (1 + RATIO) * strain};
        assertArrayEquals(expected, solution.readings(), 1e-13);
        assertEquals("traction-x", solution.model().outputs().get(1).measure().id());
        assertArrayEquals(new double[] {-1e8, -1e8, -1e8, -1e8, -1e8}, solution.output(1), 1);
    }

    @Test
    void aWidenedBoreGivesLamesPressure() {
        // u = A·r + B/r, free of stress at r = 0.1.
        double shear = MODULUS / (2 * (1 + RATIO));
        double b = 1e-6;
        double a = (1 - 2 * RATIO) * b / 0.01;
        double strain = a + b / 0.0025;
        Solution solution = solve(STEEL + """
                <ring boreRadius="0.05"><layer material="steel" thickness="0.05"/></ring>
                <boundary name="bore" displacementX="%s*x" displacementY="%s*y"><report x="0.05" y="0"/></boundary>
                <sensor name="top" x="0" y="0.1" measures="displacementY"/>
                """.formatted(strain, strain)).refined(0, Progress.NONE);
        assertEquals(0.1 * a + b / 0.1, solution.readings()[0], 1e-3 * b / 0.1);
        double pressure = 2 * shear * b * (1 / 0.0025 - 1 / 0.01);
        assertEquals(pressure, solution.output(1)[0], 0.01 * pressure);
        assertEquals(0, Samples.peak(solution.output(3)), 1e-6 * pressure);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "<boundary name='left' displacementX='0'/> | free to shift or turn",
                "<boundary name='left' displacementY='0'/><boundary name='front' displacementX='0'/> | free to shift or turn",
                "<boundary name='left' displacementX='0' tractionX='1'/> | both its displacementX and its tractionX",
                "<boundary name='left' displacementX='ln(y)' displacementY='0'/> | it has no value at x = 0",
                "<boundary name='left' flux='1'/> | has no heat",
                "<material name='rubber' youngsModulus='1e6' poissonRatio='0.5'/> | below 0.5"
            })
    void aFaultyCaseIsExplained(String elements, String expected) {
        String message = assertThrows(InputException.class, () -> solve(BAR.formatted("") + elements))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }
}
