package org.retroflux.inverse.bayes.chaos;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Profile;
import org.retroflux.core.result.Result;
import org.retroflux.core.result.SensorFit;
import org.retroflux.core.run.Plan;
import org.retroflux.core.run.Retroflux;
import org.retroflux.io.examples.Examples;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.testing.Cancelling;
import org.retroflux.testing.Samples;
import org.retroflux.testing.Survey;

/** A steel tube is heated outside. Its conductivity and its coefficient scatter from one tube to the next. */
class ChaosMethodTest {
    private static final List<double[]> SENSORS = Survey.circle(0.046, 36);
    private static final String KNOWN = "<boundary name='surface' flux='20000'/>";
    private static final String TUBE =
            "<ring boreRadius='0.04' elementSize='0.006'><layer material='steel' thickness='0.006'/></ring>"
                    + "<material name='steel' conductivity='16'/><boundary name='bore' htc='unknown' fluidTemperature='30'/>"
                    + KNOWN;

    private static Result solve(CaseFile file) {
        return Retroflux.solve(file, Plan.of(file, Optional.of("polynomial-chaos"), Map.of()), Progress.NONE);
    }

    /** One tube, by plain conduction on a finer mesh. */
    private static double[] tube(double conductivity, double factor) {
        return Survey.of(
                        "<ring boreRadius='0.04' elementSize='0.0025'><layer material='steel' thickness='0.006'/></ring><material name='steel' conductivity='"
                                + conductivity + "'/><boundary name='bore' htc='" + factor
                                + "*(1500 + 10000*x)' fluidTemperature='30'/>" + KNOWN,
                        SENSORS)
                .all();
    }

    @Test
    void findsTheScatterOfTheCoefficientBesideThatOfTheMaterial() {
        // Gauss's rule of two points in each variable gives the mean and the slopes of the readings.
        double[] mean = new double[SENSORS.size()];
        double[][] slopes = new double[2][mean.length];
        for (int corner = 0; corner < 4; corner++) {
            double[] y = {(corner % 2 * 2 - 1) / Math.sqrt(3), (corner < 2 ? -1 : 1) / Math.sqrt(3)};
            double[] read = tube(16 + 1.5 * y[0], 1 + 0.1 * y[1]);
            Matrices.add(0.25, read, mean);
            IntStream.range(0, 2).forEach(v -> Matrices.add(0.75 * y[v], read, slopes[v]));
        }
        IntFunction<String> readings = v -> Arrays.stream(slopes[v])
                .mapToObj(String::valueOf)
                .collect(Collectors.joining(" ", "readings='", "'/>"));
        Result result = solve(new Survey(SENSORS, List.of("value"), new double[][] {mean})
                .noisy(0.02, 1)
                .in(
                        TUBE + "<uncertain name='steel' conductivity='1.5' " + readings.apply(0)
                                + "<uncertain name='deposit' " + readings.apply(1),
                        "noise='0.02'"));
        assertEquals(StopReason.CONVERGED, result.stop());
        Profile htc = (Profile) Survey.dataset(result, "htc");
        double[] truth = Survey.along(htc, (x, y) -> 1500 + 10000 * x);
        assertEquals(0, Samples.rmsDistance(htc.values().estimate(), truth), 20);
        assertEquals(0, Samples.rmsDistance(htc.values().upper(), Samples.of(truth, h -> 1.095 * h)), 25);
        assertEquals(0, Samples.rmsDistance(htc.values().lower(), Samples.of(truth, h -> 0.905 * h)), 25);
    }

    @Test
    void aToleranceOfTheFluxCarriesThroughAsTheClosedFormSays() {
        double wall = 0.046 * Math.log(0.046 / 0.04) / 16;
        double rise = 20000 * (0.046 / 0.04 / 1500 + wall);
        Result result = solve(new Survey(SENSORS, List.of("value"), new double[][] {
                    SENSORS.stream().mapToDouble(point -> 30 + rise).toArray()
                })
                .in(TUBE + "<uncertain name='heater' face='surface' flux='1000'/>", "noise='0.005'"));
        assertEquals(
                0.046 / 0.04 / (rise / 20950 - wall),
                Survey.dataset(result, "htc").values().upper()[0],
                3);
    }

    @Test
    void runsOnThePipeExample() {
        Result result = solve(Examples.open("example:pipe-fouling"));
        assertEquals(StopReason.CONVERGED, result.stop());
        assertEquals(1500, Survey.dataset(result, "htc").values().estimate()[0], 45);
        assertTrue(result.fits().stream().allMatch(SensorFit::fits));
    }

    @Test
    void aCancelledRunGivesItsLastIterate() {
        CaseFile file = Examples.open("example:tube-batch");
        Cancelling never = new Cancelling(Long.MAX_VALUE);
        assertEquals(StopReason.CONVERGED, Retroflux.solve(file, never).stop());
        assertEquals(
                StopReason.CANCELLED,
                Retroflux.solve(file, new Cancelling(never.asked() - 2)).stop());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "conductivity='17' | to 0",
                "readings='1 2' | there are 2 numbers",
                "face='lid' flux='1' | no face \"lid\"",
                "flux='1' | flux needs it"
            })
    void refusesAFaultyInput(String attributes, String cause) {
        CaseFile file = new Survey(SENSORS, List.of("value"), new double[][] {
                    SENSORS.stream().mapToDouble(point -> 50).toArray()
                })
                .in(TUBE + "<uncertain name='u' " + attributes + "/>", "noise='0.1'");
        String message = assertThrows(InputException.class, () -> solve(file)).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
