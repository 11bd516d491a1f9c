package org.retroflux.inverse.completion;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.result.Profile;
import org.retroflux.core.result.Result;
import org.retroflux.core.result.Scalar;
import org.retroflux.testing.PublishedFigures;
import org.retroflux.testing.Samples;

class LegendreMomentsTest {
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(40, 0, 1);
    private static final double[] ALONG =
            IntStream.range(0, 1000).mapToDouble(i -> (i + 0.5) / 1000).toArray();

    @TempDir
    Path folder;

    /** The series on the bottom of the unit square for the real part of a function; every datum is multiplied by a factor. */
    private static LegendreSeries square(
            UnaryOperator<Complex> function, UnaryOperator<Complex> derivative, int degree, Supplier<Double> factor) {
        List<Complex> corners = List.of(Complex.ONE, new Complex(1, 1), Complex.I, Complex.ZERO);
        List<LegendreSeries.Sample> rest = new ArrayList<>();
        for (int side = 0; side < 3; side++) {
            Complex along = corners.get(side + 1).subtract(corners.get(side));
            Complex normal = along.divide(Complex.I);
            for (int i = 0; i < GAUSS.getNumberOfPoints(); i++) {
                Complex z = corners.get(side).add(along.multiply(GAUSS.getPoint(i)));
                rest.add(new LegendreSeries.Sample(
                        z,
                        normal.multiply(GAUSS.getWeight(i)),
                        factor.get() * function.apply(z).getReal(),
                        factor.get() * derivative.apply(z).multiply(normal).getReal()));
            }
        }
        return new LegendreSeries(Complex.ZERO, Complex.ONE, rest, degree);
    }

    /** For exp(ay)·cos(ax). */
    private static LegendreSeries wave(double a, int degree, Supplier<Double> factor) {
        Complex rate = new Complex(0, -a);
        return square(z -> z.multiply(rate).exp(), z -> z.multiply(rate).exp().multiply(rate), degree, factor);
    }

    private static double traceError(LegendreSeries series, int degree, DoubleUnaryOperator truth) {
        return Rig.error(Samples.of(ALONG, x -> series.value(new Complex(x), degree)), Samples.of(ALONG, truth));
    }

    @ParameterizedTest
    @CsvSource({"5, 5, 0.61, 0.63", "10, 8, 0.93, 0.95", "15, 10, 0, 4"})
    void exactDataGiveTheProjection(int a, int degree, double least, double most) {
        LegendreSeries series = wave(a, degree, () -> 1.0);
        double trace = traceError(series, degree, x -> Math.cos(a * x));
        double flux = Rig.error(
                Samples.of(ALONG, x -> series.slope(new Complex(x), degree)),
                Samples.of(ALONG, x -> -a * Math.cos(a * x)));
        Rig.FIGURES.row(
                "`legendre-moments`: error in % of state and flux, a = " + a + ", degree " + degree,
                "a plot",
                PublishedFigures.number(trace, 2) + " and " + PublishedFigures.number(flux, 2));
        assertTrue(Math.min(trace, flux) > least && Math.max(trace, flux) < most, trace + " and " + flux);
    }

    @Test
    void theQuotientIsTheRobinCoefficient() {
        LegendreSeries series = wave(5, 5, () -> 1.0);
        double[] robin = Arrays.stream(ALONG)
                .filter(x -> Math.abs(series.value(new Complex(x), 5)) > 0.3)
                .map(x -> -series.slope(new Complex(x), 5) / series.value(new Complex(x), 5))
                .toArray();
        assertTrue(robin.length > 700);
        assertArrayEquals(Samples.of(robin, any -> 5), robin, 1e-4);
    }

    @ParameterizedTest
    @CsvSource({"10, 4.6", "12, 3.9", "14, 3.3"})
    void theTraceVanishesAlongACrack(int degree, double expected) {
        LegendreSeries series = square(
                z -> z.subtract(0.5).sqrt(),
                z -> z.subtract(0.5).sqrt().reciprocal().divide(2),
                degree,
                () -> 1.0);
        double error = traceError(series, degree, x -> Math.sqrt(Math.max(x - 0.5, 0)));
        assertEquals(
                expected,
                Rig.FIGURES.row(
                        "`legendre-moments`: error in % of the state along a crack, degree " + degree, "a plot", error),
                0.1);
        assertEquals(
                0,
                Samples.peak(Samples.of(Arrays.copyOf(ALONG, 450), x -> series.value(new Complex(x), degree))),
                0.02);
        assertEquals(
                0.51,
                Arrays.stream(ALONG)
                        .filter(x -> series.value(new Complex(x), degree) > 0.1)
                        .findFirst()
                        .orElseThrow(),
                0.01);
    }

