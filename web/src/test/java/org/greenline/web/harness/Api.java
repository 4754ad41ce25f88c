package org.greenline.web.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A client of the routes under {@code /api/v1}. Immutable, so threads can share one. */
public final class Api {

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final Map<String, String> TOKENS = new ConcurrentHashMap<>();

    private final Map<String, String> headers;

    private Api(Map<String, String> headers) {
        this.headers = headers;
    }

    public static Api anonymous() {
        return new Api(Map.of("Content-Type", "application/json"));
    }

    /** Signed in to a demo account: admin, chair, director, supervisor, dispatcher or liaison. */
    public static Api as(String account) {
        return withToken(TOKENS.computeIfAbsent(
                account,
                name -> anonymous()
                        .post("/tokens", Map.of("username", name, "password", Centre.PASSWORD))
                        .ok()
                        .required("token")
                        .asString()));
    }

    public static Api withToken(String token) {
        return anonymous().with("Authorization", "Bearer " + token);
    }

    /** Reads a path outside the API, such as {@code /health/ready}, with nobody signed in. */
    public static Reply fetch(String path) {
        return exchange(HttpRequest.newBuilder(Centre.at(path)));
    }

    public Api with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Api(more);
    }

    public Reply get(String route) {
        return send("GET", route, "");
    }

    /** As {@link #fetch}, with this client's token. */
    public Reply getOutside(String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(Centre.at(path));
        headers.forEach(request::header);
        return exchange(request);
    }

    public Reply post(String route, Object body) {
        return send("POST", route, body);
    }

    /** A string body goes as it is; any other is written as JSON. */
    public Reply send(String method, String route, Object body) {
        String text = body instanceof String given ? given : Reply.JSON.writeValueAsString(body);
        HttpRequest.Builder request = HttpRequest.newBuilder(Centre.at("/api/v1" + route))
                .method(method, text.isEmpty() ? BodyPublishers.noBody() : BodyPublishers.ofString(text));
        headers.forEach(request::header);
        return exchange(request);
    }

    public Reply upload(String route, byte[] file) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(Centre.at("/api/v1" + route)).POST(BodyPublishers.ofByteArray(file));
        headers.forEach(request::header);
        return exchange(request);
    }

    private static Reply exchange(HttpRequest.Builder request) {
        try {
            return new Reply(HTTP.send(request.timeout(Duration.ofMinutes(2)).build(), BodyHandlers.ofString()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
