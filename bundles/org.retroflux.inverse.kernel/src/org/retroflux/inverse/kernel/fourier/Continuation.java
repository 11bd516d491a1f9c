package org.retroflux.inverse.kernel.fourier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.Fact;
import org.retroflux.core.SolverException;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.Output;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Points;
import org.retroflux.inverse.kernel.PlainBlock;
import org.retroflux.inverse.kernel.Targets;
import org.retroflux.model.Boundary;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.quantity.Numbers;

/** The filtered readings, carried to the front and to the other sensors, as a result. */
final class Continuation {
    /** A mirror makes a kink if the readings end on a slope; this share of their steepest one is worth a warning. */
    private static final double KINK = 0.1;

    private final InverseProblem problem;
    private final PlainBlock block;
    private final SensorGrid grid;
    private final Spectrum spectrum;
    private final Filter filter;
    private final double level;
    private final double[] times;
    private final Map<Double, double[]> temperatures = new HashMap<>();

    /** Takes a spectrum of the readings less a level in °C. */
    Continuation(InverseProblem problem, SensorGrid grid, Spectrum spectrum, Filter filter, double level) {
        this.problem = problem;
        this.grid = grid;
        this.spectrum = spectrum;
        this.filter = filter;
        this.level = level;
        block = PlainBlock.of(problem).orElseThrow();
        times = problem.readings().times();
    }

    Estimate estimate(Optional<Double> inside) {
        double[] flux = spectrum.flux(filter);
        if (!Arrays.stream(flux).allMatch(Double::isFinite)) {
            throw new SolverException(
                    "The filter lets the noise grow beyond all bounds. Take a lower cut-off, or leave it to the method.");
        }
        List<Dataset> datasets = new ArrayList<>();
        UnknownQuantity unknown = problem.model().blocks().getFirst().unknown();
        for (Output output : problem.model().outputs()) {
            Band values = Band.none(values(output, flux, (Boundary) unknown.element()));
            datasets.add(
                    output.dataset(times, output.block() < 0 ? values : values.within(unknown.min(), unknown.max())));
        }
        inside.ifPresent(depth -> datasets.add(inside(depth)));
        double[] fitted = problem.readings().sensors().stream()
                .map(block::place)
                .flatMapToDouble(place -> Arrays.stream(grid.history(temperature(place[place.length - 1]), place)))
                .toArray();
        List<Fact> chosen = Stream.of(
                        fact("cut-off", filter.cutOff(), "1/m"),
                        fact("iterations", filter.iterations(), ""),
                        fact("depth of the sensors used", grid.depth(), "m"))
                .toList();
        return new Estimate(
                datasets,
                fitted,
                Targets.of(problem.readings()).noise(),
                chosen,
                List.of(),
                StopReason.CONVERGED,
                warnings());
    }

    private static Fact fact(String name, double value, String unit) {
        return Double.isFinite(value) ? new Fact(name, value, unit) : new Fact(name, "no limit");
    }

    private double[] temperature(double depth) {
        return temperatures.computeIfAbsent(
                depth,
                at -> Arrays.stream(spectrum.temperature(filter, at))
                        .map(rise -> level + rise)
                        .toArray());
    }

    private double[] values(Output output, double[] flux, Boundary front) {
        if (output.measure().equals(Measure.TEMPERATURE)) {
            return at(output.points(), temperature(0));
        }
        double[] values = at(output.points(), flux);
        if (output.measure().equals(Measure.HTC)) {
            Law fluid = problem.problem()
                    .law(front, Literals.BOUNDARY__FLUID_TEMPERATURE)
                    .orElseThrow();
            double[] surface = at(output.points(), temperature(0));
            Arrays.setAll(values, i -> {
                double[] point = point(output.points(), i % output.width());
                return values[i] / (fluid.at(times[i / output.width()], 0, point[0], point[1], point[2]) - surface[i]);
            });
        }
        return values;
    }

    private Dataset inside(double depth) {
        Points front = problem.model().outputs().getFirst().points();
        double[] moved = front.coordinates().clone();
        Arrays.setAll(moved, i -> i % 3 == block.dimension() - 1 ? depth : moved[i]);
        return new Output("inside", Measure.BODY_TEMPERATURE, -1, new Points(front.dimension(), moved))
                .dataset(times, Band.none(at(front, temperature(depth))));
    }

    /** A field at some points for one time after the other; its mean if there are none. */
    private double[] at(Points points, double[] field) {
        if (points.size() == 0) {
            return grid.mean(field);
        }
        double[][] histories = IntStream.range(0, points.size())
                .mapToObj(p -> grid.history(field, point(points, p)))
                .toArray(double[][]::new);
        return IntStream.range(0, points.size() * times.length)
                .mapToDouble(i -> histories[i % points.size()][i / points.size()])
                .toArray();
    }

    private static double[] point(Points points, int index) {
        return Arrays.copyOfRange(points.coordinates(), 3 * index, 3 * index + 3);
    }

    private List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (!grid.reachesSides(block)) {
            warnings.add(
                    new Warning(
                            "sensors-short-of-sides",
                            "The sensors do not reach the sides of the body, so the method assumes that no heat flows sideways at the outermost ones. Do not trust the estimate near them or beyond."));
        }
        double[] mean = grid.mean(temperature(grid.depth()));
        int span = Math.max(mean.length / 10, 1);
        double[] changes = IntStream.range(span, mean.length)
                .mapToDouble(k -> Math.abs(mean[k] - mean[k - span]))
                .toArray();
        if (changes[changes.length - 1] > KINK * Arrays.stream(changes).max().orElseThrow()) {
            warnings.add(new Warning(
                    "record-ends-early",
                    "The readings still change at the end of the record, where the method mirrors them. The estimate is false over about the last "
                            + Numbers.format(
                                    Math.min(
                                            3 * Math.pow(grid.depth(), 2) / block.diffusivity(),
                                            times[times.length - 1] - times[0]),
                                    2)
                            + " s; record for longer."));
        }
        return warnings;
    }
}
