package org.greenline.drills;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.greenline.harness.Client;
import org.greenline.harness.Launch;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Payara Server's own domain, with no data grid and no phone-home, and every listener on a free loopback port. */
final class PayaraDomain implements AutoCloseable {

    private static final Path HOME = Path.of("target/payara6/glassfish").toAbsolutePath();

    final int httpPort = Launch.freePort();

    private final int adminPort = Launch.freePort();
    private final Path folder;
    private final Process launcher;

    PayaraDomain(Path folder, Map<String, String> settings) throws Exception {
        this.folder = folder;
        Path original = HOME.resolve("domains/domain1");
        try (Stream<Path> files = Files.walk(original)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve("domain1").resolve(original.relativize(file)));
            }
        }
        confine(folder.resolve("domain1/config/domain.xml"));
        ProcessBuilder start = asadmin("start-domain", "--verbose", "--domaindir", folder.toString(), "domain1");
        start.environment().keySet().removeIf(name -> name.startsWith("GREENLINE_"));
        start.environment().putAll(settings);
        launcher = start.redirectOutput(Path.of("target/payara-server.log").toFile())
                .start();
    }

    void deploy(Path ear) throws Exception {
        await().atMost(Duration.ofMinutes(3))
                .until(() ->
                        !launcher.isAlive() || Client.of(httpPort).fetch("/").status() > 0);
        Path said = folder.resolve("deploy.txt");
        Process deploy = asadmin("--host", "127.0.0.1", "--port", String.valueOf(adminPort), "deploy", ear.toString())
                .redirectOutput(said.toFile())
                .start();
        assertThat(Launch.statusOf(deploy)).as(Files.readString(said)).isZero();
    }

    String log() throws IOException {
        return Files.readString(folder.resolve("domain1/logs/server.log"));
    }

    @Override
    public void close() {
        List<ProcessHandle> server = launcher.descendants().toList();
        launcher.destroyForcibly();
        server.forEach(ProcessHandle::destroyForcibly);
    }

    private void confine(Path file) throws Exception {
        Document domain =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
        for (Element config : elements(domain.getDocumentElement(), "config")) {
            child(config, "hazelcast-config-specific-configuration").setAttribute("enabled", "false");
            child(config, "phone-home-runtime-configuration").setAttribute("enabled", "false");
            child(child(config, "ejb-container"), "ejb-timer-service").setAttribute("ejb-timer-service", "Dummy");
            child(config, "jmx-connector").setAttribute("enabled", "false");
            for (String kind : List.of("network-listener", "iiop-listener", "jmx-connector")) {
                for (Element listener : elements(config, kind)) {
                    Map<String, Integer> known = Map.of("http-listener-1", httpPort, "admin-listener", adminPort);
                    listener.setAttribute("address", "127.0.0.1");
                    listener.setAttribute(
                            "port",
                            String.valueOf(known.getOrDefault(listener.getAttribute("name"), Launch.freePort())));
                }
            }
        }
        TransformerFactory.newInstance()
                .newTransformer()
                .transform(new DOMSource(domain), new StreamResult(file.toFile()));
    }

    private static Element child(Element parent, String name) {
        return elements(parent, name).stream().findFirst().orElseGet(() ->
                (Element) parent.appendChild(parent.getOwnerDocument().createElement(name)));
    }

    private static List<Element> elements(Element parent, String name) {
        NodeList found = parent.getElementsByTagName(name);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }

    private static ProcessBuilder asadmin(String... words) {
        List<String> command = new ArrayList<>(List.of(
                Launch.jdkTool("java"),
                "-jar",
                HOME.resolve("lib/client/appserver-cli.jar").toString()));
        command.addAll(List.of(words));
        return new ProcessBuilder(command).redirectErrorStream(true);
    }
}
