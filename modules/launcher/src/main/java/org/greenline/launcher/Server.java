package org.greenline.launcher;

import fish.payara.micro.boot.PayaraMicroLauncher;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Payara Micro with the WAR, in this process. */
final class Server {

    static final String WAR = "greenline-web.war";

    private static final int PATIENCE_MILLIS = 60_000;

    private final Settings settings;

    Server(Settings settings) {
        this.settings = settings;
    }

    /** Payara would take several seconds to find the port taken, and say so in a stack trace. */
    void checkPort() {
        try (ServerSocket trial = new ServerSocket()) {
            trial.bind(settings.listener());
        } catch (IOException e) {
            throw new CannotStart("Cannot listen on " + settings.listener().getHostString() + ":"
                    + settings.listener().getPort() + " (" + e.getMessage()
                    + "). Set GREENLINE_PORT to a free port, or GREENLINE_HOST to an address of this machine.");
        }
    }

    /** Returns when deployment has ended, well or badly. */
    void boot(Path scratch) throws Exception {
        Path war = scratch.resolve("greenline.war");
        try (InputStream packed = resource(WAR)) {
            Files.copy(packed, war);
        }
        Path commands = Files.writeString(scratch.resolve("pre-boot.txt"), preBootCommands());
        System.setProperty("greenline.data", settings.data().toString());
        System.setProperty("greenline.demo", String.valueOf(settings.demo()));
        System.setProperty("fish.payara.micro.tmpdir", scratch.toString());
        PayaraMicroLauncher.create(new String[] {
            "--nohazelcast",
            "--disablephonehome",
            "--prebootcommandfile",
            commands.toString(),
            "--rootdir",
            Files.createDirectory(scratch.resolve("server")).toString(),
            "--port",
            String.valueOf(settings.listener().getPort()),
            "--deploy",
            war.toString(),
            "--contextroot",
            "/"
        });
    }

    boolean ready() {
        try {
            var health = (HttpURLConnection)
                    settings.address().resolve("health/ready").toURL().openConnection(Proxy.NO_PROXY);
            health.setConnectTimeout(PATIENCE_MILLIS);
            health.setReadTimeout(PATIENCE_MILLIS);
            health.setInstanceFollowRedirects(false);
            try {
                return health.getResponseCode() == HttpURLConnection.HTTP_OK;
            } finally {
                health.disconnect();
            }
        } catch (IOException e) {
            return false;
        }
    }

    private String preBootCommands() throws IOException {
        try (InputStream commands = resource("pre-boot.txt")) {
            return new String(commands.readAllBytes(), StandardCharsets.UTF_8)
                    .replace("127.0.0.1", settings.listener().getAddress().getHostAddress());
        }
    }

    static InputStream resource(String name) {
        return Objects.requireNonNull(Server.class.getResourceAsStream(name), name + " is missing from the jar");
    }
}
