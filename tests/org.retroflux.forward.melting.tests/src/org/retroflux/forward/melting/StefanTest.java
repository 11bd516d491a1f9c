package org.retroflux.forward.melting;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.Marching;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Simulation;
import org.retroflux.core.run.Retroflux;
import org.retroflux.testing.Cases;
import org.retroflux.testing.PublishedFigures;

/** The forward model against closed forms. */
class StefanTest {
    static final PublishedFigures FIGURES = PublishedFigures.of("melting");

    /** Unit properties, at the melting point 0. */
    static final String UNIT = """
            <material name="unit" conductivity="1" density="1" specificHeat="1" meltingPoint="0" latentHeat="1"/>
            <initial temperature="0"/>
            <slab><layer material="unit" thickness="1.5"/></slab>
            """;

    static Simulation simulate(String elements, double endTime, double step) {
        return Retroflux.simulate(
                Cases.of(elements + "<study endTime='" + endTime + "' timeStep='" + step + "'/>"), 0, 0, Progress.NONE);
    }

    private static double last(Simulation simulation, int sensor) {
        return simulation.columns().get(sensor).values()[simulation.times().length - 1];
    }

    private static Simulation unit(String boundary, double depth, double endTime, double step) {
        return simulate(
                UNIT + "<boundary name='front' " + boundary
                        + "/><sensor name='melted' measures='front'/><sensor name='T' depth='" + depth + "'/>",
                endTime,
                step);
    }

    private static void check(String figure, double exact, double share, double ours) {
        FIGURES.row(figure, String.valueOf(exact), PublishedFigures.number(ours, 5));
        assertEquals(exact, ours, share * exact, figure);
    }

    @Test
    void aWallAtAFixedTemperature() {
        Simulation simulation = unit("temperature='1'", 0.5, 1, 0.05);
        check("Wall at 1: front at t = 1", 1.240125, 1e-4, last(simulation, 0));
        check("Wall at 1: T(0.5, 1)", 0.553923, 1e-4, last(simulation, 1));
        // 1 / (√π erf λ)
        assertEquals(
                0.910777,
                simulation.history("front", Measure.FLUX).orElseThrow().values().estimate()[20],
                2e-4);
        assertEquals(List.of(), simulation.warnings());
    }

    @Test
    void anExponentialFluxMovesTheFrontEvenly() {
        Simulation simulation = unit("flux='exp(t)'", 0, 0.5, 0.05);
        check("Flux eᵗ: front at t = 0.5", 0.5, 1e-4, last(simulation, 0));
        check("Flux eᵗ: T(0, 0.5)", 0.648721, 1e-4, last(simulation, 1));
    }

    /** The flux e/√t is infinite at the start, so each step of 0.001 holds its mean. */
    @Test
    void aSingularFluxGivesTheFrontOfAFixedWall() {
        Marching model = (Marching)
                Cases.model(
                        UNIT
                                + "<boundary name='front' flux='unknown'/><sensor name='melted' measures='front'/><sensor name='T' depth='0'/><study endTime='0.2' timeStep='0.001'/>");
        Marching.State state = model.start(new double[1]);
        for (int k = 0; k < 200; k++) {
            double[] mean = {2 * Math.E * (Math.sqrt(k + 1) - Math.sqrt(k)) / Math.sqrt(0.001)};
            state = state.advance(mean, mean);
        }
        check("Flux e/√t: front at t = 0.2", 0.894427, 0.005, state.reading(0));
        check("Flux e/√t: wall temperature", 4.0602, 0.005, state.reading(1));
    }

