package org.retroflux.forward.melting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.Progress;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Result;
import org.retroflux.core.result.Simulation;
import org.retroflux.core.run.Plan;
import org.retroflux.core.run.Retroflux;
import org.retroflux.testing.Cases;
import org.retroflux.testing.PublishedFigures;
import org.retroflux.testing.Samples;

/** The methods on melting bodies in SI units, with nothing stated. */
class EstimatesTest {
    private static final PublishedFigures FIGURES = PublishedFigures.of("melting");

    private static Result solve(CaseFile file, String method, Map<String, String> options) {
        return Retroflux.solve(file, Plan.of(file, Optional.of(method), options), Progress.NONE);
    }

    /** A front that moves evenly through a solid at its melting point needs the flux ρLv·exp(v²t/α). */
    @ParameterizedTest
    @ValueSource(strings = {"auto", "function-specification", "sequential-svd"})
    void findsTheFluxForAWantedFront(String method) {
        double speed = 1e-4;
        double[] times = Cases.times(41, 10);
        Result result = solve(
                Cases.withRecord("""
                <slab><layer material="lead" thickness="0.05"/></slab>
                <material name="lead" conductivity="16" density="10600" specificHeat="147" meltingPoint="327.5" latentHeat="23e3"/>
                <initial temperature="327.5"/>
                <boundary name="front" flux="unknown"/>
                <sensor name="wanted" measures="front" noise="2e-6"/>
                """, times, "wanted", Samples.of(times, time -> speed * time)), method, Map.of());
        double[] exact =
                Samples.of(times, time -> 10600 * 23e3 * speed * Math.exp(speed * speed * time * 10600 * 147 / 16));
        double[] found =
                result.history("front", Measure.FLUX).orElseThrow().values().estimate();
        double error = Samples.rmsDistance(Arrays.copyOf(exact, 33), Arrays.copyOf(found, 33)) / exact[0];
        assertEquals(
                0,
                FIGURES.row(
                        "Flux for an even front in lead, RMS error in %, " + method,
                        PublishedFigures.NONE,
                        100 * error),
                2);
    }

    /** Cold wax in a steel tube, with readings from a finer model. */
    @ParameterizedTest
    @ValueSource(strings = {"auto", "function-specification"})
    void findsTheFluxIntoACapsuleWithABand(String method) {
        String capsule = """
                <cylinder><layer material="steel" thickness="0.0005"/><layer material="wax" thickness="0.015"/></cylinder>
                <material name="steel" conductivity="16" density="7900" specificHeat="500"/>
                <material name="wax" conductivity="0.36" density="814" specificHeat="1930" meltingPoint="28" latentHeat="243e3" liquid="melt"/>
                <material name="melt" conductivity="0.15" density="814" specificHeat="2200"/>
                <initial temperature="20"/>
                <boundary name="surface" flux="%s"/>
                <sensor name="melted" measures="front"/><sensor name="T" depth="0.002"/>
                """;
        Simulation simulation = StefanTest.simulate(capsule.formatted("900 + 500*sin(t/250)"), 1500, 30);
        Random random = new Random(4);
        Result result = solve(
                Cases.withRecord(
                        capsule.formatted("unknown"),
                        simulation.times(),
                        "melted,T",
                        Samples.of(simulation.columns().get(0).values(), depth -> depth + 5e-5 * random.nextGaussian()),
                        Samples.of(
                                simulation.columns().get(1).values(),
                                temperature -> temperature + 0.05 * random.nextGaussian())),
                method,
                Map.of());
        double[] exact = simulation
                .history("surface", Measure.FLUX)
                .orElseThrow()
                .values()
                .estimate();
        Band band = result.history("surface", Measure.FLUX).orElseThrow().values();
        long inside = IntStream.range(0, exact.length)
                .filter(k -> band.lower()[k] <= exact[k] && exact[k] <= band.upper()[k])
                .count();
        double error = 100 * Samples.rmsDistance(exact, band.estimate()) / 1400;
        FIGURES.row(
                "Wax capsule, RMS error in % of the peak, and times within the band, " + method,
                PublishedFigures.NONE,
                PublishedFigures.number(error, 2) + ", " + inside + " of 51");
        assertEquals(0, error, method.equals("auto") ? 2 : 5);
        assertTrue(inside >= 44, inside + " of 51 within the band");
    }
}
