package org.retroflux.inverse.completion;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.retroflux.core.Progress;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Result;
import org.retroflux.testing.PublishedFigures;
import org.retroflux.testing.Samples;

class EnergyGapTest {
    private static final String ID = "energy-gap";
    private static final List<double[]> MEASURED = accessible(128);
    private static final ToDoubleFunction<double[]> BUMP = p -> 0.6 * Math.pow(Math.sin(2 * Rig.angle(p)), 2);
    private static final String[] PLAIN = {"search=gradient", "basis=inner-hats", "smoothing=none"};

    @TempDir
    static Path folder;

    /** The potential for {@link #BUMP} and a current of 1, from curved quadratic elements. */
    private static ToDoubleFunction<double[]> potential;

    @BeforeAll
    static void simulate() {
        potential = new Rig(folder, "electric", Rig.UNIT + """
                <disc elementSize="0.049"><layer material="unit" thickness="1"/></disc>
                <boundary name="surface" current="1 - (x > 0)*(y > 0)" admittance="(x > 0)*(y > 0)*2.4*x^2*y^2" ambientPotential="0"/>
                """).simulate(MEASURED, "");
    }

    private static List<double[]> accessible(int edges) {
        return Rig.arc(1, Math.PI / 2, 2 * Math.PI / edges, 3 * edges / 4 + 1);
    }

    /** The unit disc with so many straight edges, of which the first quarter is hidden. */
    private static Rig disc(int edges, String current, String admittance) {
        List<double[]> corners = Rig.circle(1, edges);
        return new Rig(
                folder,
                "electric",
                Rig.UNIT
                        + IntStream.range(0, edges)
                                .mapToObj(i -> "<corner x='%s' y='%s' face='%s'/>"
                                        .formatted(
                                                corners.get(i)[0],
                                                corners.get(i)[1],
                                                i < edges / 4 ? "hidden" : "open"))
                                .collect(Collectors.joining(
                                        "",
                                        "<polygon material='unit' order='linear' elementSize='" + 6.6 / edges + "'>",
                                        "</polygon>"))
                        + "<boundary name='open' current='" + current + "'/><boundary name='hidden' admittance='"
                        + admittance + "' ambientPotential='0'>"
                        + (admittance.equals("unknown")
                                ? "<unknown guess='0.3'/><report radius='1' angle='0.5 to 89.5 by 1'/>"
                                : "")
                        + "</boundary>");
    }

    private static GapFunctional functional(Rig rig) {
        return GapFunctional.of(new Survey(new Experiment(rig.problem()), Survey.Smoothing.NONE), Progress.NONE);
    }

    private static double gap(GapFunctional functional, ToDoubleFunction<double[]> coefficient) {
        return functional
                .at(functional.points().evaluate(coefficient))
                .orElseThrow()
                .value();
    }

    private static Rig bump(ToDoubleFunction<double[]> reading) {
        return disc(128, "1", "unknown").scan("open", "", MEASURED, reading);
    }

    private static double error(Rig rig, String... options) {
        return Rig.error(
                rig.solve(ID, Stream.of(PLAIN, options).flatMap(Arrays::stream).toArray(String[]::new)),
                "admittance",
                BUMP);
    }

    @Test
    void theGapOfAClosedFormVanishesAtItsCoefficient() {
        ToDoubleFunction<double[]> field = p -> 4 - p[0] - p[1];
        String current = "-(x + y)/sqrt(x^2 + y^2)";
        ToDoubleFunction<double[]> truth = p -> 4 / (4 - (p[0] + p[1]) / Math.hypot(p[0], p[1])) - 1;
        double[] errors = IntStream.of(128, 256)
                .mapToDouble(edges -> {
                    List<double[]> rim = Rig.circle(1, edges);
                    ToDoubleFunction<double[]> found = disc(edges, current, "4/(4 - (x + y)/sqrt(x^2 + y^2)) - 1")
                            .simulate(rim, "");
                    return Samples.peak(rim.stream()
                            .mapToDouble(p -> found.applyAsDouble(p) - field.applyAsDouble(p))
                            .toArray());
                })
                .toArray();
        assertEquals(0, errors[0], 5e-4);
        assertEquals(4, errors[0] / errors[1], 0.5);
        GapFunctional functional = functional(disc(128, current, "unknown").scan("open", "", MEASURED, field));
        assertEquals(0, gap(functional, truth), 1e-6);
        assertEquals(0.885, gap(functional, p -> 0.3), 0.005);
    }

    @Test
    void theGradientNeedsNoAdjoint() {
        GapFunctional functional = functional(bump(potential));
        ToDoubleFunction<double[]> change = p -> Math.cos(4 * Rig.angle(p)) + Rig.angle(p);
        double slope = Samples.dot(
                functional
                        .at(functional.points().evaluate(p -> 0.3))
                        .orElseThrow()
                        .gradient(),
                functional.points().evaluate(change));
        double step = 2e-5;
        double difference = gap(functional, p -> 0.3 + step * change.applyAsDouble(p))
                - gap(functional, p -> 0.3 - step * change.applyAsDouble(p));
        assertEquals(slope, difference / (2 * step), 1e-6 * slope);
        // The flux of u_D is singular where the faces meet, so the figure depends on the elements there.
        assertEquals(
                22.655,
                Rig.FIGURES.row("`energy-gap`: a derivative of the gap", "none; 22.655 on another mesh", slope),
                0.02 * 22.655);
    }

