package org.greenline.web.access;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.ApiTest;
import org.greenline.web.harness.Centre;
import org.greenline.web.harness.Reply;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/**
 * Tries every route and every page as each role and as nobody, and holds the outcome to {@code who-may.txt}. Ids and
 * bodies name nothing that exists, so a role that is let in changes nothing.
 */
class WhoMayIT extends ApiTest {

    private static final String NOTHING = "999999999";
    private static final Path PAGES = Path.of("src/main/webapp");

    @Test
    void eachLetsInOnlyTheRolesThatAreListed() throws IOException {
        Map<String, Map.Entry<String, String>> accounts = new LinkedHashMap<>();
        accounts.put("admin", Map.entry("admin", Centre.PASSWORD));
        accounts.put("approver", Map.entry("chair", Centre.PASSWORD));
        // The demo's supervisor is a dispatcher too.
        accounts.put("supervisor", Map.entry(Staff.hired("supervisor").username(), Staff.PASSWORD));
        accounts.put("dispatcher", Map.entry("dispatcher", Centre.PASSWORD));
        accounts.put("liaison", Map.entry("liaison", Centre.PASSWORD));
        Map<String, List<String>> admitted = new TreeMap<>();

        tryRoutes("nobody", Api::anonymous, admitted);
        tryPages("nobody", new Console(), admitted);
        for (var account : accounts.entrySet()) {
            String username = account.getValue().getKey();
            String password = account.getValue().getValue();
            tryRoutes(
                    account.getKey(),
                    () -> Api.withToken(Api.anonymous()
                            .post("/tokens", Map.of("username", username, "password", password))
                            .ok()
                            .get("token")
                            .asString()),
                    admitted);
            tryPages(account.getKey(), Console.signedIn(username, password), admitted);
        }

        List<String> found = admitted.entrySet().stream()
                .map(it -> it.getKey() + ": " + String.join(" ", it.getValue()))
                .toList();
        Files.write(Path.of("target/who-may.txt"), found);
        assertThat(found).containsExactlyElementsOf(Files.readAllLines(Path.of("src/test/resources/who-may.txt")));
    }

    /** The least request to its route raises one. */
    @AfterEach
    void endTheMaydays() {
        Shift.endMaydays();
    }

    private static void tryRoutes(String role, Supplier<Api> signIn, Map<String, List<String>> admitted) {
        JsonNode api = Api.fetch("/openapi?format=json").ok();
        Api client = signIn.get();
        for (var path : api.get("paths").properties()) {
            String route = path.getKey().replace("/api/v1", "");
            for (var operation : path.getValue().properties()) {
                String method = operation.getKey().toUpperCase(Locale.ROOT);
                JsonNode schema = operation.getValue().at("/requestBody/content/application~1json/schema");
                Reply reply = (route.equals("/tokens/current") ? signIn.get() : client)
                        .send(
                                method,
                                route.replaceAll("\\{[^}]*}", NOTHING) + "?within=0,0,0,0",
                                body(route, schema, api));
                boolean wrongPassword = reply.body().contains("password is wrong");
                note(admitted, "route " + route + " " + method, role, reply, reply.status() == 401 && !wrongPassword);
            }
        }
    }

    private static void tryPages(String role, Console console, Map<String, List<String>> admitted) throws IOException {
        List<String> pages = new ArrayList<>(List.of("/", "/guidelines/print"));
        try (Stream<Path> files = Files.walk(PAGES)) {
            files.map(file -> "/" + PAGES.relativize(file).toString().replace('\\', '/'))
                    .filter(page -> page.endsWith(".xhtml") && !page.startsWith("/WEB-INF"))
                    .forEach(pages::add);
        }
        for (String page : pages) {
            Reply reply = console.get(page + "?id=%1$s&draft=%1$s&incident=%1$s".formatted(NOTHING));
            note(admitted, "page " + page, role, reply, reply.header("Location").startsWith("/sign-in.xhtml"));
        }
    }

    private static void note(
            Map<String, List<String>> admitted, String door, String role, Reply reply, boolean turnedAway) {
        List<String> roles = admitted.computeIfAbsent(door, first -> new ArrayList<>());
        if (reply.status() >= 500) {
            roles.add("FAILS-for-" + role);
        } else if (!turnedAway && reply.status() != 403) {
            roles.add(role);
        }
    }

    private static Object body(String route, JsonNode schema, JsonNode api) {
        if (schema.isMissingNode()) {
            return "";
        }
        // Its schema is shared with the route that takes the name from its path.
        return route.equals("/accounts") ? Map.of("username", "?", "displayName", "?") : least(schema, api);
    }

    /** The smallest value that fits the schema, so that a request gets as far as the role check. */
    private static Object least(JsonNode schema, JsonNode api) {
        if (schema.has("$ref")) {
            return least(api.at(schema.get("$ref").asString().substring(1)), api);
        } else if (schema.has("enum")) {
            return schema.at("/enum/0").asString();
        }
        // OpenAPI 3.1 may give the type in a list.
        JsonNode type = schema.path("type");
        return switch ((type.isArray() ? type.path(0) : type).asString()) {
            case "string" -> schema.path("format").asString().equals("date-time") ? "2000-01-01T00:00:00Z" : "?";
            case "integer", "number" -> Integer.valueOf(NOTHING);
            case "boolean" -> false;
            case "array" -> List.of();
            default ->
                schema.path("required")
                        .valueStream()
                        .map(JsonNode::asString)
                        .collect(toMap(
                                name -> name,
                                name -> least(schema.get("properties").get(name), api)));
        };
    }
}
