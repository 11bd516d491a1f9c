package org.retroflux.inverse.adjoint;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.result.Profile;
import org.retroflux.fem.lumped.OpenFaces;
import org.retroflux.numerics.optimise.LinearDescent;
import org.retroflux.numerics.optimise.LinearMap;
import org.retroflux.numerics.optimise.Metric;
import org.retroflux.testing.Experiment;
import org.retroflux.testing.PublishedFigures;
import org.retroflux.testing.Samples;

/** The examples of Reinhardt, Hào, Frohne and Suttmeier: the flux on a hidden face, from the temperatures of an open one. */
class HiddenFaceTest {
    private static final PublishedFigures FIGURES = PublishedFigures.of("conjugate-gradients");
    private static final String METHOD = "conjugate-gradients";

    private static final String AS_PUBLISHED = "exchange=measured";

    /** The paper's γ² is for a slope in K/cm, of which 1 is 30 W/m², and for integrals over arcs in the ratio 1 to 2. */
    private static final String RING_WEIGHT = "weight=" + 5e-4 / 2 / (30 * 30);

    private static String ring(int sectors, int shells, String hidden, double step) {
        String mesh = GridMesh.element(
                sectors,
                shells,
                (along, across) -> new double[] {
                    0.008 * (1 + across) * Math.cos(Math.PI * along), 0.008 * (1 + across) * Math.sin(Math.PI * along)
                },
                (along, across) -> across == 0 ? "inner" : across == 1 ? "outer" : "cuts");
        String tent = IntStream.rangeClosed(0, 200)
                .mapToDouble(i -> 180 - 0.9 * i)
                .mapToObj(angle ->
                        0.016 * Math.cos(Math.toRadians(angle)) + " " + Math.max(10, 250 - 4.8 * Math.abs(angle - 90)))
                .collect(Collectors.joining("; "));
        return mesh + """
                <material name="wall" conductivity="0.3" density="1000" specificHeat="%s"/>
                <initial temperature="0"/>
                <boundary name="outer" htc="table(x: %s)" fluidTemperature="40"/>
                <boundary name="inner" %s/>
                <scan name="arc" radius="0.016" angle="0 to 180 by 4.5" noise="0.001"/>
                <study endTime="600" timeStep="%s"/>
                """.formatted(0.3 / 1.43e-4, tent, hidden, step);
    }

    private static final Experiment RING = Experiment.of(ring(40, 8, "flux=\"unknown\"", 10));
    private static final double[] SAME_MESH = Experiment.simulate(ring(40, 8, "temperature=\"0\"", 10));
    private static final double[] FINER_MESH =
            RING.thinned(Experiment.simulate(ring(160, 32, "temperature=\"0\"", 2.5)), 4);

    private static final Profile CLEAN = innerArc(SAME_MESH);

    private static Profile innerArc(double[] readings) {
        return Experiment.dataset(
                RING.solve(
                        METHOD,
                        readings,
                        RING_WEIGHT,
                        AS_PUBLISHED,
                        "goal=minimum",
                        "iterations=50",
                        Experiment.AS_STATED),
                Profile.class,
                "inner",
                "temperature");
    }

    @Test
    void theOuterArcWarmsAsOnAFinerMesh() {
        int times = RING.times().length;
        int[] at = {20 * times + 20, 20 * times + 30, 20, 30};
        double[] found = Arrays.stream(at).mapToDouble(i -> 273 + SAME_MESH[i]).toArray();
        assertArrayEquals(new double[] {307.85, 308.22, 281.73, 283.75}, found, 0.1);
        assertArrayEquals(
                Arrays.stream(at).mapToDouble(i -> 273 + FINER_MESH[i]).toArray(), found, 0.04);
    }

    @Test
    void theAdjointIsTheTransposeAndTheCostNeverRises() {
        InverseProblem problem = RING.with(SAME_MESH);
        ForwardModel model = (ForwardModel)
                ((OpenFaces<?>) problem.model()).withMeasuredExchange().orElseThrow();
        Fit fit = new Fit(problem, model, Progress.NONE);
        LinearMap map = fit.start().derivative();
        double[] change = Experiment.shaken(new double[model.parameterCount()], 1, 1);
        double[] weights = Experiment.shaken(new double[fit.observations().count()], 1, 2);
        assertEquals(
                1,
                Samples.dot(map.times().apply(change), weights)
                        / Samples.dot(change, map.transposeTimes().apply(weights)),
                1e-10);
        List<Double> costs = new ArrayList<>();
        new LinearDescent(fit.start(), Metric.weighted(fit.unknowns().weights(), 3e-7, fit.guess()), fit.guess())
                .run(0, 0, 20, step -> costs.add(step.cost()));
        assertEquals(costs.stream().sorted(Comparator.reverseOrder()).toList(), costs);
    }

