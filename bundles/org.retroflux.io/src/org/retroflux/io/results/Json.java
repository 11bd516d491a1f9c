package org.retroflux.io.results;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.retroflux.core.result.Measure;

/** What the writers and readers of {@code summary.json} share. NaN is written as null. */
final class Json {
    private Json() {}

    /** Sorted by key, so that the same run gives the same bytes. */
    static JsonObject object(Map<String, String> members) {
        JsonObject json = new JsonObject();
        new TreeMap<>(members).forEach(json::addProperty);
        return json;
    }

    static <T> JsonArray array(List<T> items, Function<T, JsonElement> convert) {
        JsonArray json = new JsonArray();
        items.forEach(item -> json.add(convert.apply(item)));
        return json;
    }

    static <T> List<T> list(JsonObject json, String member, Function<JsonObject, T> convert) {
        return json.getAsJsonArray(member).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(convert)
                .toList();
    }

    static String text(JsonObject json, String member) {
        return json.get(member).getAsString();
    }

    static JsonElement number(double value) {
        return Double.isFinite(value) ? new JsonPrimitive(value) : JsonNull.INSTANCE;
    }

    static double number(JsonElement json) {
        return json.isJsonNull() ? Double.NaN : json.getAsDouble();
    }

    static JsonArray numbers(double[] values) {
        return array(Arrays.stream(values).boxed().toList(), Json::number);
    }

    static double[] numbers(JsonObject json, String member) {
        return json.getAsJsonArray(member).asList().stream()
                .mapToDouble(Json::number)
                .toArray();
    }

    static JsonObject measure(Measure measure) {
        return object(Map.of("id", measure.id(), "label", measure.label(), "unit", measure.unit()));
    }

    static Measure measure(JsonObject json) {
        return new Measure(text(json, "id"), text(json, "label"), text(json, "unit"));
    }
}
