package org.retroflux.inverse.crack.gap;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.retroflux.inverse.crack.Trials.assertAtMost;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.complex.Complex;
import org.hipparchus.special.BesselJ;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.Progress;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Positions;
import org.retroflux.core.result.Profile;
import org.retroflux.core.result.Result;
import org.retroflux.core.run.Retroflux;
import org.retroflux.fem.steady.Segment;
import org.retroflux.inverse.crack.Experiment;
import org.retroflux.inverse.crack.Trials;
import org.retroflux.inverse.crack.UnitDisc;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.testing.Cases;
import org.retroflux.testing.PublishedFigures;
import org.retroflux.testing.Samples;

/** Delbary's crack in a square of 400 Gauss points, and the variant for conduction. */
class ReciprocityGapTest {
    private static final PublishedFigures FIGURES = PublishedFigures.of("cracks");
    private static final String METHOD = "reciprocity-gap";
    private static final List<String> KINDS = List.of("state", "imaginary", "flux", "imaginaryFlux");
    private static final Segment LINE = new Segment(-1, 0, 1, 0);
    private static final String SOUGHT =
            "<crack name='one' startX='unknown' startY='0' endX='unknown' endY='0' leftImpedance='unknown' rightImpedance='unknown'/>";

    /** Each point, and the outward normal there. */
    private static final List<Complex[]> POINTS = points();

    private static final double[] PUBLISHED = simulate(
            square(
                    "<crack name='one' startX='-1' startY='0' endX='1' endY='0' leftImpedance='1' leftImaginary='1' rightImpedance='(1 - x^2)^2' rightImaginary='1'/>"));

    private static List<Complex[]> points() {
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(100, -2, 2);
        return Stream.of(Complex.ONE, Complex.I, Complex.MINUS_ONE, Complex.MINUS_I)
                .flatMap(normal -> IntStream.range(0, 100).mapToObj(i ->
                        new Complex[] {normal.multiply(new Complex(2, rule.getPoint(i))), normal}))
                .toList();
    }

    private static String square(String crack) {
        return crack + """
                <polygon material="air"><corner x="-2" y="-2"/><corner x="2" y="-2"/><corner x="2" y="2"/><corner x="-2" y="2"/></polygon>
                <material name="air"/>
                <wave wavenumber="10" direction="90"/>
                """
                + IntStream.range(0, 4 * POINTS.size())
                        .mapToObj(i -> "<sensor name='s%d' x='%s' y='%s' measures='%s'/>"
                                .formatted(
                                        i,
                                        POINTS.get(i / 4)[0].getReal(),
                                        POINTS.get(i / 4)[0].getImaginary(),
                                        KINDS.get(i % 4)))
                        .collect(Collectors.joining());
    }

    private static CaseFile waves(CaseFile file) {
        file.root().setPhysics(PhysicsKind.WAVES);
        return file;
    }

    private static double[] simulate(String elements) {
        return Retroflux.model(Retroflux.readForSimulation(waves(Cases.of(elements))))
                .solve(new double[0], Progress.NONE)
                .readings();
    }

    private static CaseFile measured(double[] readings) {
        return waves(Trials.withReadings(square(SOUGHT), i -> "s" + i, readings));
    }

    /** Noise of a share of the incident wave, and of its slope. */
    private static double[] noisy(double[] readings, double share) {
        double[] noise = Trials.noisy(new double[readings.length], share, 1);
        return IntStream.range(0, readings.length)
                .mapToDouble(i -> readings[i] + noise[i] * (i % 4 < 2 ? 1 : 10))
                .toArray();
    }

    private static Gap.Cauchy cauchy(InverseProblem problem, Function<Gap, double[]> signal) {
        Gap gap = new Gap(Experiment.of(problem).getFirst());
        return gap.cauchy(signal.apply(gap));
    }

    /** Hankel's function of order 0 or 1 from his integral, by the trapezoidal rule. */
    private static Complex hankel(int order, double x) {
        Complex sum = Complex.ZERO;
        for (int i = 0; i < 14; i++) {
            double square = Math.pow(0.4 * (i + 0.5), 2);
            Complex root = new Complex(1, square / (2 * x)).sqrt();
            sum = sum.add(
                    (order == 0 ? root.reciprocal() : root.multiply(2 * square)).multiply(0.8 * Math.exp(-square)));
        }
        return sum.multiply(new Complex(0, x - Math.PI * (2 * order + 1) / 4).exp())
                .multiply(Math.sqrt(2 / x) / Math.PI);
    }

