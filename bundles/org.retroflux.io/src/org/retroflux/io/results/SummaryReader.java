package org.retroflux.io.results;

import static org.retroflux.io.results.Json.list;
import static org.retroflux.io.results.Json.measure;
import static org.retroflux.io.results.Json.numbers;
import static org.retroflux.io.results.Json.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.Fact;
import org.retroflux.core.InputException;
import org.retroflux.core.Warning;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.result.BodyMesh;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Diagnostic;
import org.retroflux.core.result.MethodInfo;
import org.retroflux.core.result.Provenance;
import org.retroflux.core.result.Result;
import org.retroflux.core.result.Simulation;
import org.retroflux.model.quantity.Numbers;

/** Reads a result folder by its {@code summary.json}; the inverse of {@link SummaryWriter}. */
final class SummaryReader {
    private static final long MAX_BYTES = 64 << 20;

    private final Path folder;
    private final JsonObject summary;
    private final Ledger ledger;

    private SummaryReader(Path folder, JsonObject summary) throws IOException {
        this.folder = folder;
        this.summary = summary;
        ledger = Ledger.of(folder);
    }

    /**
     * The folder's summary, if it has one that Retroflux wrote.
     *
     * @throws InputException if that was a newer Retroflux
     */
    static Optional<JsonObject> find(Path folder) throws IOException {
        Path file = folder.resolve(ResultFolder.SUMMARY);
        if (!Files.isRegularFile(file) || Files.size(file) > MAX_BYTES) {
            return Optional.empty();
        }
        JsonElement json;
        try {
            json = JsonParser.parseString(new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
        } catch (JsonParseException e) {
            return Optional.empty();
        }
        if (!(json instanceof JsonObject summary
                && new JsonPrimitive(SummaryWriter.PRODUCT).equals(summary.get("product"))
                && summary.get("format") instanceof JsonPrimitive format
                && format.isNumber())) {
            return Optional.empty();
        }
        if (format.getAsDouble() > ResultFolder.FORMAT) {
            throw new InputException(
                    file.toString(),
                    "the result is in format " + format + ", from a newer Retroflux; this one knows up to format "
                            + ResultFolder.FORMAT,
                    "Update Retroflux, or use another folder.");
        }
        return Optional.of(summary);
    }

    /** Reads a part of a folder, and reports any damage as bad input. */
    static <T> T read(Path folder, Function<SummaryReader, T> part) {
        try {
            FolderUpdate.settle(folder);
            JsonObject summary = find(folder)
                    .orElseThrow(() -> new InputException(
                            folder.toString(),
                            "there is no " + ResultFolder.SUMMARY + " that Retroflux wrote",
                            "Name a folder that solve or simulate has written."));
            return part.apply(new SummaryReader(folder, summary));
        } catch (IOException e) {
            throw damaged(folder, UserFiles.reason(e));
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) { // Gson reports a member that is missing or of another type in many ways
            throw damaged(folder, ResultFolder.SUMMARY + " is incomplete or does not match the tables");
        }
    }

    private static InputException damaged(Path folder, String why) {
        return new InputException(folder.toString(), "the result cannot be read: " + why, "Run the case again.");
    }

    boolean isSimulation() {
        return text(summary, "kind").equals(SummaryWriter.SIMULATION);
    }

    Result result() {
        requireKind(SummaryWriter.RESULT);
        List<JsonObject> sensors = list(summary, "sensors", sensor -> sensor);
        double[][] table = timed(ResultFolder.FIT, FitEntries.columns(sensors));
        JsonObject method = summary.getAsJsonObject("methodInfo");
        return new Result(
                new MethodInfo(
                        text(summary, "method"),
                        text(method, "name"),
                        text(method, "description"),
                        text(method, "formula"),
                        text(method, "citation")),
                datasets(),
                table[0],
                FitEntries.read(sensors, table, this::table),
                list(summary, "parameters", SummaryReader::fact),
                list(summary, "diagnostics", SummaryReader::diagnostic),
                StopReason.valueOf(
                        text(summary, "stopReason").toUpperCase(Locale.ROOT).replace('-', '_')),
                warnings(),
                provenance());
    }

    Simulation simulation() {
        requireKind(SummaryWriter.SIMULATION);
        List<JsonObject> heads = list(summary, "columns", column -> column);
        double[][] table = timed(ResultFolder.MEASUREMENTS, heads.size());
        if (summary.get("startTime").getAsDouble() > 0) { // the first row only sets the clock
            Arrays.setAll(table, c -> Arrays.copyOfRange(table[c], 1, table[c].length));
        }
        return new Simulation(
                table[0],
                IntStream.range(0, heads.size())
                        .mapToObj(c -> new Simulation.Column(
                                text(heads.get(c), "name"), text(heads.get(c), "unit"), table[1 + c]))
                        .toList(),
                datasets(),
                list(summary, "parameters", SummaryReader::fact),
                warnings(),
                provenance());
    }

    private void requireKind(String kind) {
        if (!text(summary, "kind").equals(kind)) {
            throw new InputException(folder.toString(), "the folder holds no " + kind, "Name one that does.");
        }
    }

    private Path unchanged(String name) throws IOException {
        if (!FileNames.isPlain(name) || !ledger.owns(folder.resolve(name))) {
            throw damaged(folder, Numbers.excerpt(name) + " is missing, or was changed after it was written");
        }
        return folder.resolve(name);
    }

    private double[][] table(String name) {
        try {
            return Csv.read(unchanged(name), false);
        } catch (IOException e) {
            throw damaged(folder, UserFiles.reason(e));
        }
    }

    /** The times and then so many columns; a steady table gets the single time 0. */
    private double[][] timed(String name, int columns) {
        double[][] table = table(name);
        return table.length > columns
                ? table
                : Stream.concat(Stream.of(new double[1]), Arrays.stream(table)).toArray(double[][]::new);
    }

    private List<Dataset> datasets() {
        return Stream.concat(
                        list(summary, "datasets", this::dataset).stream(),
                        list(summary, "fields", this::field).stream())
                .toList();
    }

    private Dataset field(JsonObject json) {
        try {
            return FieldStore.read(
                    unchanged(text(json, "file")), text(json, "subject"), measure(json.getAsJsonObject("measure")));
        } catch (IOException e) {
            throw damaged(folder, UserFiles.reason(e));
        }
    }

    private Dataset dataset(JsonObject json) {
        try {
            Optional<BodyMesh> body = json.has(DatasetEntry.BODY)
                    ? Optional.of(FieldStore.readBody(unchanged(text(json, DatasetEntry.BODY))))
                    : Optional.empty();
            return DatasetEntry.read(json, Csv.read(unchanged(text(json, "file")), json.has(DatasetEntry.ROWS)), body)
                    .orElseThrow(() -> damaged(folder, "it has a kind of dataset that this Retroflux does not know"));
        } catch (IOException e) {
            throw damaged(folder, UserFiles.reason(e));
        }
    }

    private List<Warning> warnings() {
        return list(summary, "warnings", json -> new Warning(text(json, "code"), text(json, "message")));
    }

    private Provenance provenance() {
        return new Provenance(
                text(summary, "version"),
                text(summary, "case"),
                list(
                        summary,
                        "inputs",
                        json -> new Provenance.Input(
                                text(json, "file"), text(json, "sha256"), list(json, "account", SummaryReader::fact))));
    }

    private static Fact fact(JsonObject json) {
        JsonPrimitive written = json.getAsJsonPrimitive("value");
        Object value = written.getAsString();
        if (written.isNumber() && written.getAsString().matches("-?\\d+")) {
            long whole = written.getAsLong();
            value = whole == (int) whole ? (Object) (int) whole : (Object) whole;
        } else if (written.isNumber()) {
            value = written.getAsDouble();
        }
        return new Fact(text(json, "name"), value, text(json, "unit"));
    }

    private static Diagnostic diagnostic(JsonObject json) {
        return new Diagnostic(
                text(json, "title"),
                axis(json.getAsJsonObject("x")),
                axis(json.getAsJsonObject("y")),
                json.get("chosen").getAsInt(),
                Optional.ofNullable(json.getAsJsonObject("choice"))
                        .map(choice -> new Diagnostic.Choice(text(choice, "option"), numbers(choice, "values"))));
    }

    private static Diagnostic.Axis axis(JsonObject json) {
        return new Diagnostic.Axis(
                text(json, "label"), json.get("logarithmic").getAsBoolean(), numbers(json, "values"));
    }
}
