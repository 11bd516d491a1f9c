package org.retroflux.io.results;

import static org.retroflux.io.results.Json.array;
import static org.retroflux.io.results.Json.list;
import static org.retroflux.io.results.Json.measure;
import static org.retroflux.io.results.Json.numbers;
import static org.retroflux.io.results.Json.object;
import static org.retroflux.io.results.Json.text;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.BodyMesh;
import org.retroflux.core.result.Curve;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Field;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Outline;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Positions;
import org.retroflux.core.result.Profile;
import org.retroflux.core.result.Samples;
import org.retroflux.core.result.Scalar;
import org.retroflux.core.result.Table;

/** What {@code summary.json} says of a dataset, so that it can be put together again from its CSV file. */
final class DatasetEntry {
    static final String ROWS = "rows";
    static final String BODY = "body";

    private DatasetEntry() {}

    static JsonObject of(Dataset dataset, String file) {
        JsonObject json =
                object(Map.of("file", file, "kind", kind(dataset), "subject", dataset.subject(), "id", dataset.id()));
        json.add("measure", measure(dataset.measure()));
        switch (dataset) {
            case Curve curve -> json.add("argument", measure(curve.argument()));
            case Profile profile -> describe(profile.points(), json);
            case Positions found -> {
                describe(found.places(), json);
                json.add("covariances", numbers(found.covariances()));
                json.add("properties", array(found.properties(), property -> measure(property.measure())));
            }
            case Outline outline ->
                json.add("lines", array(outline.lines(), line -> {
                    JsonObject entry = new JsonObject();
                    entry.addProperty("points", line.points().size());
                    entry.addProperty("closed", line.closed());
                    return entry;
                }));
            case Samples samples -> {
                json.addProperty("chains", samples.chains());
                json.add("columns", headings(samples.quantities()));
            }
            case Table table -> {
                json.add("columns", headings(table.columns()));
                if (!table.rowNames().isEmpty()) {
                    json.add(ROWS, array(table.rowNames(), name -> object(Map.of("name", name))));
                }
            }
            default -> {}
        }
        FieldStore.body(dataset).ifPresent(body -> json.addProperty(BODY, FieldStore.bodyName(file)));
        return json;
    }

    private static String kind(Dataset dataset) {
        return switch (dataset) {
            case History history -> "history";
            case Curve curve -> "curve";
            case Scalar scalar -> "scalar";
            case Profile profile -> "profile";
            case Field field -> "field";
            case Positions found -> "positions";
            case Outline outline -> "outline";
            case Samples samples -> "samples";
            case Table table -> "table";
        };
    }

    private static void describe(Points points, JsonObject json) {
        json.addProperty("dimension", points.dimension());
        json.addProperty("points", points.size());
    }

    private static JsonArray headings(List<Table.Column> columns) {
        return array(columns, column -> object(Map.of("name", column.name(), "unit", column.unit())));
    }

    /** The dataset of an entry and the numbers of its file; empty if the kind is unknown. */
    static Optional<Dataset> read(JsonObject json, double[][] table, Optional<BodyMesh> body) {
        String subject = text(json, "subject");
        Measure measure = measure(json.getAsJsonObject("measure"));
        return Optional.ofNullable(
                switch (text(json, "kind")) {
                    case "history" -> new History(subject, measure, table[0], band(table));
                    case "curve" ->
                        new Curve(
                                subject,
                                text(json, "id"),
                                measure(json.getAsJsonObject("argument")),
                                table[0],
                                measure,
                                band(table));
                    case "profile" -> profile(json, table, measure);
                    case "scalar" -> new Scalar(subject, measure, band(table));
                    case "positions" ->
                        new Positions(
                                subject,
                                ShapeTables.points(
                                        table, 0, json.get("dimension").getAsInt(), 0, table[0].length),
                                numbers(json, "covariances"),
                                ShapeTables.properties(table, list(json, "properties", Json::measure)),
                                body);
                    case "outline" -> new Outline(subject, lines(json, table), body);
                    case "samples" -> new Samples(subject, json.get("chains").getAsInt(), columns(json, table));
                    case "table" ->
                        new Table(
                                subject,
                                measure.id(),
                                measure.label(),
                                json.has(ROWS) ? list(json, ROWS, row -> text(row, "name")) : List.of(),
                                columns(json, table));
                    default -> null;
                });
    }

    private static Band band(double[][] table) {
        int last = table.length - 1;
        return new Band(table[last - 2], table[last - 1], table[last]);
    }

    private static Profile profile(JsonObject json, double[][] table, Measure measure) {
        Band values = band(table);
        int dimension = json.get("dimension").getAsInt();
        int count = Math.min(json.get("points").getAsInt(), values.size());
        int x = table.length - 3 - dimension;
        double[] times = new double[x == 0 ? 0 : values.size() / count];
        Arrays.setAll(times, k -> table[0][k * count]);
        return new Profile(
                text(json, "subject"), measure, ShapeTables.points(table, x, dimension, 0, count), times, values);
    }

    private static List<Outline.Line> lines(JsonObject json, double[][] table) {
        List<Outline.Line> lines = new ArrayList<>();
        int from = 0;
        for (JsonObject line : list(json, "lines", entry -> entry)) {
            int to = Math.min(from + line.get("points").getAsInt(), table[0].length);
            lines.add(ShapeTables.line(table, from, to, line.get("closed").getAsBoolean()));
            from = to;
        }
        return List.copyOf(lines);
    }

    /** The named columns, which are the last of their file. */
    private static List<Table.Column> columns(JsonObject json, double[][] table) {
        List<JsonObject> heads = list(json, "columns", head -> head);
        int first = table.length - heads.size();
        return IntStream.range(0, heads.size())
                .mapToObj(
                        c -> new Table.Column(text(heads.get(c), "name"), text(heads.get(c), "unit"), table[first + c]))
                .toList();
    }
}
