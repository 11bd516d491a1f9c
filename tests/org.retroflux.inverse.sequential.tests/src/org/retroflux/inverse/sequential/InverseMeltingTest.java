package org.retroflux.inverse.sequential;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.Marching;
import org.retroflux.core.method.Options;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Result;
import org.retroflux.core.result.Simulation;
import org.retroflux.core.run.Retroflux;
import org.retroflux.testing.Cases;
import org.retroflux.testing.PublishedFigures;
import org.retroflux.testing.Samples;

/**
 * Tu's inverse example. His properties and end time are lost, and are reconstructed as 1 and 0.9. As in the dissertation,
 * his checks take their readings from the model that is inverted, with the flux held through each step.
 */
class InverseMeltingTest {
    private static final PublishedFigures FIGURES = PublishedFigures.of("melting");
    private static final double[] TIMES = Cases.times(31, 0.03);
    private static final String UNIT = """
            <slab><layer material="unit" thickness="1"/></slab>
            <material name="unit" conductivity="1" density="1" specificHeat="1" meltingPoint="0" latentHeat="1"/>
            <initial temperature="0"/>
            """;
    private static final String UNKNOWN =
            UNIT + "<boundary name='front' flux='unknown'><unknown min='0.01' guess='1'/></boundary>";
    private static final String FILTER = "0.25 0.5 0.25";
    private static final double[][] EXACT = exact();

    private static double flux(double time) {
        return Math.clamp(1 + (time - 0.15) / 0.6, 1, 2);
    }

    /** The front, and the temperature at 0.2. */
    private static double[][] exact() {
        Marching model =
                (Marching) Cases.model(UNKNOWN + sensors(1, true, true) + "<study endTime='0.9' timeStep='0.03'/>");
        double[][] readings = new double[2][TIMES.length];
        Marching.State state = model.start(new double[1]);
        for (int k = 1; k < TIMES.length; k++) {
            double[] held = {flux(TIMES[k])};
            state = state.advance(held, held);
            readings[0][k] = state.reading(0);
            readings[1][k] = state.reading(1);
        }
        return readings;
    }

    /** Their noise is a share of the peaks of their readings, 0.87 and 0.89. */
    private static String sensors(double noise, boolean front, boolean temperature) {
        return "<sensor name='melted' measures='front' noise='%s' checkOnly='%s'/><sensor name='T' depth='0.2' noise='%s' checkOnly='%s'/>"
                .formatted(0.87 * noise, !front, 0.89 * noise, !temperature);
    }

    private static CaseFile file(String sensors, double noise, long seed) {
        Random random = new Random(1000 * seed + 17);
        return Cases.withRecord(
                UNKNOWN + sensors,
                TIMES,
                "melted,T",
                Arrays.stream(EXACT)
                        .map(series -> Samples.of(
                                series, value -> value + noise * Samples.peak(series) * random.nextGaussian()))
                        .toArray(double[][]::new));
    }

    /** The values that have all their future readings. */
    private static double[] steps(CaseFile file, int futureSteps, String filter) {
        Options options = Options.of(new FunctionSpecification());
        Setup setup = Sequential.setup(
                Retroflux.inverseProblem(Retroflux.read(file)),
                filter.isEmpty() ? options : options.with(filter, FILTER));
        Sweep sweep = new Sweep(setup, new Holding(futureSteps, Penalty.NONE, Optional.of(5)), Progress.NONE);
        return Arrays.copyOf(sweep.steps()[0], TIMES.length - futureSteps);
    }

    private static double medianScatter(String sensors, double noise, String filter) {
        double[] exact = steps(file(sensors, 0, 0), 3, filter);
        return IntStream.range(0, 13)
                .mapToDouble(seed -> Samples.rmsDistance(exact, steps(file(sensors, noise, seed), 3, filter)))
                .sorted()
                .toArray()[6];
    }

    @Test
    void theTestFluxMeltsAsPublished() {
        String profile = "<scan name='T' x='0 to 1 by 0.005'/>";
        Simulation simulation = Retroflux.simulate(Cases.of(UNIT + profile + """
                <boundary name="front" flux="table(t: 0.15 1; 0.75 2)"/>
                <sensor name="melted" measures="front"/>
                <study endTime="0.9" timeStep="0.03"/>"""), 0, 0, Progress.NONE);
        double[] front = simulation.columns().getFirst().values();
        assertEquals(
                0.21,
                FIGURES.row(
                        "Test flux: the front reaches 0.2 at t",
                        "0.21",
                        0.21 + 0.03 * (0.2 - front[7]) / (front[8] - front[7])),
                0.01);
        assertEquals(0.868, front[30], 0.00868);
        double[] temperatures = simulation.columns().stream()
                .skip(1)
                .mapToDouble(column -> column.values()[30])
                .toArray();
        assertEquals(1.262, temperatures[0], 0.01262);
        assertEquals(1.35, front[30] + 0.005 * (Arrays.stream(temperatures).sum() - temperatures[0] / 2), 2e-4);
    }

    @ParameterizedTest
    @CsvSource({"1, 0.00002, 0.00008", "2, 0.00567, 0.000283", "3, 0.0126, 0.00063", "4, 0.0215, 0.001075"})
    void biasWithExactReadings(int futureSteps, String published, double limit) {
        double[] found = steps(file(sensors(0.01, true, true), 0, 0), futureSteps, "");
        double bias = Samples.rmsDistance(
                Samples.of(Arrays.copyOfRange(TIMES, 1, found.length + 1), InverseMeltingTest::flux), found);
        assertEquals(
                Double.parseDouble(published), FIGURES.row("Bias D for r = " + futureSteps, published, bias), limit);
    }

    @ParameterizedTest
    @CsvSource({"'', 0.0588", "pre-filter, 0.0346", "post-filter, 0.0384"})
    void scatterWithNoise(String filter, double published) {
        double scatter = medianScatter(sensors(0.01, true, true), 0.01, filter);
        assertEquals(
                published,
                FIGURES.row(
                        "Median scatter at 1 % noise" + (filter.isEmpty() ? "" : ", " + filter),
                        String.valueOf(published),
                        scatter),
                0.3 * published);
    }

    @Test
    void scatterGrowsWithTheNoiseAndWithoutTheThermocouple() {
        double both = medianScatter(sensors(0.01, true, true), 0.01, "");
        assertEquals(
                2,
                FIGURES.row(
                        "Scatter at 2 % noise over that at 1 %",
                        "2.01", medianScatter(sensors(0.02, true, true), 0.02, "") / both),
                0.1);
        assertTrue(FIGURES.row(
                        "Scatter from the front alone over that from both",
                        "13",
                        medianScatter(sensors(0.01, true, false), 0.01, "") / both)
                >= 8);
    }

    @Test
    void aThermocoupleAloneCannotIdentifyTheEarlyFlux() {
        Result result = Beck.solve(file(sensors(0.01, false, true), 0.01, 1), 3);
        assertTrue(
                result.warnings().stream()
                        .anyMatch(warning -> warning.code().equals("not-identifiable")
                                && warning.message().contains("between 0 and 0.15 s")),
                result.warnings().toString());
        Band band = result.history("front", Measure.FLUX).orElseThrow().values();
        assertTrue(Double.isNaN(band.lower()[2]) && band.lower()[20] < flux(0.6) && flux(0.6) < band.upper()[20]);
    }
}
