package org.retroflux.forward.crack;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.run.Retroflux;
import org.retroflux.model.PhysicsKind;
import org.retroflux.testing.Cases;
import org.retroflux.testing.ForwardModelContract;
import org.retroflux.testing.Samples;

class CrackedModelTest extends ForwardModelContract {
    private static final String DISC = """
            <disc elementSize="0.02"><layer material="unit" thickness="1"/></disc>
            <material name="unit" conductivity="1"/>
            <study steady="true"/>
            """;
    private static final String RING_OF_SENSORS = "<scan name='T' radius='1' angle='0 to 354.375 by 5.625'/>";
    private static final double[] ANGLES = Cases.times(64, Math.PI / 32);
    private static final String SQUARE = """
            <polygon material="air"><corner x="-2" y="-2"/><corner x="2" y="-2"/><corner x="2" y="2"/><corner x="-2" y="2"/></polygon>
            <material name="air"/>
            """;

    private static ForwardModel waves(String elements) {
        CaseFile file = Cases.of(SQUARE + elements);
        file.root().setPhysics(PhysicsKind.WAVES);
        return Retroflux.model(Retroflux.readForSimulation(file));
    }

    private static double[] readings(ForwardModel model) {
        return model.solve(new double[0], Progress.NONE).readings();
    }

    private static String crack(String name, Object... tips) {
        return "<crack name='" + name + "' startX='%s' startY='%s' endX='%s' endY='%s'/>".formatted(tips);
    }

    private static double[] disc(String flux, String cracks) {
        return readings(
                Cases.model(DISC + RING_OF_SENSORS + "<boundary name='surface' flux='" + flux + "'/>" + cracks));
    }

    @Override
    protected List<Specimen> specimens() {
        String unknown = "unknown";
        return List.of(
                new Specimen(
                        "two cracks in a cooled disc",
                        Cases.model(DISC + crack("one", unknown, unknown, unknown, unknown)
                                + crack("other", -0.5, -0.2, unknown, -0.5) + """
                                <boundary name="surface" flux="y" htc="2" fluidTemperature="x"/>
                                <scan name="T" radius="0.8 1" angle="0 to 300 by 60"/>
                                <sensor name="q" x="0" y="1" measures="flux"/>
                                """),
                        new double[] {0.1, 0.2, 0.5, 0.4, -0.1}),
                new Specimen("a wave", waves("""
                                <wave wavenumber="1" direction="60"/>
                                <crack name="one" startX="unknown" startY="0.2" endX="1" endY="unknown" leftImpedance="unknown" rightImaginary="1"/>
                                <scan name="real" x="-2 2" y="-1 0 1"/>
                                <scan name="slope" x="-1 1" y="-2 2" measures="imaginaryFlux"/>
                                """), new double[] {-1, 0.4, 1, 0.8, 0.5, 0.7, 1}));
    }

    @Test
    void aCrackAlongTheFlowIsInvisible() {
        double[] readings = disc("x", crack("one", -0.1, 0, 0.1, 0));
        assertArrayEquals(disc("x", crack("one", -0.01, 0, 0.01, 0)), readings, 1e-9);
        assertArrayEquals(Samples.of(ANGLES, Math::cos), readings, 2e-7);
    }

    @ParameterizedTest
    @CsvSource({"0.1, 0.010050", "0.2, 0.040817"})
    void aCrackAcrossTheFlowRaisesTheFirstHarmonic(double half, double rise) {
        assertEquals(
                1 + rise,
                Samples.dot(disc("y", crack("one", -half, 0, half, 0)), Samples.of(ANGLES, Math::sin)) / 32,
                1e-6);
    }

    /** The values are from a complex potential in powers of z and of each crack's ζ, fitted by least squares. */
    @Test
    void twoCracksFeelEachOther() {
        double[] readings = disc("y", crack("one", 0.1, 0.2, 0.5, 0.4) + crack("other", -0.6, -0.1, -0.3, -0.5));
        double[] eighths =
                IntStream.range(0, 8).mapToDouble(i -> readings[8 * i]).toArray();
        double mean = Arrays.stream(eighths).average().orElseThrow();
        assertArrayEquals(
                new double[] {-0.023180, 0.760759, 1.083286, 0.754295, -0.020919, -0.792189, -1.030855, -0.731198},
                Samples.of(eighths, value -> value - mean),
                3e-6);
    }

