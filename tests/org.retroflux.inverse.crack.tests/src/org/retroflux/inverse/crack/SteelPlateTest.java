package org.retroflux.inverse.crack;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.retroflux.inverse.crack.Trials.assertAtMost;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.fem.steady.Segment;
import org.retroflux.testing.Cases;
import org.retroflux.testing.PublishedFigures;

/** Both methods on a plate in SI units. The readings are from finite elements, with a slit in the place of the crack. */
class SteelPlateTest {
    private static final PublishedFigures FIGURES = PublishedFigures.of("cracks");
    private static final Segment CRACK = new Segment(0.03, 0.02, 0.05, 0.026);
    private static final String PLATE = """
            <polygon material="steel" elementSize="0.003" refinements="%d">
              <corner x="0" y="0" face="hot"/><corner x="0.1" y="0"/><corner x="0.1" y="0.05" face="cooled"/><corner x="0" y="0.05"/>%s
            </polygon>
            <material name="steel" conductivity="16"/>
            <boundary name="hot" temperature="300"/>
            <boundary name="cooled" htc="200" fluidTemperature="20"/>
            <study steady="true"/>
            <scan name="top" x="0.002 to 0.098 by 0.004" y="0.05"/>
            """;
    private static final String OTHER_FACES = """
            <scan name="sides" x="0 0.1" y="0.005 to 0.045 by 0.005"/>
            <scan name="gauge" x="0.002 to 0.098 by 0.004" y="0" measures="flux"/>
            """;
    private static final double[] READINGS = Cases.model(PLATE.formatted(
                            1,
                            "<hole name='slit'><corner x='0.03' y='0.02'/><corner x='0.04' y='0.02298'/><corner x='0.05' y='0.026'/><corner x='0.04' y='0.02302'/></hole>")
                    + OTHER_FACES)
            .solve(new double[0], Progress.NONE)
            .readings();

    private static CaseFile plate(String scans) {
        double[] readings = Trials.noisy(READINGS, 0.02, 1);
        System.arraycopy(Trials.noisy(READINGS, 20, 2), 43, readings, 43, 25);
        return Trials.withReadings(
                PLATE.formatted(0, "") + scans + UnitDisc.SOUGHT.formatted(""),
                i -> i < 25 ? "top " + (i + 1) : i < 43 ? "sides " + (i - 24) : "gauge " + (i - 42),
                readings);
    }

    @ParameterizedTest
    @CsvSource({"crack-gauss-newton, 0.5", "reciprocity-gap, 1.5"})
    void findsTheCrackFromAllFaces(String method, double limit) {
        double error = 1000 * Trials.tipError(CRACK, Trials.cracks(Trials.solve(plate(OTHER_FACES), method)));
        assertAtMost(
                limit,
                FIGURES.row(
                        "Steel plate, crack of 21 mm, `" + method + "`, error of the tips in mm",
                        PublishedFigures.NONE,
                        error));
    }

    @Test
    void oneFaceIsEnoughOnlyForGaussNewton() {
        double error = 1000 * Trials.tipError(CRACK, Trials.cracks(Trials.solve(plate(""), "auto")));
        assertAtMost(
                1,
                FIGURES.row(
                        "Steel plate, from the cooled face alone, `crack-gauss-newton`", PublishedFigures.NONE, error));
        String message = assertThrows(InputException.class, () -> Trials.solve(plate(""), "reciprocity-gap"))
                .getMessage();
        assertTrue(message.contains("all around the surface"), message);
    }
}
