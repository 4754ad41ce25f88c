package org.greenline.review.neris;

import java.io.IOException;
import java.io.OutputStream;
import tools.jackson.databind.json.JsonMapper;

/** Writes an array an item at a time. One that fails half way is left unclosed, so that no reader takes it for whole. */
final class JsonArrays {
    private JsonArrays() {}

    static void write(Iterable<?> items, JsonMapper json, OutputStream out) throws IOException {
        out.write('[');
        boolean first = true;
        for (Object item : items) {
            if (!first) {
                out.write(',');
            }
            out.write(json.writeValueAsBytes(item));
            first = false;
        }
        out.write(']');
    }
}
