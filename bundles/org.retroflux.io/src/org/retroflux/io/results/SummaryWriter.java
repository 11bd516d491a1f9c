package org.retroflux.io.results;

import static org.retroflux.io.results.Json.array;
import static org.retroflux.io.results.Json.measure;
import static org.retroflux.io.results.Json.numbers;
import static org.retroflux.io.results.Json.object;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.retroflux.core.Fact;
import org.retroflux.core.Warning;
import org.retroflux.core.method.Option;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Diagnostic;
import org.retroflux.core.result.MethodInfo;
import org.retroflux.core.result.Provenance;
import org.retroflux.core.result.Result;
import org.retroflux.core.result.Simulation;

/** Puts {@code summary.json} together: all of a result that its CSV files do not hold. */
final class SummaryWriter {
    static final String PRODUCT = "Retroflux";
    static final String RESULT = "result";
    static final String SIMULATION = "simulation";

    private SummaryWriter() {}

    /** The summary of a result whose datasets go into the named files. */
    static JsonObject of(Result result, List<String> files) {
        JsonObject summary = head(RESULT, result.provenance());
        MethodInfo method = result.method();
        summary.addProperty("method", method.id());
        summary.add(
                "methodInfo",
                object(Map.of(
                        "name", method.name(),
                        "description", method.description(),
                        "formula", method.formula(),
                        "citation", method.citation())));
        summary.addProperty("stopReason", Option.word(result.stop()));
        summary.add("sensors", FitEntries.of(result));
        addShared(summary, result.chosen(), result.warnings(), result.provenance());
        summary.add("datasets", datasets(ResultTables.tabular(result.datasets()), files));
        summary.add("fields", fields(result.datasets()));
        summary.add("diagnostics", array(result.diagnostics(), SummaryWriter::diagnostic));
        return summary;
    }

    static JsonObject of(Simulation simulation, List<String> files) {
        JsonObject summary = head(SIMULATION, simulation.provenance());
        summary.addProperty("startTime", simulation.times()[0]);
        summary.add(
                "columns",
                array(simulation.columns(), column -> object(Map.of("name", column.name(), "unit", column.unit()))));
        addShared(summary, simulation.chosen(), simulation.warnings(), simulation.provenance());
        summary.add("datasets", datasets(ResultTables.tabular(simulation.datasets()), files));
        summary.add("fields", fields(simulation.datasets()));
        return summary;
    }

    /** The finished text, with the hash of each other file of the folder. */
    static String text(JsonObject summary, Map<String, String> hashes) {
        summary.add("files", object(hashes));
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .serializeNulls()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(summary) + "\n";
    }

    private static JsonObject head(String kind, Provenance provenance) {
        JsonObject summary = new JsonObject();
        summary.addProperty("product", PRODUCT);
        summary.addProperty("version", provenance.version());
        summary.addProperty("format", ResultFolder.FORMAT);
        summary.addProperty("kind", kind);
        return summary;
    }

    private static void addShared(JsonObject summary, List<Fact> chosen, List<Warning> warnings, Provenance source) {
        summary.add("parameters", array(chosen, SummaryWriter::fact));
        summary.add(
                "warnings",
                array(warnings, warning -> object(Map.of("code", warning.code(), "message", warning.message()))));
        summary.add(
                "units", object(Map.of("time", "s", "length", "m", "temperature", "°C", "noise", "K", "misfit", "K")));
        summary.addProperty("signConvention", "Flux is positive into the body.");
        summary.add("inputs", array(source.inputs(), input -> {
            JsonObject json = object(Map.of("file", input.file(), "sha256", input.sha256()));
            json.add("account", array(input.account(), SummaryWriter::fact));
            return json;
        }));
        summary.addProperty("case", source.caseText());
    }

    private static JsonObject fact(Fact fact) {
        JsonObject json = object(Map.of("name", fact.name()));
        json.add(
                "value",
                fact.value() instanceof Number number
                        ? new JsonPrimitive(number)
                        : new JsonPrimitive(fact.value().toString()));
        json.addProperty("unit", fact.unit());
        return json;
    }

    private static JsonArray datasets(List<Dataset> datasets, List<String> files) {
        return array(
                IntStream.range(0, datasets.size()).boxed().toList(),
                i -> DatasetEntry.of(datasets.get(i), files.get(i)));
    }

    private static JsonArray fields(List<Dataset> datasets) {
        return array(List.copyOf(FieldStore.byName(datasets).entrySet()), entry -> {
            JsonObject json = object(Map.of(
                    "file",
                    entry.getKey() + FieldStore.OWN,
                    "paraview",
                    entry.getKey() + FieldStore.PARAVIEW,
                    "subject",
                    entry.getValue().subject()));
            json.add("measure", measure(entry.getValue().measure()));
            return json;
        });
    }

    private static JsonObject diagnostic(Diagnostic diagnostic) {
        JsonObject json = object(Map.of("title", diagnostic.title()));
        json.addProperty("chosen", diagnostic.chosen());
        json.add("x", axis(diagnostic.x()));
        json.add("y", axis(diagnostic.y()));
        diagnostic.choice().ifPresent(choice -> {
            JsonObject option = object(Map.of("option", choice.option()));
            option.add("values", numbers(choice.values()));
            json.add("choice", option);
        });
        return json;
    }

    private static JsonObject axis(Diagnostic.Axis axis) {
        JsonObject json = object(Map.of("label", axis.label()));
        json.addProperty("logarithmic", axis.logarithmic());
        json.add("values", numbers(axis.values()));
        return json;
    }
}
