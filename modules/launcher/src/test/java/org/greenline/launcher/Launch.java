package org.greenline.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One run of a copy of the built jar, in a folder outside the checkout, as an operator would start it. */
final class Launch implements AutoCloseable {

    private static final Duration PATIENCE = Duration.ofMinutes(5);
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Process process;
    private final Path output;
    private final int port;
    private String token = "none";

    Launch(Path folder, Map<String, String> settings, String... flags) throws IOException {
        Path jar = folder.resolve("greenline.jar");
        if (Files.notExists(jar)) {
            Files.createDirectories(folder);
            Files.copy(Path.of("target", "greenline.jar"), jar);
        }
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command =
                new ArrayList<>(List.of(java, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-jar", "greenline.jar"));
        command.addAll(List.of(flags));
        output = Files.createTempFile(folder, "terminal", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        Map<String, String> environment = builder.environment();
        // The JVM announces its *_OPTIONS variables on the terminal.
        environment.keySet().removeIf(name -> name.startsWith("GREENLINE_") || name.matches(".*JAVA.*_OPTIONS"));
        environment.put("GREENLINE_PORT", String.valueOf(freePort()));
        environment.putAll(settings);
        port = Integer.parseInt(environment.get("GREENLINE_PORT"));
        process = builder.start();
    }

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    /** Waits as a load balancer would: for the first 200 from the readiness route. */
    void awaitHealth() throws IOException {
        await().atMost(PATIENCE).until(() -> !process.isAlive() || health() == 200);
        assertThat(process.isAlive()).as("running, having said %s", lines()).isTrue();
    }

    /** What follows these words on the terminal, once they are there. */
    String awaitLine(String start) throws IOException {
        await().atMost(PATIENCE)
                .until(() -> !process.isAlive() || String.join("\n", lines()).contains(start));
        List<String> lines = lines();
        return lines.stream()
                .filter(line -> line.startsWith(start))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No \"" + start + "\" in " + lines))
                .substring(start.length());
    }

    /** The status of the readiness route, or 0 when nothing listens. */
    int health() throws InterruptedException {
        try {
            return HTTP.send(request("/health/ready").build(), BodyHandlers.discarding())
                    .statusCode();
        } catch (IOException e) {
            return 0;
        }
    }

    void signIn(String account, String password) throws IOException, InterruptedException {
        token = post("/tokens", Map.of("username", account, "password", password))
                .required("token")
                .asString();
    }

    JsonNode get(String route) throws IOException, InterruptedException {
        return succeed(request("/api/v1" + route));
    }

    JsonNode post(String route, Object body) throws IOException, InterruptedException {
        return succeed(request("/api/v1" + route)
                .header("Content-Type", "application/json")
                .POST(BodyPublishers.ofString(JsonMapper.shared().writeValueAsString(body))));
    }

    List<String> lines() throws IOException {
        return Files.readAllLines(output);
    }

    int port() {
        return port;
    }

    int exitStatus() throws InterruptedException {
        assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .as("the process ended")
                .isTrue();
        return process.exitValue();
    }

    /** SIGTERM. */
    void stop() throws InterruptedException {
        process.destroy();
        exitStatus();
    }

    /** SIGKILL. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    private JsonNode succeed(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> reply =
                HTTP.send(request.header("Authorization", "Bearer " + token).build(), BodyHandlers.ofString());
        assertThat(reply.statusCode())
                .as("%s: %s", reply.request(), reply.body())
                .isBetween(200, 299);
        return JsonMapper.shared().readTree(reply.body());
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .timeout(PATIENCE);
    }
}
