package org.retroflux.inverse.kernel.steps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.retroflux.inverse.kernel.Trials.assertAtMost;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.result.Profile;
import org.retroflux.inverse.kernel.Trials;
import org.retroflux.testing.Cases;
import org.retroflux.testing.Samples;

/** Both methods with their defaults on bodies in SI units, against closed forms. */
class OtherBodiesTest {
    private static final List<InverseMethod> METHODS = List.of(new StepCollocation(), new LocalRegularisation());

    /** The centre of a sphere whose surface warms by 1 K/s lags by R²/6κ, less a series. */
    private static double centre(double time, double radius, double diffusivity) {
        if (time <= 0) {
            return 0;
        }
        double scale = radius * radius / diffusivity;
        double series = IntStream.range(1, 200)
                .mapToDouble(n -> Math.pow(-1, n) * Math.exp(-n * n * Math.PI * Math.PI * time / scale) / (n * n))
                .sum();
        return time - scale / 6 - 2 * scale / (Math.PI * Math.PI) * series;
    }

    @Test
    void theSurfaceOfAGlassBallFollowsFromItsCentre() {
        double[] times = Cases.times(151, 4);
        double[] centre =
                Samples.of(times, time -> 25 + 0.5 * (centre(time, 0.01, 5e-7) - centre(time - 300, 0.01, 5e-7)));
        InverseProblem problem =
                Trials.problem(Cases.withRecord("""
                <sphere><layer material="glass" thickness="0.01"/></sphere>
                <material name="glass" conductivity="1" density="2500" specificHeat="800"/>
                <initial temperature="25"/>
                <boundary name="surface" temperature="unknown"/>
                <sensor name="centre" x="0"/>
                """, times, "centre", Trials.noisy(centre, 0.05, new Random(1))));
        for (InverseMethod method : METHODS) {
            double[] found = Trials.dataset(Trials.solve(method, problem, ""), "temperature")
                    .values()
                    .estimate();
            assertAtMost(1.5, Samples.rmsDistance(Samples.of(times, time -> 25 + 0.5 * Math.min(time, 300)), found));
        }
    }

    /** A flux of 1 + cos(πx/W) that begins at t = 0 on a thick block of steel, in units of 100 kW/m². */
    private static double block(double x, double depth, double time) {
        double root = Math.sqrt(4e-6 * time);
        double wave = Math.PI / 0.06;
        double z = depth / (2 * root);
        double mean = 2 * root * (Math.exp(-z * z) / Math.sqrt(Math.PI) - z * Erf.erfc(z));
        double ripple = (Math.exp(-wave * depth) * Erf.erfc(z - wave * root)
                        - Math.exp(wave * depth) * Erf.erfc(z + wave * root))
                / (2 * wave);
        return time == 0 ? 20 : 20 + 1e5 / 16 * (mean + ripple * Math.cos(wave * x));
    }

    @Test
    void aRowOfSensorsGivesAFluxThatVariesOverTheFace() {
        double[] times = Cases.times(31, 0.5);
        Random random = new Random(2);
        double[][] columns = IntStream.range(0, 5)
                .mapToObj(i -> Trials.noisy(Samples.of(times, time -> block(0.015 * i, 0.002, time)), 0.05, random))
                .toArray(double[][]::new);
        InverseProblem problem = Trials.problem(Cases.withRecord("""
                <rectangle width="0.06" refinements="0"><layer material="steel" thickness="0.04"/></rectangle>
                <material name="steel" conductivity="16" density="8000" specificHeat="500"/>
                <initial temperature="20"/>
                <boundary name="front" flux="unknown"><report x="0 to 0.06 by 0.01"/></boundary>
                <scan name="TC" x="0 to 0.06 by 0.015" y="0.002" noise="0.05"/>
                """, times, "TC 1,TC 2,TC 3,TC 4,TC 5", columns));
        for (InverseMethod method : METHODS) {
            Profile flux = (Profile) Trials.dataset(Trials.solve(method, problem, ""), "flux");
            double[] truth = Samples.of(flux.points().along(0), x -> 1e5 * (1 + Math.cos(Math.PI * x / 0.06)));
            assertArrayEquals(truth, flux.atTime(20).estimate(), 8e3);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<boundary name='front' htc='unknown' fluidTemperature='5'/> | this case is not linear",
                "<boundary name='front' flux='unknown'/><boundary name='back' flux='unknown'/> | each of the 2 unknown histories",
                "<boundary name='front' temperature='unknown'/><study steady='true'/> | the study is steady"
            })
    void bothDeclineWhatTheyDoNotSuit(String elements, String words) {
        double[] times = Cases.times(20, 0.1);
        InverseProblem problem = Trials.problem(
                Cases.withRecord(Cases.UNIT_SLAB + elements + "<sensor name='a' depth='0.5'/>", times, "a", times));
        METHODS.forEach(method -> Trials.assertObjects(method, problem, words));
    }
}
