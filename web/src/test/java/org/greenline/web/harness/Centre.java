package org.greenline.web.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.util.Objects;
import java.util.Optional;

/** The running Greenline that tests talk to. */
public final class Centre {

    /** The password of every demo account. */
    public static final String PASSWORD = System.getProperty("greenline.password", "sample-password-1");

    /** Where the server looks for its identity provider. One runs there only during the tests of it. */
    public static final URI PROVIDER = URI.create("http://localhost:" + freePort() + "/county");

    public static final String PROVIDER_SECRET = "sample-client-secret";

    private static URI address = alreadyRunning().orElse(null);

    private Centre() {}

    /** The full address of a path such as {@code /incidents/board.xhtml}. */
    public static URI at(String path) {
        return Objects.requireNonNull(address, "No server runs: extend ApiTest or BrowserTest")
                .resolve(path);
    }

    /** The server named by {@code -Dgreenline.url}, which saves starting one. */
    static Optional<URI> alreadyRunning() {
        return Optional.ofNullable(System.getProperty("greenline.url"))
                .map(url -> URI.create(url).resolve("/"));
    }

    static void startedAt(URI started) {
        address = started;
    }

    static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
