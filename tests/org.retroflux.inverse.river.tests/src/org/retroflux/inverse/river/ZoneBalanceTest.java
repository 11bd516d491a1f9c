package org.retroflux.inverse.river;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.core.Progress;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Table;
import org.retroflux.core.run.Retroflux;
import org.retroflux.testing.Samples;
import org.retroflux.testing.StraightRiver;

/** The published canal, with records from its series: 11 sensors across each section, and one every 25 m of bank. */
class ZoneBalanceTest {
    private static final double STOP = 10800;
    private static final int QUIET = 180;
    private static final int RUNS = 20;
    private static final List<DoubleUnaryOperator> RATES = List.of(
            t -> t > STOP / 5 && t < STOP ? 1 : 0,
            t -> t < STOP ? 4 * t * (STOP - t) / (STOP * STOP) : 0,
            FiniteReach.bells(STOP));
    private static final double[][] PLACES = {{100, 50}, {300, 70}, {500, 30}};
    private static final Problem PROBLEM = problem(0.01, 60, """
            <scan name="flux" x="0 to 800 by 200" y="0 to 100 by 10" measures="flux"/>
            <scan name="section" x="200 to 800 by 200" y="10 to 90 by 10"/>
            <scan name="bank" x="25 to 800 by 25" y="0 100"/>
            """);
    private static final double[] EXACT = new FiniteReach(100, 0.01, 60, 1).readings(PROBLEM, outfalls(PLACES));
    private static final Balance BALANCE = new Balance(Retroflux.inverseProblem(PROBLEM));
    private static final Modes MODES = Modes.of(BALANCE.net(), Progress.NONE);

    private static Problem problem(double velocity, double dispersion, String sensors) {
        return StraightRiver.problem("""
                <reach length="1000" width="100"/>
                <water depth="1" velocity="%s" dispersion="%s" crossDispersion="1" decay="1e-5"/>
                <boundary name="inflow" concentration="0"/>
                <discharge name="spill" x="unknown" y="unknown" rate="unknown" atMost="4"/>
                <study endTime="14400" timeStep="60"/>
                """.formatted(velocity, dispersion) + sensors);
    }

    private static List<FiniteReach.Outfall> outfalls(double[]... places) {
        return IntStream.range(0, places.length)
                .mapToObj(i -> new FiniteReach.Outfall(places[i], RATES.get(i)))
                .toList();
    }

    @Test
    void theSlowestModesHaveTheWaveNumbersOfTheSeries() {
        double fading = 1e-5 + 0.01 * 0.01 / (4 * 60);
        double[] waves = Samples.of(MODES.rates(), rate -> 1000 * Math.sqrt((rate - fading) / 60));
        for (double expected : new double[] {1.62212, 4.73001, 7.86458}) {
            assertTrue(Arrays.stream(waves).anyMatch(wave -> Math.abs(wave - expected) < 1e-4), Arrays.toString(waves));
        }
    }

    @Test
    void exactRecordsGiveTheZonesAndThePlaces() {
        Estimate estimate = Trials.solve(new ZoneBalance(), StraightRiver.measured(PROBLEM, EXACT));
        List<Table.Column> table = Trials.all(estimate, Table.class).getFirst().columns();
        assertArrayEquals(new double[] {0.6404, 0.5279, 0.2423, 0}, table.get(2).values(), 0.003);
        double[] means = {0.6, 0.5, 0.2281};
        Points found = Trials.places(estimate);
        assertEquals(3, found.size());
        double worst = 0;
        for (int i = 0; i < means.length; i++) {
            assertTrue(table.get(4).values()[i] < means[i]
                    && means[i] < table.get(2).values()[i]);
            worst = Math.max(worst, Math.hypot(found.get(i, 0) - PLACES[i][0], found.get(i, 1) - PLACES[i][1]));
        }
        assertTrue(Trials.row("Zones: worst error of a place, no noise, m", "none", worst) < 1, "" + worst);
        assertEquals(List.of(), Trials.codes(estimate));
    }

