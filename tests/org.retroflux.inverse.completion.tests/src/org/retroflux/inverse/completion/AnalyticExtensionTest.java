package org.retroflux.inverse.completion;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Result;
import org.retroflux.testing.PublishedFigures;

class AnalyticExtensionTest {
    private static final String ID = "analytic-extension";
    private static final double BORE = 0.6;
    /** The norm of 2 + 1/z on the bore. */
    private static final double NORM = Math.sqrt(4 + 1 / (BORE * BORE));

    @TempDir
    Path folder;

    private Result ring(String current, ToDoubleFunction<double[]> reading, double bound) {
        return new Rig(folder, "electric", Rig.UNIT + """
                <ring boreRadius="0.6" elementSize="0.1"><layer material="unit" thickness="0.4"/></ring>
                <boundary name="surface" current="%s"/>
                <boundary name="bore" admittance="unknown" ambientPotential="0"><report radius="0.6" angle="0 to 180 by 11.25"/></boundary>
                """.formatted(current))
                .scan("outer", "", Rig.circle(1, 256), reading)
                .solve(ID, "prior=zero", "harmonics=32", "bound=" + bound, "draws=0");
    }

    @Test
    void thePublishedCaseComesBack() {
        Result result = ring("-x", point -> 2 + point[0], NORM);
        Points points = Rig.profile(result, "potential").points();
        assertArrayEquals(
                Rig.at(points, point -> 2 + point[0] / 0.36),
                Rig.profile(result, "potential").values().estimate(),
                1e-4);
        assertArrayEquals(
                Rig.at(points, point -> point[0] / 0.216),
                Rig.profile(result, "current").values().estimate(),
                1e-4);
        double[] robin = Rig.profile(result, "admittance").values().estimate();
        assertEquals(
                -0.75758,
                Rig.FIGURES.row("`analytic-extension`: coefficient at 0°", "a plot; −0.75758 exactly", robin[0]),
                1e-4);
        assertEquals(
                8.3333,
                Rig.FIGURES.row("`analytic-extension`: coefficient at 180°", "a plot; 8.3333 exactly", robin[16]),
                1e-4);
        assertTrue(result.warnings().stream().anyMatch(warning -> warning.code().equals("out-of-range")));
    }

    @Test
    void aNetFlowGoesToTheLogarithm() {
        double[] robin = Rig.profile(ring("1", point -> 1 / (2 * BORE) - Math.log(BORE), 10), "admittance")
                .values()
                .estimate();
        assertArrayEquals(DoubleStream.generate(() -> 2).limit(17).toArray(), robin, 1e-4);
    }

    /** The median errors of the value and the slope on the bore in per cent, with noise on both data. */
    private static double[] errors(String rule, ToDoubleFunction<RingSeries> weight) {
        double[] angles =
                IntStream.range(0, 256).mapToDouble(i -> i * Math.PI / 128).toArray();
        Random random = new Random(1);
        double[][] errors = new double[2][50];
        for (int draw = 0; draw < 50; draw++) {
            RingSeries series = new RingSeries(
                    Arrays.stream(angles)
                            .map(angle -> 2 + Math.cos(angle) + 0.01 * random.nextGaussian())
                            .toArray(),
                    Arrays.stream(angles)
                            .map(angle -> -Math.cos(angle) + 0.01 * random.nextGaussian())
                            .toArray(),
                    BORE,
                    32,
                    RingSeries.Prior.ZERO,
                    0);
            List<double[]> found = Arrays.stream(angles)
                    .mapToObj(series.extension(weight.applyAsDouble(series)))
                    .toList();
            errors[0][draw] = Rig.error(
                    found.stream().mapToDouble(pair -> pair[0]).toArray(),
                    Arrays.stream(angles)
                            .map(angle -> 2 + Math.cos(angle) / BORE)
                            .toArray());
            errors[1][draw] = Rig.error(
                    found.stream().mapToDouble(pair -> pair[1]).toArray(),
                    Arrays.stream(angles).map(angle -> -Math.cos(angle) / 0.36).toArray());
        }
        double[] medians = {Rig.median(errors[0]), Rig.median(errors[1])};
        Rig.FIGURES.row(
                "`analytic-extension`: median error in % of state and flux with noise, " + rule,
                PublishedFigures.NONE,
                PublishedFigures.number(medians[0], 2) + " and " + PublishedFigures.number(medians[1], 2));
        return medians;
    }

    /** The medians of 50 draws scatter, most where the bound is exact. */
    @ParameterizedTest
    @CsvSource({"0.99, 1.0, 3.0, 0.15", "1.0, 1.6, 28, 0.5", "1.01, 11, 280, 0.15"})
    void aBoundThatIsALittleTooWideRuinsTheFlux(double share, double state, double flux, double scatter) {
        double[] errors =
                errors("bound " + share + " times the true norm", series -> series.weightForBound(share * NORM));
        assertEquals(state, errors[0], scatter * state);
        assertEquals(flux, errors[1], scatter * flux);
    }

    @Test
    void theNoiseChoosesAGoodBound() {
        double[] errors = errors("bound from the noise", series -> series.weightForMisfit(Account.MARGIN * 0.00516));
        assertTrue(errors[0] < 1.5 && errors[1] < 15, Arrays.toString(errors));
    }

    @Test
    void findsTheOutsideOfASleeveFromItsBore() {
        // T = 80 + 40·ln(r/a) + 6·(r²/a² + a²/r²)·sin 2θ has a uniform flux through the bore at a = 0.02 m.
        DoubleBinaryOperator waves = (r, sign) -> 6 * (r * r / 4e-4 + sign * 4e-4 / (r * r));
        ToDoubleFunction<double[]> field = p -> 80
                + 40 * Math.log(Math.hypot(p[0], p[1]) / 0.02)
                + waves.applyAsDouble(Math.hypot(p[0], p[1]), 1) * Math.sin(2 * Rig.angle(p));
        Result result = new Rig(folder, "heat", """
                <ring boreRadius="0.02"><layer material="bronze" thickness="0.008"/></ring>
                <material name="bronze" conductivity="60"/>
                <boundary name="bore" flux="-120000"/><boundary name="surface" temperature="unknown"/>
                """)
                .scan("bore", "", Rig.circle(0.02, 36), Rig.noisy(field, 0.05, new Random(2)))
                .solve(ID);
        assertEquals(0, Rig.error(result, "temperature", field), 0.2);
        assertEquals(
                0,
                Rig.error(
                        result,
                        "flux",
                        p -> 60 * (40 + 2 * waves.applyAsDouble(0.028, -1) * Math.sin(2 * Rig.angle(p))) / 0.028),
                2);
        assertTrue(Rig.inside(result, "temperature", field) > 0.8);
    }
}
