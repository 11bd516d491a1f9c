package org.retroflux.ui.results.pages;

import java.util.ArrayList;
import java.util.List;
import org.retroflux.core.result.Positions;
import org.retroflux.core.result.Samples;
import org.retroflux.io.plot.Distributions;
import org.retroflux.io.plot.Series;
import org.retroflux.ui.plot.Plot;
import org.retroflux.ui.plot.PlotAxis;
import org.retroflux.ui.plot.Trace;

/** Pages whose plots are those of the report, in its units: samples, and positions along a line. */
final class ReportPlots {
    private ReportPlots() {}

    /** Histograms and traces, with a slider for the quantity. */
    static List<Page> of(Samples samples, String suffix) {
        Frames quantities = new Frames(
                "Quantity",
                samples.quantities().size(),
                0,
                quantity -> samples.quantities().get(quantity).name());
        return samples.quantities().isEmpty()
                ? List.of()
                : List.of(
                        new Page.Chart(
                                samples.subject() + ": Histograms of the samples" + suffix,
                                quantities,
                                quantity -> shown(Distributions.histogram(samples, quantity))),
                        new Page.Chart(
                                samples.subject() + ": Traces of the samples" + suffix,
                                quantities,
                                quantity -> shown(Distributions.traces(samples, quantity))));
    }

    /** None unless the positions are in one dimension. */
    static List<Page> of(Positions found, String suffix) {
        return Distributions.alongX(found)
                .<Page>map(plot -> new Page.Chart(plot.title() + suffix, () -> shown(plot)))
                .stream()
                .toList();
    }

    static Plot shown(org.retroflux.io.plot.Plot plot) {
        List<Trace> traces = new ArrayList<>();
        for (Series series : plot.series()) {
            traces.add(new Trace(
                    series.name(),
                    series.x(),
                    series.y(),
                    series.style() == Series.Style.POINTS ? Trace.Style.DOTS : Trace.Style.LINE,
                    traces.size()));
        }
        return new Plot(
                plot.title(),
                plot.note(),
                PlotAxis.headed(plot.x().label(), plot.x().logarithmic()),
                PlotAxis.headed(plot.y().label(), plot.y().logarithmic()),
                traces);
    }
}
