package org.retroflux.inverse.kernel.fourier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.retroflux.inverse.kernel.Trials.assertAtMost;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Options;
import org.retroflux.core.result.Profile;
import org.retroflux.inverse.kernel.Trials;
import org.retroflux.testing.Cancelling;
import org.retroflux.testing.Cases;
import org.retroflux.testing.Samples;
import org.retroflux.testing.UnitSlab;

/** The method on cases in SI units. */
class FourierLandweberTest {
    private static final InverseMethod METHOD = new FourierLandweber();
    private static final String STEEL = """
            <material name="steel" conductivity="16" density="8000" specificHeat="500"/>
            <initial temperature="20"/>
            """;
    private static final String SLAB = "<slab><layer material='steel' thickness='0.01'/></slab>" + STEEL;

    /** Beck's triangle on 10 mm of steel, in which the unit of time is 25 s and 160 kW/m² give 100 K. */
    private static InverseProblem triangle(int count) {
        double[] times = Cases.times(count, 0.25);
        Random random = new Random(1);
        double[] near =
                Trials.noisy(Samples.of(times, time -> 20 + 100 * UnitSlab.triangle(0.25, time / 25)), 0.05, random);
        Arrays.fill(near, 20, 23, Double.NaN);
        return Trials.problem(Cases.withRecord(
                SLAB + """
                <boundary name="front" flux="unknown" fluidTemperature="400"/>
                <sensor name="near" depth="0.0025"/>
                <sensor name="back" depth="0.01"/>
                """,
                times,
                "near,back",
                near,
                Trials.noisy(Samples.of(times, time -> 20 + 100 * UnitSlab.triangle(1, time / 25)), 0.05, random)));
    }

    @Test
    void findsTheFluxIntoAThinPlate() {
        InverseProblem problem = triangle(201);
        double[] times = problem.readings().times();
        Estimate estimate = Trials.solve(METHOD, problem, "depth=0.001");
        assertAtMost(
                0.04,
                Trials.relativeError(
                        Samples.of(times, time -> 1.6e5 * UnitSlab.triangleFlux(time / 25)),
                        Trials.dataset(estimate, "flux").values().estimate()));
        assertEquals(
                1.6e5 * 0.4 / (380 - 100 * UnitSlab.triangle(0, 0.4)),
                Trials.dataset(estimate, "htc").values().estimate()[40],
                8);
        assertAtMost(
                0.1,
                Samples.rmsDistance(
                        Samples.of(times, time -> 20 + 100 * UnitSlab.triangle(0.1, time / 25)),
                        estimate.datasets().getLast().values().estimate()));
        assertAtMost(
                0.1,
                Samples.rmsDistance(
                        problem.readings().ofSensor(1, problem.readings().values()),
                        problem.readings().ofSensor(1, estimate.fitted())));
        assertEquals(List.of(), estimate.warnings());
    }

    @Test
    void warnsIfTheRecordEndsOnASlope() {
        assertEquals(
                "record-ends-early",
                Trials.solve(METHOD, triangle(70), "").warnings().getFirst().code());
    }

    /** A pulse in the pattern cos(πx/W) cos(2πy/H) decays sideways too, which multiplies it by exp(−κξ²t). */
    @Test
    void findsAPatternOnABoxFromAGridOfSensors() {
        double sideways = 4e-6 * (Math.pow(Math.PI / 0.12, 2) + Math.pow(2 * Math.PI / 0.1, 2));
        DoubleBinaryOperator pattern = (x, y) -> Math.cos(Math.PI * x / 0.12) * Math.cos(2 * Math.PI * y / 0.1);
        double[] times = Cases.times(121, 0.5);
        Random random = new Random(3);
        double[][] columns = IntStream.range(0, 42)
                .mapToObj(i -> Samples.of(
                        times,
                        time -> 20
                                + 0.02 * random.nextGaussian()
                                + 100
                                        * Math.exp(-sideways * time)
                                        * UnitSlab.triangle(0.2, time / 25)
                                        * pattern.applyAsDouble(0.02 * (i % 7), 0.1 * (i / 7 + 0.5) / 6)))
                .toArray(double[][]::new);
        String rows = IntStream.range(0, 6)
                .mapToObj(j -> String.valueOf(0.1 * (j + 0.5) / 6))
                .collect(Collectors.joining(" "));
        InverseProblem problem = Trials.problem(Cases.withRecord(
                STEEL + """
                <box width="0.12" height="0.1" elementSize="0.02"><layer material="steel" thickness="0.01"/></box>
                <boundary name="front" flux="unknown"><report x="0.02 0.1" y="0.025" z="0"/><report x="0" y="0.0416667" z="0"/></boundary>
                <scan name="T" x="0 to 0.12 by 0.02" y="%s" z="0.002"/>
                """.formatted(rows),
                times,
                IntStream.rangeClosed(1, 42).mapToObj(i -> "T " + i).collect(Collectors.joining(",")),
                columns));
        Profile flux = (Profile) Trials.dataset(Trials.solve(METHOD, problem, ""), "flux");
        double[] truth = Samples.of(
                times,
                time -> 1.6e5
                        * Math.exp(-sideways * time)
                        * UnitSlab.triangleFlux(time / 25)
                        * pattern.applyAsDouble(0, 0.0416667));
        assertAtMost(0.05, Trials.relativeError(truth, flux.atPoint(2).values().estimate()));
        assertAtMost(
                0.03 * Samples.peak(truth),
                Samples.peak(flux.atPoint(0).values().estimate()));
    }

    @Test
    void canBeCancelled() {
        assertThrows(
                CancellationException.class, () -> METHOD.solve(triangle(70), Options.of(METHOD), new Cancelling(3)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<sphere>LAYER</sphere><boundary name='surface' flux='unknown'/><sensor name='a' x='0'/> | slab, plane rectangle or box",
                "<slab>LAYER</slab><boundary name='back' flux='unknown'/><sensor name='a' x='0'/> | of the front",
                "<slab>LAYER</slab><boundary name='front' flux='unknown'/><sensor name='a' x='0.002' lag='1'/> | without lag",
                "<rectangle width='0.03'>LAYER</rectangle><boundary name='front' flux='unknown'/><sensor name='a' x='0' y='0.002'/><sensor name='b' column='a' x='0.01' y='0.002'/><sensor name='c' column='a' x='0.03' y='0.002'/> | an even row"
            })
    void declinesWhatItDoesNotSuit(String elements, String words) {
        double[] times = Cases.times(20, 1);
        String text = STEEL + elements.replace("LAYER", "<layer material='steel' thickness='0.01'/>");
        Trials.assertObjects(METHOD, Trials.problem(Cases.withRecord(text, times, "a", times)), words);
    }
}
