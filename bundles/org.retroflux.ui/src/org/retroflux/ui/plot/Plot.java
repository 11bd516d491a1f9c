package org.retroflux.ui.plot;

import java.util.List;
import java.util.Optional;

/**
 * What a plot shows.
 *
 * @param title may be empty
 * @param note what the reader must know, such as the sign convention; may be empty
 * @param map colours behind the traces
 */
public record Plot(String title, String note, PlotAxis x, PlotAxis y, List<Trace> traces, Optional<ColourMap> map) {
    /** A plot of traces alone. */
    public Plot(String title, String note, PlotAxis x, PlotAxis y, List<Trace> traces) {
        this(title, note, x, y, traces, Optional.empty());
    }

    /** The traces that the legend names; none where the title says it all. */
    public List<Trace> legend() {
        List<Trace> listed = traces.stream().filter(Trace::listed).toList();
        return listed.size() > 1 ? listed : List.of();
    }
}
