package org.greenline.web.allcall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.incidents.Shift.dispatcher;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.BrowserTest;
import org.greenline.web.harness.Reply;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Walks whatever routes and pages there are, so that a new one is tried without being listed here. */
class LiaisonPrivacyIT extends BrowserTest {
    private static final String SECRET = "Quillfeather";
    private static final Path WEBAPP = Path.of("src/main/webapp");

    private final JsonNode description = Api.fetch("/openapi?format=json").ok();
    private long incident;
    private long allCall;

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
    }

    /** The caller's name is in everything that the centre types, and the liaison's own units are in the thick of it. */
    private void workAFire() {
        Map<String, Object> call = Shift.incident("VEG", "12 " + SECRET + " Lane, Glen Ellen", "E7582");
        call.put("narrative", "Caller " + SECRET + " sees flames behind the barn");
        incident = dispatcher().post("/incidents", call).expect(201).get("id").asLong();
        dispatcher()
                .post("/incidents/" + incident + "/notes", Map.of("text", SECRET + " rang again"))
                .ok();
        allCall = dispatcher()
                .post(
                        AllCalls.send(incident, 7) + "/progress",
                        Map.of("units", List.of("E7564"), "stage", "ASSIGNED", "assignment", SECRET + "'s barn"))
                .ok()
                .get("id")
                .asLong();
    }

    @Test
    void noRouteTellsALiaisonOfTheCallerOrLetsThemChangeWhatIsNotTheirs() {
        workAFire();
        Api liaison = Api.as("liaison");
        Map<String, Reply> reads = walk(liaison, true);
        Map<String, Reply> writes = walk(liaison, false);

        assertThat(walk(dispatcher(), true).values())
                .as("the same walk by a dispatcher")
                .anyMatch(reply -> reply.body().contains(SECRET));
        assertThat(reads).isNotEmpty().allSatisfy((route, reply) -> {
            assertThat(reply.body()).as(route).doesNotContainIgnoringCase(SECRET);
            assertThat(reply.status()).as(route).isLessThan(500);
        });
        assertThat(writes).isNotEmpty().allSatisfy((route, reply) -> {
            assertThat(reply.body()).as(route).doesNotContainIgnoringCase(SECRET);
            assertThat(reply.status()).as(route).isIn(403, 422);
        });
        assertThat(liaison.post("/agency/availability", Map.of("unit", "E7582", "available", true))
                        .expect(409)
                        .toString())
                .doesNotContain(SECRET);
    }

    @Test
    void noPageAndNothingOnTheLiveFeedDoesEither() throws IOException {
        Page page = signIn("liaison");
        List<String> frames = new ArrayList<>();
        page.onWebSocket(socket -> socket.onFrameReceived(frame -> frames.add(frame.text())));
        page.reload();
        PlaywrightAssertions.assertThat(page.locator("#live")).hasText("Live");

        workAFire();
        PlaywrightAssertions.assertThat(page.locator("#requests [data-unit=E7564]"))
                .containsText("Assigned");

        assertThat(frames)
                .anyMatch(frame -> frame.contains("[" + incident + "]"))
                .noneMatch(frame -> frame.contains(SECRET));
        assertThat(page.content()).doesNotContain(SECRET);
        try (Stream<Path> files = Files.walk(WEBAPP)) {
            assertThat(files.map(file -> "/" + WEBAPP.relativize(file))
                            .filter(path -> path.endsWith(".xhtml") && !path.startsWith("/WEB-INF")))
                    .contains("/incidents/incident.xhtml")
                    .allSatisfy(path -> assertThat(page.request()
                                    .get(path + "?id=" + idFor(path) + "&incident=" + incident)
                                    .text())
                            .as(path)
                            .doesNotContain(SECRET));
        }
    }

    /** Leaves out signing in and out, which would spend the account's attempts and its token. */
    private Map<String, Reply> walk(Api client, boolean reading) {
        Map<String, Reply> replies = new TreeMap<>();
        description
                .get("paths")
                .forEachEntry((path, item) -> item.forEachEntry((verb, operation) -> {
                    if (Set.of("get", "post", "put", "patch", "delete").contains(verb)
                            && verb.equals("get") == reading
                            && !path.contains("/tokens")) {
                        String route = path.replace("/api/v1", "").replaceAll("\\{[^}]+}", String.valueOf(idFor(path)));
                        JsonNode body = operation.at("/requestBody/content/application~1json/schema");
                        replies.put(
                                verb + " " + path,
                                client.send(
                                        verb.toUpperCase(Locale.ROOT),
                                        route + "?incident=" + incident,
                                        body.isMissingNode() ? "" : sample(body)));
                    }
                }));
        return replies;
    }

    private long idFor(String path) {
        return path.contains("all-call") && !path.contains("{incident}") ? allCall : incident;
    }

    /** A well-formed body, so that the request gets as far as the role check. Every text is another agency's unit. */
    private Object sample(JsonNode schema) {
        if (schema.has("$ref")) {
            return sample(description.at(schema.get("$ref").asString().substring(1)));
        }
        Map<String, Object> fields = new HashMap<>();
        schema.path("required")
                .forEach(name -> fields.put(
                        name.asString(), sample(schema.get("properties").get(name.asString()))));
        return switch (schema.path("type").asString("object")) {
            case "string" -> schema.at("/enum/0").asString("E2");
            case "integer", "number" -> incident;
            case "boolean" -> true;
            default -> fields;
        };
    }
}
