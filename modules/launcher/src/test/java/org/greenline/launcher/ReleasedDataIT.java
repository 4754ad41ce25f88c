package org.greenline.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.greenline.harness.BrowserConsole;
import org.greenline.harness.Client;
import org.greenline.harness.Launch;
import org.greenline.harness.Postgres;
import org.greenline.web.guidelines.Drafting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** The first release's embedded database, opened by today's server. */
class ReleasedDataIT {

    private static final Path RELEASED = Path.of("../continuity/src/test/resources/released/0.1/greenline.mv.db.gz");

    @Test
    void itsAccountsItsManualAndItsRecordsAllWork(@TempDir Path folder) throws Exception {
        unpackInto(folder);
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

    @Test
    void itIsOfferedTheNewerStarterManualAsOneChangeThatKeepsItsOwnEdits(@TempDir Path folder) throws Exception {
        unpackInto(folder);
        try (Launch launch = new Launch(folder, Map.of())) {
            launch.awaitHealth();
            Client api = launch.as("admin").with("Content-Type", "text/csv");
            Page admin = BrowserConsole.at(launch, "admin");
            List<Page> approvers = List.of(BrowserConsole.at(launch, "chair"), BrowserConsole.at(launch, "director"));
            String ownCards = """
                    event_type,count,kind,level_of_care
                    TC,2,ENGINE,
                    TC,1,AMBULANCE,
                    OCMED,1,AMBULANCE,BLS
                    """;
            admin.navigate("/guidelines/draft.xhtml?id="
                    + api.post("/tables/run-cards", ownCards).ok().get("draft").asLong());
            String ownReview = Drafting.submit(admin);
            approvers.forEach(approver -> Drafting.sign(approver, ownReview));
            String before = api.get("/tables/run-cards").require().body();

            Drafting.follow(admin, "Drafts (update)");
            PlaywrightAssertions.assertThat(admin.locator("#starter")).containsText("1 clash with your edits");
            Drafting.press(admin, "Make a draft of the update");
            Drafting.expect(admin, "The update is now a draft");
            Drafting.press(admin, "Send for review");
            Drafting.expect(admin, "This draft and the starter manual change the same thing");
            Drafting.follow(admin, "RC, revision 3");
            PlaywrightAssertions.assertThat(admin.locator(".clash")).containsText("OCMED");
            Drafting.press(admin, "Keep this draft's version");
            Drafting.expect(admin, "Clash settled");
            String review = Drafting.submit(admin);
            Drafting.sign(approvers.get(0), review);
            PlaywrightAssertions.assertThat(approvers.get(0).locator(".status-panel"))
                    .containsText("kept this draft's version, against the starter manual");
            assertThat(api.get("/tables/run-cards").body()).isEqualTo(before);
            Drafting.sign(approvers.get(1), review);

            assertThat(api.get("/tables/run-cards").body())
                    .containsPattern("\\nTC,,,,2,ENGINE")
                    .containsPattern("\\nTC,,,,1,AMBULANCE,,,ALS")
                    .containsPattern("\\nMED,,,[^,]*,1,AMBULANCE,,,ALS")
                    .containsPattern("OCMED,,,[^,]*,1,AMBULANCE,,,BLS");
            admin.navigate("/guidelines/drafts.xhtml");
            PlaywrightAssertions.assertThat(admin.locator("#starter")).hasCount(0);
        }
    }

    private static void unpackInto(Path folder) throws IOException {
        try (InputStream packed = new GZIPInputStream(Files.newInputStream(RELEASED))) {
            Files.copy(packed, Files.createDirectory(folder.resolve("data")).resolve("greenline.mv.db"));
        }
    }
}
