package org.retroflux.inverse.bayes.chaos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.retroflux.core.forward.Output;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Table;
import org.retroflux.fem.Samples;
import org.retroflux.fem.steady.Face;
import org.retroflux.fem.steady.LinearBody;
import org.retroflux.inverse.bayes.Quantiles;
import org.retroflux.numerics.optimise.Matrices;

/** Turns the terms of an estimate into results: the mean of each output, and the central 95 % of its scatter. */
record Scatter(Galerkin equations, List<Cause> causes, List<Output> outputs) {
    private static final int DRAWS = 2047;

    List<Dataset> datasets(double[] parameters, double[][] states) {
        LinearBody body = equations.body();
        Face face = Galerkin.hiddenFace(body);
        double[][] draws = equations.chaos().cover(DRAWS);
        List<Dataset> datasets = new ArrayList<>();
        for (int o = 0; o < outputs.size(); o++) {
            Output output = outputs.get(o);
            Samples points =
                    Samples.at(body.mesh(), face.cells(), output.points().coordinates());
            double[][] coefficient = equations.each(
                    equations.split(parameters),
                    term -> points.values().times(equations.spread().times(term)));
            double[][] state = equations.each(states, points.values()::times);
            switch (body.readouts().get(o).role()) {
                case TRANSFER -> {
                    datasets.add(output.dataset(new double[1], band(draws, coefficient)));
                    if (!causes.isEmpty()) {
                        datasets.add(table(output, coefficient));
                    }
                }
                case STATE -> datasets.add(output.dataset(new double[1], band(draws, state)));
                case INFLOW -> {
                    double[][] gap = equations.each(
                            state,
                            term -> Arrays.stream(term).map(value -> -value).toArray());
                    Matrices.add(1, points.evaluate(face.ambient()::at), gap[0]);
                    double[][] inflow = equations.product(coefficient, gap);
                    Matrices.add(1, points.evaluate(face.flux()::at), inflow[0]);
                    datasets.add(output.dataset(new double[1], band(draws, inflow)));
                }
                default -> {
                    // it does not depend on the coefficient
                }
            }
        }
        return datasets;
    }

    private Band band(double[][] draws, double[][] terms) {
        if (causes.isEmpty()) {
            return Band.none(terms[0]);
        }
        double[][] byPoint = Matrices.transposed(Matrices.product(draws, terms, terms[0].length), terms[0].length);
        Arrays.stream(byPoint).forEach(Arrays::sort);
        DoubleFunction<double[]> limit = share -> Arrays.stream(byPoint)
                .mapToDouble(sorted -> Quantiles.of(sorted, share))
                .toArray();
        return new Band(terms[0], limit.apply(0.025), limit.apply(0.975));
    }

    /** The standard deviation, and the coefficient of each polynomial. */
    private Table table(Output output, double[][] terms) {
        String unit = output.measure().unit();
        List<Table.Column> columns = new ArrayList<>(List.of(
                new Table.Column("x", "m", output.points().along(0)),
                new Table.Column("y", "m", output.points().along(1)),
                new Table.Column("mean", unit, terms[0]),
                new Table.Column(
                        "standard deviation",
                        unit,
                        IntStream.range(0, terms[0].length)
                                .mapToDouble(p -> Math.sqrt(Arrays.stream(terms)
                                        .skip(1)
                                        .mapToDouble(term -> term[p] * term[p])
                                        .sum()))
                                .toArray())));
        for (int i = 1; i < terms.length; i++) {
            int[] degrees = equations.chaos().degrees(i);
            columns.add(new Table.Column(
                    IntStream.range(0, degrees.length)
                            .filter(v -> degrees[v] > 0)
                            .mapToObj(
                                    v -> "P" + degrees[v] + "(" + causes.get(v).name() + ")")
                            .collect(Collectors.joining(" ")),
                    unit,
                    terms[i]));
        }
        return new Table(
                output.subject(),
                output.measure().id() + "-terms",
                output.measure().label() + ": terms of its scatter",
                List.of(),
                columns);
    }
}
