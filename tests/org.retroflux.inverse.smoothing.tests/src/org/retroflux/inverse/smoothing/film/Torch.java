package org.retroflux.inverse.smoothing.film;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A Gaussian spot that circles on the front of an insulated steel plate, with the back's temperature from Green's function. */
final class Torch {
    static final double SIDE = 0.064;
    static final double THICKNESS = 0.001;
    static final double STEP = 0.04;

    private static final double CAPACITY = 7900 * 500;
    private static final double DIFFUSIVITY = 15 / CAPACITY;
    private static final double RADIUS = 0.005;
    private static final int PARTS = 2;

    private Torch() {}

    private static double peak(double time) {
        return 5e4 * (1 + Math.tanh((time - 1) / 0.2)) / 2 * (1 + 0.3 * Math.sin(2 * time));
    }

    private static double centre(int axis, double time) {
        return SIDE * (0.5 + 0.2 * Math.sin(0.5 * time + axis * Math.PI / 2));
    }

    /** In W/m². */
    static double flux(double x, double y, double time) {
        return peak(time) * spread(x, centre(0, time), 0) * spread(y, centre(1, time), 0);
    }

    /** The spot and its images in the edges, some time after it acted. */
    private static double spread(double place, double centre, double age) {
        double variance = RADIUS * RADIUS + 2 * DIFFUSIVITY * age;
        double sum = 0;
        for (double image : new double[] {centre, -centre, 2 * SIDE - centre}) {
            sum += Math.exp(-Math.pow(place - image, 2) / (2 * variance));
        }
        return sum * RADIUS / Math.sqrt(variance);
    }

    private static double throughThickness(double age) {
        double sum = 1;
        for (int n = 1; n < 30; n++) {
            sum += (n % 2 == 0 ? 2 : -2) * Math.exp(-DIFFUSIVITY * age * Math.pow(n * Math.PI / THICKNESS, 2));
        }
        return sum / (CAPACITY * THICKNESS);
    }

    /** The rise in K on the back, by pixel and frame, for pixels at these places along both x and y. */
    static double[][] film(double[] places, int frames) {
        int width = places.length;
        double[][] film = new double[width * width][frames];
        IntStream.range(0, frames).parallel().forEach(k -> {
            double[] frame = new double[film.length];
            for (int part = 0; part < k * PARTS; part++) {
                double then = (part + 0.5) * STEP / PARTS;
                double age = k * STEP - then;
                double weight = peak(then) * throughThickness(age) * STEP / PARTS;
                double[][] along = new double[2][width];
                for (int axis = 0; axis < 2; axis++) {
                    double centre = centre(axis, then);
                    Arrays.setAll(along[axis], i -> spread(places[i], centre, age));
                }
                for (int row = 0; row < width; row++) {
                    for (int i = 0; i < width; i++) {
                        frame[row * width + i] += weight * along[1][row] * along[0][i];
                    }
                }
            }
            IntStream.range(0, film.length).forEach(pixel -> film[pixel][k] = frame[pixel]);
        });
        return film;
    }
}