    /** The layers of A = √(1 − x²) and B = 1 − x², as their wave and its slope at a point. */
    private static DoubleStream layers(Complex point, Complex normal, GaussIntegrator rule) {
        Complex value = Complex.ZERO;
        Complex slope = Complex.ZERO;
        for (int j = 0; j < rule.getNumberOfPoints(); j++) {
            double jump = Math.sin(rule.getPoint(j));
            Complex offset = point.subtract(Math.cos(rule.getPoint(j)));
            double r = offset.norm();
            double rise = offset.getImaginary() / r;
            double outward = offset.multiply(normal.conjugate()).getReal() / r;
            Complex zero = hankel(0, 10 * r);
            Complex one = hankel(1, 10 * r);
            Complex weight = new Complex(0, rule.getWeight(j) * jump * jump / 4);
            value = value.add(
                    one.multiply(10 * rise).subtract(zero.multiply(jump)).multiply(weight));
            slope = slope.add(one.multiply(10 * ((normal.getImaginary() - 2 * rise * outward) / r + jump * outward))
                    .add(zero.multiply(100 * rise * outward))
                    .multiply(weight));
        }
        return DoubleStream.of(value.getReal(), value.getImaginary(), slope.getReal(), slope.getImaginary());
    }

    @Test
    void theGapsAreTheTransformsOfTheJumps() {
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(40, 0, Math.PI);
        double[] scattered = POINTS.stream()
                .flatMapToDouble(point -> layers(point[0], point[1], rule))
                .toArray();
        InverseProblem problem = Trials.problem(measured(scattered));
        Gap.Cauchy data = cauchy(problem, gap -> scattered);
        JumpSpectrum spectrum =
                new JumpSpectrum(data, LINE, problem.problem().root().getWave());
        double worst = 0;
        for (double along : new double[] {-9.5, -6, -1, 0.5, 3, 8, 9.5}) {
            JumpSpectrum.Component found = spectrum.component(data, along, 1);
            double jump = Math.PI * BesselJ.value(1, Math.abs(along)) / Math.abs(along);
            double slopeJump = 4 * (Math.sin(along) - along * Math.cos(along)) / Math.pow(along, 3);
            worst = Math.max(
                    worst,
                    Math.max(
                            found.jump().subtract(jump).norm(),
                            found.slopeJump().subtract(slopeJump).norm()));
        }
        assertAtMost(1e-8, worst);
        assertEquals(0.355062, spectrum.component(data, 3, 1).jump().getReal(), 1e-6);
        assertEquals(0.460903, spectrum.component(data, 3, 1).slopeJump().getReal(), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01})
    void theLitFaceIsRecoveredAndTheOtherIsNot(double noise) {
        InverseProblem problem = Trials.problem(measured(noisy(PUBLISHED, noise)));
        LineScan scan = new LineScan(
                List.of(cauchy(problem, Gap::signal)),
                List.of(problem.problem().root().getWave()),
                LINE);
        double[] places = Samples.of(Cases.times(71, 0.02), x -> x - 0.7);
        double lit = Samples.peak(Samples.of(
                places,
                x -> scan.impedance(x, -1, 0)
                        .subtract(new Complex(Math.pow(1 - x * x, 2), 1))
                        .norm()));
        double shaded = Samples.peak(Samples.of(
                places, x -> scan.impedance(x, 1, 0).subtract(new Complex(1, 1)).norm()));
        String name = "Waves, noise " + Numbers.format(noise) + ", ";
        assertAtMost(
                0.05,
                FIGURES.row(name + "error of the tips", "plot only", Trials.tipError(LINE, List.of(scan.crack()))));
        assertAtMost(0.2, FIGURES.row(name + "largest error of λ on the lit face, within ±0.7", "recovered", lit));
        assertTrue(FIGURES.row(name + "the same on the face in shadow", "not recovered", shaded) > 1);
    }

    @Test
    void autoTakesWavesAndWarnsOfTheShadow() {
        Result result = Trials.solve(measured(noisy(PUBLISHED, 0.01)), "auto");
        assertAtMost(0.05, Trials.tipError(LINE, Trials.cracks(result)));
        assertEquals(List.of("face-in-shadow"), Trials.warnings(result));
    }

    @Test
    void aWaveAloneHoldsNoEvidence() {
        Trials.assertNoCrack(Trials.solve(measured(noisy(simulate(square("")), 0.01)), METHOD));
    }

