package org.retroflux.inverse.topological.picture;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.retroflux.core.result.BodyMesh;
import org.retroflux.core.result.Points;
import org.retroflux.numerics.optimise.ConjugateGradients;
import org.retroflux.numerics.optimise.Vectors;

/**
 * Evenly spaced pixels, row after row, with five-point finite volumes and an insulated rim.
 *
 * @param stepX the distance between neighbours in m, as is {@code stepY}
 */
record Raster(int width, int height, double stepX, double stepY) {

    private static final int MAX_ITERATIONS = 5000;

    int size() {
        return width * height;
    }

    /** The side of a square with the area of a pixel, in m. */
    double pixel() {
        return Math.sqrt(stepX * stepY);
    }

    double[] uniform(double value) {
        double[] values = new double[size()];
        Arrays.fill(values, value);
        return values;
    }

    /** −∇·(c∇u), where a side between two pixels has the smaller of their c. */
    double[] diffusion(double[] conductance, double[] picture) {
        double[] outflow = new double[picture.length];
        double overX = 1 / (stepX * stepX);
        double overY = 1 / (stepY * stepY);
        for (int first = 0; first < picture.length; first += width) {
            for (int i = first + 1; i < first + width; i++) {
                exchange(i, i - 1, overX, conductance, picture, outflow);
            }
        }
        for (int i = width; i < picture.length; i++) {
            exchange(i, i - width, overY, conductance, picture, outflow);
        }
        return outflow;
    }

    private static void exchange(
            int one, int other, double scale, double[] conductance, double[] picture, double[] outflow) {
        double flow = scale * Math.min(conductance[one], conductance[other]) * (picture[one] - picture[other]);
        outflow[one] += flow;
        outflow[other] -= flow;
    }

    /**
     * Solves u − ∇·(c∇u) = v. The matrix's condition depends on c in pixels and not on their number, so the cost of
     * conjugate gradients is linear in that.
     *
     * @param conductance c in m² at each pixel
     * @param tolerance the error to leave, as a share of what the smoothing takes away
     */
    double[] smooth(double[] conductance, double[] picture, double tolerance) {
        double[] removed = ConjugateGradients.solve(
                        values -> Vectors.plus(values, 1, diffusion(conductance, values)),
                        UnaryOperator.identity(),
                        diffusion(conductance, picture),
                        tolerance,
                        MAX_ITERATIONS)
                .solution();
        return Vectors.plus(picture, -1, removed);
    }

    /** The picture with each NaN replaced by the mean of its neighbours. Some pixel must have a value. */
    double[] filled(double[] picture) {
        double mean = Arrays.stream(picture).filter(Double::isFinite).average().orElseThrow();
        double[] start = Arrays.stream(picture)
                .map(value -> Double.isNaN(value) ? mean : value)
                .toArray();
        double[] conductance = uniform(stepX * stepY);
        UnaryOperator<double[]> inGaps = values -> {
            double[] outflow = diffusion(conductance, values);
            Arrays.setAll(outflow, i -> Double.isNaN(picture[i]) ? outflow[i] : 0);
            return outflow;
        };
        return Vectors.plus(
                start,
                -1,
                ConjugateGradients.solve(inGaps, UnaryOperator.identity(), inGaps.apply(start), 1e-8, MAX_ITERATIONS)
                        .solution());
    }

    /** The central difference along x; the picture is mirrored at its rim. */
    double slopeX(double[] picture, int i) {
        return (picture[i % width < width - 1 ? i + 1 : i] - picture[i % width > 0 ? i - 1 : i]) / (2 * stepX);
    }

    double slopeY(double[] picture, int i) {
        return (picture[i + width < picture.length ? i + width : i] - picture[i >= width ? i - width : i])
                / (2 * stepY);
    }

    /** Quadrilaterals between the centres of the pixels. */
    BodyMesh mesh(Points centres) {
        int[] cells = IntStream.range(0, size() - width)
                .filter(i -> i % width < width - 1)
                .flatMap(i -> IntStream.of(i, i + 1, i + 1 + width, i + width))
                .toArray();
        int[] rim = IntStream.concat(
                        IntStream.range(0, width - 1)
                                .flatMap(i -> IntStream.of(i, i + 1, size() - 1 - i, size() - 2 - i)),
                        IntStream.range(0, height - 1)
                                .map(row -> row * width)
                                .flatMap(i -> IntStream.of(i + width, i, i + width - 1, i + 2 * width - 1)))
                .toArray();
        return new BodyMesh(
                centres,
                false,
                List.of(new BodyMesh.Part("picture", BodyMesh.Cell.QUADRILATERAL, cells)),
                List.of(new BodyMesh.Part("", BodyMesh.Cell.LINE, rim)));
    }
}
