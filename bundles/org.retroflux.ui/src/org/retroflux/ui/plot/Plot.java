package org.retroflux.ui.plot;

import java.util.List;

/**
 * What a plot shows.
 *
 * @param title may be empty
 * @param note what the reader must know, such as the sign convention; may be empty
 */
public record Plot(String title, String note, PlotAxis x, PlotAxis y, List<Trace> traces) {}