    @Test
    void findsTheInnerArcOfTheHalfRingButForTheEnd() {

        assertTrue(
                FIGURES.row("Half ring: largest error at 300 s, data from the same mesh, K", "0.2", largest(CLEAN, 30))
                        <= 0.2);
        assertTrue(
                FIGURES.row("Half ring: the same, data from a finer mesh, K", "0.2", largest(innerArc(FINER_MESH), 30))
                        <= 0.2);
        assertEquals(
                0.4,
                FIGURES.row("Half ring: largest error at 480 s, K", "poor from here on", largest(CLEAN, 48)),
                0.15);
        assertEquals(
                16, FIGURES.row("Half ring: largest error at 600 s, K", PublishedFigures.NONE, largest(CLEAN, 60)), 3);
    }

    private static double largest(Profile errors, int k) {
        return Samples.peak(errors.atTime(k).estimate());
    }

    @Test
    void noiseMovesTheResultByAboutItsSize() {
        double[] clean = Arrays.copyOf(CLEAN.atPoint(20).values().estimate(), 49);
        for (double size : new double[] {1e-4, 1e-2}) {
            double[] moved = Arrays.copyOf(
                    innerArc(Experiment.shaken(SAME_MESH, size, 1))
                            .atPoint(20)
                            .values()
                            .estimate(),
                    49);
            assertTrue(FIGURES.row(
                            "Half ring: shift at 90° up to 480 s over a noise of " + PublishedFigures.number(size, 1),
                            "about 1",
                            Samples.distance(moved, clean) / size)
                    <= 5);
        }
    }

    private static String rectangle(int cells, String hidden, String scan, double step) {
        return GridMesh.element(
                        cells,
                        cells,
                        (along, across) -> new double[] {3 * along - 1.5, across / 2},
                        (along, across) -> across == 0 ? "bottom" : across == 1 ? "top" : "sides")
                + """
                <material name="unit" conductivity="1" density="1" specificHeat="1"/>
                <initial temperature="20"/>
                <boundary name="top" htc="1" fluidTemperature="20"/>
                <boundary name="bottom" flux="%s"/>
                <scan name="line" x="-1.5 to 1.5 by 0.09375" %s/>
                <study endTime="1" timeStep="%s"/>
                """.formatted(hidden, scan, step);
    }

    @Test
    void findsTheUndersideOfTheRectangle() {
        Experiment plate =
                Experiment.of(rectangle(32, "unknown", "y=\"0.5\" noise=\"" + 0.1 / Math.sqrt(3) + "\"", 0.02));
        double[] both = Experiment.simulate(rectangle(64, "10*sin(pi*t)^2*(1 + cos(2*pi*x/3))", "y=\"0.5 0\"", 0.01));
        double[] top = plate.thinned(both, 2);
        double[] bottom = plate.thinned(Arrays.copyOfRange(both, both.length / 2, both.length), 2);
        ToDoubleFunction<Estimate> error = estimate -> {
            Profile found = Experiment.dataset(estimate, Profile.class, "bottom", "temperature");
            return IntStream.range(0, bottom.length)
                    .filter(i -> i % 51 <= 40)
                    .mapToDouble(i -> Math.abs(found.values().estimate()[i % 51 * 33 + i / 51] - bottom[i]))
                    .max()
                    .orElseThrow();
        };
        String[] published = {AS_PUBLISHED, "weight=5e-5", "goal=minimum", "iterations=10", Experiment.AS_STATED};
        double[] noisy = Experiment.shaken(top, 0.1, 1);
        assertTrue(FIGURES.row(
                        "Rectangle: largest error up to t = 0.8, no noise",
                        "below 1",
                        error.applyAsDouble(plate.solve(METHOD, top, published)))
                <= 0.05);
        assertTrue(FIGURES.row(
                        "Rectangle: the same with a noise of 0.1",
                        "below 1",
                        error.applyAsDouble(plate.solve(METHOD, noisy, published)))
                <= 0.4);
        Estimate stopped = plate.solve(METHOD, noisy, AS_PUBLISHED, "weight=5e-5", "safety=1.1", Experiment.AS_STATED);
        assertEquals(
                6,
                FIGURES.row(
                        "Rectangle: iterations to the noise",
                        PublishedFigures.NONE,
                        Experiment.fact(stopped, "iterations")),
                1);
        assertTrue(FIGURES.row("Rectangle: error there", PublishedFigures.NONE, error.applyAsDouble(stopped)) <= 0.4);
        assertTrue(FIGURES.row(
                        "Rectangle: error with no option set",
                        PublishedFigures.NONE,
                        error.applyAsDouble(plate.solve(METHOD, noisy)))
                <= 0.4);
    }
}
