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

    static List<Page> readings(List<OpenRun> runs) {
        List<Trace> traces = new ArrayList<>();
        boolean steady = false;
        for (OpenRun run : runs) {
            if (run.outcome() instanceof Outcome.Simulated(Simulation simulation)) {
                steady = simulation.times().length == 1;
                List<Simulation.Column> columns = simulation.columns().stream()
                        .filter(column -> column.unit().equals("°C"))
                        .toList();
                for (int s = 0; s < columns.size(); s++) {
                    traces.add(new Trace(
                            name(columns.get(s).name(), run, runs),
                            places(simulation.times(), s),
                            columns.get(s).values(),
                            Trace.Style.LINE,
                            traces.size()));
                }
            }
        }
        return traces.isEmpty()
                ? List.of()
                : List.of(page("Simulated readings", "", steady, "Temperature", "°C", traces));
    }

    static List<Page> fits(List<OpenRun> runs) {
        List<Trace> measured = new ArrayList<>();
        List<Trace> fitted = new ArrayList<>();
        List<Trace> residuals = new ArrayList<>();
        boolean steady = false;
        for (OpenRun run : runs) {
            List<SensorFit> fits = run.result().map(Result::fits).orElse(List.of());
            for (int s = 0; s < fits.size(); s++) {
                SensorFit fit = fits.get(s);
                double[] times = run.result().orElseThrow().times();
                steady = times.length == 1;
                double[] x = places(times, s);
                String name = name(fit.sensor() + (fit.used() ? "" : " (check only)"), run, runs);
                int colour = fitted.size();
                measured.add(new Trace(
                                name + " measured",
                                x,
                                fit.measured(),
                                steady ? Trace.Style.RING : Trace.Style.DOTS,
                                colour)
                        .unlisted());
                fitted.add(new Trace(name, x, fit.fitted(), Trace.Style.LINE, colour));
                residuals.add(
                        new Trace(name, x, fit.residuals(), steady ? Trace.Style.MARKED : Trace.Style.DOTS, colour));
            }
        }
        if (fitted.isEmpty()) {
            return List.of();
        }
        measured.addAll(fitted);
        return List.of(
                page(
                        "Measured and fitted",
                        steady ? "Rings: measured. " : "Dots: measured. Lines: fitted. ",
                        steady,
                        "Temperature",
                        "°C",
                        measured),
                page("Residuals", "Measured less fitted. ", steady, "Residual", "K", residuals));
    }

    private static Page page(String title, String note, boolean steady, String label, String unit, List<Trace> traces) {
        return new Page.Chart(
                title,
                () -> new Plot(
                        title,
                        note + Notes.SIGN,
                        steady ? SENSOR : EstimatePlots.TIME,
                        PlotAxis.of(label, unit, 1),
                        traces));
    }

    /** A steady problem has one reading for each sensor, so the sensors stand side by side. */
    private static double[] places(double[] times, int sensor) {
        return times.length == 1 ? new double[] {sensor + 1} : times;
    }

    private static String name(String sensor, OpenRun run, List<OpenRun> runs) {
        return runs.size() == 1 ? sensor : sensor + ", " + run.label();
    }
}
