package org.retroflux.inverse.bayes.posterior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.forward.Output;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Samples;
import org.retroflux.core.result.Table;
import org.retroflux.inverse.bayes.Quantiles;
import org.retroflux.inverse.smoothing.fields.Bands;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.numerics.sampling.Sampler;

/** A model's outputs at draws from its posterior, and the results that they make. */
final class Draws {
    /** A draw costs a run, and so many put a limit of the band within about a tenth of a standard deviation. */
    private static final int MOST_DRAWS = 1000;

    private static final int MOST_VALUES = 20_000_000;

    /** So many values of each unknown are kept as samples, beside its mean. */
    private static final int SHOWN = 6;

    /** The limits of the central 99.7, 95 and 68 %, and the median. */
    private static final double[] PERCENTS = {0.15, 2.5, 16, 50, 84, 97.5, 99.85};

    private final List<Output> outputs;
    private final int chains;

    /** By draw, one chain after the other: each output, and then the readings. */
    private final double[][][] values;

    /** Runs the model again for some of a sampler's draws, evenly spaced. */
    Draws(Posterior posterior, Sampler sampler, Solution any) {
        outputs = any.model().outputs();
        chains = sampler.settings().chains();
        double[][][] coordinates = IntStream.range(0, posterior.dimension())
                .mapToObj(sampler::draws)
                .toArray(double[][][]::new);
        int all = coordinates[0][0].length;
        int size =
                Arrays.stream(valuesOf(any)).mapToInt(output -> output.length).sum();
        int kept = Math.clamp(Math.min(MOST_DRAWS, MOST_VALUES / size) / chains, 1, all);
        values = IntStream.range(0, chains * kept)
                .parallel()
                .mapToObj(i -> Arrays.stream(coordinates)
                        .mapToDouble(one -> one[i / kept][i % kept * all / kept])
                        .toArray())
                .map(z -> valuesOf(posterior.solve(z).orElseThrow()))
                .toArray(double[][][]::new);
    }

    private static double[][] valuesOf(Solution solution) {
        return Stream.concat(Arrays.stream(Bands.valuesOf(solution)), Stream.of(solution.readings()))
                .toArray(double[][]::new);
    }

    private double[] statistic(int output, ToDoubleFunction<double[]> ofDraws) {
        return IntStream.range(0, values[0][output].length)
                .mapToDouble(i -> ofDraws.applyAsDouble(series(output, i)))
                .toArray();
    }

    private double[] series(int output, int index) {
        return Arrays.stream(values).mapToDouble(draw -> draw[output][index]).toArray();
    }

    private double[] percentile(int output, double percent) {
        return statistic(
                output, draws -> Quantiles.of(Arrays.stream(draws).sorted().toArray(), percent / 100));
    }

    private static double mean(double[] draws) {
        return Arrays.stream(draws).average().orElseThrow();
    }

    private static double moment(double[] draws, int power) {
        double mean = mean(draws);
        return mean(
                Arrays.stream(draws).map(draw -> Math.pow(draw - mean, power)).toArray());
    }

    /** The mean prediction. */
    double[] readings() {
        return statistic(outputs.size(), Draws::mean);
    }

    /** The mean and the band of every output, and the quantiles and samples of the unknowns. */
    List<Dataset> datasets(double[] times) {
        List<Dataset> datasets = new ArrayList<>();
        Map<String, List<Table.Column>> samples = new LinkedHashMap<>();
        for (int o = 0; o < outputs.size(); o++) {
            Output output = outputs.get(o);
            datasets.add(output.dataset(
                    times, new Band(statistic(o, Draws::mean), percentile(o, 2.5), percentile(o, 97.5))));
            if (output.block() >= 0) {
                datasets.add(quantiles(o, times));
                samples.computeIfAbsent(output.subject(), subject -> new ArrayList<>())
                        .addAll(shown(o, times));
            }
        }
        samples.forEach((subject, columns) -> datasets.add(new Samples(subject, chains, columns)));
        return datasets;
    }

    private Table quantiles(int index, double[] times) {
        Output output = outputs.get(index);
        String unit = output.measure().unit();
        List<Table.Column> columns = new ArrayList<>(places(index, times));
        Arrays.stream(PERCENTS)
                .forEach(percent -> columns.add(
                        new Table.Column(Numbers.format(percent) + " %", unit, percentile(index, percent))));
        columns.add(new Table.Column(
                "standard deviation", unit, statistic(index, draws -> Math.sqrt(moment(draws, 2)))));
        columns.add(new Table.Column(
                "skewness", "", statistic(index, draws -> moment(draws, 3) / Math.pow(moment(draws, 2), 1.5))));
        return new Table(
                output.subject(),
                output.measure().id() + "-quantiles",
                output.measure().label() + ": quantiles",
                List.of(),
                columns);
    }

    /** Where or when each value of an output is. */
    private List<Table.Column> places(int index, double[] times) {
        Points points = outputs.get(index).points();
        if (points.size() == 0) {
            return values[0][index].length > 1 ? List.of(new Table.Column("time", "s", times)) : List.of();
        }
        return IntStream.range(0, points.dimension())
                .mapToObj(axis -> new Table.Column(
                        "xyz".substring(axis, axis + 1),
                        "m",
                        IntStream.range(0, values[0][index].length)
                                .mapToDouble(i -> points.get(i % points.size(), axis))
                                .toArray()))
                .toList();
    }

    private List<Table.Column> shown(int index, double[] times) {
        Measure measure = outputs.get(index).measure();
        int size = values[0][index].length;
        List<Table.Column> places = places(index, times);
        List<Table.Column> columns = new ArrayList<>(List.of(new Table.Column(
                (size > 1 ? "mean " : "") + measure.id(),
                measure.unit(),
                Arrays.stream(values).mapToDouble(draw -> mean(draw[index])).toArray())));
        IntStream.range(0, size > 1 ? SHOWN : 0)
                .map(k -> (2 * k + 1) * size / (2 * SHOWN))
                .distinct()
                .forEach(i -> columns.add(new Table.Column(
                        places.stream()
                                .map(place -> place.name() + " "
                                        + Numbers.format(Math.rint(place.values()[i] * 1e9) / 1e9, 4))
                                .collect(Collectors.joining(" ", measure.id() + " at ", "")),
                        measure.unit(),
                        series(index, i))));
        return columns;
    }
}
