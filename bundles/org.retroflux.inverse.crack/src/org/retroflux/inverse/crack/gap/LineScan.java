package org.retroflux.inverse.crack.gap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Profile;
import org.retroflux.fem.steady.Rim;
import org.retroflux.fem.steady.Segment;
import org.retroflux.model.Wave;

/** What the waves of all experiments show along the line of a crack. */
final class LineScan {
    /** So many places to a radian of the shortest wave are looked at. */
    private static final int DENSITY = 10;

    private static final int FEWEST_PLACES = 200;
    private static final int IMPEDANCE_PLACES = 41;

    /** Where the wave on a face is below this share of the incident one, its impedance is not given. */
    private static final double DARK = 0.3;

    private final Segment line;
    private final List<JumpSpectrum> spectra;
    private final double[] distances;
    private final double[] indicator;

    /** Takes any stretch of the line within the body, in the direction of the crack. */
    LineScan(List<Gap.Cauchy> data, List<Wave> waves, Segment line) {
        this.line = line;
        spectra = IntStream.range(0, data.size())
                .mapToObj(i -> new JumpSpectrum(data.get(i), line, waves.get(i)))
                .toList();
        Rim rim = data.getFirst().rim();
        double size = rim.diagonal().length();
        int count = (int) Math.max(
                DENSITY
                        * size
                        * waves.stream().mapToDouble(Wave::getWavenumber).max().orElseThrow(),
                FEWEST_PLACES);
        distances = IntStream.rangeClosed(-count, count)
                .mapToDouble(i -> size * i / count)
                .filter(distance -> rim.contains(x(distance), y(distance)))
                .toArray();
        indicator = Arrays.stream(distances)
                .map(distance -> Math.sqrt(spectra.stream()
                        .mapToDouble(each -> each.indicator(distance))
                        .sum()))
                .toArray();
    }

    private double x(double distance) {
        return line.x(2 * distance / line.length());
    }

    private double y(double distance) {
        return line.y(2 * distance / line.length());
    }

    double strength() {
        return Arrays.stream(indicator).max().orElse(0);
    }

    /** From the first to the last place where the jumps have half their greatest size. */
    Segment crack() {
        double half = strength() / 2;
        int[] above = IntStream.range(0, indicator.length)
                .filter(i -> indicator[i] >= half)
                .toArray();
        double start = distances[above[0]];
        double end = distances[above[above.length - 1]];
        return new Segment(x(start), y(start), x(end), y(end));
    }

    Profile jumps(String name) {
        return new Profile(
                name,
                new Measure("jump", "Size of the jumps across the line", "1"),
                points(distances),
                new double[0],
                Band.none(indicator));
    }

    /** λ = ±i ∂u/∂N / (k u) on the left face for a side of 1, by least squares over the experiments. */
    Complex impedance(double distance, int side, double dark) {
        Complex sum = Complex.ZERO;
        double light = 0;
        for (JumpSpectrum spectrum : spectra) {
            JumpSpectrum.Face face = spectrum.face(distance, side);
            sum = sum.add(face.value()
                    .conjugate()
                    .multiply(face.slope())
                    .multiplyPlusI()
                    .multiply(side / spectrum.wavenumber()));
            light += Math.pow(face.value().norm(), 2);
        }
        return light > dark * dark ? sum.divide(light) : Complex.NaN;
    }

    /** Both parts of the impedances of both faces. */
    List<Dataset> impedances(String name, Segment crack) {
        double start = line.along(crack.startX(), crack.startY());
        double[] along = IntStream.range(0, IMPEDANCE_PLACES)
                .mapToDouble(i -> start + crack.length() * i / (IMPEDANCE_PLACES - 1))
                .toArray();
        List<Dataset> profiles = new ArrayList<>();
        for (String face : List.of("left", "right")) {
            List<Complex> values = Arrays.stream(along)
                    .mapToObj(distance -> impedance(distance, face.equals("left") ? 1 : -1, DARK))
                    .toList();
            BiFunction<Measure, ToDoubleFunction<Complex>, Dataset> profile = (measure, part) -> new Profile(
                    name,
                    measure,
                    points(along),
                    new double[0],
                    Band.none(values.stream().mapToDouble(part).toArray()));
            profiles.add(profile.apply(
                    new Measure(face + "-impedance", "Impedance of the " + face + " face, real part", "1"),
                    Complex::getReal));
            profiles.add(profile.apply(
                    new Measure(face + "-imaginary", "Impedance of the " + face + " face, imaginary part", "1"),
                    Complex::getImaginary));
        }
        return profiles;
    }

    private Points points(double[] along) {
        return new Points(
                2,
                Arrays.stream(along)
                        .flatMap(distance -> DoubleStream.of(x(distance), y(distance), 0))
                        .toArray());
    }
}
