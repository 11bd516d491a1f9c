package org.retroflux.inverse.adjoint;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.core.Progress;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.Option;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Profile;
import org.retroflux.core.run.Retroflux;
import org.retroflux.model.Sensor;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.quantity.Quantity;
import org.retroflux.testing.Experiment;
import org.retroflux.testing.PublishedFigures;
import org.retroflux.testing.Samples;

/**
 * The examples of Hào, Thanh and Lesnic: the ambient temperature f in ∂u/∂n + σ u = h f + b around a square, where u is a
 * heat kernel. Errors and noise are norms over a boundary of length 4 or a time of 1, and each figure is a median.
 */
class AmbientTemperatureTest {
    private static final PublishedFigures FIGURES = PublishedFigures.of("conjugate-gradients");
    private static final int CELLS = 32;
    private static final int INTERVALS = 36;
    private static final int DRAWS = 15;
    private static final double[] NOISE = {1e-3, 1e-2, 1e-1};
    private static final String KERNEL = "100/(4*pi*t)*exp(-((x + 1)^2 + (y + 1)^2)/(4*t))";
    private static final String SIGMA = "(x^2 + y^2 + 1)";

    /** −∂u/∂n · 2t/u on the four sides. */
    private static final String OUTWARD = "if(abs(x - 0.5) > abs(y - 0.5), if(x > 0.5, 2, -1), if(y > 0.5, 2, -1))";

    /** An ambient temperature over the boundary. */
    private enum Ambient {
        SLOPE("x + y"),
        TENTS("max(min(x, 1 - x), min(y, 1 - y))"),
        STEPS("0.5 + 0.5*((abs(y - 0.5) > abs(x - 0.5)) - (abs(y - 0.5) &lt; abs(x - 0.5)))");

        private final String formula;

        Ambient(String formula) {
            this.formula = formula;
        }

        double error(Estimate estimate) {
            Law law = (Law) Quantity.parse(formula.replace("&lt;", "<"));
            Profile found = Experiment.dataset(estimate, Profile.class, "wall", "fluid-temperature-amplitude");
            Points nodes = found.points();
            return 2
                    * Samples.rmsDistance(
                            found.values().estimate(),
                            IntStream.range(0, nodes.size())
                                    .mapToDouble(i -> law.at(0, 0, nodes.get(i, 0), nodes.get(i, 1), 0))
                                    .toArray());
        }
    }

    private static double kernel(double x, double y, double time) {
        return time == 0
                ? 0
                : 100 / (4 * Math.PI * time) * Math.exp(-(Math.pow(x + 1, 2) + Math.pow(y + 1, 2)) / (4 * time));
    }

    private static double integral(DoubleUnaryOperator function) {
        return IntStream.range(0, 400)
                .mapToDouble(i -> function.applyAsDouble((i + 0.5) / 400))
                .average()
                .orElseThrow();
    }

    private static double overTime(double x, double y) {
        return integral(time -> (time * time + 1) * kernel(x, y, time));
    }

    private static String square(String h, String f, String unknown, String sensors, int cells, double step) {
        return GridMesh.element(cells, cells, (x, y) -> new double[] {x, y}, (x, y) -> "wall")
                + """
                <material name="unit" conductivity="1" density="1" specificHeat="1"/>
                <initial temperature="0"/>
                <boundary name="wall" htc="%1$s" fluidTemperature="unknown" flux="if(t > 0, %2$s*(%1$s - %3$s/(2*t)), 0) - (%4$s)*(%5$s)">
                  <unknown %6$s guess="0" factor="(%4$s)/%1$s"/>
                </boundary>
                <study endTime="1" timeStep="%7$s"/>
                """.formatted(SIGMA, KERNEL, OUTWARD, h, f, unknown, step)
                + sensors;
    }

    /** Two thermometers at each node of the boundary: first those that integrate over time, then plain ones. */
    private static Experiment overTheBoundary(Ambient ambient) {
        String sensors = IntStream.range(0, 8 * CELLS)
                .mapToObj(i -> {
                    double along = (double) (i % CELLS) / CELLS;
                    double[] x = {along, 1, 1 - along, 0};
                    return "<sensor name=\"s%d\" x=\"%s\" y=\"%s\" noise=\"1\" %s/>"
                            .formatted(
                                    i,
                                    x[i / CELLS % 4],
                                    x[(i / CELLS + 3) % 4],
                                    i < 4 * CELLS ? "exposure=\"t^2 + 1\"" : "");
                })
                .collect(Collectors.joining());
        return Experiment.of(
                square("x + y + sin(t/2 + 1)", ambient.formula, "varies=\"space\"", sensors, CELLS, 1.0 / INTERVALS));
    }

