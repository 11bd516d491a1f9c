package org.retroflux.ui.results;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.retroflux.ui.plot.PlotCanvas;
import org.retroflux.ui.testing.Ui;

/** Times the way from an edit of the slab to its new plot, for releng/benchmark. */
class SolveOnEditBenchmark extends WindowTestCase {
    private static final int EDITS = 21;

    @Test
    void redraws() {
        edit(example("slab-flux").path());
        Ui.command(SolveOnEditTest.COMMAND);
        awaitRuns();
        show("front: Net heat flux");
        double[] seconds = new double[EDITS];
        for (int i = 0; i < EDITS; i++) {
            double before = Ui.waitFor("an estimate is drawn", this::shown);
            long start = System.nanoTime();
            retype("\"" + (500 + i) + "\"", "\"" + (501 + i) + "\"");
            double after = Ui.waitFor("the new estimate is drawn", () -> shown().filter(flux -> flux != before));
            seconds[i] = (System.nanoTime() - start) / 1e9;
            assertEquals(before, after, 0.05 * before);
        }
        System.out.println("Each edit: " + Arrays.toString(seconds));
        Arrays.sort(seconds);
        System.out.println("Redrawn after " + seconds[EDITS / 2] + " s");
    }

    /** The greatest flux of the plot in view, unless that is an iterate, which has no band. */
    private Optional<Double> shown() {
        return window.all(PlotCanvas.class).stream()
                .flatMap(canvas -> Optional.ofNullable(canvas.plot()).stream())
                .flatMap(plot -> plot.traces().stream())
                .filter(trace -> trace.y().hasLimits())
                .findFirst()
                .map(trace -> Arrays.stream(trace.y().estimate()).max().orElseThrow());
    }
}
