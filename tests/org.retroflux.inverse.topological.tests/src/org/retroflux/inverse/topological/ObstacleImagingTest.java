package org.retroflux.inverse.topological;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.Progress;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Outline;
import org.retroflux.core.result.Positions;
import org.retroflux.core.run.Retroflux;
import org.retroflux.fem.Cubature;
import org.retroflux.fem.defects.Coverage;
import org.retroflux.fem.defects.Ellipse;
import org.retroflux.fem.defects.Flaw;
import org.retroflux.fem.defects.FlawedBody;
import org.retroflux.model.PhysicsKind;
import org.retroflux.testing.PublishedFigures;
import org.retroflux.testing.Samples;

/** The shapes of Hrizi et al., in a channel of our choosing, since they do not state their flow. */
class ObstacleImagingTest {

    private static final Ellipse CENTRED = Ellipse.circle(0.5, 0.5, 0.05);
    private static final Map<Integer, Bench> BENCHES = new HashMap<>();

    private static Problem channel(int cells, int drag) {
        return Experiments.problem(PhysicsKind.FLOW, """
                <rectangle width="1" elementSize="%s" refinements="0"><layer material="bed" thickness="1"/></rectangle>
                <material name="bed" viscosity="1" permeability="%s"/>
                <boundary name="left" pressure="1"/><boundary name="right" pressure="0"/>
                <obstacle name="stone" x="unknown" y="unknown" radius="unknown"/>
                <scan name="u" measures="velocityX" x="0 to 1 by 0.01" y="0 to 1 by 0.01"/>
                <scan name="v" measures="velocityY" x="0 to 1 by 0.01" y="0 to 1 by 0.01"/>
                """.formatted(1.0 / cells, 1.0 / drag));
    }

    /** The channel on 50 cells a side, and a finer one to measure. */
    private record Bench(
            Problem problem, Survey survey, Sought sought, FlawedBody fine, Map<Ellipse, double[]> records) {

        static Bench of(int drag) {
            return BENCHES.computeIfAbsent(drag, key -> {
                Problem problem = channel(50, drag);
                InverseProblem inverse = Retroflux.inverseProblem(problem);
                return new Bench(
                        problem,
                        new Survey(inverse, Progress.NONE),
                        Sought.of(inverse, Flaw.Obstacle.class).orElseThrow(),
                        (FlawedBody) Retroflux.model(channel(57, drag)),
                        new HashMap<>());
            });
        }

        double[] measure(Ellipse shape) {
            return records.computeIfAbsent(
                    shape, key -> fine.readingsWith(List.of(new Flaw.Obstacle(shape, 0)), () -> {}));
        }

        Anomaly anomaly(double[] values) {
            return new Anomaly(survey, Experiments.readings(problem, values));
        }

        ObstacleImage image(double[] values) {
            return new ObstacleImage(survey, anomaly(values), sought);
        }

        double miss(ObstacleImage image, Ellipse shape) {
            double[] lowest = survey.terrain().mesh().point(image.lowest());
            return Math.hypot(lowest[0] - shape.x(), lowest[1] - shape.y());
        }

        /** For the level at which it is least, the area that the level set and the shape do not share, over the shape's. */
        double leastError(ObstacleImage image, Ellipse shape) {
            Cubature cubature = survey.body().cubature();
            double[] relative = cubature.evaluate(Cubature.Factor.VALUE, image.relative());
            double[] errors = new double[100];
            for (int point = 0; point < relative.length; point++) {
                boolean inside =
                        shape.offset(cubature.x(point), cubature.y(point)).distance() < 0;
                for (int level = 0; level < errors.length; level++) {
                    errors[level] += inside == relative[point] <= level / 100.0 - 1
                            ? 0
                            : cubature.samples().weights()[point];
                }
            }
            return Arrays.stream(errors).min().orElseThrow() / shape.area();
        }
    }

