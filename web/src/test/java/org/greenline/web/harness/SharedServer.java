package org.greenline.web.harness;

import fish.payara.arquillian.container.payara.managed.PayaraMicroContainerConfiguration;
import fish.payara.arquillian.container.payara.managed.PayaraMicroDeployableContainer;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.arquillian.container.spi.client.container.DeployableContainer;
import org.jboss.arquillian.container.spi.client.container.DeploymentException;
import org.jboss.arquillian.container.spi.client.protocol.metadata.HTTPContext;
import org.jboss.arquillian.container.spi.client.protocol.metadata.ProtocolMetaData;
import org.jboss.arquillian.container.spi.client.protocol.metadata.Servlet;
import org.jboss.arquillian.core.spi.LoadableExtension;
import org.jboss.arquillian.protocol.servlet5.ServletMethodExecutor;
import org.jboss.shrinkwrap.api.Archive;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/**
 * Payara Micro, started for the first test class and kept for the rest. Arquillian would start one for each class. The
 * deployment is the built WAR with the test classes and Arquillian's runner added.
 */
public class SharedServer extends PayaraMicroDeployableContainer {

    private static final String LOG = "target/server.log";
    private static final int PATIENCE_MILLIS = 120_000;

    private URI address;
    private WebArchive deployed;

    @Override
    public void setup(PayaraMicroContainerConfiguration micro) {
        address = Centre.alreadyRunning().orElseGet(() -> URI.create("http://127.0.0.1:" + Centre.freePort() + "/"));
        Path scratch = scratch();
        micro.setClusterEnabled(false);
        micro.setRandomHttpPort(false);
        micro.setAutoBindHttp(false);
        micro.setOutputToConsole(false);
        micro.setStartupTimeoutInSeconds(300);
        micro.setCmdOptions(options(
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xms768m",
                "-XX:ReservedCodeCacheSize=192m",
                // The launcher's tests sign in at the real work factor.
                "-Dgreenline.password.rounds=1024",
                "-Djava.io.tmpdir=" + scratch,
                "-Dgreenline.data=" + scratch.resolve("data"),
                // Even when empty, so that a GREENLINE_DB_URL in the developer's shell is never written to.
                "-Dgreenline.db.url=" + database(),
                "-Dgreenline.db.user=postgres",
                "-Dgreenline.oidc.issuer=" + Centre.PROVIDER,
                "-Dgreenline.oidc.client=greenline",
                "-Dgreenline.oidc.secret=" + Centre.PROVIDER_SECRET,
                "-Dgreenline.oidc.roles=dispatcher=cad-floor;supervisor=cad-leads;admin=cad-admins",
                "-Dgreenline.demo=true",
                "-Dgreenline.demo.password=" + Centre.PASSWORD));
        micro.setExtraMicroOptions(options(
                "--nohazelcast",
                "--disablephonehome",
                "--prebootcommandfile",
                System.getProperty("greenline.preBoot"),
                "--port",
                String.valueOf(address.getPort()),
                "--contextroot",
                "/",
                "--logtofile",
                new File(LOG).getAbsolutePath()));
        super.setup(micro);
    }

    @Override
    public ProtocolMetaData deploy(Archive<?> tests) throws DeploymentException {
        if (deployed == null && Centre.alreadyRunning().isEmpty()) {
            deployed = ShrinkWrap.createFromZipFile(WebArchive.class, new File("target/greenline.war"))
                    .merge(tests);
            super.deploy(deployed);
        }
        if (!ready()) {
            throw new DeploymentException("Greenline is not ready at " + address + ". See web/" + LOG + ".0");
        }
        Centre.startedAt(address);
        // Payara reports the machine's name, but listens on loopback alone.
        return new ProtocolMetaData()
                .addContext(new HTTPContext(address.getHost(), address.getPort())
                        .add(new Servlet(ServletMethodExecutor.ARQUILLIAN_SERVLET_NAME, TestRunner.FOLDER)));
    }

    @Override
    public void undeploy(Archive<?> tests) {
        // The next class uses the same deployment. The superclass's shutdown hook ends the server with this JVM.
    }

    private boolean ready() {
        try {
            var health =
                    (HttpURLConnection) address.resolve("/health/ready").toURL().openConnection(Proxy.NO_PROXY);
            health.setConnectTimeout(PATIENCE_MILLIS);
            health.setReadTimeout(PATIENCE_MILLIS);
            return health.getResponseCode() == HttpURLConnection.HTTP_OK;
        } catch (IOException e) {
            return false;
        }
    }

    private static String options(String... words) {
        return Stream.of(words).map(word -> word.replace(" ", "\\ ")).collect(Collectors.joining(" "));
    }

    /** With {@code -Ppostgres}, a real PostgreSQL that ends with this JVM. */
    private static String database() {
        if (!Boolean.getBoolean("greenline.postgres")) {
            return "";
        }
        try {
            return "jdbc:postgresql://127.0.0.1:"
                    + EmbeddedPostgres.builder()
                            .setPGStartupWait(Duration.ofMinutes(2))
                            .start()
                            .getPort() + "/postgres";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path scratch() {
        try {
            return Files.createTempDirectory(Path.of("target").toAbsolutePath(), "server");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Puts this class in the place of Payara's own. */
    public static class Registration implements LoadableExtension {
        @Override
        public void register(ExtensionBuilder builder) {
            builder.override(DeployableContainer.class, PayaraMicroDeployableContainer.class, SharedServer.class);
        }
    }
}
