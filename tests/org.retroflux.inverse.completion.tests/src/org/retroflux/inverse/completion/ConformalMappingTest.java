package org.retroflux.inverse.completion;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.result.Outline;
import org.retroflux.core.result.Profile;
import org.retroflux.core.result.Result;
import org.retroflux.testing.PublishedFigures;
import org.retroflux.testing.Samples;

class ConformalMappingTest {
    private static final String ID = "conformal-mapping";
    private static final Complex POLE = new Complex(0, -0.5);
    /** The angle at which the true wall meets the unit circle. */
    private static final double RIM = 0.041960;

    private static final List<double[]> ARC = Rig.arc(1, RIM, (Math.PI - 2 * RIM) / 199, 200);
    private static final String BAR = """
            <rectangle width="0.12" %s><layer material="steel" thickness="0.02"/></rectangle>
            <material name="steel" conductivity="5e6"/>
            """;
    private static final String FEED = "<boundary name='left' current='1e5'/><boundary name='right' current='-1e5'/>";
    private static final List<double[]> AROUND = Rig.path(0.0025, 0, 0.017, 0, 0, 0.12, 0, 0.12, 0.017);

    @TempDir
    Path folder;

    /** ψ = z + 0.1/(z + i/2). */
    private static Complex potential(Complex z) {
        return z.add(z.subtract(POLE).reciprocal().multiply(0.1));
    }

    private static double inflow(Complex z) {
        return z.multiply(Complex.ONE.subtract(z.subtract(POLE).pow(-2).multiply(0.1)))
                .getReal();
    }

    /** The height at which Im ψ = 0. */
    private static double trueWall(double x) {
        double y = 0;
        for (int i = 0; i < 60; i++) {
            y -= potential(new Complex(x, y)).getImaginary();
        }
        return y;
    }

    private static FlowNet net(double noise, Random random) {
        List<Complex> places = ARC.stream().map(LegendreMoments::complex).toList();
        double[] inflows = IntStream.range(1, 200)
                .mapToDouble(i -> (inflow(places.get(i - 1)) + inflow(places.get(i))) / 2 * (Math.PI - 2 * RIM) / 199)
                .toArray();
        return new FlowNet(
                IntStream.range(0, 200)
                        .mapToObj(i -> new InverseMap.Pair(
                                new Complex(
                                        potential(places.get(i)).getReal() + noise * random.nextGaussian(),
                                        Arrays.stream(inflows, 0, i).sum()),
                                places.get(i)))
                        .toList(),
                inflows);
    }