    @ParameterizedTest
    @CsvSource({"0.01, 29, 0.17", "0.001, 29, 0.08", "0.01, 60, 0.10", "0.01, 20, 0.22"})
    void theFinalStateBeatsThePublishedErrors(double velocity, int dispersion, double published) {
        Problem problem = problem(velocity, dispersion, "<scan name='section' x='200 to 800 by 200' y='0 50 100'/>");
        FiniteReach reach = new FiniteReach(100, velocity, dispersion, 1);
        List<FiniteReach.Outfall> outfalls = outfalls(PLACES[0], PLACES[1], new double[] {700, 30});
        Balance balance = new Balance(Retroflux.inverseProblem(problem));
        double[] state = new FinalState(balance.survey(), Modes.of(balance.net(), Progress.NONE))
                .fit(Trials.logs(problem, reach.readings(problem, outfalls)), QUIET)
                .concentration();
        List<double[]> points = IntStream.range(0, 100)
                .mapToObj(i -> new double[] {25 + 50 * (i / 5), 10 + 20 * (i % 5)})
                .toList();
        double error = FiniteReach.error(
                points.stream()
                        .mapToDouble(at -> balance.net().probe(at[0], at[1]).applyAsDouble(state))
                        .toArray(),
                points.stream()
                        .mapToDouble(at -> reach.finalState(at, outfalls, STOP))
                        .toArray());
        String name = "Zones: error of the final state, v = " + velocity + ", D = " + dispersion;
        assertTrue(Trials.row(name, "" + published, error) <= published, "" + error);
    }

    /** Nothing of the truth goes in: neither the time at which the discharges stop, nor their places, nor the noise. */
    @ParameterizedTest
    @CsvSource({"5, 5.5, 0.253, 0.141, 0.191", "10, 16.2, 0.301, 0.221, 0.321"})
    void noisyRecordsBeatThePublishedErrors(int percent, double furthest, double first, double second, double third) {
        FinalState remainder = new FinalState(BALANCE.survey(), MODES);
        Identity identity = new Identity(BALANCE.survey(), 241, 60, 0, Progress.NONE);
        List<Zone> zones = ZoneBalance.zones(BALANCE.survey());
        Random random = new Random(percent);
        double[] squares = new double[PLACES.length];
        double[] errors = new double[PLACES.length];
        for (int run = 0; run < RUNS; run++) {
            Logs logs = Trials.logs(PROBLEM, FiniteReach.noisy(EXACT, percent / 100., random));
            double[] state = remainder.fit(logs).concentration();
            for (int i = 0; i < PLACES.length; i++) {
                Zone zone = zones.get(i);
                FlowNet.Spot spot = ZoneBalance.locate(BALANCE, zone, ZoneBalance.balanced(zone, logs, state))
                        .orElseThrow();
                squares[i] += (Math.pow(spot.x() - PLACES[i][0], 2) + Math.pow(spot.y() - PLACES[i][1], 2)) / RUNS;
                double[] rate = Rates.byIdentity(identity, zone, spot, logs, Progress.NONE);
                errors[i] +=
                        FiniteReach.error(rate, Samples.of(PROBLEM.readings().times(), RATES.get(i))) / RUNS;
            }
        }
        double[] published = {first, second, third};
        String noise = ", " + percent + " % noise";
        double worst = Trials.row(
                "Zones: worst RMS error of a place" + noise + ", m", "" + furthest, Math.sqrt(Samples.peak(squares)));
        for (int i = 0; i < errors.length; i++) {
            Trials.row("Zones: error of rate " + (i + 1) + noise, "" + published[i], errors[i]);
        }
        assertTrue(worst <= furthest, "" + worst);
        assertTrue(IntStream.range(0, errors.length).allMatch(i -> errors[i] <= published[i]), Arrays.toString(errors));
    }

    /** Sensors 25 m apart put the first zone's index a tenth too high, and the third is left out for want of room. */
    @Test
    void itWarnsOfSparseSectionsAndOfMoreDischargesThanAllowed() {
        Problem wide = problem(0.01, 60, """
                <scan name="flux" x="0 to 600 by 200" y="0 to 100 by 25" measures="flux"/>
                <scan name="section" x="200 to 600 by 200" y="0 to 100 by 25"/>
                """);
        Problem problem = Retroflux.readForSimulation(wide.stated().with("spill.atMost", "2"));
        double[] exact = new FiniteReach(100, 0.01, 60, 1).readings(problem, outfalls(PLACES));
        Estimate estimate = Trials.solve(new ZoneBalance(), StraightRiver.measured(problem, exact));
        assertEquals(2, Trials.places(estimate).size());
        assertEquals(List.of("more-sources", "sparse-sections", "sparse-sections"), Trials.codes(estimate));
    }

    @Test
    void itDeclinesSectionsThatCannotGiveY() {
        Problem problem = problem(0.01, 60, """
                <scan name="flux" x="0 500" y="50" measures="flux"/>
                <sensor name="C" x="500" y="50"/>
                """);
        List<String> objections = new ZoneBalance().objections(Retroflux.inverseProblem(problem));
        assertTrue(objections.getFirst().startsWith("to find y"), objections.toString());
    }
}
