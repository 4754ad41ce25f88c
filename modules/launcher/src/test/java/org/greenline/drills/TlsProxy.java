package org.greenline.drills;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.greenline.harness.Launch;

/** The installed nginx, running docker/proxy.conf with only its addresses and its certificate's place changed. */
final class TlsProxy implements AutoCloseable {

    private final int port = Launch.freePort();
    private final Process nginx;

    TlsProxy(Path parent, Launch first, Launch second) throws Exception {
        Path folder = Files.createDirectory(parent.resolve("proxy"));
        Process openssl = new ProcessBuilder(
                        "openssl",
                        "req",
                        "-x509",
                        "-newkey",
                        "rsa:2048",
                        "-nodes",
                        "-days",
                        "1",
                        "-subj",
                        "/CN=127.0.0.1",
                        "-keyout",
                        "key.pem",
                        "-out",
                        "certificate.pem")
                .directory(folder.toFile())
                .start();
        assertThat(Launch.statusOf(openssl)).isZero();
        String site = Files.readString(Path.of("../../docker/proxy.conf"))
                .replace("north:8080", "127.0.0.1:" + first.port())
                .replace("south:8080", "127.0.0.1:" + second.port())
                .replace("listen 8443", "listen 127.0.0.1:" + port)
                .replace("/etc/greenline/tls", folder.toString());
        String scratch = Stream.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
                .map("%1$s_temp_path %1$s;"::formatted)
                .collect(joining("\n"));
        Path config = Files.writeString(
                folder.resolve("nginx.conf"),
                "daemon off; master_process off; pid nginx.pid; events {} http {%s\n%s}".formatted(scratch, site));
        nginx = new ProcessBuilder(
                        Files.exists(Path.of("/usr/sbin/nginx")) ? "/usr/sbin/nginx" : "nginx",
                        "-p",
                        folder.toString(),
                        "-c",
                        config.toString(),
                        "-e",
                        "error.log")
                .redirectErrorStream(true)
                .start();
        await().until(() -> !nginx.isAlive() || Files.exists(folder.resolve("nginx.pid")));
        if (!nginx.isAlive()) {
            throw new AssertionError(new String(nginx.getInputStream().readAllBytes(), UTF_8));
        }
    }

    String address() {
        return "https://127.0.0.1:" + port;
    }

    @Override
    public void close() {
        nginx.destroyForcibly().onExit().orTimeout(1, TimeUnit.MINUTES).join();
    }
}