    /** ∫ ω dt, by which the paper's integral exceeds a mean. */
    private static final double EXPOSURE = 4.0 / 3;

    private static final Tabulated SQUARE =
            Tabulated.of(Retroflux.model(overTheBoundary(Ambient.SLOPE).blank()));

    /** The medians over the draws of the noise. */
    private record Medians(double error, double iterations) {}

    /** One kind of readings of one example. The paper's data are these times {@code size}, and its norms {@code root} times a mean's. */
    private record Series(
            Experiment experiment, double[] clean, double size, double root, ToDoubleFunction<Estimate> error) {
        /** With the paper's rule: a misfit of 1.05 ε, or a gradient of ε. */
        Medians asPublished(double noise) {
            return run(noise, noisy -> new String[] {
                "safety=" + 1.05 * noise / size / root, "least-gradient=" + noise / (size * size) / root
            });
        }

        /** With the misfit down to 1.05 times the norm that the noise has. */
        Medians toTheNoise(double noise) {
            return run(noise, noisy -> new String[] {
                "safety="
                        + 1.05
                                * Math.sqrt(Arrays.stream(Samples.plus(noisy, -1, clean))
                                        .filter(Double::isFinite)
                                        .map(miss -> miss * miss)
                                        .average()
                                        .orElseThrow())
            });
        }

        private Medians run(double noise, Function<double[], String[]> settings) {
            List<Estimate> draws = IntStream.range(0, DRAWS)
                    .mapToObj(seed -> Experiment.shaken(clean, noise / size, seed))
                    .map(noisy -> experiment.solve("conjugate-gradients", noisy, settings.apply(noisy)))
                    .toList();
            return new Medians(
                    Experiment.median(draws.stream().mapToDouble(error).toArray()),
                    Experiment.median(draws.stream()
                            .mapToDouble(draw -> Experiment.fact(draw, "iterations"))
                            .toArray()));
        }
    }

    /** The integral over time for a time of NaN, and otherwise the snapshot. */
    private static Series series(Ambient ambient, double snapshot) {
        Experiment experiment = overTheBoundary(ambient);
        boolean integrates = Double.isNaN(snapshot);
        double[] clean = experiment.readings((sensor, time) ->
                (sensor.getExposure() != null) != integrates || Math.abs(time - (integrates ? 1 : snapshot)) > 1e-9
                        ? Double.NaN
                        : integrates
                                ? overTime(sensor.getX(), sensor.getY()) / EXPOSURE
                                : kernel(sensor.getX(), sensor.getY(), time));
        return new Series(
                experiment.on(
                        SQUARE.loadedLike(Retroflux.model(experiment.blank())).readAt(clean)),
                clean,
                integrates ? EXPOSURE : 1,
                2,
                ambient::error);
    }

    private static double row(String figure, double published, Medians ours) {
        FIGURES.row(
                "Square, " + figure,
                String.valueOf(published),
                PublishedFigures.number(ours.error(), 3) + " after " + Math.round(ours.iterations()));
        return ours.error() / published;
    }

    @Test
    void theModelFollowsTheHeatKernel() {
        assertEquals(5.85498, kernel(0, 0, 0.5), 1e-5);
        assertArrayEquals(
                new double[] {6.21801, 1.79038, 0.62893},
                new double[] {overTime(0, 0), overTime(1, 0), overTime(1, 1)},
                2e-5);
        Points nodes = SQUARE.blocks().getFirst().nodes();
        double[] exact =
                overTheBoundary(Ambient.SLOPE).readings((sensor, time) -> kernel(sensor.getX(), sensor.getY(), time));
        double[] found = SQUARE.original()
                .solve(Samples.plus(nodes.along(0), 1, nodes.along(1)), Progress.NONE)
                .readings();
        assertArrayEquals(
                Arrays.copyOfRange(exact, exact.length / 2, exact.length),
                Arrays.copyOfRange(found, exact.length / 2, exact.length),
                0.01 * 5.85498);
    }

