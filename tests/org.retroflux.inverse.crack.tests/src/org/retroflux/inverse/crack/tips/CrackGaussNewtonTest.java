package org.retroflux.inverse.crack.tips;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.retroflux.inverse.crack.Trials.assertAtMost;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.Progress;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Options;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Positions;
import org.retroflux.core.result.Result;
import org.retroflux.core.result.Table;
import org.retroflux.fem.steady.Segment;
import org.retroflux.inverse.crack.Experiment;
import org.retroflux.inverse.crack.StatedCrack;
import org.retroflux.inverse.crack.Trials;
import org.retroflux.inverse.crack.UnitDisc;
import org.retroflux.model.Disc;
import org.retroflux.testing.Cancelling;
import org.retroflux.testing.PublishedFigures;

/** Horchani's disc with its two fluxes. The paper gives no figures, so the cracks are ours. */
class CrackGaussNewtonTest {
    private static final PublishedFigures FIGURES = PublishedFigures.of("cracks");
    private static final String METHOD = "crack-gauss-newton";
    private static final double[] EXACT = UnitDisc.readings(UnitDisc.CRACK);
    private static final String UNGUESSED = UnitDisc.SOUGHT.formatted("");
    private static final String GUESSED = UnitDisc.SOUGHT.formatted("""
            <unknown of="startX" guess="-0.2"/><unknown of="startY" guess="0"/>
            <unknown of="endX" guess="0.2"/><unknown of="endY" guess="0"/>
            """);

    private static Result solve(double[] readings, String cracks) {
        return Trials.solve(UnitDisc.of(readings, cracks, "x", "y"), METHOD);
    }

    @Test
    void convergesQuadraticallyOnExactData() {
        CaseFile file = UnitDisc.of(EXACT, GUESSED, "x", "y");
        ((Disc) file.root().getGeometry())
                .setElementSize(0.02); // the usual outline is a circle only to 2e-6 in the readings
        InverseProblem problem = Trials.problem(file);
        List<Experiment> experiments = Experiment.of(problem);
        Misfit misfit = new Misfit(problem.readings(), experiments);
        List<StatedCrack> stated =
                StatedCrack.of(problem, experiments.getFirst().body());
        double[] errors = IntStream.of(1, 2, 3, 4, 8)
                .mapToDouble(count -> Trials.tipError(
                        UnitDisc.CRACK,
                        new TipFit(misfit, stated, List.of(stated.getFirst().tips()))
                                .iterate(count, Progress.NONE)
                                .cracks()))
                .toArray();
        FIGURES.row(
                "Disc, Gauss–Newton, exact data, error of the tips after 1, 2, 3, 4 and 8 steps",
                "picture only",
                Arrays.stream(errors)
                        .mapToObj(error -> PublishedFigures.number(error, 2))
                        .collect(Collectors.joining(", ")));
        assertAtMost(1e-6, errors[4]);
        assertAtMost(0.01 * errors[2], errors[3]);
    }

    @Test
    void noiseMovesTheTipsAsTheBandSays() {
        double[] errors = new double[10];
        int held = 0;
        for (int draw = 0; draw < errors.length; draw++) {
            Result result = solve(Trials.noisy(EXACT, 1e-3, draw), GUESSED);
            errors[draw] = Trials.tipError(UnitDisc.CRACK, Trials.cracks(result));
            List<Table.Column> tips = Trials.all(result, Table.class).getFirst().columns();
            held += (int) IntStream.range(0, 4)
                    .filter(i -> tips.get(1).values()[i] < UnitDisc.CRACK.tips()[i]
                            && UnitDisc.CRACK.tips()[i] < tips.get(2).values()[i])
                    .count();
            assertEquals(
                    0.3, Trials.all(result, Positions.class).getFirst().places().get(0, 0), 0.005);
            assertAtMost(0.003, Trials.all(result, Positions.class).getFirst().deviation(0, 0));
        }
        Arrays.sort(errors);
        FIGURES.row(
                "Disc, Gauss–Newton, noise 0.001, error of the tips, median and worst of 10",
                PublishedFigures.NONE,
                PublishedFigures.number(errors[5], 2) + " and " + PublishedFigures.number(errors[9], 2));
        FIGURES.row(
                "Disc, Gauss–Newton, noise 0.001, true coordinates within their band",
                PublishedFigures.NONE,
                held + " of 40");
        assertAtMost(0.015, errors[9]);
        assertTrue(held >= 34, held + " of 40");
    }

    @Test
    void autoFindsTwoCracksWithoutGuessesAndNoThird() {
        Segment second = new Segment(-0.6, -0.1, -0.3, -0.5);
        String three = Stream.of("one", "two", "three")
                .map(name -> UNGUESSED.replace("'one'", "'" + name + "'"))
                .collect(Collectors.joining());
        Result result = Trials.solve(
                UnitDisc.of(Trials.noisy(UnitDisc.readings(UnitDisc.CRACK, second), 1e-3, 1), three, "x", "y"), "auto");
        assertEquals(METHOD, result.method().id());
        List<Segment> found = Trials.cracks(result);
        assertEquals(2, found.size());
        assertEquals(List.of("no-evidence"), Trials.warnings(result));
        assertAtMost(
                0.02,
                FIGURES.row(
                        "Disc with two cracks, three sought, no guess, noise 0.001, error of the tips",
                        "picture only",
                        Math.max(Trials.tipError(UnitDisc.CRACK, found), Trials.tipError(second, found))));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-3})
    void aWholeDiscHoldsNoEvidence(double noise) {
        Trials.assertNoCrack(solve(Trials.noisy(UnitDisc.readings(), noise, 2), UNGUESSED));
    }

    @Test
    void norDoesACrackAlongTheOnlyFlow() {
        double[] readings = Trials.noisy(UnitDisc.readings(new Segment(-0.3, 0.2, 0.3, 0.2)), 1e-3, 3);
        Trials.assertNoCrack(Trials.solve(UnitDisc.of(readings, UNGUESSED, "x"), METHOD));
    }

    @Test
    void keepsWhatIsKnownAndStaysWithinBounds() {
        Result result = solve(
                EXACT,
                "<crack name='one' startX='0.1' startY='0.2' endX='unknown' endY='unknown'><unknown of='endX' max='0.48'/></crack>");
        assertArrayEquals(
                new double[] {0.1, 0.2, 0.48},
                Arrays.copyOf(Trials.cracks(result).getFirst().tips(), 3),
                1e-12);
        assertEquals(0.4, Trials.cracks(result).getFirst().endY(), 0.03);
    }

    @Test
    void canBeCancelled() {
        InverseMethod method = new CrackGaussNewton();
        InverseProblem problem = Trials.problem(UnitDisc.of(EXACT, UNGUESSED, "x"));
        assertThrows(CancellationException.class, () -> method.solve(problem, Options.of(method), new Cancelling(5)));
    }
}
