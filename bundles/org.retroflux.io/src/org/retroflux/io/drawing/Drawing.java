package org.retroflux.io.drawing;

import java.util.List;

/** Shapes in the order of painting, in pixels from the top left corner, on white. */
public record Drawing(double width, double height, List<Shape> shapes, Locator locator) {}
