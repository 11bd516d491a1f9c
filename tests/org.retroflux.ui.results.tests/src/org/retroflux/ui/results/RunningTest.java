package org.retroflux.ui.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.Test;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.History;
import org.retroflux.ui.plot.PlotCanvas;
import org.retroflux.ui.results.history.Outcome;
import org.retroflux.ui.results.running.Request;
import org.retroflux.ui.testing.Ui;

/** Progress, cancelling and failures. */
class RunningTest extends WindowTestCase {
    @Test
    void showsTheIterateAndKeepsItWhenCancelled() {
        History unfinished = Made.flux(50, time -> 1e4 * time);
        Ui.run(() -> session().start(List.of(untilCancelled(unfinished), untilCancelled(unfinished)), List.of()));

        window.waitForText("Iterating (1 more to come)");
        window.waitForText("40 %");
        assertSame(
                unfinished.values(),
                Ui.get(window.field("Cancel", PlotCanvas.class)::plot)
                        .traces()
                        .getFirst()
                        .y());
        window.screenshot("running");
        window.click("Cancel");

        window.waitForText("this is an unfinished estimate");
        window.waitForText("It was cancelled before it had an estimate.");
        assertEquals(1, Ui.get(() -> session().selectedRuns()).size());
        assertFalse(window.text().contains("Iterating"));
    }

    @Test
    void cancellingStopsARealSolverInTheMiddleOfItsWork() {
        Request whole = Request.solve(example("jet-disc")).getFirst();
        AtomicReference<Double> furthest = new AtomicReference<>(0.0);
        // The solver is held at its first report of real progress, so that the click comes while it is at work.
        Function<Progress, Outcome> held = progress -> whole.work().apply(new Progress() {
            @Override
            public void report(String stage, double done) {
                if (done > 0 && furthest.get() == 0) {
                    progress.report("Holding", done);
                    awaitCancel(progress);
                }
                furthest.accumulateAndGet(stage.equals("Done") ? 0 : done, Math::max);
            }

            @Override
            public boolean isCancelled() {
                return progress.isCancelled();
            }
        });
        Ui.run(() -> session().start(List.of(new Request("Held", whole.caseFile(), held)), List.of()));
        window.waitForText("Holding");
        window.click("Cancel");
        window.waitForText("was cancelled");
        assertTrue(furthest.get() > 0 && furthest.get() < 0.5, "It got as far as " + furthest);
    }

    @Test
    void aFailureStandsWhereThePlotWouldBeUntilTheNextRun() throws IOException {
        CaseFile file = example("slab-flux");
        Files.delete(file.path().resolveSibling("measurements.csv"));
        Ui.run(() -> session().start(Request.solve(file), List.of()));

        window.waitForText("failed. ");
        assertTrue(window.text().contains("measurements.csv"), window.text());
        window.screenshot("failure");

        run("Next", Made.result(List.of(Made.flux(5, time -> time))));
        assertEquals(1, Ui.get(() -> session().entries()).size());
    }

    @Test
    void warningsStandAboveAPlotThatIsStillReadable() {
        Warning[] warnings = IntStream.range(0, 9)
                .mapToObj(i -> new Warning(
                        "sensor-misfit",
                        "The model does not fit <TC" + i
                                + "> & its residuals are far more than scatter. Check its depth and its contact."))
                .toArray(Warning[]::new);
        run("Doubtful", Made.result(List.of(Made.flux(50, time -> 1e4 * Math.sin(time))), warnings));

        window.waitForText("1 of 9. The model does not fit <TC0> & its");
        show("front: Net heat flux");
        Point size = Ui.get(canvas().area()::getSize);
        assertTrue(size.x > 400 && size.y > 170, "The plot has only " + size);
        window.screenshot("warnings");
    }

    private Request untilCancelled(History iterate) {
        return new Request("Endless", folder.resolve("case.rfx"), progress -> {
            progress.iterate(iterate);
            progress.report("Iterating", 0.4);
            awaitCancel(progress);
            return new Outcome.Solved(Made.result(
                    List.of(iterate),
                    new Warning("cancelled", "The run was cancelled, so this is an unfinished estimate.")));
        });
    }

    private static void awaitCancel(Progress progress) {
        while (!progress.isCancelled()) {
            LockSupport.parkNanos(10_000_000);
        }
    }
}
