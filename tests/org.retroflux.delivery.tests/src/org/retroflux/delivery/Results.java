package org.retroflux.delivery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Checks of a result folder of the example {@code slab-flux}. */
final class Results {
    private Results() {}

    /** The method ran and explains the record, which rises by tens of kelvin. */
    static void assertSolved(Path folder, String method) throws IOException {
        JsonObject summary = JsonParser.parseString(Files.readString(folder.resolve("summary.json")))
                .getAsJsonObject();
        assertEquals(method, summary.get("method").getAsString());
        assertTrue(Files.readAllLines(folder.resolve("front-flux.csv")).size() > 100);

        List<String> fit = Files.readAllLines(folder.resolve("fit.csv"));
        int last = fit.getFirst().split(",").length - 1;
        assertTrue(fit.getFirst().split(",")[last].contains("residual"), fit.getFirst());
        double meanSquare = fit.stream()
                .skip(1)
                .mapToDouble(row -> Math.pow(Double.parseDouble(row.split(",")[last]), 2))
                .average()
                .orElseThrow();
        assertTrue(Math.sqrt(meanSquare) < 0.5, "The residual is " + Math.sqrt(meanSquare) + " K");
    }
}
