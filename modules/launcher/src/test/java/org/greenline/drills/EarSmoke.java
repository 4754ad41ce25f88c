package org.greenline.drills;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.greenline.harness.Client;
import org.greenline.harness.Feed;
import org.greenline.harness.Launch;
import org.greenline.harness.Postgres;
import org.greenline.harness.ToneController;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EarSmoke {

    @Test
    void theEarTakesACallOnPayaraServer(@TempDir Path folder) throws Exception {
        try (Postgres postgres = new Postgres(folder);
                ToneController tones = new ToneController()) {
            Map<String, String> settings = new HashMap<>(postgres.settings());
            settings.putAll(Map.of("GREENLINE_DEMO", "true", "GREENLINE_DEMO_PASSWORD", Launch.PASSWORD));
            try (PayaraDomain domain = new PayaraDomain(folder, settings)) {
                domain.deploy(Path.of("../../ear/target/greenline.ear")
                        .toAbsolutePath()
                        .normalize());
                Client anyone = Client.of(domain.httpPort);
                Client dispatcher = anyone.signIn("dispatcher", Launch.PASSWORD);
                Client console = Feed.signIn(domain.httpPort, "supervisor");
                tones.startAnswering();
                tones.install(anyone.signIn("admin", Launch.PASSWORD), 1, 30);

                assertThat(anyone.fetch("/health/ready")
                                .ok()
                                .at("/checks/0/name")
                                .asString())
                        .isEqualTo("database");
                assertThat(anyone.get("/incidents").status()).isEqualTo(401);
                assertThat(anyone.fetch("/metrics").status()).isEqualTo(401);
                assertThat(dispatcher.get("/accounts").status()).isEqualTo(403);
                assertThat(dispatcher
                                .post("/advice", Map.of("text", "house on fire"))
                                .ok()
                                .at("/candidates/0/code")
                                .asString())
                        .isEqualTo("STRUC");
                try (Feed feed = Feed.of(console).asBoard()) {
                    long id = dispatcher
                            .open("STRUC", "Graton", List.of("E8480"))
                            .ok()
                            .get("id")
                            .asLong();
                    feed.awaitNewsOf(id);
                    assertThat(console.fetch("/incidents/incident.xhtml?id=" + id)
                                    .require()
                                    .body())
                            .contains("E8480");
                }
                assertThat(tones.awaitAllSent(dispatcher)).hasSize(1);
                assertThat(console.get("/task-forces/pdf").require().body()).startsWith("%PDF");
                assertThat(domain.log()).doesNotContain("Data Grid Status", "[com.hazelcast");
            }
        }
    }
}
