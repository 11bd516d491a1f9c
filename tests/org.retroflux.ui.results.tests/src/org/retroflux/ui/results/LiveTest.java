package org.retroflux.ui.results;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.ui.plot.PlotCanvas;
import org.retroflux.ui.results.live.LiveView;
import org.retroflux.ui.testing.Ui;

/** The chart of a running test. */
class LiveTest extends WindowTestCase {
    @Test
    void theChartGrowsWithTheLoggersFile() throws IOException {
        CaseFile slab = example("slab-flux");
        List<String> rows = Files.readAllLines(slab.path().resolveSibling("measurements.csv"));
        Path logger = Files.write(slab.path().resolveSibling("logger.csv"), rows.subList(0, 302));
        edit(slab.path());
        Ui.command("org.retroflux.ui.results.watch");
        try {
            window.type("Logger file", "absent.csv");
            window.click("Start");
            window.waitForText("there is no such file");
            window.type("Logger file", "logger.csv");
            window.type("Lag (s)", "2");
            window.click("Start");
            awaitEstimateAt(28);
            Files.write(logger, rows.subList(302, 502), StandardOpenOption.APPEND);
            awaitEstimateAt(48);
            window.screenshot("live");
            window.click("Stop");
            window.waitForText("Stopped. The tables are in");
            awaitEstimateAt(50);
            assertEquals(
                    502,
                    Files.readAllLines(slab.path().resolveSibling("case-live/front-flux.csv"))
                            .size());
        } finally {
            Ui.run(() -> Ui.page().hideView(Ui.page().findView(LiveView.ID)));
        }
    }

    private void awaitEstimateAt(double time) {
        Ui.waitUntil(
                "the chart ends at " + time + " s",
                () -> window.all(PlotCanvas.class).stream()
                        .flatMap(canvas -> canvas.plot().traces().stream())
                        .anyMatch(trace -> trace.x()[trace.x().length - 1] == time
                                && trace.y().hasLimits()));
    }
}
