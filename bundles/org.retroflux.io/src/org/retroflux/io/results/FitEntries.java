package org.retroflux.io.results;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Result;
import org.retroflux.core.result.ScanFit;
import org.retroflux.core.result.SensorFit;

/** What {@code summary.json} says of each sensor and scan, so that the fits can be put together again from their files. */
final class FitEntries {
    private static final String SCAN = "scan";

    private FitEntries() {}

    /** The scans of a result by the names of their files, which those of its datasets go before. */
    static Map<String, ScanFit> scanFiles(Result result) {
        FileNames names = new FileNames();
        ResultFolder.fileNames(result.datasets(), names);
        Map<String, ScanFit> files = new LinkedHashMap<>();
        result.scanFits().forEach(scan -> files.put(names.claim(scan.name(), "-" + ResultFolder.FIT), scan));
        return files;
    }

    static JsonArray of(Result result) {
        JsonArray entries = Json.array(result.singleFits(), FitEntries::entry);
        scanFiles(result).forEach((file, scan) -> {
            JsonObject points = Json.object(Map.of("file", file));
            points.addProperty("dimension", scan.places().dimension());
            points.addProperty("points", scan.points().size());
            JsonObject entry = entry(scan.pooled());
            entry.add(SCAN, points);
            entries.add(entry);
        });
        return entries;
    }

    private static JsonObject entry(SensorFit fit) {
        JsonObject json = Json.object(Map.of("name", fit.sensor()));
        json.addProperty("used", fit.used());
        json.add("noise", Json.number(fit.noise()));
        json.add("misfit", Json.number(fit.misfit()));
        json.addProperty("fits", fit.fits());
        json.add("measure", Json.measure(fit.measure()));
        return json;
    }

    /** The number of columns that these entries have in the table of the fit, besides the time. */
    static int columns(List<JsonObject> entries) {
        return entries.stream().mapToInt(entry -> entry.has(SCAN) ? 1 : 3).sum();
    }

    /**
     * The fits of the entries.
     *
     * @param table that of the fit, with the times first
     * @param files gives the table in a file of the folder
     */
    static List<SensorFit> read(List<JsonObject> entries, double[][] table, Function<String, double[][]> files) {
        List<SensorFit> fits = new ArrayList<>();
        for (int s = 0; s < entries.size(); s++) {
            JsonObject entry = entries.get(s);
            if (entry.has(SCAN)) {
                fits.addAll(points(entry, files.apply(Json.text(entry.getAsJsonObject(SCAN), "file")), table[0]));
            } else {
                fits.add(fit(entry, Json.text(entry, "name"), table[1 + 3 * s], table[2 + 3 * s], Points.NONE));
            }
        }
        return List.copyOf(fits);
    }

    private static List<SensorFit> points(JsonObject entry, double[][] table, double[] times) {
        int dimension = entry.getAsJsonObject(SCAN).get("dimension").getAsInt();
        int count = Math.min(entry.getAsJsonObject(SCAN).get("points").getAsInt(), table[0].length);
        int x = table.length - 3 - dimension;
        List<SensorFit> points = new ArrayList<>();
        for (int p = 0; p < count; p++) {
            double[] measured = new double[times.length];
            Arrays.fill(measured, Double.NaN);
            double[] fitted = measured.clone();
            for (int row = p; row < table[0].length; row += count) {
                int k = x == 0 ? 0 : Arrays.binarySearch(times, table[0][row]);
                measured[k] = table[x + dimension][row];
                fitted[k] = table[x + dimension + 1][row];
            }
            points.add(fit(
                    entry,
                    Json.text(entry, "name") + " " + (p + 1),
                    measured,
                    fitted,
                    ShapeTables.points(table, x, dimension, p, p + 1)));
        }
        return points;
    }

    /** Where the entry names no measure, it is a thermometer's. */
    private static SensorFit fit(JsonObject entry, String name, double[] measured, double[] fitted, Points place) {
        return new SensorFit(
                name,
                entry.get("used").getAsBoolean(),
                measured,
                fitted,
                Json.number(entry.get("noise")),
                entry.has(SCAN) ? SensorFit.misfitOf(measured, fitted) : Json.number(entry.get("misfit")),
                entry.get("fits").getAsBoolean(),
                entry.has("measure") ? Json.measure(entry.getAsJsonObject("measure")) : Measure.BODY_TEMPERATURE,
                entry.has(SCAN) ? Json.text(entry, "name") : "",
                place);
    }
}
