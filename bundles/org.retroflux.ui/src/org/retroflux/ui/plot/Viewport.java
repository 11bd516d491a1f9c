package org.retroflux.ui.plot;

/** Maps SI values to the pixels of a plot area. */
record Viewport(PlotAxis xAxis, PlotAxis yAxis, Span across, Span up, int width, int height) {
    /** Graphics libraries overflow not far beyond this many pixels. */
    private static final double FAR = 1e6;

    /** NaN for a value that the axis cannot show. */
    float x(double value) {
        return bounded((xAxis.position(value) - across.from()) / across.length() * width);
    }

    /** NaN for a value that the axis cannot show. */
    float y(double value) {
        return bounded((up.to() - yAxis.position(value)) / up.length() * height);
    }

    double xValue(double pixel) {
        return xAxis.value(across.at(pixel / width));
    }

    double yValue(double pixel) {
        return yAxis.value(up.at(1 - pixel / height));
    }

    /** The column of pixels at x. All that lies off one side counts as one column. */
    int column(float x) {
        return (int) Math.floor(Math.clamp(x, -1, width + 1));
    }

    private static float bounded(double pixel) {
        return Double.isFinite(pixel) ? (float) Math.clamp(pixel, -FAR, FAR) : Float.NaN;
    }
}
