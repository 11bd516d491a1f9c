package org.retroflux.ui.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Result;
import org.retroflux.ui.results.history.Run;
import org.retroflux.ui.results.running.Entry;
import org.retroflux.ui.testing.Ui;

class SolveOnEditTest extends WindowTestCase {
    static final String COMMAND = "org.retroflux.ui.results.solveOnEdit";

    @Test
    void eachEditGivesARunInPlaceOfTheLastUnlessThatWasNamed() {
        edit(example("slab-flux").path());
        Ui.command(COMMAND);
        Run first = awaitRuns();
        Run kept = after("\"500\"", "\"1000\"");
        assertTrue(peak(kept) > 1.3 * peak(first), "twice the heat capacity takes more heat");
        Ui.run(() -> session().rename(kept, "Heavy"));
        after("\"1000\"", "\"600\"");
        Run last = after("\"600\"", "\"500\"");
        assertEquals(peak(first), peak(last));
        assertEquals(
                List.of(last.number(), kept.number(), first.number()),
                Ui.get(() -> session().entries().stream().map(Entry::number).toList()));
        show("front: Net heat flux");
        window.screenshot("solve-on-edit");
    }

    private static Run after(String old, String changed) {
        int before = awaitRuns().number();
        retype(old, changed);
        Ui.waitUntil("a run has begun", () -> session().entries().getFirst().number() > before);
        return awaitRuns();
    }

    private static double peak(Run run) {
        Result result = session().open(run).result().orElseThrow();
        return Arrays.stream(result.history("front", Measure.FLUX)
                        .orElseThrow()
                        .values()
                        .estimate())
                .max()
                .orElseThrow();
    }
}
