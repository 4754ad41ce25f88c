package org.greenline.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** One run of a copy of the built jar, in a folder outside the checkout, as an operator would start it. */
public final class Launch implements AutoCloseable {

    public static final String PASSWORD = "sample-password-1";

    /** For a run that ends before the optimising compiler would pay for itself. */
    private static final List<String> SHORT_LIVED = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private final Process process;
    private final Path output;
    private final int port;

    public Launch(Path folder, Map<String, String> settings, String... words) throws IOException {
        this(SHORT_LIVED, folder, settings, words);
    }

    public Launch(List<String> jvm, Path folder, Map<String, String> settings, String... words) throws IOException {
        List<String> command = new ArrayList<>(List.of(jdkTool("java")));
        command.addAll(jvm);
        command.addAll(List.of("-jar", jarIn(folder).getFileName().toString()));
        command.addAll(List.of(words));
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

    /** With the sample fleet, and {@link #PASSWORD} on the demo accounts. */
    public static Launch demo(Path folder, Map<String, String> settings) throws IOException {
        return demo(SHORT_LIVED, folder, settings);
    }

    public static Launch demo(List<String> jvm, Path folder, Map<String, String> settings) throws IOException {
        Map<String, String> all = new HashMap<>(settings);
        all.put("GREENLINE_DEMO_PASSWORD", PASSWORD);
        all.put("GREENLINE_PASSWORD_ROUNDS", "1024");
        return new Launch(jvm, folder, all, "--demo");
    }

    /** Runs a command such as {@code backup} to its end, and returns its one line. */
    public static String command(int status, Path folder, Map<String, String> settings, String... words)
            throws Exception {
        try (Launch launch = new Launch(folder, settings, words)) {
            assertThat(launch.exitStatus())
                    .as("status, having said %s", launch.lines())
                    .isEqualTo(status);
            assertThat(launch.lines()).hasSize(1);
            return launch.lines().get(0);
        }
    }

    public static Path jarIn(Path folder) throws IOException {
        Path jar = Files.createDirectories(folder).resolve("greenline.jar");
        return Files.exists(jar) ? jar : Files.copy(Path.of("target", "greenline.jar"), jar);
    }

    public static String jdkTool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    /** Waits for the process to end, and kills it if it does not. */
    public static int statusOf(Process process) throws InterruptedException {
        try {
            assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                    .as("the process ended")
                    .isTrue();
            return process.exitValue();
        } finally {
            process.destroyForcibly();
        }
    }

    public static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    /** Waits as a load balancer would: for the first 200 from the readiness route. */
    public void awaitHealth() throws IOException {
        await().atMost(PATIENCE).until(() -> !process.isAlive() || health() == 200);
        assertThat(process.isAlive()).as("running, having said %s", lines()).isTrue();
    }

    /** What follows these words on the terminal, once they are there. */
    public String awaitLine(String start) throws IOException {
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
    public int health() {
        return Client.of(port).fetch("/health/ready").status();
    }

    public Client as(String account) {
        return Client.of(port).signIn(account, PASSWORD);
    }

    public List<String> lines() throws IOException {
        return Files.readAllLines(output);
    }

    public int port() {
        return port;
    }

    public long pid() {
        return process.pid();
    }

    public int exitStatus() throws InterruptedException {
        return statusOf(process);
    }

    /** SIGTERM. */
    public void stop() throws InterruptedException {
        process.destroy();
        exitStatus();
    }

    /** SIGKILL. */
    public void kill() {
        process.destroyForcibly()
                .onExit()
                .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join();
    }

    @Override
    public void close() {
        kill();
    }
}
