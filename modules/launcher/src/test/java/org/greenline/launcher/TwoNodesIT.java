package org.greenline.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.greenline.harness.Client;
import org.greenline.harness.Feed;
import org.greenline.harness.Launch;
import org.greenline.harness.OnTwoNodes;
import org.greenline.harness.ToneController;
import org.greenline.harness.Workload;
import org.junit.jupiter.api.Test;
import org.postgresql.PGConnection;
import tools.jackson.databind.JsonNode;

/** The steps run in one test, because each start is slow. */
class TwoNodesIT extends OnTwoNodes {

    private Client atNorth;
    private Client atSouth;

    @Test
    void theyActAsOneCentre() throws Exception {
        atNorth = north.as("dispatcher");
        atSouth = atNorth.at(south.port());

        aChangeOnOneIsHeardAndReadOnTheOther();
        wordOfAChangeGoesWithItsCommit();
        aBoardWhoseReadingHangsGetsNoEcho();
        anEditOfTheFleetHoldsOnTheOtherAtOnce();
        eachPageGoesOnceAndInOrder();
        disablingAnAccountEndsItsFeedOnTheOther();
        bothRideOutARestartOfTheDatabase();
        killingOneUnderLoadLosesNothing();
        for (String node : List.of("north", "south")) {
            assertThat(Files.readString(folder.resolve(node + "/data/logs/server-0.log")))
                    .contains("Payara Micro")
                    .doesNotContain(Workload.CALLERS_WORDS, Launch.PASSWORD, "sample-signing-key", "Bearer gl_");
        }
    }

    private void aChangeOnOneIsHeardAndReadOnTheOther() {
        try (Feed feed = Feed.of(Feed.signIn(north.port(), "supervisor").at(south.port()))
                .asBoard()) {
            long id = atNorth.open("MED", "Graton", List.of("E8380"))
                    .ok()
                    .get("id")
                    .asLong();
            feed.awaitNewsOf(id);
            assertThat(atSouth.get("/incidents").ok().at("/0/units/0/status").asString())
                    .isEqualTo("DISPATCHED");

            atNorth.post("/incidents/" + id + "/type", Map.of("eventType", "STRUC"))
                    .require();
            atNorth.report("E8380", "ON_SCENE").require();
            JsonNode incidents = atSouth.get("/incidents").ok();
            assertThat(incidents.at("/0/report/dueSince").isString())
                    .as("the report's timer")
                    .isTrue();
            assertThat(incidents).isEqualTo(atNorth.get("/incidents").ok());
            assertThat(atSouth.open("MED", Workload.CALLERS_WORDS, List.of("E8380"))
                            .status())
                    .isEqualTo(409);
            atSouth.close(id).require();
        }
    }

    /** Word that went ahead of the commit would have the other node read the old rows, and never again. */
    private void wordOfAChangeGoesWithItsCommit() throws SQLException {
        postgres.execute("""
                create function hang_up() returns trigger language plpgsql
                as 'begin perform pg_terminate_backend(pg_backend_pid()), pg_sleep(10); end';
                create constraint trigger at_commit after insert on incident initially deferred for each row
                when (new.location_text = 'Doomed') execute function hang_up()""");
        try (Connection listener = postgres.connect();
                Statement sql = listener.createStatement()) {
            sql.execute("listen greenline");
            assertThat(atNorth.open("MED", "Doomed", List.of()).status()).isEqualTo(503);
            long id = await().atMost(Duration.ofMinutes(1))
                    .until(() -> atNorth.open("MED", "Graton", List.of()), it -> it.status() != 503)
                    .ok()
                    .get("id")
                    .asLong();

            assertThat(listener.unwrap(PGConnection.class)
                            .getNotifications(60_000)[0]
                            .getParameter())
                    .contains("[" + id + "]");
            atNorth.close(id).require();
        }
    }

    private void aBoardWhoseReadingHangsGetsNoEcho() throws SQLException {
        try (Feed feed = Feed.of(Feed.signIn(south.port(), "supervisor"));
                Connection rival = postgres.connect();
                Statement sql = rival.createStatement()) {
            rival.setAutoCommit(false);
            sql.execute("lock table unit");
            feed.asBoard();
            await().atMost(Duration.ofMinutes(1)).until(() -> !feed.echoes());
            rival.rollback();
            await().atMost(Duration.ofMinutes(1)).until(feed::echoes);
        }
    }