    /** The finite elements have a slit in the place of the crack. */
    @Test
    void aPlateWithABoreAgreesWithFiniteElements() {
        String plate = """
                <polygon material="steel" elementSize="0.003" refinements="%d">
                  <corner x="0" y="0" face="hot"/><corner x="0.1" y="0"/><corner x="0.1" y="0.05" face="cooled"/><corner x="0" y="0.05"/>
                  <hole name="bore" x="0.08" y="0.025" radius="0.008"/>%s
                </polygon>
                <material name="steel" conductivity="16"/>
                <boundary name="hot" temperature="300"/>
                <boundary name="cooled" htc="200" fluidTemperature="20"/>
                <boundary name="bore" flux="-2e4"/>
                <scan name="T" x="0 0.02 0.04 0.06 0.1" y="0.01 0.049 0.05"/>
                <sensor name="q" x="0.04" y="0" measures="flux"/>
                <study steady="true"/>
                """;
        double[] slit = readings(
                Cases.model(
                        plate.formatted(
                                1,
                                "<hole name='slit'><corner x='0.03' y='0.02'/><corner x='0.04' y='0.02298'/><corner x='0.05' y='0.026'/><corner x='0.04' y='0.02302'/></hole>")));
        double[] cracked = readings(Cases.model(plate.formatted(0, "") + crack("one", 0.03, 0.02, 0.05, 0.026)));
        double[] whole = readings(Cases.model(plate.formatted(0, "")));
        assertEquals(slit[0], cracked[0], 0.03 * Math.abs(slit[0] - whole[0]));
        UnaryOperator<double[]> temperatures = all -> Arrays.copyOfRange(all, 1, all.length);
        assertArrayEquals(
                temperatures.apply(slit),
                temperatures.apply(cracked),
                0.03 * Samples.distance(temperatures.apply(slit), temperatures.apply(whole)));
    }

    /** Abramowitz and Stegun's tables, on both sides of the change of series. */
    @ParameterizedTest
    @CsvSource({
        "0.1, 0.9975015621, -1.5342386514, 0.0499375260, -6.4589510947",
        "10, -0.2459357645, 0.0556711673, 0.0434727462, 0.2490154242",
        "50, 0.0558123277, -0.0980649955, -0.0975118281, -0.0567956686"
    })
    void hankelsFunctionsMatchTheTables(
            double argument, double besselZero, double neumannZero, double besselOne, double neumannOne) {
        Hankel hankel = Hankel.of(argument);
        assertArrayEquals(
                new double[] {besselZero, neumannZero, besselOne, neumannOne},
                new double[] {
                    hankel.zero().getReal(),
                    hankel.zero().getImaginary(),
                    hankel.one().getReal(),
                    hankel.one().getImaginary()
                },
                1e-10);
    }

    /** The values are from Galerkin's method in the Fourier domain, with B in Legendre polynomials. */
    @ParameterizedTest
    @CsvSource({
        "0.5, -2, 0.631590, -1.301919, -5.162868, -1.577164",
        "2, 1, -0.703039, -0.592150, 0.227698, 1.114928",
        "-0.3, 2, -0.115635, -0.011011, -0.007211, -1.195472"
    })
    void aCrackWithImpedancesScattersAWave(
            double x, double y, double real, double imaginary, double realSlope, double imaginarySlope) {
        String sensors = Stream.of("state", "imaginary", "flux", "imaginaryFlux")
                .map(kind -> "<sensor name='%s' measures='%s' x='%s' y='%s'/>".formatted(kind, kind, x, y))
                .collect(Collectors.joining());
        double[] readings = readings(waves(sensors + """
                <wave wavenumber="10" direction="90"/>
                <crack name="one" startX="-1" startY="0" endX="1" endY="0"
                    leftImpedance="1" leftImaginary="1" rightImpedance="(1 - x^2)^2" rightImaginary="1"/>
                """));
        assertArrayEquals(
                new double[] {real, imaginary, realSlope / 10, imaginarySlope / 10},
                new double[] {readings[0], readings[1], readings[2] / 10, readings[3] / 10},
                1e-4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "y | 1.2 | \"\" | lie inside the body",
                "y | 0 | \"\" | must have a length",
                "1 | 0.5 | \"\" | does not flow out",
                "y | 0.5 | <crack name='b' startX='0.2' startY='-0.1' endX='0.2' endY='0.1'/> | clear of other cracks",
                "y | 0.5 | <sensor name='b' x='2' y='0'/> | outside the body",
                "y | 0.5 | <sensor name='b' x='0.5' y='0.5' measures='flux'/> | is not on it",
                "y | 0.5 | <source name='b' power='1'/> | cannot be modelled beside a crack"
            })
    void refusesAFaultyCase(String flux, double end, String more, String cause) {
        String message = assertThrows(InputException.class, () -> disc(flux, crack("one", 0, 0, end, 0) + more))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }
}
