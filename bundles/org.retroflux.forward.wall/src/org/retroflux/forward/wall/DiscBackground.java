package org.retroflux.forward.wall;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.retroflux.fem.steady.MeasuredProfile;
import org.retroflux.forward.conduction.Objections;
import org.retroflux.model.Disc;
import org.retroflux.model.query.Bodies;

/**
 * The background of a uniform disc that is driven by its rim, in closed form. With points as complex numbers in units of the
 * radius, a unit released at y gives −(ln|x − y| + ln|1 − x ȳ|)/(2πk) at x. Designed currents need this accuracy, since
 * their signal is a small difference. It collocates at the middles of the panels.
 */
final class DiscBackground {
    /** The load on the rim is a Fourier series from so many values. */
    private static final int RIM_POINTS = 2048;

    private final double radius;
    private final double conductivity;

    private DiscBackground(double radius, double conductivity) {
        this.radius = radius;
        this.conductivity = conductivity;
    }

    /** Empty unless the section is such a disc. */
    static Optional<Background> of(Section section, List<Panel> panels) {
        if (!(section.problem().root().getGeometry() instanceof Disc disc)
                || disc.getLayers().size() > 1) {
            return Optional.empty();
        }
        double[] k = section.conductivity(section.mesh().regionNames().getFirst());
        boolean plain = k[0] == k[1]
                && !Objections.hasLevel(section.problem())
                && section.loadings().stream().allMatch(loading -> loading.power().length == 0);
        return plain
                ? Optional.of(new DiscBackground(disc.getLayers().getFirst().getThickness(), k[0]).on(section, panels))
                : Optional.empty();
    }

    private Background on(Section section, List<Panel> panels) {
        double[][] green = new double[panels.size()][panels.size()];
        IntStream.range(0, green.length).parallel().forEach(p -> {
            for (int q = 0; q <= p; q++) {
                Panel one = panels.get(p);
                Panel other = panels.get(q);
                green[p][q] = (echo(one, other.at(0.5), one::meanLogDistance)
                                + echo(other, one.at(0.5), other::meanLogDistance))
                        / 2;
                green[q][p] = green[p][q];
            }
        });
        return new Background(
                green,
                section.loadings().stream()
                        .map(loading -> load(loading, panels))
                        .toList(),
                true);
    }

    /** The state at x for a unit released about the middle of a panel, given the logarithm of their distance. */
    private double echo(Panel source, double[] x, ToDoubleFunction<double[]> logDistance) {
        double[] y = source.at(0.5);
        double squared = radius * radius;
        double image = Math.hypot(1 - (x[0] * y[0] + x[1] * y[1]) / squared, (x[1] * y[0] - x[0] * y[1]) / squared);
        return -(logDistance.applyAsDouble(x) + Math.log(image / radius)) / (2 * Math.PI * conductivity);
    }

    /** A sensor that is not close by sees a panel as its middle, as the rim's load does; the two are then reciprocal. */
    private double echo(Panel source, double[] sensor) {
        double distance = MeasuredProfile.distance(source.at(0.5), sensor);
        return echo(source, sensor, distance > source.length() ? any -> Math.log(distance) : source::meanLogDistance);
    }

    private Background.Load load(Loading loading, List<Panel> panels) {
        double[] cosines = IntStream.range(0, RIM_POINTS)
                .mapToDouble(i -> Math.cos(2 * Math.PI * i / RIM_POINTS))
                .toArray();
        IntToDoubleFunction sine = i -> cosines[(i + 3 * RIM_POINTS / 4) % RIM_POINTS];
        double[] flux = IntStream.range(0, RIM_POINTS)
                .mapToDouble(i -> loading.faces().stream()
                        .mapToDouble(face ->
                                face.flux().at(new double[] {radius * cosines[i], radius * sine.applyAsDouble(i), 0}))
                        .sum())
                .toArray();
        double[][] waves = new double[RIM_POINTS / 4][2];
        for (int n = 1; n < waves.length; n++) {
            for (int i = 0; i < RIM_POINTS; i++) {
                waves[n][0] += flux[i] * cosines[n * i % RIM_POINTS];
                waves[n][1] += flux[i] * sine.applyAsDouble(n * i);
            }
        }
        ToDoubleFunction<double[]> state = point -> {
            double sum = 0;
            double real = 1;
            double imaginary = 0;
            for (int n = 1; n < waves.length && Math.abs(real) + Math.abs(imaginary) > 1e-20; n++) {
                double next = (real * point[0] - imaginary * point[1]) / radius;
                imaginary = (real * point[1] + imaginary * point[0]) / radius;
                real = next;
                sum += (waves[n][0] * real + waves[n][1] * imaginary) / n;
            }
            return 2 * radius * sum / (RIM_POINTS * conductivity);
        };
        List<double[]> sensors = loading.problem().readings().sensors().stream()
                .map(Bodies::point)
                .toList();
        return new Background.Load(
                panels.stream()
                        .mapToDouble(panel -> state.applyAsDouble(panel.at(0.5)))
                        .toArray(),
                sensors.stream().mapToDouble(state).toArray(),
                sensors.stream()
                        .map(point -> panels.stream()
                                .mapToDouble(panel -> echo(panel, point))
                                .toArray())
                        .toArray(double[][]::new),
                2 * Math.PI * radius * Arrays.stream(flux).sum() / RIM_POINTS);
    }
}
