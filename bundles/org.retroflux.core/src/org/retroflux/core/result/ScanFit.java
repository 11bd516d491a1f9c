package org.retroflux.core.result;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How well the model follows a scan as a whole.
 *
 * @param points at least one, all of the same scan
 */
public record ScanFit(List<SensorFit> points) {

    /** The scans that these sensors are points of, in their order. */
    static List<ScanFit> among(List<SensorFit> fits) {
        return fits.stream()
                .filter(fit -> !fit.scan().isEmpty())
                .collect(Collectors.groupingBy(SensorFit::scan, LinkedHashMap::new, Collectors.toUnmodifiableList()))
                .values()
                .stream()
                .map(ScanFit::new)
                .toList();
    }

    public String name() {
        return points.getFirst().scan();
    }

    public Measure measure() {
        return points.getFirst().measure();
    }

    public Points places() {
        return new Points(
                points.getFirst().place().dimension(),
                points.stream()
                        .flatMapToDouble(point -> Arrays.stream(point.place().coordinates()))
                        .toArray());
    }

    /** The scan as if it were one sensor, with the readings of one point after the other. */
    public SensorFit pooled() {
        SensorFit first = points.getFirst();
        double[] measured = points.stream()
                .flatMapToDouble(point -> Arrays.stream(point.measured()))
                .toArray();
        double[] fitted = points.stream()
                .flatMapToDouble(point -> Arrays.stream(point.fitted()))
                .toArray();
        return new SensorFit(
                name(),
                first.used(),
                measured,
                fitted,
                first.noise(),
                SensorFit.misfitOf(measured, fitted),
                points.stream().allMatch(SensorFit::fits),
                measure(),
                name(),
                places());
    }

    /** The root mean square of the residuals at each time of the result; NaN where nothing was read. */
    public double[] misfits() {
        return IntStream.range(0, points.getFirst().measured().length)
                .mapToDouble(k -> SensorFit.misfitOf(
                        points.stream()
                                .mapToDouble(point -> point.measured()[k])
                                .toArray(),
                        points.stream().mapToDouble(point -> point.fitted()[k]).toArray()))
                .toArray();
    }

    /** The readings, at those of the result's times at which there are any. */
    public Profile measured(double[] times) {
        return profile(times, measure(), (point, k) -> point.measured()[k]);
    }

    /** The predictions, at the times of {@link #measured}. */
    public Profile fitted(double[] times) {
        return profile(times, measure(), (point, k) -> point.fitted()[k]);
    }

    /** Measured less fitted, at the times of {@link #measured}. */
    public Profile residuals(double[] times) {
        return profile(
                times,
                new Measure("residual", "Residual", measure().differenceUnit()),
                (point, k) -> point.measured()[k] - point.fitted()[k]);
    }

    private Profile profile(double[] times, Measure measure, ToDoubleBiFunction<SensorFit, Integer> value) {
        int[] read = IntStream.range(0, times.length)
                .filter(k -> points.stream().anyMatch(point -> !Double.isNaN(point.measured()[k])))
                .toArray();
        int[] kept = read.length == 0 ? new int[] {times.length - 1} : read;
        double[] values = new double[kept.length * points.size()];
        Arrays.setAll(values, i -> value.applyAsDouble(points.get(i % points.size()), kept[i / points.size()]));
        return new Profile(
                name(),
                measure,
                places(),
                times.length == 1
                        ? new double[0]
                        : Arrays.stream(kept).mapToDouble(k -> times[k]).toArray(),
                Band.none(values));
    }
}
