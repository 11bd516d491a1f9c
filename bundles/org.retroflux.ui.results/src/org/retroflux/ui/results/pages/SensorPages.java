package org.retroflux.ui.results.pages;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Result;
import org.retroflux.core.result.SensorFit;
import org.retroflux.core.result.Simulation;
import org.retroflux.io.plot.FitPlots;
import org.retroflux.ui.plot.Plot;
import org.retroflux.ui.plot.PlotAxis;
import org.retroflux.ui.plot.Trace;
import org.retroflux.ui.results.history.OpenRun;
import org.retroflux.ui.results.history.Outcome;
import org.retroflux.ui.units.Unit;

/** What the sensors read, and how well the model follows them. */
final class SensorPages {
    private static final PlotAxis SENSOR = new PlotAxis("Sensor, in the order of the case", Unit.of(""), false);

    private SensorPages() {}

    /**
     * One sensor in one run. A steady problem has one reading of each, so its sensors stand side by side, in the colour
     * of their run.
     */
    private record Channel(String name, double[] x, int colour, boolean steady) {
        static Channel of(String sensor, int index, double[] times, int run, List<OpenRun> runs, int earlier) {
            String name =
                    runs.size() == 1 ? sensor : sensor + ", " + runs.get(run).label();
            return times.length == 1
                    ? new Channel(name, new double[] {index + 1}, run, true)
                    : new Channel(name, times, earlier, false);
        }

        Trace trace(double[] values, Trace.Style style) {
            return steady
                    ? new Trace(name, x, values, Trace.Style.MARKED, colour).unlisted()
                    : new Trace(name, x, values, style, colour);
        }

        Trace measured(double[] values) {
            return new Trace(name + " measured", x, values, steady ? Trace.Style.RING : Trace.Style.DOTS, colour)
                    .unlisted();
        }
    }

    /** A page for each unit that the simulated records have. */
    static List<Page> readings(List<OpenRun> runs) {
        Map<String, List<Trace>> byUnit = new LinkedHashMap<>();
        for (int r = 0; r < runs.size(); r++) {
            if (runs.get(r).outcome() instanceof Outcome.Simulated(Simulation simulation)) {
                for (List<Simulation.Column> columns :
                        FitPlots.byUnit(simulation).values()) {
                    List<Trace> traces =
                            byUnit.computeIfAbsent(columns.getFirst().unit(), unit -> new ArrayList<>());
                    for (int s = 0; s < columns.size(); s++) {
                        Channel channel =
                                Channel.of(columns.get(s).name(), s, simulation.times(), r, runs, traces.size());
                        traces.add(channel.trace(columns.get(s).values(), Trace.Style.LINE));
                    }
                }
            }
        }
        List<Page> pages = new ArrayList<>();
        byUnit.forEach((unit, traces) -> pages.add(page(
                "Simulated readings" + (pages.isEmpty() ? "" : " in " + unit),
                Notes.sign(runs.getLast()),
                FitPlots.reading(unit),
                unit,
                traces)));
        return pages;
    }

    /** Two pages for each thing that sensors on their own measure. */
    static List<Page> fits(List<OpenRun> runs) {
        List<Measure> measures = runs.stream()
                .flatMap(run -> run.result().stream())
                .flatMap(result -> result.singleFits().stream())
                .map(SensorFit::measure)
                .distinct()
                .toList();
        return measures.stream()
                .flatMap(measure -> fits(runs, measure, measures.size() > 1 ? ": " + measure.label() : "").stream())
                .toList();
    }

    private static List<Page> fits(List<OpenRun> runs, Measure measure, String suffix) {
        List<Trace> measured = new ArrayList<>();
        List<Trace> fitted = new ArrayList<>();
        List<Trace> residuals = new ArrayList<>();
        for (int r = 0; r < runs.size(); r++) {
            if (runs.get(r).outcome() instanceof Outcome.Solved(Result result)) {
                List<SensorFit> fits = FitPlots.byMeasure(result.singleFits()).getOrDefault(measure, List.of());
                for (int s = 0; s < fits.size(); s++) {
                    SensorFit fit = fits.get(s);
                    Channel channel =
                            Channel.of(FitPlots.name(fit.sensor(), fit), s, result.times(), r, runs, fitted.size());
                    measured.add(channel.measured(fit.measured()));
                    fitted.add(channel.trace(fit.fitted(), Trace.Style.LINE));
                    residuals.add(channel.trace(fit.residuals(), Trace.Style.DOTS));
                }
            }
        }
        String key = isSteady(fitted) ? "Rings: measured. Dots: fitted. " : "Dots: measured. Lines: fitted. ";
        String sign = Notes.sign(runs.getLast());
        measured.addAll(fitted);
        return List.of(
                page("Measured and fitted" + suffix, key + sign, measure.label(), measure.unit(), measured),
                page(
                        "Residuals" + suffix,
                        "Measured less fitted. " + sign,
                        "Residual",
                        measure.differenceUnit(),
                        residuals));
    }

    private static Page page(String title, String note, String label, String unit, List<Trace> traces) {
        PlotAxis x = isSteady(traces) ? SENSOR : EstimatePlots.TIME;
        return new Page.Chart(
                title,
                () -> new Plot(
                        title,
                        note,
                        x,
                        PlotAxis.of(
                                label,
                                unit,
                                traces.stream()
                                        .map(trace -> trace.y().estimate())
                                        .toList()),
                        traces));
    }

    private static boolean isSteady(List<Trace> traces) {
        return traces.stream().allMatch(trace -> trace.x().length == 1);
    }
}