    private void anEditOfTheFleetHoldsOnTheOtherAtOnce() {
        north.as("admin")
                .post(
                        "/tables/units",
                        "designator,agency,station,kind,outside_reason\nLOANER1,SCFD-EMS,1,AMBULANCE,On loan")
                .require();

        atSouth.open("MED", "Graton", List.of("LOANER1")).require();
        atSouth.closeEverything();
    }

    private void eachPageGoesOnceAndInOrder() {
        try (ToneController tones = new ToneController()) {
            tones.startAnswering();
            Client admin = south.as("admin");
            tones.install(admin, 12, 30);
            tones.limit(admin, 20);
            long id = atNorth.open("INV-S", "Graton", List.of("E8480"))
                    .ok()
                    .get("id")
                    .asLong();
            for (int update = 0; update < 4; update++) {
                (update % 2 == 0 ? atSouth : atNorth)
                        .post("/pages", Map.of("incident", id, "text", "update " + update))
                        .require();
            }

            await("the limit of both nodes together")
                    .during(Duration.ofSeconds(2))
                    .atMost(Duration.ofSeconds(50))
                    .until(() -> tones.acceptedSoFar() == 20);
            tones.limit(admin, 0);

            assertThat(tones.awaitAllSent(atSouth)).hasSize(60).doesNotHaveDuplicates();
            assertThat(tones.texts())
                    .allSatisfy(it -> assertThat(it).endsWith("update 0", "update 1", "update 2", "update 3"));
        }
        atNorth.closeEverything();
    }

    private void disablingAnAccountEndsItsFeedOnTheOther() {
        try (Feed feed = Feed.of(Feed.signIn(south.port(), "liaison"))) {
            north.as("admin")
                    .send(
                            "PUT",
                            "/api/v1/accounts/liaison",
                            Map.of("displayName", "Left", "roles", List.of("liaison"), "enabled", false))
                    .require();
            feed.awaitEnd();
        }
    }

    private void bothRideOutARestartOfTheDatabase() throws Exception {
        Client console = Feed.signIn(south.port(), "supervisor");
        try (Feed feed = Feed.of(console);
                Workload load = new Workload(List.of(atNorth), 1)) {
            load.awaitMore(20);
            postgres.stop();
            feed.awaitEnd();
            load.stop();
            await().atMost(Duration.ofMinutes(1)).until(() -> north.health() == 503 && south.health() == 503);
            assertThat(console.get("/board").status()).isEqualTo(503);
            assertThat(south.awaitLine("Cannot open the database: ")).isNotEmpty();

            postgres.start();
            await().atMost(Duration.ofMinutes(2)).until(() -> north.health() == 200 && south.health() == 200);
            load.assertNothingIsLostOrDoubled(atSouth);
            assertThat(load.faults()).allMatch(fault -> fault.endsWith("503"));
        }
        atNorth.closeEverything();
        try (Feed feed = Feed.of(console).asBoard()) {
            feed.awaitNewsOf(
                    atNorth.open("MED", "Graton", List.of()).ok().get("id").asLong());
        }
    }

    private void killingOneUnderLoadLosesNothing() throws Exception {
        try (Workload load = new Workload(List.of(atNorth, atSouth), 2)) {
            load.awaitMore(150);
            north.kill();
            load.awaitMore(50);
            load.stop();

            assertThat(load.faults()).isEmpty();
            load.assertNothingIsLostOrDoubled(atSouth);
        }
        assertThat(postgres.count("""
                select count(*) from assignment a join assignment b on b.unit_id = a.unit_id and b.id > a.id
                join incident i on i.id = a.incident_id and not i.sample
                join incident j on j.id = b.incident_id and not j.sample
                where b.dispatched_at < coalesce(a.released_at, 'infinity')""")).as("units on two incidents at once").isZero();
        assertThat(
                        postgres.count(
                                "select count(*) - count(distinct location_text) from incident where location_text like 'Quill%'"))
                .as("calls that a repeat doubled")
                .isZero();
    }
}
