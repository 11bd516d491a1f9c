package org.retroflux.inverse.smoothing.sources;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Positions;
import org.retroflux.numerics.regularisation.Penalties;
import org.retroflux.numerics.regularisation.RegularisedSystem;
import org.retroflux.testing.Cases;
import org.retroflux.testing.Samples;

/** Prints the table of docs/rivers.md: other records of the shipped river, against Tikhonov tuned with the truth. */
class SourceBenchmark {
    private static final int DRAWS = 2;

    /** @param noise as a share of the highest reading */
    private record Spill(String name, DoubleUnaryOperator rate, double[] place, double noise, double step) {}

    private static final List<Spill> SPILLS = List.of(
            new Spill("two bells", Spills::shipped, Spills.PLACE, 0.005, 30),
            new Spill("two bells, noisy", Spills::shipped, new double[] {700, 45}, 0.03, 60),
            new Spill("valve", t -> t > 1000 && t < 3400 ? 0.04 : 0, new double[] {400, 10}, 0.005, 30),
            new Spill(
                    "draining tank",
                    t -> t > 900 ? 0.08 * Math.exp((900 - t) / 1200) : 0,
                    new double[] {850, 48},
                    0.01,
                    40),
            new Spill("burst", t -> 0.2 * Spills.bell(t, 2000, 200), Spills.PLACE, 0.005, 30),
            new Spill("cyclic", t -> 0.02 * (1.2 + Math.sin(t / 350)), new double[] {600, 12}, 0.01, 30),
            new Spill(
                    "triangle", t -> Math.max(0.05 - Math.abs(t - 3000) / 4e4, 0), new double[] {750, 20}, 0.002, 20));

    private static final double END = 12000;
    private static final double SCORED = 7200;

    @Test
    void table() {
        for (Spill spill : SPILLS) {
            double[] times = Cases.times((int) (END / spill.step()) + 1, spill.step());
            double[] exact = Spills.plume(Spills.RIVER, spill.place(), spill.rate(), Spills.SENSORS, times);
            RegularisedSystem[] classical = classical(spill, times);
            for (int draw = 0; draw < DRAWS; draw++) {
                double[] values = Spills.noisy(exact, spill.noise() * Samples.peak(exact), 100 + draw);
                Estimate estimate = Spills.solve(elements(spill), values);
                Positions found = Spills.find(estimate.datasets(), Positions.class, "spill", "position");
                Spills.Score score = Spills.Score.of(
                        Spills.find(estimate.datasets(), History.class, "spill", "rate"), spill.rate(), SCORED);
                double miss = found.places().get(0, 0) - spill.place()[0];
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %.2f | %.2f | %.1f | %.1f ± %.1f |%n",
                        spill.name(),
                        score.error() / tunedError(classical, spill, values),
                        score.inside(),
                        score.width(),
                        miss,
                        found.deviation(0, 0));
                assertTrue(Math.abs(miss) < 4 * found.deviation(0, 0));
            }
        }
    }

    private static String elements(Spill spill) {
        return """
                <reach length="2400" width="60"/>
                <water depth="2" velocity="0.4" dispersion="6" crossDispersion="0.15" decay="2e-5"/>
                <discharge name="spill" x="unknown" y="unknown" rate="unknown"><unknown of="x" min="200" max="1000"/></discharge>
                <study endTime="%s" timeStep="%s"/>
                """.formatted(END, spill.step()) + Spills.sensors(Spills.SENSORS);
    }

    /** Orders 0, 1 and 2 at the true place, with a value every 60 s. */
    private static RegularisedSystem[] classical(Spill spill, double[] times) {
        DMatrixRMaj matrix = new DMatrixRMaj(Spills.SENSORS.size() * times.length, (int) (END / 60));
        for (int s = 0; s < Spills.SENSORS.size(); s++) {
            double[] fine = Cases.times((int) (END / 10) + 7, 10);
            double[] hat = Spills.RIVER.plume(
                    spill.place(), t -> Math.max(1 - Math.abs(t - 60) / 60, 0), Spills.SENSORS.get(s), fine);
            for (int k = 0; k < times.length; k++) {
                for (int j = 0; j < matrix.numCols && 60 * j <= times[k]; j++) {
                    matrix.set(s * times.length + k, j, hat[(int) (times[k] / 10) + 6 - 6 * j]);
                }
            }
        }
        return IntStream.rangeClosed(0, 2)
                .mapToObj(order -> RegularisedSystem.of(matrix, Penalties.differences(matrix.numCols, order)))
                .toArray(RegularisedSystem[]::new);
    }

    private static double tunedError(RegularisedSystem[] systems, Spill spill, double[] values) {
        double[] truth = Samples.of(Cases.times((int) (SCORED / 60) + 1, 60), spill.rate());
        return Arrays.stream(systems)
                        .map(system -> system.fit(values))
                        .flatMapToDouble(fit -> IntStream.range(-120, 20)
                                .mapToDouble(power -> Samples.rmsDistance(
                                        Arrays.copyOf(fit.solution(Math.pow(10, power / 10.)), truth.length), truth)))
                        .min()
                        .orElseThrow()
                / Samples.rmsDistance(truth, new double[truth.length]);
    }
}