    @Test
    void findsASlopeFromIntegralsOverTime() {
        Series series = series(Ambient.SLOPE, Double.NaN);
        double[] published = {0.014053, 0.043466, 0.136111};
        assertAll(IntStream.range(0, 3).mapToObj(i -> () -> {
            Medians ours = series.asPublished(NOISE[i]);
            assertEquals(1, row("slope from integrals, noise " + NOISE[i], published[i], ours), 0.35);
            assertTrue(ours.iterations() <= 8);
        }));
    }

    @ParameterizedTest
    @CsvSource({
        "SLOPE, 1, 0.128147, 2",
        "SLOPE, 2, 0.141655, 2",
        "SLOPE, 3, 0.132975, 2",
        "TENTS, 1, 0.104567, 3",
        "TENTS, 2, 0.096957, 3",
        "TENTS, 3, 0.086336, 3"
    })
    void findsItFromASnapshot(Ambient ambient, int thirds, double published, int iterations) {
        Medians ours = series(ambient, thirds / 3.0).asPublished(ambient == Ambient.SLOPE ? 0.1 : 0.01);
        assertEquals(1, row(Option.word(ambient) + " from a snapshot at " + thirds + "/3", published, ours), 0.35);
        assertEquals(iterations, ours.iterations(), 1);
    }

    @ParameterizedTest
    @CsvSource({"SLOPE, 0.015, 0.045, 0.12", "STEPS, 0.08, 0.25, 0.55"})
    void theNoiseAloneIsEnoughToStopAt(Ambient ambient, double fine, double middling, double coarse) {
        Series series = series(ambient, Double.NaN);
        double[] limits = {fine, middling, coarse};
        assertAll(IntStream.range(0, 3).mapToObj(i -> () -> {
            double error = FIGURES.row(
                    "Square, " + Option.word(ambient) + " from integrals, stopped at the noise " + NOISE[i],
                    PublishedFigures.NONE,
                    series.toTheNoise(NOISE[i]).error());
            assertTrue(error <= limits[i], error + " at a noise of " + NOISE[i]);
        }));
    }

    /** The paper's f is constant in each time step, so ours is averaged over each before it meets the exact pulse. */
    private static double pulseError(Estimate estimate) {
        double[] found = Experiment.dataset(estimate, History.class, "wall", "fluid-temperature-amplitude")
                .values()
                .estimate();
        return Math.sqrt(IntStream.range(0, 3 * 128)
                .mapToDouble(third ->
                        Math.pow((found[third / 3] + found[third / 3 + 1]) / 2 - (third / 128 == 1 ? 1 : 0), 2))
                .average()
                .orElseThrow());
    }

    @Test
    void findsAPulseInTimeFromOneSensor() {
        Experiment experiment = Experiment.of(square(
                "sin(x + y) + t^2 + 1", "(t > 1/3)*(t &lt; 2/3)", "uniform=\"true\"", """
                <sensor name="the weighted mean" face="wall" weight="x + y + 1" noise="1"/>
                <sensor name="the middle of a side" x="0.5" y="0" noise="1"/>
                <sensor name="near a corner" x="0.9375" y="0" noise="1"/>
                """, CELLS / 2, 1.0 / 128));
        Tabulated model = Tabulated.of(Retroflux.model(experiment.blank()));
        double[][] published = {
            {0.059861, 0.060511, 0.081467}, {0.066628, 0.120731, 0.191686}, {0.062297, 0.080687, 0.153459}
        };
        assertAll(IntStream.range(0, 9).mapToObj(i -> () -> {
            Sensor used = experiment.blank().readings().sensors().get(i / 3);
            double[] clean = experiment.readings((sensor, time) -> sensor != used
                    ? Double.NaN
                    : sensor.getFace() == null
                            ? kernel(sensor.getX(), 0, time)
                            : integral(s -> (s + 1) * kernel(s, 0, time) + (s + 2) * kernel(s, 1, time)) / 4);
            Series series = new Series(
                    experiment.on(model.readAt(clean)), clean, i < 3 ? 8 : 1, 1, AmbientTemperatureTest::pulseError);
            assertEquals(
                    1,
                    row(
                            "pulse from " + used.getName() + ", noise " + NOISE[i % 3],
                            published[i / 3][i % 3],
                            series.asPublished(NOISE[i % 3])),
                    0.15);
        }));
    }
}
