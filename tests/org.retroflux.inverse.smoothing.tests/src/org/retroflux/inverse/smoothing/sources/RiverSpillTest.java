package org.retroflux.inverse.smoothing.sources;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.retroflux.core.Progress;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Positions;
import org.retroflux.core.result.Result;
import org.retroflux.core.run.Retroflux;
import org.retroflux.io.examples.Examples;

class RiverSpillTest {
    /** The least error of classical Tikhonov on this record, where the truth picks its order and weight. */
    private static final double TUNED_ERROR = 0.01336;

    @Test
    void theShippedSpillIsPlacedAndItsRateFound() {
        Result result = Retroflux.solve(Examples.open("example:river-spill"), Progress.NONE);
        Spills.Score score =
                Spills.Score.of(Spills.find(result.datasets(), History.class, "spill", "rate"), Spills::shipped, 7200);
        assertTrue(score.error() <= 1.5 * TUNED_ERROR && score.inside() >= 0.8 && score.width() <= 5, score.toString());
        Positions found = Spills.find(result.datasets(), Positions.class, "spill", "position");
        assertEquals(1, found.places().size());
        for (int axis = 0; axis < 2; axis++) {
            assertEquals(Spills.PLACE[axis], found.places().get(0, axis), Math.min(2 * found.deviation(0, axis), 7));
        }
        Band mass = found.properties().getFirst().values();
        assertTrue(mass.lower()[0] < 77.1 && 77.1 < mass.upper()[0] && mass.upper()[0] < 78);
        assertEquals(List.of(), result.warnings());
    }
}
