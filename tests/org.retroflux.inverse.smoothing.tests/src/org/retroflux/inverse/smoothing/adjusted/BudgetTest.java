package org.retroflux.inverse.smoothing.adjusted;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Table;
import org.retroflux.core.run.Retroflux;
import org.retroflux.testing.Cases;

class BudgetTest {
    private static final String WALL = """
            <slab><layer material="steel" thickness="0.01"><tolerance of="thickness" deviation="1e-4"/></layer></slab>
            <material name="steel" conductivity="15" density="7900" specificHeat="500">
              <tolerance of="conductivity" percent="5"/><tolerance of="specificHeat" percent="3"/>
            </material>
            <initial temperature="20"><tolerance of="temperature" deviation="0.1"/></initial>
            <boundary name="front" flux="unknown"/>
            <sensor name="TC" depth="0.002" lag="0.3">
              <tolerance of="depth" deviation="2e-4"/><tolerance of="offset" deviation="0.1"/><tolerance of="lag" deviation="0.05"/>
            </sensor>
            """;

    /** A test whose true values are drawn from the tolerances. */
    private static CaseFile drawn(int seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Wall wall = new Wall(
                random.nextGaussian(0.01, 1e-4),
                random.nextGaussian(15, 0.75),
                random.nextGaussian(500, 15),
                random.nextGaussian(20, 0.1));
        double[] record = wall.record(
                random.nextGaussian(0.002, 2e-4), random.nextGaussian(0.3, 0.05), random.nextGaussian(0, 0.1), random);
        return Cases.withRecord(WALL, Wall.TIMES, "TC", record);
    }

    private static Band flux(CaseFile file) {
        return Retroflux.solve(file, Progress.NONE)
                .history("front", Measure.FLUX)
                .orElseThrow()
                .values();
    }

    private static double inside(Band band) {
        return IntStream.range(0, band.size())
                .mapToDouble(k -> band.lower()[k] <= Wall.flux(k) && Wall.flux(k) <= band.upper()[k] ? 1 : 0)
                .average()
                .orElseThrow();
    }

    private static double width(Band band) {
        return IntStream.range(0, band.size())
                .mapToDouble(k -> band.upper()[k] - band.lower()[k])
                .average()
                .orElseThrow();
    }

    @Test
    void theBandHoldsTheTruthOf200TestsWithDrawnInputs() {
        double covered = IntStream.range(0, 200)
                .parallel()
                .mapToDouble(seed -> inside(flux(drawn(seed))))
                .average()
                .orElseThrow();
        double without = IntStream.range(0, 20)
                .mapToDouble(seed -> inside(flux(drawn(seed).with("study.budget", "none"))))
                .average()
                .orElseThrow();
        assertEquals(0.94, covered, 0.04);
        assertTrue(without < 0.8, without + " inside without the tolerances");
    }

    @Test
    void monteCarloAgreesWithTheLinearisation() {
        CaseFile file = drawn(0);
        double ratio = width(flux(file.with("study.budget", "monteCarlo"))) / width(flux(file));
        assertEquals(1, ratio, 0.15);
    }

    @Test
    void ranksTheCauses() {
        Table budget = (Table) Retroflux.solve(drawn(1), Progress.NONE).datasets().stream()
                .filter(dataset -> dataset.id().equals("flux-budget"))
                .findFirst()
                .orElseThrow();
        double[] shares = budget.columns().getFirst().values();
        assertEquals(8, shares.length);
        assertEquals(100, Arrays.stream(shares).sum(), 1e-9);
        IntStream.range(1, shares.length).forEach(i -> assertTrue(shares[i] <= shares[i - 1]));
        assertTrue(budget.rowNames().indexOf("depth of sensor \"TC\"")
                < budget.rowNames().indexOf("offset of sensor \"TC\""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <tolerance of="depht" deviation="1"/>                       | states no number, table or formula "depht"
            <tolerance of="depth"/>                                     | either a deviation or a percent
            <tolerance of="offset" percent="1"/>                        | the value is 0
            <tolerance of="depth" percent="1"/><fit of="depth"/>        | already has a tolerance or a fit
            <fit of="lag"/>                                             | cannot start from 0
            <fit of="depth" max="0.001"/>                               | not within its bounds
            """)
    void refusesWhatMakesNoSense(String adjustment, String cause) {
        CaseFile file = Cases.of(WALL.substring(0, WALL.indexOf("<sensor")) + "<sensor name=\"TC\" depth=\"0.002\">"
                + adjustment + "</sensor>");
        String message = assertThrows(InputException.class, file::validate).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
