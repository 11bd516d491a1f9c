package org.retroflux.studies.batch;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.retroflux.io.results.Content;
import org.retroflux.io.results.UserFiles;

/** The outcomes of a batch, a small file for each, so that any number of processes may write them. */
record Journal(Path folder) {
    private Path file(Task task) {
        return folder.resolve(task.name() + ".json");
    }

    void write(Task task, Outcome outcome) {
        JsonObject figures = new JsonObject();
        outcome.figures().forEach(figures::addProperty);
        JsonObject json = new JsonObject();
        json.addProperty("status", outcome.status().name());
        json.addProperty("fingerprint", outcome.fingerprint());
        json.addProperty("remark", outcome.remark());
        json.add("figures", figures);
        UserFiles.write(file(task), Content.of(json.toString()));
    }

    /** An entry that is absent or damaged counts as missing, which only costs the run again. */
    Outcome read(Task task) {
        try {
            JsonObject json =
                    JsonParser.parseString(Files.readString(file(task))).getAsJsonObject();
            if (!json.keySet().containsAll(List.of("status", "fingerprint", "remark", "figures"))) {
                return Outcome.MISSING;
            }
            Map<String, Double> figures = new LinkedHashMap<>();
            json.get("figures")
                    .getAsJsonObject()
                    .asMap()
                    .forEach((name, value) -> figures.put(name, value.getAsDouble()));
            return new Outcome(
                    Outcome.Status.valueOf(json.get("status").getAsString()),
                    json.get("fingerprint").getAsString(),
                    json.get("remark").getAsString(),
                    figures);
        } catch (IOException
                | JsonParseException
                | IllegalStateException
                | IllegalArgumentException
                | UnsupportedOperationException e) {
            return Outcome.MISSING;
        }
    }
}
