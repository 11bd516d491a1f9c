package org.retroflux.io.plot;

import java.util.List;

/** A plot in two dimensions. The title is for a caption, and is not drawn in it. */
public record Plot(String title, Axis x, Axis y, List<Series> series) {}
