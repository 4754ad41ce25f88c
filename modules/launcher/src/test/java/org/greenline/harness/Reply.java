package org.greenline.harness;

import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The server's answer, and how long the whole of it took. The status is 0 when none came. */
public record Reply(String request, int status, String body, Map<String, List<String>> headers, long nanos) {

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
        return JsonMapper.shared().readTree(require().body);
    }
}