    @ParameterizedTest
    @CsvSource({"0.001, 2, 0.8", "0.01, 1, 4"})
    void noiseAllowsFewTermsOnASquare(double noise, int best, double expected) {
        Random random = new Random(1);
        List<LegendreSeries> draws = Stream.generate(() -> wave(1, 7, () -> 1 + noise * random.nextGaussian()))
                .limit(20)
                .toList();
        double[] medians = IntStream.rangeClosed(0, 7)
                .mapToDouble(degree -> Rig.median(draws.stream()
                        .mapToDouble(series -> traceError(series, degree, Math::cos))
                        .toArray()))
                .toArray();
        assertEquals(Arrays.stream(medians).min().orElseThrow(), medians[best], Arrays.toString(medians));
        assertEquals(
                expected,
                Rig.FIGURES.row(
                        "`legendre-moments`: median error in % with " + PublishedFigures.number(100 * noise, 1)
                                + " % noise, at the best degree, " + best,
                        PublishedFigures.NONE,
                        medians[best]),
                0.4 * expected);
        assertTrue(medians[7] > 100);
    }

    @Test
    void findsTheCoolingOfASlantedStrip() {
        // Along the hidden edge s = 0.8x + 0.6y runs from 0 to 0.1 m.
        String strip = """
                <polygon material="steel" elementSize="%s">
                  <corner x="0" y="0" face="cooled"/><corner x="0.08" y="0.06" face="end"/>
                  <corner x="0.074" y="0.068" face="heated"/><corner x="-0.006" y="0.008" face="start"/>
                </polygon>
                <material name="steel" conductivity="15"/>
                <boundary name="heated" flux="30000"/>
                <boundary name="cooled" htc="%s" fluidTemperature="20"/>
                """;
        List<double[]> points = Rig.path(0.002, 0.08, 0.06, 0.074, 0.068, -0.006, 0.008, 0, 0);
        ToDoubleFunction<double[]> exact = new Rig(
                        folder, "heat", strip.formatted("0.0015", "800 + 300*cos(50*(0.8*x + 0.6*y))"))
                .simulate(points, "");
        Result result = new Rig(folder, "heat", strip.formatted("0.003", "unknown"))
                .scan("edge", "", points, Rig.noisy(exact, 0.02, new Random(2)))
                .solve("legendre-moments");
        ToDoubleFunction<double[]> truth = p -> 800 + 300 * Math.cos(50 * (0.8 * p[0] + 0.6 * p[1]));
        assertEquals(0, Rig.error(result, "htc", truth), 3);
        assertTrue(Rig.inside(result, "htc", truth) > 0.7, "inside " + Rig.inside(result, "htc", truth));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void findsHowFarACrackReachesAlongABond(boolean lying) {
        String bar = lying ? """
        <rectangle width="0.1"><layer material="steel" thickness="0.02"/></rectangle>
        <boundary name="front" flux="20000"/><boundary name="back" htc="500" fluidTemperature="20"/>
        <crack name="bond" startX="%s" endX="%s" startY="0.009" endY="0.009"/>
        """ : """
        <rectangle width="0.02"><layer material="steel" thickness="0.1"/></rectangle>
        <boundary name="left" flux="20000"/><boundary name="right" htc="500" fluidTemperature="20"/>
        <crack name="bond" startY="%s" endY="%s" startX="0.009" endX="0.009"/>
        """;
        String steel = "<material name='steel' conductivity='15'/>";
        List<double[]> points = Rig.path(0.0025, 0, 0, 0.1, 0, 0.1, 0.02, 0, 0.02, 0, 0.0025).stream()
                .map(p -> lying ? p : new double[] {p[1], p[0], 0})
                .toList();
        ToDoubleFunction<double[]> exact =
                new Rig(folder, "heat", steel + bar.formatted("0.03", "0.055")).simulate(points, "");
        Result result = new Rig(folder, "heat", steel + bar.formatted("unknown", "unknown"))
                .scan("around", "", points, Rig.noisy(exact, 0.03, new Random(3)))
                .solve("legendre-moments");
        double[] tips = result.datasets().stream()
                .filter(Scalar.class::isInstance)
                .mapToDouble(tip -> tip.values().estimate()[0])
                .toArray();
        assertArrayEquals(new double[] {0.03, 0.055}, tips, 2e-4);
        assertEquals(List.of(), result.warnings());
        Profile jump = Rig.profile(result, "jump");
        assertEquals("K", jump.measure().unit());
        assertEquals(
                0,
                jump.values().estimate()[160],
                0.2 * Samples.peak(jump.values().estimate()));
    }
}
