package org.greenline.web.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The server's answer. A failed expectation shows the request and the body. */
public record Reply(HttpResponse<String> response) {

    static final JsonMapper JSON = JsonMapper.shared();

    public int status() {
        return response.statusCode();
    }

    public String body() {
        return response.body();
    }

    public String header(String name) {
        return response.headers().firstValue(name).orElse("");
    }

    public JsonNode json() {
        return JSON.readTree(body());
    }

    /** The JSON of an answer that must have this status. */
    public JsonNode expect(int status) {
        assertThat(status()).as("%s answered %s", response.request(), body()).isEqualTo(status);
        return json();
    }

    /** The JSON of an answer that must be a success. */
    public JsonNode ok() {
        assertThat(status()).as("%s answered %s", response.request(), body()).isBetween(200, 299);
        return json();
    }
}
