package org.greenline.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.json.JsonMapper;

/** A client of one server on loopback. It blocks, since the asynchronous one costs as much time as a quick route. */
public record Client(int port, Map<String, String> headers) {

    private static final int PATIENCE_MILLIS = 120_000;

    static {
        System.setProperty("sun.net.http.retryPost", "false");
        System.setProperty("http.maxConnections", "64");
    }

    public static Client of(int port) {
        return new Client(port, Map.of("Content-Type", "application/json", "Accept", "*/*"));
    }

    public Client signIn(String account, String password) {
        return with(
                "Authorization",
                "Bearer "
                        + post("/tokens", Map.of("username", account, "password", password))
                                .ok()
                                .get("token")
                                .asString());
    }

    /** The same sign-in, at another node. */
    public Client at(int otherPort) {
        return new Client(otherPort, headers);
    }

    public Client with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Client(port, more);
    }

    public Reply get(String route) {
        return fetch("/api/v1" + route);
    }

    /** A path outside the API. */
    public Reply fetch(String path) {
        return send("GET", path, null);
    }

    /** A string body goes as it is; any other is written as JSON. */
    public Reply post(String route, Object body) {
        return send("POST", "/api/v1" + route, body);
    }

    public Reply open(String type, String location, List<String> units) {
        return post("/incidents", Map.of("eventType", type, "location", Map.of("text", location), "units", units));
    }

    public Reply report(String unit, String status) {
        return post("/radio/statuses", Map.of("units", List.of(unit), "status", status));
    }

    public Reply close(long incident) {
        return post("/incidents/" + incident + "/close", "");
    }

    public void closeEverything() {
        get("/incidents")
                .ok()
                .forEach(incident -> close(incident.get("id").asLong()).require());
    }

    /** The figure on the line of {@code /metrics} that begins so. */
    public double metric(String name) {
        String line = with("Accept", "text/plain")
                .fetch("/metrics")
                .require()
                .body()
                .lines()
                .filter(it -> it.startsWith(name))
                .findFirst()
                .orElseThrow();
        return Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1));
    }

    public Reply send(String method, String path, Object body) {
        byte[] sent = body == null
                ? null
                : body instanceof String text
                        ? text.getBytes(UTF_8)
                        : JsonMapper.shared().writeValueAsBytes(body);
        long start = System.nanoTime();
        try {
            var http = (HttpURLConnection)
                    URI.create("http://127.0.0.1:" + port + path).toURL().openConnection(Proxy.NO_PROXY);
            http.setRequestMethod(method);
            http.setConnectTimeout(PATIENCE_MILLIS);
            http.setReadTimeout(PATIENCE_MILLIS);
            http.setInstanceFollowRedirects(false);
            headers.forEach(http::setRequestProperty);
            if (sent != null) {
                http.setDoOutput(true);
                http.getOutputStream().write(sent);
            }
            int status = http.getResponseCode();
            try (InputStream in = status < 400 ? http.getInputStream() : http.getErrorStream()) {
                byte[] answer = in == null ? new byte[0] : in.readAllBytes();
                long nanos = System.nanoTime() - start;
                return new Reply(method + " " + path, status, new String(answer, UTF_8), http.getHeaderFields(), nanos);
            }
        } catch (IOException e) {
            return new Reply(method + " " + path, 0, e.toString(), Map.of(), 0);
        }
    }
}
