package org.retroflux.inverse.smoothing.sources;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.History;
import org.retroflux.testing.Samples;
import org.retroflux.testing.StraightRiver;

/** Records of the shipped river from its closed form, and how an estimate of a rate compares with the truth. */
final class Spills {
    static final StraightRiver RIVER = new StraightRiver(60, 2, 0.4, 6, 0.15, 2e-5);
    static final double[] PLACE = {520, 17};

    /** x and y of the sensors. */
    static final List<double[]> SENSORS = DoubleStream.of(1200, 1800)
            .boxed()
            .flatMap(x -> DoubleStream.of(5, 20, 40, 55).mapToObj(y -> new double[] {x, y}))
            .toList();

    /**
     * @param error the relative L2 error
     * @param inside the share of the truth within the band
     * @param width the band's mean half-width over the RMS error
     */
    record Score(double error, double inside, double width) {
        /** Over the times up to {@code end}. */
        static Score of(History rate, DoubleUnaryOperator truth, double end) {
            double[] times =
                    Arrays.stream(rate.times()).filter(time -> time <= end).toArray();
            double[] exact = Samples.of(times, truth);
            Band band = rate.values();
            double miss = Samples.rmsDistance(Arrays.copyOf(band.estimate(), times.length), exact);
            return new Score(
                    miss / Samples.rmsDistance(exact, new double[exact.length]),
                    mean(times.length, k -> band.lower()[k] <= exact[k] && exact[k] <= band.upper()[k] ? 1 : 0),
                    mean(times.length, k -> band.upper()[k] - band.lower()[k]) / 2 / miss);
        }

        private static double mean(int count, IntToDoubleFunction item) {
            return IntStream.range(0, count).mapToDouble(item).average().orElseThrow();
        }
    }

    private Spills() {}

    static double bell(double time, double centre, double width) {
        return Math.exp(-Math.pow((time - centre) / width, 2));
    }

    /** The rate behind the shipped record, in kg/s. */
    static double shipped(double time) {
        return 0.05 * bell(time, 1500, 450) + 0.03 * bell(time, 3600, 700);
    }

    static String sensors(List<double[]> places) {
        return IntStream.range(0, places.size())
                .mapToObj(s ->
                        "<sensor name=\"C%d\" x=\"%s\" y=\"%s\"/>".formatted(s, places.get(s)[0], places.get(s)[1]))
                .collect(Collectors.joining("\n"));
    }

    static double[] plume(
            StraightRiver river, double[] source, DoubleUnaryOperator rate, List<double[]> places, double[] times) {
        return places.stream()
                .flatMapToDouble(place -> Arrays.stream(river.plume(source, rate, place, times)))
                .toArray();
    }

    static double[] noisy(double[] exact, double noise, long seed) {
        Random random = new Random(seed);
        return Samples.of(exact, value -> value + noise * random.nextGaussian());
    }

    static Estimate solve(String elements, double[] values) {
        return SourceRun.solve(StraightRiver.measured(StraightRiver.problem(elements), values), Progress.NONE);
    }

    static <T extends Dataset> T find(List<Dataset> datasets, Class<T> kind, String subject, String id) {
        return datasets.stream()
                .filter(each ->
                        each.subject().equals(subject) && each.measure().id().equals(id))
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst()
                .orElseThrow();
    }
}
