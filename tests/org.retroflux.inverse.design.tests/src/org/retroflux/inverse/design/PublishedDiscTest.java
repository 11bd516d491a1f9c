package org.retroflux.inverse.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Result;
import org.retroflux.core.run.Plan;
import org.retroflux.core.run.Retroflux;
import org.retroflux.forward.wall.InterfaceModel;
import org.retroflux.testing.PublishedFigures;
import org.retroflux.testing.Samples;
import org.retroflux.testing.Survey;

/** Harrach's example: a square of four pieces off the centre of a unit disc, each with a coefficient from 1 to 2. */
class PublishedDiscTest {
    private static final PublishedFigures FIGURES = PublishedFigures.of("designed-currents");
    private static final double[] TRUTH = {1.3, 1.8, 1.5, 1.9};
    private static final String STATED = "if(x > -1e-9, 1.3, if(y > 0.3 - 1e-9, 1.8, if(-0.4 + 1e-9 > x, 1.5, 1.9)))";
    private static final Survey SURVEY = Survey.of(disc(2, STATED, "", 17), Survey.circle(1, 48));
    private static final CaseFile CASE =
            SURVEY.in(disc(0, "unknown", "<unknown min='1' max='2'/>", 17), "noise='1e-14'");
    private static final InterfaceModel MODEL = (InterfaceModel) Retroflux.model(Retroflux.read(CASE));
    private static final List<Current> CURRENTS = DesignMethod.design(MODEL, Progress.NONE);
    private static final Signals SIGNALS = new Signals(MODEL, CURRENTS);

    /** With the load cases 1, cos φ, sin φ, cos 2φ and so on. */
    private static String disc(int refinements, String htc, String bounds, int loadCases) {
        return """
                <disc elementSize="0.4" refinements="%s"><layer material="m" thickness="1"/></disc><material name="m" conductivity="1"/>
                <interface name="square" htc="%s">%s
                  <corner x="0" y="-0.1"/><corner x="0" y="0.3"/><corner x="-0.4" y="0.3"/><corner x="-0.4" y="-0.1"/>
                </interface>""".formatted(refinements, htc, bounds)
                + IntStream.range(0, loadCases)
                        .mapToObj(l -> "<loadCase name='f" + l + "'><boundary name='surface' flux='"
                                + wave((l + 1) / 2, l > 0 && l % 2 == 0) + "'/></loadCase>")
                        .collect(Collectors.joining());
    }

    /** The real or imaginary part of (x + i y)ⁿ. */
    private static String wave(int n, boolean sine) {
        StringBuilder sum = new StringBuilder("0");
        long binomial = 1;
        for (int k = 0; k <= n; binomial = binomial * (n - k) / (k + 1), k++) {
            if (k % 2 == (sine ? 1 : 0)) {
                sum.append(k % 4 < 2 ? " + " : " - ")
                        .append(binomial)
                        .append("*x^")
                        .append(n - k)
                        .append("*y^")
                        .append(k);
            }
        }
        return sum.toString();
    }

    @Test
    void theCriterionHasThePublishedConstants() {
        Criterion criterion = Criterion.of(4, 1, 2);
        assertEquals(173, FIGURES.row("Tests for each piece, K", "173", criterion.tests().length));
        assertEquals(112.06, criterion.others(), 0.005);
        assertEquals(0.5704, criterion.caution(), 0.00005);
    }

    @Test
    void fifteenLoadCasesSuffice() {
        assertEquals(
                15,
                FIGURES.row(
                        "Load cases needed, m",
                        "15",
                        CURRENTS.stream().mapToInt(Current::used).max().orElseThrow()));
    }

    @Test
    void theStabilityConstantIsThePublishedOne() {
        double found = new Inversion(MODEL, CURRENTS, SURVEY.all(), 1e-14, Progress.NONE).relativeStability();
        assertEquals(7.34, FIGURES.row("Relative stability constant", "7.34", found), 0.15 * 7.34);
    }

    private static double errorAfter(int steps, double[] truth) {
        List<double[]> iterates = SIGNALS.iterates(SIGNALS.at(truth));
        return Samples.distance(iterates.get(Math.min(steps, iterates.size() - 1)), truth);
    }

    @Test
    void newtonConvergesQuadraticallyFromTheLowerBound() {
        assertEquals(
                0, FIGURES.row("Error after 3 Newton steps, exact signals", "quadratic", errorAfter(3, TRUTH)), 1e-9);
        double worst = IntStream.range(0, 16)
                .mapToDouble(corner -> errorAfter(
                        4,
                        IntStream.range(0, 4)
                                .mapToDouble(j -> 1 + (corner >> j & 1))
                                .toArray()))
                .max()
                .orElseThrow();
        assertEquals(
                0, FIGURES.row("Error after 4 steps, worst corner of the bounds", PublishedFigures.NONE, worst), 1e-12);
    }

    @Test
    void noiseMovesTheCoefficientsByNoMoreThanTheBound() {
        double worst = 0;
        for (double noise : new double[] {1e-5, 1e-3, 1e-1}) {
            for (int signs = 0; signs < 16; signs++) {
                int pattern = signs;
                double[] errors = IntStream.range(0, 4)
                        .mapToDouble(j -> 2 * (pattern >> j & 1) - 1)
                        .toArray();
                double[] found = SIGNALS.iterates(
                                Samples.plus(SIGNALS.at(TRUTH), noise * Samples.peak(SIGNALS.full()), errors))
                        .getLast();
                worst = Math.max(worst, Samples.distance(found, TRUTH) / noise);
            }
        }
        assertTrue(FIGURES.row("Error over the relative noise δ, worst", "at most 7.34", worst) <= 7.34);
    }

    @Test
    void readingsFromFinerPanelsGiveTheCoefficients() {
        Result result = Retroflux.solve(CASE, Plan.of(CASE, Optional.of("designed-currents"), Map.of()), Progress.NONE);
        Band found = Survey.dataset(result, "htc").values();
        assertEquals(
                0,
                FIGURES.row(
                        "Error from 48 sensors, with readings from four times the panels",
                        PublishedFigures.NONE,
                        Samples.distance(found.estimate(), TRUTH)),
                1e-3);
        FIGURES.row(
                "Noise of a reading that the proof allows, beside readings of 1",
                PublishedFigures.NONE,
                result.chosen().stream()
                        .filter(fact -> fact.name().startsWith("noise for"))
                        .mapToDouble(fact -> (Double) fact.value())
                        .sum());
    }

    @Test
    void saysPlainlyWhenTheLoadCasesAreTooFew() {
        InterfaceModel few = (InterfaceModel)
                Retroflux.model(Retroflux.read(SURVEY.in(disc(0, "unknown", "<unknown min='1' max='2'/>", 7), "")));
        String message = assertThrows(SolverException.class, () -> DesignMethod.design(few, Progress.NONE))
                .getMessage();
        assertTrue(message.startsWith("No blend of the 7 load cases"), message);
    }
}
