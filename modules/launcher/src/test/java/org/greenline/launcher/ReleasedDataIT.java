package org.greenline.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.greenline.harness.Client;
import org.greenline.harness.Launch;
import org.greenline.harness.Postgres;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** The first release's embedded database, moved to PostgreSQL and opened by today's server. */
class ReleasedDataIT {

    private static final Path RELEASED = Path.of("../continuity/src/test/resources/released/0.1/greenline.mv.db.gz");

    @Test
    void itsAccountsItsManualAndItsRecordsAllWork(@TempDir Path folder) throws Exception {
        try (InputStream packed = new GZIPInputStream(Files.newInputStream(RELEASED))) {
            Files.copy(packed, Files.createDirectory(folder.resolve("data")).resolve("greenline.mv.db"));
        }
        try (Postgres postgres = new Postgres(folder)) {
            assertThat(Launch.command(0, folder, postgres.settings(), "move-to-postgres"))
                    .startsWith("Copied and checked 515 incidents");

            try (Launch launch = new Launch(folder, postgres.settings())) {
                launch.awaitHealth();
                Client dispatcher = launch.as("dispatcher");

                JsonNode advice = dispatcher
                        .post("/advice", Map.of("text", "house on fire"))
                        .ok()
                        .at("/candidates/0");
                assertThat(advice.get("code").asString()).isEqualTo("STRUC");
                assertThat(advice.at("/citation/revision").asInt()).isEqualTo(4);
                assertThat(dispatcher.get("/findings").ok().findValuesAsString("fault"))
                        .containsOnly("false");
                assertThat(dispatcher.get("/all-calls/1").ok().get("broadcast").asString())
                        .contains("Sonoma Developmental Center");
                assertThat(dispatcher.get("/incidents/516/log").body()).contains("two acres");
                assertThat(dispatcher
                                .open("MED", "Graton", List.of("E8480"))
                                .ok()
                                .get("id")
                                .asLong())
                        .isGreaterThan(516);

                // Its manual has no rule on levels of care, and its fleet has a BLS unit at this post.
                String post = "38.437, -122.718";
                String id =
                        dispatcher.open("MED", post, List.of()).ok().get("id").asString();
                JsonNode sent = dispatcher
                        .post("/incidents/" + id + "/resources", Map.of("wanted", "paramedics"))
                        .ok();
                assertThat(sent.findValuesAsString("designator"))
                        .anyMatch(unit -> unit.startsWith("MEDIC"))
                        .noneMatch(unit -> unit.startsWith("BLS"));
                assertThat(dispatcher.get("/findings").body()).contains("The card for MED gives no level of care");
            }
        }
    }
}
