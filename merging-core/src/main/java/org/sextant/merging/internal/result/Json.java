package org.sextant.merging.internal.result;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.util.List;
import java.util.function.Function;

/** Steps that the writing and the reading of summaries share. */
final class Json {
    private Json() {}

    static String text(JsonElement json) {
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(json) + "\n";
    }

    static <T> JsonArray array(List<T> items, Function<T, ? extends JsonElement> toJson) {
        JsonArray array = new JsonArray();
        items.forEach(item -> array.add(toJson.apply(item)));
        return array;
    }

    static JsonElement get(JsonObject json, String key) {
        JsonElement value = json.get(key);
        if (value == null || value.isJsonNull()) {
            throw new JsonParseException("it has no '" + key + "'");
        }
        return value;
    }

    static <T> List<T> list(JsonObject json, String key, Function<JsonElement, T> fromJson) {
        return get(json, key).getAsJsonArray().asList().stream().map(fromJson).toList();
    }
}
