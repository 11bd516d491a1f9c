package org.retroflux.ui.results.pages;

import java.util.ArrayList;
import java.util.List;
import org.retroflux.core.result.Result;
import org.retroflux.core.result.SensorFit;
import org.retroflux.core.result.Simulation;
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

    static List<Page> readings(List<OpenRun> runs) {
        List<Trace> traces = new ArrayList<>();
        for (int r = 0; r < runs.size(); r++) {
            if (runs.get(r).outcome() instanceof Outcome.Simulated(Simulation simulation)) {
                List<Simulation.Column> columns = simulation.columns().stream()
                        .filter(column -> column.unit().equals("°C"))
                        .toList();
                for (int s = 0; s < columns.size(); s++) {
                    Channel channel = Channel.of(columns.get(s).name(), s, simulation.times(), r, runs, traces.size());
                    traces.add(channel.trace(columns.get(s).values(), Trace.Style.LINE));
                }
            }
        }
        return traces.isEmpty() ? List.of() : List.of(page("Simulated readings", "", "Temperature", "°C", traces));
    }

    static List<Page> fits(List<OpenRun> runs) {
        List<Trace> measured = new ArrayList<>();
        List<Trace> fitted = new ArrayList<>();
        List<Trace> residuals = new ArrayList<>();
        for (int r = 0; r < runs.size(); r++) {
            if (runs.get(r).outcome() instanceof Outcome.Solved(Result result)) {
                for (int s = 0; s < result.fits().size(); s++) {
                    SensorFit fit = result.fits().get(s);
                    String sensor = fit.sensor() + (fit.used() ? "" : " (check only)");
                    Channel channel = Channel.of(sensor, s, result.times(), r, runs, fitted.size());
                    measured.add(channel.measured(fit.measured()));
                    fitted.add(channel.trace(fit.fitted(), Trace.Style.LINE));
                    residuals.add(channel.trace(fit.residuals(), Trace.Style.DOTS));
                }
            }
        }
        if (fitted.isEmpty()) {
            return List.of();
        }
        String key = isSteady(fitted) ? "Rings: measured. Dots: fitted. " : "Dots: measured. Lines: fitted. ";
        measured.addAll(fitted);
        return List.of(
                page("Measured and fitted", key, "Temperature", "°C", measured),
                page("Residuals", "Measured less fitted. ", "Residual", "K", residuals));
    }

    private static Page page(String title, String note, String label, String unit, List<Trace> traces) {
        PlotAxis x = isSteady(traces) ? SENSOR : EstimatePlots.TIME;
        return new Page.Chart(title, () -> new Plot(title, note + Notes.SIGN, x, PlotAxis.of(label, unit, 1), traces));
    }

    private static boolean isSteady(List<Trace> traces) {
        return traces.stream().allMatch(trace -> trace.x().length == 1);
    }
}
