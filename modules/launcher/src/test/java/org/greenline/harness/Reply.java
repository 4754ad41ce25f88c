package org.greenline.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The server's answer, and how long the whole of it took. The status is 0 when none came. */
public record Reply(String request, int status, ByteBuffer bytes, Map<String, List<String>> headers, long nanos) {

    public String body() {
        return new String(bytes.array(), UTF_8);
    }

    public boolean succeeded() {
        return status >= 200 && status < 300;
    }

    public Reply require() {
        if (!succeeded()) {
            throw new AssertionError(request + " answered " + status + ": " + body());
        }
        return this;
    }

    /** The JSON of an answer that must be a success. */
    public JsonNode ok() {
        return JsonMapper.shared().readTree(require().bytes.array());
    }
}
