package org.retroflux.forward.conduction.plate;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.retroflux.core.problem.Readings;
import org.retroflux.core.result.Points;
import org.retroflux.model.Box;
import org.retroflux.model.Observable;
import org.retroflux.model.query.Bodies;

/**
 * The pixels of a camera, and the ripples over them. In both, x changes fastest.
 *
 * @param pixels their places
 */
record Picture(Points pixels, Cosines alongX, Cosines alongY) {
    /** With fewer pixels in a row, too much would lie between them that the ripples leave out. */
    private static final int LEAST_ROW = 12;

    /** The picture that the readings are, if they are one even grid of temperatures parallel to the plate. */
    static Optional<Picture> of(Readings readings, Box plate) {
        if (readings.scans().size() != 1
                || readings.scans().getFirst().count() != readings.sensors().size()) {
            return Optional.empty();
        }
        int width = readings.scans().getFirst().width();
        Points pixels = new Points(
                3,
                readings.sensors().stream()
                        .map(Bodies::point)
                        .flatMapToDouble(Arrays::stream)
                        .toArray());
        double[] x = Arrays.copyOf(pixels.along(0), width);
        double[] y = IntStream.range(0, pixels.size() / width)
                .mapToDouble(row -> pixels.get(row * width, 1))
                .toArray();
        boolean suits = Math.min(x.length, y.length) >= LEAST_ROW
                && readings.sensors().getFirst().getMeasures() == Observable.STATE
                && Arrays.stream(pixels.along(2)).distinct().count() == 1
                && Cosines.suit(x, plate.getWidth())
                && Cosines.suit(y, plate.getHeight());
        return suits
                ? Optional.of(new Picture(pixels, new Cosines(x, plate.getWidth()), new Cosines(y, plate.getHeight())))
                : Optional.empty();
    }

    int size() {
        return pixels.size();
    }

    /** The z of the pixels in m. */
    double depth() {
        return pixels.get(0, 2);
    }

    /** The places of the pixels, moved to another depth. */
    Points atDepth(double z) {
        double[] moved = pixels.coordinates().clone();
        IntStream.range(0, size()).forEach(pixel -> moved[3 * pixel + 2] = z);
        return new Points(3, moved);
    }

    double wavenumberX(int ripple) {
        return alongX.wavenumber(ripple % alongX.size());
    }

    double wavenumberY(int ripple) {
        return alongY.wavenumber(ripple / alongX.size());
    }

    double[][] toRipples(double[][] byPixel) {
        return Tracks.mapped(alongX.analysis(), alongY.analysis(), byPixel);
    }

    double[][] toPixels(double[][] byRipple) {
        return Tracks.mapped(alongX.synthesis(), alongY.synthesis(), byRipple);
    }

    /** The transpose of {@link #toRipples}. */
    double[][] toRipplesTransposed(double[][] byRipple) {
        return Tracks.mapped(Tracks.transposed(alongX.analysis()), Tracks.transposed(alongY.analysis()), byRipple);
    }

    /** The transpose of {@link #toPixels}. */
    double[][] toPixelsTransposed(double[][] byPixel) {
        return Tracks.mapped(Tracks.transposed(alongX.synthesis()), Tracks.transposed(alongY.synthesis()), byPixel);
    }

    /**
     * Sums ripples at some points, or at the pixels if there are none.
     *
     * @param power 1 for amplitudes, and 2 for their variances
     */
    double[][] sum(double[][] byRipple, Points points, int power) {
        UnaryOperator<double[]> raised =
                row -> Arrays.stream(row).map(value -> Math.pow(value, power)).toArray();
        if (points.size() == 0) {
            return Tracks.mapped(
                    Arrays.stream(alongX.synthesis()).map(raised).toArray(double[][]::new),
                    Arrays.stream(alongY.synthesis()).map(raised).toArray(double[][]::new),
                    byRipple);
        }
        return Tracks.each(points.size(), point -> {
            double[] x = raised.apply(alongX.at(points.get(point, 0)));
            double[] y = raised.apply(alongY.at(points.get(point, 1)));
            double[] weights = new double[size()];
            Arrays.setAll(weights, ripple -> x[ripple % x.length] * y[ripple / x.length]);
            return Tracks.blend(weights, byRipple, 0, 1);
        });
    }
}
