package org.greenline.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.greenline.web.harness.Centre;
import org.greenline.web.harness.Reply;

/** A browser without scripts: it keeps cookies, sends forms and follows no redirect. */
final class Console {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final Pattern HIDDEN =
            Pattern.compile("<input type=\"hidden\" name=\"([^\"]+)\"[^>]* value=\"([^\"]*)\"");

    final Map<String, String> cookies = new HashMap<>();

    static Console signedIn(String username, String password) {
        Console console = new Console();
        assertThat(console.signIn(username, password).status()).isEqualTo(303);
        return console;
    }

    Reply signIn(String username, String password) {
        return submit("/sign-in.xhtml", Map.of("username", username, "password", password, "submit-sign-in", ""));
    }

    /** Opens the page and sends its hidden fields back with these. */
    Reply submit(String page, Map<String, String> typed, String... headers) {
        Map<String, String> fields = new HashMap<>();
        HIDDEN.matcher(get(page).body()).results().forEach(field -> fields.put(field.group(1), field.group(2)));
        fields.putAll(typed);
        return post(page, fields, headers);
    }

    Reply get(String path, String... headers) {
        return send(HttpRequest.newBuilder(Centre.at(path)), headers);
    }

    Reply post(String path, Map<String, String> fields, String... headers) {
        String body = fields.entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(joining("&"));
        return send(
                HttpRequest.newBuilder(Centre.at(path))
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(BodyPublishers.ofString(body)),
                headers);
    }

    boolean isSignedIn() {
        return get("/access/password.xhtml").status() == 200;
    }

    Reply send(HttpRequest.Builder request, String... headers) {
        if (headers.length > 0) {
            request.headers(headers);
        }
        cookies.forEach((name, value) -> request.header("Cookie", name + "=" + value));
        try {
            Reply reply =
                    new Reply(HTTP.send(request.timeout(Duration.ofMinutes(2)).build(), BodyHandlers.ofString()));
            for (String cookie : reply.response().headers().allValues("Set-Cookie")) {
                String[] parts = cookie.split("[=;]", 3);
                cookies.put(parts[0], parts[1]);
            }
            return reply;
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