    /** The greatest gap to the true wall, with the chord as the reference. */
    private static double gap(FlowNet net, double weight, int degree) {
        List<InverseMap.Pair> chord = IntStream.rangeClosed(0, 100)
                .mapToObj(j -> new InverseMap.Pair(
                        new Complex(net.wallState(j / 100.0)),
                        new Complex(Math.cos(RIM) * (j / 50.0 - 1), Math.sin(RIM))))
                .toList();
        return Arrays.stream(
                        InverseMap.walls(net.surface(), chord, weight, degree).getLast())
                .mapToDouble(z -> Math.abs(z.getImaginary() - trueWall(z.getReal())))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"16, 2e-4", "8, 1e-3"})
    void exactDataGiveTheBump(int degree, double limit) {
        FlowNet net = net(0, new Random(1));
        assertEquals(List.of(), net.objections());
        assertArrayEquals(
                new double[] {-1.076454, 1.076454, 0.153113},
                new double[] {net.wallState(0), net.wallState(1), trueWall(0)},
                1e-6);
        assertEquals(
                0,
                Rig.FIGURES.row(
                        "`conformal-mapping`: greatest gap to the wall, degree " + degree,
                        "a plot",
                        gap(net, 1e-8, degree)),
                limit);
    }

    @ParameterizedTest
    @CsvSource({"0.001, 0.004", "0.01, 0.025"})
    void noiseLeavesTheBump(double noise, double limit) {
        Random random = new Random(1);
        double[] gaps = DoubleStream.generate(() -> gap(net(noise, random), 1e-4, 8))
                .limit(20)
                .toArray();
        Rig.FIGURES.row(
                "`conformal-mapping`: median of that with a noise of " + noise + ", degree 8",
                PublishedFigures.NONE,
                Rig.median(gaps));
        assertEquals(0, Samples.peak(gaps), limit);
    }

    @Test
    void theDefaultsFindTheBumpFromACase() {
        List<double[]> corners = Rig.arc(1, RIM, (Math.PI - 2 * RIM) / 100, 101);
        // Re(z·ψ′), with r² = |z + i/2|².
        String current = "x - 0.1*x*(x^2 - (y + 0.5)^2 + 2*y*(y + 0.5))/(x^2 + (y + 0.5)^2)^2";
        Result result = new Rig(
                        folder,
                        "electric",
                        Rig.UNIT
                                + IntStream.rangeClosed(0, 100)
                                        .mapToObj(i -> "<corner x='%s' y='%s' face='%s'/>"
                                                .formatted(
                                                        corners.get(i)[0], corners.get(i)[1], i < 100 ? "arc" : "wall"))
                                        .collect(Collectors.joining(
                                                "", "<polygon material='unit' elementSize='0.08'>", "</polygon>"))
                                + "<boundary name='arc' current='" + current
                                + "'/><boundary name='wall' wallLoss='unknown'/>")
                .scan(
                        "arc",
                        "",
                        Rig.arc(0.9998, RIM + 1.5 * (Math.PI - 2 * RIM) / 100, (Math.PI - 2 * RIM) / 100, 98),
                        Rig.noisy(p -> potential(LegendreMoments.complex(p)).getReal(), 1e-3, new Random(2)))
                .solve(ID);
        Profile loss = Rig.profile(result, "wall-loss");
        double gap = Samples.distance(loss.values().estimate(), Rig.at(loss.points(), p -> trueWall(p[0]) - p[1]));
        assertEquals(
                0,
                Rig.FIGURES.row(
                        "`conformal-mapping`: the gap with a noise of 0.001 and default options",
                        PublishedFigures.NONE,
                        gap),
                0.004,
                result.chosen().toString());
        assertTrue(result.datasets().stream().anyMatch(Outline.class::isInstance));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.005, 0})
    void findsAPitInASteelBarAndNoneInASoundOne(double depth) {
        ToDoubleFunction<double[]> exact = new Rig(
                        folder,
                        "electric",
                        BAR.formatted("elementSize='0.0014'") + FEED + "<boundary name='back' wallLoss='" + depth
                                + "*exp(-((x - 0.07)/0.02)^2)'/>")
                .simulate(AROUND, "");
        Result result = new Rig(
                        folder,
                        "electric",
                        BAR.formatted("elementSize='0.0025'") + FEED + "<boundary name='back' wallLoss='unknown'/>")
                .scan("around", "", AROUND, Rig.noisy(p -> 1 + exact.applyAsDouble(p), 1e-6, new Random(3)))
                .solve(ID);
        ToDoubleFunction<double[]> truth = p -> depth * Math.exp(-Math.pow((p[0] - 0.07) / 0.02, 2));
        Profile loss = Rig.profile(result, "wall-loss");
        assertArrayEquals(Rig.at(loss.points(), truth), loss.values().estimate(), 5e-4);
        assertTrue(Rig.inside(result, "wall-loss", truth) > 0.8);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "<boundary name='front' current='cos(2*pi*x/0.12)'/><boundary name='back' wallLoss='unknown'/> | changes its sign just once",
                "<boundary name='front' current='-cos(pi*x/0.12)'/><boundary name='back' wallLoss='unknown'/> | not higher where the flow enters",
                "<boundary name='front' admittance='1' ambientPotential='1'/><boundary name='back' wallLoss='unknown'/> | as much to flow out",
                "<boundary name='back' wallLoss='unknown' admittance='1' ambientPotential='0'/> | to be insulated",
                "<boundary name='back' potential='unknown'/> | only the wallLoss"
            })
    void declinesWhatWouldFoldTheMap(String boundaries, String reason) {
        InverseProblem problem = new Rig(
                        folder, "electric", BAR.formatted("elementSize='0.0025' order='linear'") + boundaries)
                .scan("around", "", AROUND, p -> -p[0])
                .problem();
        String objections = new ConformalMapping().objections(problem).toString();
        assertTrue(objections.contains(reason), objections);
    }
}
