package org.retroflux.inverse.smoothing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.retroflux.core.result.Curve;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Result;
import org.retroflux.core.run.Retroflux;
import org.retroflux.io.examples.Examples;

/** The two shipped records, which come from a series solution and from SciPy, against their known fluxes. */
class ReferenceRecordsTest {
    /** The least errors of truth-tuned Tikhonov, from a dense computation that shares nothing with ours. */
    private static final double SLAB_TUNED = 0.08012;

    private static final double QUENCH_TUNED = 0.05047;

    private static History truth(String example, int column) {
        return Runs.column(Runs.FIXTURES.resolve("truth/" + example + ".csv"), column);
    }

    private static void assertBeats(double limit, Result result, History truth) {
        Score score = Score.of(Runs.history(result, Measure.FLUX), truth);
        assertTrue(score.error() <= limit && score.inside() >= 0.85 && score.width() <= 5, score.toString());
        assertEquals(List.of(), result.warnings());
        assertEquals(0.2, result.fits().getFirst().noise(), 0.02);
    }

    @Test
    void theSlabIsBetterThanTunedTikhonov() {
        Result result = Runs.auto(Examples.open("example:slab-flux"));
        assertBeats(0.9 * SLAB_TUNED, result, truth("slab-flux", 1));
        var band = Score.at(Runs.history(result, Measure.FLUX), 55, 60);
        assertTrue(
                band.upper()[1] - band.lower()[1] > 5 * (band.upper()[0] - band.lower()[0]),
                "however calm the history, the band widens at the end, where the sensors say nothing");
    }

    @Test
    void theQuenchIsBetterThanTunedTikhonovAndGivesTheBoilingCurve() {
        Result result = Runs.auto(Examples.open("example:quench-probe"));
        assertBeats(0.7 * QUENCH_TUNED, result, truth("quench-probe", 1));
        assertTrue(Score.of(Runs.history(result, Measure.HTC), truth("quench-probe", 2))
                        .inside()
                >= 0.85);
        assertTrue(Score.of(Runs.history(result, Measure.TEMPERATURE), truth("quench-probe", 3))
                        .inside()
                >= 0.85);
        Curve boiling = (Curve) result.datasets().getLast();
        double peak = Arrays.stream(boiling.values().estimate()).max().orElseThrow();
        assertEquals(3693, peak, 0.05 * 3693);
    }

    @Test
    void ourYardstickIsTheIndependentOne() {
        var problem = Retroflux.inverseProblem(Retroflux.read(Examples.open("example:slab-flux")));
        assertEquals(SLAB_TUNED, TunedTikhonov.error(problem, truth("slab-flux", 1)), 0.01 * SLAB_TUNED);
    }
}
