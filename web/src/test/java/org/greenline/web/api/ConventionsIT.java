package org.greenline.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.ApiTest;
import org.greenline.web.harness.Centre;
import org.greenline.web.harness.Reply;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ConventionsIT extends ApiTest {
    private final String key = UUID.randomUUID().toString();

    @Test
    void everyRefusalIsAProblemDocument() {
        Api admin = Api.as("admin");
        assertProblem(Api.anonymous().get("/accounts"), 401);
        assertProblem(Api.withToken("gl_unknown").get("/accounts"), 401);
        assertProblem(Api.as("liaison").get("/accounts"), 403);
        assertProblem(admin.get("/missing"), 404);
        assertProblem(admin.post("/accounts/nobody/password-resets", ""), 404);
        assertProblem(admin.send("DELETE", "/accounts", ""), 405);
        assertProblem(admin.with("Accept", "image/png").get("/accounts"), 406);
        assertProblem(admin.post("/accounts/admin/password-resets", ""), 409);
        assertProblem(admin.with("Content-Type", "text/plain").post("/accounts", "{}"), 415);
        assertProblem(admin.with("Content-Type", "/;=").post("/accounts", "{}"), 400);
        assertProblem(admin.post("/accounts", "{\"roles\":"), 422);
        assertProblem(admin.post("/accounts", ""), 422);
    }

    @Test
    void aRefusalSaysWhatToSendInstead() {
        assertThat(Api.anonymous().get("/accounts").header("WWW-Authenticate")).startsWith("Bearer");
        assertThat(Api.as("admin").send("DELETE", "/accounts", "").header("Allow"))
                .contains("GET", "POST");
        assertThat(Api.anonymous()
                        .post("/tokens", Map.of("username", "admin"))
                        .expect(422)
                        .required("field")
                        .asString())
                .isEqualTo("password");
    }

    @Test
    void aBodyPastTheLimitIsRefusedWhetherOrNotItDeclaresItsLength() throws Exception {
        assertProblem(Api.anonymous().post("/tokens", " ".repeat(BodyLimit.BYTES + 1)), 413);
        assertProblem(Api.anonymous().post("/tokens", " ".repeat(BodyLimit.BYTES)), 422);
        HttpRequest chunked = HttpRequest.newBuilder(Centre.at("/api/v1/tokens"))
                .version(HttpClient.Version.HTTP_1_1)
                .timeout(Duration.ofMinutes(2))
                .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(new byte[8 * BodyLimit.BYTES])))
                .build();
        assertProblem(new Reply(HttpClient.newHttpClient().send(chunked, BodyHandlers.ofString())), 413);
    }

    @Test
    void twentyRepeatsAtOnceHaveOneEffectAndOneAnswer() {
        Api keyed = Api.as("admin").with("Idempotency-Key", key);
        List<Reply> replies = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> keyed.post("/accounts", account("Test")), task -> new Thread(task).start()))
                .limit(20)
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();

        assertThat(replies.stream().map(reply -> reply.expect(201)).distinct()).hasSize(1);
        assertThat(replies)
                .filteredOn(reply -> reply.header("Idempotent-Replayed").isEmpty())
                .hasSize(1);
        Api.as("admin").post("/accounts", account("Test")).expect(422);
    }

    @Test
    void aKeyBelongsToOneCallerAndOneRequestAndARefusalDoesNotSpendIt() {
        Api keyed = Api.as("admin").with("Idempotency-Key", key);
        keyed.post("/accounts", account("")).expect(422);
        keyed.post("/accounts", account("Test")).expect(201);

        assertThat(keyed.post("/accounts", account("Other")).expect(422).toString())
                .contains("different request");
        assertProblem(Api.as("liaison").with("Idempotency-Key", key).post("/accounts", account("Test")), 403);
        assertProblem(Api.as("admin").with("Idempotency-Key", "k".repeat(256)).post("/accounts", "{}"), 422);
    }

    @Test
    void aTokenIsNeverKeptToBeReplayed() {
        Api keyed = Api.as("liaison").with("Idempotency-Key", key);
        Map<String, String> asked = Map.of("username", "liaison", "password", Centre.PASSWORD);
        assertThat(keyed.post("/tokens", asked).ok())
                .isNotEqualTo(keyed.post("/tokens", asked).ok());
    }

    @Test
    void openApiDescribesBodiesProblemsAndTheBearerScheme() {
        JsonNode api = Api.fetch("/openapi?format=json").ok();
        assertThat(api.at("/components/securitySchemes/bearer/scheme").asString())
                .isEqualTo("bearer");
        assertThat(api.at("/components/schemas/TokenRequest/required").toString())
                .contains("username", "password")
                .doesNotContain("\"name\"");
        assertThat(api.findValuesAsString("$ref"))
                .isNotEmpty()
                .allSatisfy(ref -> assertThat(api.at(ref.substring(1)).has("properties"))
                        .as(ref)
                        .isTrue());
        assertThat(api.findValuesAsString("operationId")).doesNotHaveDuplicates();
        assertThat(api.get("paths").findValues("responses"))
                .allSatisfy(responses -> assertThat(responses.toString()).contains(Problem.MEDIA_TYPE));
    }

    private Map<String, Object> account(String name) {
        return Map.of("username", key, "displayName", name, "roles", List.of("liaison"));
    }

    private static void assertProblem(Reply reply, int status) {
        JsonNode problem = reply.expect(status);
        assertThat(reply.header("Content-Type")).startsWith(Problem.MEDIA_TYPE);
        assertThat(problem.required("status").asInt()).isEqualTo(status);
        assertThat(problem.required("detail").asString()).isNotBlank().doesNotContain("Exception");
    }
}