    /** Shear waves of 0.5 MHz meet an oblique crack of 20 mm in a steel bar. */
    @Test
    void wavesFromBothSidesShowBothFaces() {
        Segment crack = new Segment(-0.004, -0.002, 0.012, 0.01);
        String bar = "<disc><layer material='steel' thickness='0.025'/></disc><material name='steel'/>";
        Function<String, String> load = direction -> "<wave wavenumber='1000' direction='" + direction + "'/>"
                + KINDS.stream()
                        .map(kind ->
                                "<scan name='%s' measures='%s' column='%s%s' radius='0.025' angle='0 to 357 by 3'/>"
                                        .formatted(kind, kind, kind, direction))
                        .collect(Collectors.joining());
        List<String> directions = List.of("120", "300");
        double[] readings = directions.stream()
                .flatMapToDouble(
                        direction -> Arrays.stream(
                                simulate(
                                        bar + load.apply(direction)
                                                + "<crack name='one' startX='-0.004' startY='-0.002' endX='0.012' endY='0.01' leftImpedance='0.5' rightImpedance='1.5' rightImaginary='0.5'/>")))
                .toArray();
        String sought = UnitDisc.SOUGHT.formatted(
                "<unknown of='startX' guess='0'/><unknown of='startY' guess='0.001'/><unknown of='endX' guess='0.004'/><unknown of='endY' guess='0.004'/>");
        String loads = directions.stream()
                .map(direction -> "<loadCase name='" + direction + "'>" + load.apply(direction) + "</loadCase>")
                .collect(Collectors.joining());
        Result result = Trials.solve(
                waves(Trials.withReadings(
                        bar + sought + loads,
                        i -> KINDS.get(i / 120 % 4) + directions.get(i / 480) + " " + (i % 120 + 1),
                        readings)),
                METHOD);
        assertAtMost(
                1,
                FIGURES.row(
                        "Steel bar, waves of 6.3 mm from both sides, error of the tips in mm",
                        PublishedFigures.NONE,
                        1000 * Trials.tipError(crack, Trials.cracks(result))));
        assertArrayEquals(
                new double[] {0.5, 0, 1.5, 0.5},
                Trials.all(result, Profile.class).stream()
                        .limit(4)
                        .mapToDouble(part -> part.values().estimate()[20])
                        .toArray(),
                0.25);
    }

    @Test
    void momentsGiveAnInsulatingCrack() {
        Segment crack = Trials.cracks(Trials.solve(
                        UnitDisc.of(UnitDisc.readings(UnitDisc.CRACK), UnitDisc.SOUGHT.formatted(""), "y"), METHOD))
                .getFirst();
        double sign = Math.signum(crack.normalY());
        assertArrayEquals(
                new double[] {-0.44721, 0.89443, 0.13416, 0.3, 0.3, 0.2236},
                new double[] {
                    sign * crack.normalX(),
                    sign * crack.normalY(),
                    Math.abs(crack.across(0, 0)),
                    crack.x(0),
                    crack.y(0),
                    crack.length() / 2
                },
                1e-3);
        FIGURES.row(
                "Disc, reciprocity gap, exact data, error of the tips",
                PublishedFigures.NONE,
                Trials.tipError(UnitDisc.CRACK, List.of(crack)));
    }

    /** Noise σ on 64 sensors puts 0.74σ into the third gap. Over ∫A = 0.15, that is 5σ in the moment (length/4)². */
    @Test
    void noiseBlursTheLengthFarMoreThanThePlace() {
        double[] readings = Trials.noisy(UnitDisc.readings(UnitDisc.CRACK), 1e-3, 1);
        Positions found = Trials.all(
                        Trials.solve(UnitDisc.of(readings, UnitDisc.SOUGHT.formatted(""), "y"), METHOD),
                        Positions.class)
                .getFirst();
        Band length = found.properties().getFirst().values();
        double deviation = (length.upper()[0] - length.estimate()[0]) / Band.COVERAGE_FACTOR;
        assertEquals(5e-3, deviation * length.estimate()[0] / 8, 1.5e-3);
        assertEquals(UnitDisc.CRACK.length(), length.estimate()[0], 3 * deviation);
        assertAtMost(deviation / 5, found.deviation(0, 0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-3})
    void aWholeDiscHoldsNoEvidence(double noise) {
        Trials.assertNoCrack(Trials.solve(
                UnitDisc.of(Trials.noisy(UnitDisc.readings(), noise, 1), UnitDisc.SOUGHT.formatted(""), "x", "y"),
                METHOD));
    }
}