    @AfterAll
    static void release() {
        BENCHES.clear();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 1000})
    void theGradientPredictsWhatALittleDragChanges(int drag) {
        Bench bench = Bench.of(drag);
        Anomaly anomaly = bench.anomaly(bench.measure(CENTRED));
        Ellipse patch = Ellipse.circle(0.4, 0.6, 0.03);
        double change = anomaly.misfit(bench.survey().change(List.of(new Flaw.Obstacle(patch, 1)), Progress.NONE))
                - anomaly.misfit();
        Cubature cubature = bench.survey().body().cubature();
        double[] load = cubature.samples().load(Coverage.of(cubature, patch).shares());
        double ratio =
                change / Samples.dot(load, bench.image(bench.measure(CENTRED)).gradient());
        Experiments.FIGURES.row(
                "Obstacle: change in the misfit over k∫G, α = " + drag,
                PublishedFigures.NONE,
                PublishedFigures.number(ratio, 4));
        assertEquals(1, ratio, 0.01);
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0.5", "0.3, 0.65", "0.7, 0.3"})
    void locatesADiscAndALevelSetHasItsShape(double x, double y) {
        Bench bench = Bench.of(1000);
        Ellipse disc = Ellipse.circle(x, y, 0.05);
        ObstacleImage image = bench.image(bench.measure(disc));
        assertEquals(0, bench.miss(image, disc), 0.02);
        assertEquals(
                0,
                Experiments.FIGURES.row(
                        "Obstacle at (" + x + ", " + y + "): least error of area",
                        PublishedFigures.NONE,
                        bench.leastError(image, disc)),
                0.4);
    }

    @Test
    void theReadingsAloneChooseTheLevel() {
        Bench bench = Bench.of(1000);
        Estimate estimate = Experiments.solve(
                new ObstacleImaging(), Experiments.inverse(bench.problem(), bench.measure(CENTRED)), "shape=level-set");
        double level = Experiments.FIGURES.row(
                "Centred obstacle: level γ", "0.35, from the truth", (Double) Experiments.fact(estimate, "level"));
        double left = (Double) Experiments.fact(estimate, "share of the misfit left");
        Positions found = Experiments.first(estimate, Positions.class);

        assertEquals(
                0, Experiments.FIGURES.row("Centred obstacle: misfit left, %", PublishedFigures.NONE, 100 * left), 5);
        assertEquals(1, found.places().size());
        assertEquals(0, Experiments.miss(found, 0.5, 0.5), 0.005);
        assertEquals(
                0.05,
                Experiments.FIGURES.row(
                        "Centred obstacle: radius, truly 0.05",
                        PublishedFigures.NONE,
                        Experiments.property(found, Positions.RADIUS, 0.5, 0.5)),
                0.005);
        assertEquals(List.of(), Experiments.warnings(estimate));
        assertTrue(level >= 0.15 && level <= 0.3, "level " + level);
    }

    @Test
    void locatesAnEllipseInStrongNoise() {
        Bench bench = Bench.of(1000);
        Ellipse ellipse = new Ellipse(0.5, 0.5, 0.1, 0.5, 0);
        double[] exact = bench.measure(ellipse);
        Random random = new Random(8);
        double mean = DoubleStream.generate(() ->
                        bench.miss(bench.image(Experiments.noisy(exact, 0.2 * Samples.peak(exact), random)), ellipse))
                .limit(10)
                .average()
                .orElseThrow();
        assertEquals(0, Experiments.FIGURES.row("Elliptical obstacle, noise 20 %: mean miss", "usable", mean), 0.03);
    }

    /** Water through a bent bed of gravel, with velocities in a window only. */
    private static Problem bend(double elementSize, double permeability) {
        return Experiments.problem(PhysicsKind.FLOW, """
                <polygon material="gravel" elementSize="%s" refinements="0">
                  <corner x="0" y="0"/><corner x="0.06" y="0"/><corner x="0.06" y="0.05" face="out"/>
                  <corner x="0.035" y="0.05"/><corner x="0.035" y="0.03"/><corner x="0" y="0.03" face="in"/>
                </polygon>
                <material name="gravel" viscosity="1e-3" permeability="%s"/>
                <boundary name="in" velocityX="2e-4"/><boundary name="out" pressure="0"/>
                <obstacle name="stone" x="unknown" y="unknown" radius="unknown"/>
                <scan name="u" measures="velocityX" x="0.005 to 0.04 by 0.001" y="0.002 to 0.028 by 0.001"/>
                <scan name="v" measures="velocityY" x="0.005 to 0.04 by 0.001" y="0.002 to 0.028 by 0.001"/>
                """.formatted(elementSize, permeability));
    }

    private static InverseProblem measuredBend(double permeability, Flaw... flaws) {
        double[] values =
                Experiments.noisy(Experiments.simulate(bend(0.0016, permeability), flaws), 1e-5, new Random(9));
        return Experiments.inverse(bend(0.003, permeability), values);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2e-6, 1e-3})
    void findsAStoneInABentBedWithinItsBands(double permeability) {
        InverseProblem problem = measuredBend(permeability, new Flaw.Obstacle(Ellipse.circle(0.019, 0.011, 0.004), 0));
        Estimate estimate = Experiments.solve(new ObstacleImaging(), problem);
        Positions found = Experiments.first(estimate, Positions.class);
        Band radius = found.property(Positions.RADIUS).orElseThrow();
        assertEquals(List.of(), Experiments.warnings(estimate));
        assertEquals(1, found.places().size());
        assertTrue(found.deviation(0, 0) < 2e-4 && radius.upper()[0] - radius.lower()[0] < 1e-3);
        assertEquals(0.019, found.places().get(0, 0), 2 * found.deviation(0, 0));
        assertEquals(0.011, found.places().get(0, 1), 2 * found.deviation(0, 1));
        assertTrue(radius.lower()[0] < 0.004 && radius.upper()[0] > 0.004);
        assertEquals(
                permeability > 1e-4 ? List.of("image-blurred") : List.of(),
                Experiments.warnings(Experiments.solve(new ObstacleImaging(), problem, "level=0.2")));
    }

    @Test
    void drawsTwoStonesAsALevelSet() {
        Estimate estimate = Experiments.solve(
                new ObstacleImaging(),
                measuredBend(
                        2e-6,
                        new Flaw.Obstacle(Ellipse.circle(0.012, 0.009, 0.003), 0),
                        new Flaw.Obstacle(Ellipse.circle(0.022, 0.021, 0.003), 0)));
        Positions found = Experiments.first(estimate, Positions.class);
        assertEquals(2, Experiments.first(estimate, Outline.class).lines().size());
        assertEquals(0, Math.max(Experiments.miss(found, 0.012, 0.009), Experiments.miss(found, 0.022, 0.021)), 0.0015);
    }

    @Test
    void saysSoWhenTheBedIsClear() {
        assertEquals(
                List.of("no-evidence"),
                Experiments.warnings(Experiments.solve(new ObstacleImaging(), measuredBend(2e-6))));
    }

    @Test
    void canBeCancelled() {
        Problem problem = bend(0.008, 2e-6);
        double[] values = Experiments.simulate(problem, new Flaw.Obstacle(Ellipse.circle(0.02, 0.015, 0.006), 0));
        Experiments.assertCancels(new ObstacleImaging(), Experiments.inverse(problem, values));
    }
}