    /**
     * Neumann's solution for water at 10 °C on a wall at −20 °C. The front is at 2λ√(αt) with the ice's α, and λ solves
     * its transcendental equation, here by bisection.
     */
    @Test
    void waterFreezesOnAColdWall() {
        double ice = 2.2 / (917 * 2050);
        double water = 0.58 / (917 * 4200);
        DoubleUnaryOperator erf = z -> 2
                / Math.sqrt(Math.PI)
                * z
                / 2000
                * IntStream.range(0, 2000)
                        .mapToDouble(i -> Math.exp(-Math.pow((i + 0.5) * z / 2000, 2)))
                        .sum();
        double ratio = Math.sqrt(ice / water);
        double lambda = 0.5;
        for (double step = 0.25; step > 1e-10; step /= 2) {
            double drawn = 2.2 * 20 * Math.exp(-lambda * lambda) / erf.applyAsDouble(lambda) / Math.sqrt(Math.PI * ice);
            double brought = 0.58
                    * 10
                    * Math.exp(-Math.pow(lambda * ratio, 2))
                    / (1 - erf.applyAsDouble(lambda * ratio))
                    / Math.sqrt(Math.PI * water);
            lambda += drawn - brought > 917 * 334e3 * lambda * Math.sqrt(ice) ? step : -step;
        }
        Simulation simulation = simulate("""
                <slab><layer material="ice" thickness="0.2"/></slab>
                <material name="ice" conductivity="2.2" density="917" specificHeat="2050" meltingPoint="0" latentHeat="334e3" liquid="water"/>
                <material name="water" conductivity="0.58" density="917" specificHeat="4200"/>
                <initial temperature="10"/>
                <boundary name="front" temperature="-20"/>
                <sensor name="frozen" measures="front"/><sensor name="ice" depth="0.01"/><sensor name="water" depth="0.05"/>
                """, 3600, 180);
        assertEquals(2 * lambda * Math.sqrt(ice * 3600), last(simulation, 0), 1e-5);
        assertEquals(
                -20 + 20 * erf.applyAsDouble(0.01 / (2 * Math.sqrt(ice * 3600))) / erf.applyAsDouble(lambda),
                last(simulation, 1),
                0.01);
        assertEquals(
                10
                        - 10
                                * (1 - erf.applyAsDouble(0.05 / (2 * Math.sqrt(water * 3600))))
                                / (1 - erf.applyAsDouble(lambda * ratio)),
                last(simulation, 2),
                0.01);
    }

    /** 5 kJ per m² warm the sphere from −1 through its melting to a level that its energy fixes. */
    @Test
    void aSphereMeltsRightThroughAndKeepsItsEnergy() {
        Simulation simulation = simulate("""
                <sphere><layer material="solid" thickness="0.3"/></sphere>
                <material name="solid" conductivity="400" density="1000" specificHeat="2" meltingPoint="0" latentHeat="30" liquid="melt"/>
                <material name="melt" conductivity="200" density="1000" specificHeat="3"/>
                <initial temperature="-1"/>
                <boundary name="surface" flux="1000*(t &lt; 5)"/>
                <sensor name="melted" measures="front"/><sensor name="core" depth="0.3"/>
                """, 10, 0.25);
        assertEquals(0.3, last(simulation, 0), 1e-12);
        assertEquals((5000 / 0.1 - 2000 - 30000) / 3000, last(simulation, 1), 1e-3);
    }

    @Test
    void aFrontStartsWhereTheInitialTemperatureCrossesTheMeltingPoint() {
        Simulation simulation = simulate(
                UNIT.replace("temperature=\"0\"", "temperature='max(exp(0.3 - x) - 1, 0)'")
                        + "<boundary name='front' flux='exp(t + 0.3)'/><sensor name='melted' measures='front'/>",
                0.5,
                0.1);
        assertArrayEquals(
                new double[] {0.3, 0.4, 0.5, 0.6, 0.7, 0.8},
                simulation.columns().getFirst().values(),
                2e-4);
    }

    @Test
    void aMeltThatIsChilledFromItsFaceWarnsOfASecondFront() {
        assertTrue(unit("flux='if(t &lt; 0.5, 1, -2)'", 0, 0.7, 0.05).warnings().stream()
                .anyMatch(warning -> warning.code().equals("second-front")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "latentHeat=\"1\" | `` | latentHeat",
                "meltingPoint=\"0\" latentHeat=\"1\" | `` | nothing melts",
                "</slab> | <layer material='unit' thickness='1'/></slab> | one layer",
                "</slab> | </slab><source name='heater' power='1'/> | a source"
            })
    void refusesWhatItCannotModel(String text, String replacement, String cause) {
        String elements = UNIT.replace(text, replacement)
                + "<boundary name='front' flux='1'/><sensor name='melted' measures='front'/>";
        String message = assertThrows(InputException.class, () -> simulate(elements, 1, 0.1))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }
}
