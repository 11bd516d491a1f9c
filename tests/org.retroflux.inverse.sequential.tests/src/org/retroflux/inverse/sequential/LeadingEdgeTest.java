package org.retroflux.inverse.sequential;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.retroflux.core.Progress;
import org.retroflux.core.method.Options;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.Readings;
import org.retroflux.core.run.Retroflux;
import org.retroflux.testing.Cases;
import org.retroflux.testing.PublishedFigures;
import org.retroflux.testing.Samples;

/**
 * Tu's leading edge, with a radiating nose and properties that vary. His figure is lost, so the section is reconstructed.
 * As in the dissertation, the readings come from the model that is inverted, with the flux held through each step.
 */
class LeadingEdgeTest {
    private static final PublishedFigures FIGURES = PublishedFigures.of("function-specification");
    private static final String SEGMENTS = "5:0, 15.7:2, 5:0";
    private static final double[] TIMES = Cases.times(31, 0.1);

    /** The peaks in W/m², from the lower flat over the tip to the upper flat, and the sensor that is nearest to each. */
    private static final double[] PEAKS = {5e6, 1e7, 2.5e6};

    private static final Setup EXACT = exact();

    private static String elements() {
        String nose = IntStream.rangeClosed(0, 8)
                .mapToObj(i -> "<corner x='%s' y='%s' face='skin'/>"
                        .formatted(0.005 - 0.005 * Math.sin(i * Math.PI / 8), 0.005 * Math.cos(i * Math.PI / 8)))
                .collect(Collectors.joining());
        return """
                <polygon material="alloy" elementSize="0.003" refinements="0">
                  <corner x="0.01" y="0.005" face="skin"/>%s<corner x="0.01" y="-0.005" face="back"/>
                </polygon>
                <material name="alloy" density="1862"
                    conductivity="table(T: 4.65 185.2; 282.45 148.8; 560.15 122; 837.95 103.8; 1115.75 90.5; 1393.55 83.4; 1671.25 79.6; 1949.05 77.9)"
                    specificHeat="table(T: 4.65 397; 282.45 694; 560.15 865; 837.95 982; 1115.75 1070; 1393.55 1140; 1671.25 1200; 1949.05 1250)"/>
                <initial temperature="20.85"/>
                <boundary name="skin" flux="unknown" emissivity="0.9" surroundingsTemperature="20.85"/>
                <sensor name="lower" x="0.0075" y="-0.0035" noise="1"/>
                <sensor name="tip" x="0.0015" y="0" noise="1"/>
                <sensor name="upper" x="0.0075" y="0.0035" noise="1"/>
                <study endTime="3" timeStep="0.1"/>
                """.formatted(nose);
    }

    private static double truth(int parameter, double time) {
        return PEAKS[parameter] * Math.max(0, 1 - Math.abs(time - 1.5));
    }

    /** The readings of the true flux, held at its value a share of the way through each step. */
    private static double[] readings(Setup setup, double share) {
        Track track = new Track(setup);
        for (int k = 1; k < TIMES.length; k++) {
            double time = TIMES[k - 1] + 0.1 * share;
            track.hold(IntStream.range(0, 3).mapToDouble(i -> truth(i, time)).toArray(), k);
        }
        return track.readings();
    }

    private static Setup exact() {
        Problem blank = Retroflux.readForSimulation(Cases.of(elements()));
        Readings zeros =
                new Readings(blank.readings().sensors(), blank.readings().times(), new double[3 * TIMES.length]);
        Setup setup = Sequential.setup(
                Retroflux.inverseProblem(blank.withReadings(zeros)),
                Options.of(new FunctionSpecification()).with("segments", SEGMENTS));
        return setup.with(setup.targets().replacedBy(readings(setup, 1)));
    }

    private static double[][] estimate(Setup setup, int futureSteps, int iterations) {
        return new Sweep(setup, new Holding(futureSteps, Penalty.NONE, Optional.of(iterations)), Progress.NONE).steps();
    }

    /** The largest difference in % of each value's peak. */
    private static double largest(double[][] steps, IntFunction<double[]> others) {
        return IntStream.range(0, 3)
                .mapToDouble(i -> 100 * Samples.peak(Samples.plus(steps[i], -1, others.apply(i))) / PEAKS[i])
                .max()
                .orElseThrow();
    }

    @Test
    void theBodyEndsAt1400Kelvin() {
        double[] readings = readings(EXACT, 0.5);
        for (int sensor = 1; sensor <= 3; sensor++) {
            assertEquals(1400, readings[sensor * TIMES.length - 1] + 273.15, 35);
        }
        FIGURES.row(
                "Leading edge: temperature at 3 s, K",
                "1400",
                PublishedFigures.number(readings[2 * TIMES.length - 1] + 273.15, 4));
    }

    @Test
    void oneFutureStepFollowsTheTruthWithoutIterating() {
        double error = largest(
                estimate(EXACT, 1, 1), i -> Samples.of(Arrays.copyOfRange(TIMES, 1, 31), time -> truth(i, time)));
        assertTrue(FIGURES.row("Leading edge: largest error for r = 1, % of the peak", "follows the truth", error) < 1);
    }

    @Test
    void moreFutureStepsLeadOnTheRamp() {
        double[] leads = IntStream.of(2, 3)
                .mapToObj(futureSteps -> estimate(EXACT, futureSteps, 1)[1])
                .mapToDouble(tip -> IntStream.rangeClosed(6, 12)
                                .mapToDouble(k -> tip[k - 1] - truth(1, TIMES[k]))
                                .max()
                                .orElseThrow()
                        / 1e6)
                .toArray();
        assertEquals(0.7, FIGURES.row("Leading edge: lead at the tip for r = 3, MW/m²", "0.7", leads[1]), 0.2);
        assertTrue(leads[0] > 0 && leads[0] < leads[1]);
    }

    @Test
    void iteratingChangesLittle() {
        double[][] iterated = estimate(EXACT, 2, 3);
        double change = largest(estimate(EXACT, 2, 1), i -> iterated[i]);
        assertTrue(
                FIGURES.row("Leading edge: change by iterating for r = 2, % of the peak", "curves coincide", change) < 1
                        && change > 0);
    }

    @Test
    void aFaultyReadingHitsTheNearestValue() {
        double[][] sound = estimate(EXACT, 2, 1);
        double least = Double.POSITIVE_INFINITY;
        for (int sensor = 0; sensor < 3; sensor++) {
            double[] readings = readings(EXACT, 1);
            readings[sensor * TIMES.length + 10] += 20;
            double[][] spoilt = estimate(EXACT.with(EXACT.targets().replacedBy(readings)), 2, 1);
            double[] peaks = new double[3];
            for (int i = 0; i < 3; i++) {
                assertArrayEquals(Arrays.copyOf(sound[i], 8), Arrays.copyOf(spoilt[i], 8), 1, "before 0.9 s");
                peaks[i] = Samples.peak(Samples.plus(spoilt[i], -1, sound[i]));
            }
            least = Math.min(least, peaks[sensor] / Math.max(peaks[(sensor + 1) % 3], peaks[(sensor + 2) % 3]));
        }
        assertTrue(FIGURES.row(
                        "Leading edge: effect of a faulty reading, nearest value over the others",
                        "mainly the nearest",
                        least)
                >= 2.5);
    }
}
