package org.retroflux.ui.results;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.retroflux.core.Fact;
import org.retroflux.core.Warning;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Diagnostic;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Result;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.ui.plot.Plot;
import org.retroflux.ui.plot.Span;
import org.retroflux.ui.plot.Trace;
import org.retroflux.ui.results.history.Run;
import org.retroflux.ui.results.running.Entry;
import org.retroflux.ui.results.running.Request;
import org.retroflux.ui.results.views.ResultView;
import org.retroflux.ui.results.views.RunsView;
import org.retroflux.ui.testing.Pane;
import org.retroflux.ui.testing.Ui;

/** Keeping, comparing and deleting runs. */
class HistoryTest extends WindowTestCase {
    @Test
    void runsComeBackFromDiskWithTheirCaseAndWarnings() {
        History flux = Made.flux(11, time -> 1e4 * time / 3);
        Result result = Made.result(List.of(flux), new Warning("drift", "The sensor drifts."));
        Run run = run("Düse = 1\\2", result);

        Ui.run(session()::reload);
        Ui.run(() -> Ui.page().hideView(Ui.page().findView(ResultView.ID)));
        Ui.run(() -> Ui.page().showView(ResultView.ID));

        assertEquals(List.of(run), Ui.get(session()::selectedRuns));
        Band read = show("front: Net heat flux").traces().getFirst().y();
        assertNotEquals(flux.values(), read, "It has to come from the disk");
        assertArrayEquals(flux.values().estimate(), read.estimate());
        assertArrayEquals(flux.values().upper(), read.upper());
        window.waitForText("The sensor drifts.");
        window.choose("Show", "Case as it was run");
        window.waitForText(result.provenance().caseText());
    }

    @Test
    void twoRunsAreOverlaidAndDifferenced() {
        run("Coarse", Made.result(List.of(Made.flux(3, time -> 1e4 * time))));
        run("Fine", Made.result(List.of(Made.flux(11, time -> 1.2e4 * time))));

        window.selectRows("Coarse", "Fine");
        Ui.waitUntil("both are drawn", () -> plot().legend().size() == 2);
        window.screenshot("overlay");
        window.click("Difference of two selected runs");
        Ui.waitUntil("the difference is drawn", () -> plot().title().contains("−"));

        Trace difference = plot().traces().getFirst();
        assertArrayEquals(
                Made.flux(11, time -> 2e3 * time).values().estimate(),
                difference.y().estimate(),
                1e-9);
        assertEquals("Net flux, positive into the body.", plot().note());
        window.screenshot("difference");
    }

    @Test
    void pickingAPointSolvesAgainWithItsWeight() {
        Run first = run(Request.solve(example("slab-flux").with("study.method", "tikhonov")));
        Diagnostic curve = session().open(first).result().orElseThrow().diagnostics().stream()
                .filter(diagnostic -> diagnostic.title().equals("L-curve"))
                .findFirst()
                .orElseThrow();
        Plot plot = show("L-curve");
        window.screenshot("l-curve");

        int point = curve.x().values().length / 5;
        Span across = Ui.get(canvas()::across);
        Span up = Ui.get(canvas()::up);
        assertTrue(plot.x().logarithmic() && plot.y().logarithmic());
        Pointer pointer = new Pointer(canvas().area());
        double x = (Math.log10(curve.x().values()[point]) - across.from()) / across.length();
        double y = (up.to() - Math.log10(curve.y().values()[point])) / up.length();
        pointer.click(x, y);
        Run second = awaitRuns();

        double weight = curve.choice().orElseThrow().values()[point];
        assertEquals(List.of(first, second), Ui.get(session()::selectedRuns));
        Fact used = session().open(second).outcome().chosen().stream()
                .filter(fact -> fact.name().equals("weight"))
                .findFirst()
                .orElseThrow();
        assertEquals(weight, ((Number) used.value()).doubleValue(), 1e-12 * weight);
        window.choose("Show", "Case as it was run, Run " + second.number());
        window.waitForText(Numbers.format(weight));
        assertEquals(2, show("front: Net heat flux").traces().size());
        window.screenshot("picked");
    }

    @Test
    void deletingAsksFirstAndRenamingLasts() {
        Run kept = run("Kept", Made.result(List.of(Made.flux(3, time -> time))));
        run("Doomed", Made.result(List.of(Made.flux(3, time -> time))));
        Ui.run(() -> Ui.page().showView(RunsView.ID));

        Ui.command(IWorkbenchCommandConstants.EDIT_DELETE);
        Pane.dialog("Delete Runs").click("Delete");
        Ui.waitUntil("it is gone", () -> session().selectedRuns().equals(List.of(kept)));
        Ui.command(IWorkbenchCommandConstants.FILE_RENAME);
        Pane.dialog("Rename Run").type("Name", "Best");
        Pane.dialog("Rename Run").click("OK");
        window.waitForText("Best");

        Ui.run(session()::reload);
        assertEquals(List.of(new Entry.Finished(kept.renamed("Best"))), Ui.get(session()::entries));
    }
}
