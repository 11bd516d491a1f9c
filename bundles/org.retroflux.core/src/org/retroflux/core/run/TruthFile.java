package org.retroflux.core.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.core.InputException;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Output;
import org.retroflux.core.record.Recording;
import org.retroflux.core.record.WantedColumn;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Positions;
import org.retroflux.model.RfxFactory;

/** Reads a table of true values with the reader of records, so that it may have any of their dialects and units. */
final class TruthFile {
    private static final String TIME = "time";
    private static final List<String> AXES = List.of("x", "y", "z");
    private static final List<String> UNNAMED = List.of("value", "estimate");

    private final Path file;
    private final ForwardModel model;
    private final Map<String, Output> meanings = new LinkedHashMap<>();
    private final Recording recording;
    private final int rows;

    TruthFile(ForwardModel model, Path file) {
        this.file = file;
        this.model = model;
        List<Output> outputs = model.outputs();
        for (Output output : outputs) {
            meanings.putIfAbsent(output.subject() + "-" + output.measure().id(), output);
            meanings.putIfAbsent(output.measure().id(), output);
        }
        Optional.ofNullable(meanings.get(String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "")))
                .or(() -> outputs.stream().filter(output -> output.block() >= 0).findFirst())
                .or(() -> outputs.stream().findFirst())
                .ifPresent(output -> UNNAMED.forEach(name -> meanings.putIfAbsent(name, output)));
        List<WantedColumn> wanted = new ArrayList<>(List.of(new WantedColumn(TIME, "s", false)));
        AXES.forEach(axis -> wanted.add(new WantedColumn(axis, "m", false)));
        meanings.forEach((name, output) ->
                wanted.add(new WantedColumn(name, output.measure().unit(), false)));
        recording = Extensions.reader().readRows(file, RfxFactory.eINSTANCE.createRecordFile(), wanted);
        rows = 1
                + (int) recording.channels().stream()
                        .flatMapToDouble(channel -> Arrays.stream(channel.times()))
                        .max()
                        .orElse(-1);
    }

    List<Truth> truths() {
        double[] times = column(TIME).orElse(new double[0]);
        Points points = points();
        if (DoubleStream.concat(Arrays.stream(times), Arrays.stream(points.coordinates()))
                .anyMatch(Double::isNaN)) {
            throw new InputException(
                    file.toString(), "a row lacks its time or a coordinate", "Complete it, or remove it.");
        }
        Map<Output, Truth> truths = new LinkedHashMap<>();
        meanings.forEach((name, output) -> column(name)
                .ifPresent(values -> truths.putIfAbsent(
                        output, new Truth(output.subject(), output.measure(), times, points, values))));
        if (!truths.isEmpty()) {
            return List.copyOf(truths.values());
        }
        if (points.size() > 0 && times.length == 0 && recording.columns().size() == points.dimension()) {
            Positions places = Positions.withoutCovariance(
                    model.blocks().getFirst().unknown().name(), points, List.of(), Optional.empty());
            return Truth.of(List.of(places));
        }
        throw new InputException(
                file.toString(),
                "no column holds a quantity that the case estimates; there are "
                        + String.join(", ", recording.columns()),
                "Name one of them " + String.join(" or ", meanings.keySet()) + ".");
    }

    private Points points() {
        double[] coordinates = new double[3 * rows];
        int dimension = 0;
        for (int axis = 0; axis < AXES.size(); axis++) {
            double[] values = column(AXES.get(axis)).orElse(new double[0]);
            dimension = values.length > 0 ? axis + 1 : dimension;
            for (int row = 0; row < values.length; row++) {
                coordinates[3 * row + axis] = values[row];
            }
        }

        return dimension == 0 ? Points.NONE : new Points(dimension, coordinates);
    }

    /** A value or NaN for every row. */
    private Optional<double[]> column(String name) {
        return recording.channels().stream()
                .filter(channel -> channel.column().name().equals(name))
                .findFirst()
                .map(channel -> {
                    double[] all =
                            DoubleStream.generate(() -> Double.NaN).limit(rows).toArray();
                    IntStream.range(0, channel.times().length)
                            .forEach(i -> all[(int) channel.times()[i]] = channel.values()[i]);
                    return all;
                });
    }
}