    @Test
    void hatsDoBetterFromCoarseToFine() {
        Rig rig = bump(potential);
        double plain = Rig.FIGURES.row(
                "`energy-gap`: error in %, gradient steps on fine hats",
                "29, for another coefficient", error(rig, "first-detail=16", "detail=16", "iterations=300"));
        double nested = Rig.FIGURES.row(
                "`energy-gap`: error in %, the same from coarse to fine",
                "5.5, likewise", error(rig, "first-detail=2", "detail=16", "iterations=300"));
        assertTrue(nested <= 8 && nested < plain / 2, nested + " against " + plain);
    }

    @Test
    void relaxationMovesTheHigherHarmonics() {
        Rig rig = bump(potential);
        double relaxed = Rig.error(
                rig.solve(ID, "search=relaxation", "first-detail=1", "detail=2", "iterations=50", "smoothing=none"),
                "admittance",
                BUMP);
        assertEquals(0, Rig.FIGURES.row("`energy-gap`: error in %, relaxation with 50 sweeps", "a plot", relaxed), 5);
        double[] early = Stream.of("off", "on")
                .mapToDouble(setting -> Rig.error(
                        rig.solve(
                                ID,
                                "search=gradient",
                                "first-detail=4",
                                "detail=4",
                                "iterations=20",
                                "anti-damping=" + setting),
                        "admittance",
                        BUMP))
                .toArray();
        assertTrue(early[1] < early[0], Arrays.toString(early));
        assertEquals(
                0,
                Rig.FIGURES.row(
                        "`energy-gap`: error in %, default options",
                        PublishedFigures.NONE, Rig.error(rig.solve(ID, "draws=0"), "admittance", BUMP)),
                5);
    }

    @Test
    void whiteNoiseDoesLittleHarm() {
        DoubleSummaryStatistics range = MEASURED.stream().mapToDouble(potential).summaryStatistics();
        assertArrayEquals(new double[] {12.03, 14.22}, new double[] {range.getMin(), range.getMax()}, 0.01);
        Random random = new Random(1);
        List<Rig> rigs = Stream.generate(() -> bump(p -> potential.applyAsDouble(p)
                        + 0.05 * (range.getMax() - range.getMin()) * random.nextDouble(-1, 1)))
                .limit(10)
                .toList();
        double median = Rig.median(rigs.stream()
                .mapToDouble(rig -> error(rig, "first-detail=2", "detail=16", "iterations=75"))
                .toArray());
        assertEquals(
                0,
                Rig.FIGURES.row(
                        "`energy-gap`: median error in % with 5 % noise, hats from coarse to fine", "robust", median),
                15);
        double usual = Rig.median(rigs.stream()
                .mapToDouble(rig -> Rig.error(rig.solve(ID, "draws=0"), "admittance", BUMP))
                .toArray());
        assertEquals(
                0, Rig.FIGURES.row("`energy-gap`: the same with default options", PublishedFigures.NONE, usual), 15);
    }

    @Test
    void twoLoadCasesGiveTheCoefficientInsideATube() {
        String tube = """
                <rectangle axisymmetric="true" boreRadius="0.02" width="0.005" %s><layer material="steel" thickness="0.1"/></rectangle>
                <material name="steel" conductivity="16"/>
                <source name="current" power="2e6"/>
                <boundary name="front" temperature="60"/>
                <boundary name="left" htc="%s" fluidTemperature="40"/>
                """;
        List<double[]> points = Rig.path(0.0025, 0.025, 0, 0.025, 0.1);
        Rig rig = new Rig(folder, "heat", tube.formatted("", "unknown"));
        Random random = new Random(2);
        for (String flux : List.of("5e5*y", "5e4 - 5e5*y")) {
            String heater = "<boundary name='right' flux='" + flux + "'/>";
            ToDoubleFunction<double[]> exact = new Rig(
                            folder,
                            "heat",
                            tube.formatted("elementSize='0.0007'", "1500 - 800*exp(-((y - 0.06)/0.02)^2)") + heater)
                    .simulate(points, "");
            rig.add("<loadCase name='" + flux.length() + "'>" + heater
                    + rig.scanElement("wall", "", points, Rig.noisy(exact, 0.03, random)) + "</loadCase>");
        }
        ToDoubleFunction<double[]> truth = p -> 1500 - 800 * Math.exp(-Math.pow((p[1] - 0.06) / 0.02, 2));
        Result result = rig.solve(ID);
        assertEquals(0, Rig.error(result, "htc", truth), 2);
        assertTrue(Rig.inside(result, "htc", truth) > 0.8);
        assertEquals(
                List.of("left 5", "left 5", "left", "left 11", "left 11"),
                result.datasets().stream().map(Dataset::subject).toList());
    }
}
