package org.retroflux.inverse.smoothing.fields;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.result.Table;

/** The unknowns that are single numbers, such as a fitted conductivity: how they correlate, and which stay open. */
final class Constants {
    /** A number is open if it keeps this share of the standard deviation that it had before any reading. */
    private static final double OPEN = 0.2;

    private final FieldFit fit;
    private final List<Part> parts;
    private final List<Part> open;
    private final double[][] errors;

    Constants(FieldFit fit) {
        this.fit = fit;
        parts = fit.variables().parts().stream().filter(Constants::isOne).toList();
        double[][] loose = parts.isEmpty() ? new double[0][] : fit.errorsIfLoose(part -> !isOne(part));
        double[][] prior = parts.isEmpty() ? loose : fit.prior();
        open = parts.stream()
                .filter(part -> covariance(loose, part, part) > OPEN * OPEN * prior[part.first()][part.first()])
                .toList();
        errors = open.isEmpty() ? fit.errors() : loose;
    }

    private static boolean isOne(Part part) {
        return part.block().shape() == ParameterBlock.Shape.FIELD && part.parameters() == 1;
    }

    private static double covariance(double[][] errors, Part one, Part other) {
        return Arrays.stream(errors)
                .mapToDouble(error -> error[one.first()] * error[other.first()])
                .sum();
    }

    /** The errors to make bands from. The prior of a history would lend an open number a certainty that it lacks. */
    double[][] errors() {
        return errors;
    }

    /** Their values, standard deviations and correlations, if there are several. */
    Optional<Table> table() {
        if (parts.size() < 2) {
            return Optional.empty();
        }
        double[] parameters = fit.solution().parameters();
        double[] slopes = fit.variables().slopes(parameters);
        List<Table.Column> columns = new ArrayList<>(List.of(
                column("estimate", part -> parameters[part.parameter()]),
                column("standard deviation", part -> slopes[part.parameter()] * deviation(part))));
        for (Part other : parts) {
            columns.add(column(
                    "correlation with " + (parts.indexOf(other) + 1),
                    part -> covariance(errors, part, other) / (deviation(part) * deviation(other))));
        }
        List<String> names = parts.stream()
                .map(part -> (parts.indexOf(part) + 1) + ": "
                        + part.block().unknown().label().replaceFirst("^the ", ""))
                .toList();
        return Optional.of(new Table(
                "fitted", "correlations", "Fitted numbers, in SI units, and their correlations", names, columns));
    }

    private double deviation(Part part) {
        return Math.sqrt(covariance(errors, part, part));
    }

    private Table.Column column(String name, ToDoubleFunction<Part> value) {
        return new Table.Column(name, "", parts.stream().mapToDouble(value).toArray());
    }

    /** Whether nothing else is unknown, so that the table says all there is to say of what is confounded. */
    boolean areAll() {
        return parts.size() == fit.variables().parts().size();
    }

    Optional<Warning> warning() {
        String labels =
                open.stream().map(part -> part.block().unknown().label()).collect(Collectors.joining(" and "));
        return open.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new Warning(
                                "not-identifiable",
                                "The readings cannot identify " + labels
                                        + ": other values fit as well, so the estimate rests on "
                                        + "the starting guess. State one of the unknowns, or add a measurement that fixes the scale, such as a known flux."));
    }
}
