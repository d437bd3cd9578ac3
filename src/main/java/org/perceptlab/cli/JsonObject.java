package org.perceptlab.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.perceptlab.data.Json;

/** Builds a JSON object whose keys keep their order. */
final class JsonObject {
    private final Map<String, @Nullable Object> entries = new LinkedHashMap<>();

    JsonObject with(String key, @Nullable Object value) {
        entries.put(key, value instanceof JsonObject object ? object.entries : value);
        return this;
    }

    <T> JsonObject with(String key, List<T> items, Function<T, JsonObject> each) {
        return with(key, items.stream().map(item -> each.apply(item).entries).toList());
    }

    String text() {
        return Json.write(entries);
    }

    void printTo(PrintWriter out) {
        out.print(text());
        out.flush();
    }
}
