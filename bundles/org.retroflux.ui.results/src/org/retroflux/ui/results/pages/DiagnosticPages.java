package org.retroflux.ui.results.pages;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.retroflux.core.result.Diagnostic;
import org.retroflux.core.result.Result;
import org.retroflux.ui.plot.Plot;
import org.retroflux.ui.plot.PlotAxis;
import org.retroflux.ui.plot.PlotPoint;
import org.retroflux.ui.plot.Trace;
import org.retroflux.ui.results.history.OpenRun;

/** A method's own curves, such as its convergence or an L-curve. */
final class DiagnosticPages {
    private DiagnosticPages() {}

    private record Drawn(OpenRun run, Diagnostic diagnostic, Trace trace) {}

    static List<Page> of(List<OpenRun> runs) {
        Map<List<String>, List<Drawn>> alike = new LinkedHashMap<>();
        for (int i = 0; i < runs.size(); i++) {
            OpenRun run = runs.get(i);
            for (Diagnostic diagnostic : run.result().map(Result::diagnostics).orElse(List.of())) {
                Trace trace = new Trace(
                        run.label(), diagnostic.x().values(), diagnostic.y().values(), Trace.Style.MARKED, i);
                List<String> key = List.of(
                        diagnostic.title(),
                        diagnostic.x().label(),
                        diagnostic.y().label());
                alike.computeIfAbsent(key, absent -> new ArrayList<>()).add(new Drawn(run, diagnostic, trace));
            }
        }
        return alike.values().stream()
                .<Page>map(curves -> new Page.Chart(
                        curves.getFirst().diagnostic.title(),
                        Frames.SINGLE,
                        frame -> plot(curves),
                        Optional.empty(),
                        point -> pick(curves, point)))
                .toList();
    }

    private static Plot plot(List<Drawn> curves) {
        List<Trace> traces = new ArrayList<>(curves.stream().map(Drawn::trace).toList());
        for (Drawn curve : curves) {
            int chosen = curve.diagnostic.chosen();
            if (chosen >= 0 && chosen < curve.trace.x().length) {
                double[] x = {curve.trace.x()[chosen]};
                double[] y = {curve.trace.y().estimate()[chosen]};
                int colour = curves.size() == 1 ? curve.trace.colour() + 1 : curve.trace.colour();
                traces.add(new Trace(curve.run.label() + " chose", x, y, Trace.Style.RING, colour).unlisted());
            }
        }
        Diagnostic first = curves.getFirst().diagnostic;
        String note = (traces.size() > curves.size() ? "Ring: the point taken. " : "")
                + first.choice()
                        .map(choice -> "Click a point to solve again with its " + choice.option() + ". ")
                        .orElse("");
        return new Plot(
                first.title(), note + Notes.sign(curves.getFirst().run), axis(first.x()), axis(first.y()), traces);
    }

    private static Optional<Page.Pick> pick(List<Drawn> curves, PlotPoint point) {
        return curves.stream()
                .filter(curve -> curve.trace == point.trace())
                .findFirst()
                .flatMap(curve -> curve.diagnostic
                        .choice()
                        .map(choice -> new Page.Pick(curve.run, choice.option(), choice.values()[point.index()])));
    }

    private static PlotAxis axis(Diagnostic.Axis axis) {
        return PlotAxis.headed(axis.label(), axis.logarithmic());
    }
}
