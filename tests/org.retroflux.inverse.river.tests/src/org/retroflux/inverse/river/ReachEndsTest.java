package org.retroflux.inverse.river;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.result.History;
import org.retroflux.core.run.Retroflux;
import org.retroflux.testing.Samples;
import org.retroflux.testing.StraightRiver;

/** The published reach, with records from its series. The noise multiplies the means across the river. */
class ReachEndsTest {
    private static final FiniteReach REACH = new FiniteReach(50, 0.5, 30, Double.POSITIVE_INFINITY);
    private static final DoubleUnaryOperator RATE = FiniteReach.bells(FiniteReach.END * 6 / 7);
    private static final int QUIET = 180;
    private static final int RUNS = 30;
    private static final String CASE = """
            <reach length="1000" width="50" mixed="true" elementSize="5"/>
            <water depth="1" velocity="0.5" dispersion="30" decay="1e-5"/>
            <boundary name="inflow" concentration="0"/>
            <discharge name="spill" x="unknown" rate="unknown"/>
            <sensor name="in" face="inflow" measures="flux"/>
            <sensor name="out" face="outflow"/>
            <study endTime="14400" timeStep="68.5714285714"/>
            """;
    private static final Problem PROBLEM = StraightRiver.problem(CASE);
    private static final double[] TRUTH = Samples.of(PROBLEM.readings().times(), RATE);
    private static final Balance BALANCE = new Balance(Retroflux.inverseProblem(PROBLEM));
    private static final Zone ZONE = ReachEnds.reach(BALANCE.survey());

    private static double[] exact(double x) {
        return REACH.readings(PROBLEM, List.of(new FiniteReach.Outfall(new double[] {x, 0}, RATE)));
    }

    private static Estimate solve(double[] values, String... settings) {
        return Trials.solve(new ReachEnds(), StraightRiver.measured(PROBLEM, values), settings);
    }

    private static double rateError(Estimate estimate) {
        return FiniteReach.error(
                Trials.all(estimate, History.class).getFirst().values().estimate(), TRUTH);
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 600})
    void exactRecordsGiveThePlaceAndTheMass(int x) {
        Estimate estimate = solve(exact(x), "remainder", "none");
        assertEquals(
                x,
                Trials.row(
                        "Ends: x of the discharge at " + x + " m, no noise",
                        "none",
                        Trials.places(estimate).get(0, 0)),
                0.5);
        Moments moments =
                ZONE.passed(Trials.logs(PROBLEM, exact(x)), TRUTH.length - 1).moments();
        assertEquals(3495.5, moments.mass(), 0.002 * 3495.5);
        assertTrue(rateError(estimate) < 0.05, "error " + rateError(estimate));
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 600})
    void theTrueRateSatisfiesTheIdentity(int x) {
        Logs logs = Trials.logs(PROBLEM, exact(x));
        Identity identity =
                new Identity(BALANCE.survey(), logs.count(), logs.step(), ReachEnds.REFLECTED, Progress.NONE);
        double[] convolved = Identity.convolved(TRUTH, identity.at(BALANCE.net().at(x, 0)), logs.step());
        double residual = 100 * FiniteReach.error(convolved, identity.sum(ZONE, logs));
        assertTrue(
                Trials.row("Ends: residual of the identity at " + x + " m, %", "none", residual) < 0.2, "" + residual);
    }

    /** The place is found anew in each run, and the rate for that place. */
    @ParameterizedTest
    @CsvSource({"200, 3, 35.01", "200, 5, 69.3", "600, 5, 19.01", "600, 10, 36.7"})
    void noisyRecordsBeatThePublishedErrors(int x, int percent, double published) {
        double[] exact = exact(x);
        Random random = new Random(x + percent);
        double errors = 0;
        double squares = 0;
        for (int run = 0; run < RUNS; run++) {
            Logs logs = Trials.logs(PROBLEM, FiniteReach.noisy(exact, percent / 100., random));
            FlowNet.Spot spot = BALANCE.spotAt(
                    ZONE.potentialOf(ZONE.passed(logs, logs.count() - 1).moments()));
            Logs hat = ReachEnds.hat(BALANCE, spot, logs.count(), Progress.NONE);
            errors += 100 * FiniteReach.error(Rates.byResponses(ZONE, logs, hat, Progress.NONE), TRUTH) / RUNS;
            squares += Math.pow(spot.x() - x, 2) / RUNS;
        }
        String name = " at " + x + " m, " + percent + " % noise, ";
        assertTrue(
                Trials.row("Ends: error of the rate" + name + "%", "" + published, errors) < Math.min(published, 15));
        assertTrue(Trials.row("Ends: RMS error of x" + name + "m", "none", Math.sqrt(squares)) <= 2);
    }

    @Test
    void theControlFindsWhatIsStillInTheReach() {
        double stored = new BoundaryControl(ZONE, 5)
                .stored(Trials.logs(PROBLEM, exact(200)), QUIET)
                .upstream();
        assertEquals(
                0.01964, Trials.row("Ends: weighted remainder by the control, kg", "none", stored), 0.01 * 0.01964);
        Estimate estimate = solve(exact(200), "remainder", "control", "quiet-from", "12343");
        assertEquals(200, Trials.places(estimate).get(0, 0), 1);
    }

    @Test
    void theRecursionRunsAwayWhereLeastSquaresHold() {
        SolverException error = assertThrows(SolverException.class, () -> solve(exact(600), "rate", "recursion"));
        assertTrue(error.getMessage().contains("runs away"));
        double miss = rateError(solve(FiniteReach.noisy(exact(200), 0.03, new Random(1)), "rate", "identity"));
        assertTrue(miss < 0.15, "error " + miss);
    }

    @Test
    void theRecursionHoldsCloseToTheInflow() {
        double miss = rateError(solve(exact(60), "rate", "recursion"));
        assertTrue(miss < 0.1, "error " + miss);
    }

    @Test
    void aFloorOfNoiseHidesTheFluxOfADistantDischarge() {
        Random random = new Random(2);
        double[] values = Samples.of(exact(600), value -> value + 1e-5 * random.nextGaussian());
        assertTrue(assertThrows(SolverException.class, () -> solve(values))
                .getMessage()
                .contains("lost in its noise"));
        double[] noise = Samples.of(values, value -> 1e-5 * random.nextGaussian());
        assertEquals(List.of("no-source"), Trials.codes(solve(noise)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            measures="flux"    | measures="state"         | the flux measured at the inflow
            velocity="0.5"     | velocity="0.5 + x/1000"  | without shear
            depth="1"          | depth="1 + x/1000"       | the same depth
            x="unknown"        | x="200"                  | whose only unknown is a discharge
            name="inflow" conc | name="outflow" conc      | given on the inflow
            """)
    void itDeclinesWhatItDoesNotSuit(String stated, String changed, String objection) {
        List<String> objections = new ReachEnds()
                .objections(Retroflux.inverseProblem(StraightRiver.problem(CASE.replace(stated, changed))));
        assertTrue(objections.size() == 1 && objections.getFirst().contains(objection), objections.toString());
    }
}
