package org.greenline.web.allcall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.incidents.Shift.dispatcher;
import static org.greenline.web.incidents.Shift.race;
import static org.greenline.web.incidents.Shift.read;
import static org.greenline.web.incidents.Shift.texts;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.greenline.schema.resources.UnitStatus;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.ApiTest;
import org.greenline.web.harness.Reply;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Any two commands may arrive at one instant. Each is done or refused with a reason, and the board stays true. */
class RacingCommandsIT extends ApiTest {

    private static final List<String> LINES = List.of(
            "#%1$d send",
            "#%1$d note heard",
            "#%1$d type STRUC",
            "#%1$d done",
            "#%1$d close",
            "#%1$d cmd Control 3",
            "#%1$d move %2$s to Tac 9",
            "#%1$d ic %2$s",
            "#%1$d upgrade VEGW!",
            "#%1$d alarm 2!",
            "#%1$d st C!",
            "#%1$d need 2 engines, medic!",
            "%2$s to #%1$d",
            "%2$s note heard",
            "%2$s enroute",
            "%2$s, %3$s onscene",
            "%3$s, %2$s clear",
            "%2$s transporting",
            "%2$s confirm",
            "%2$s decline");

    /** An incident with an all-call, whose units are on its staging event. */
    private record Fire(long id, String allCall, long stagingEvent) {

        static Fire open(String place, int region) {
            long id = Shift.open("VEG", place);
            dispatcher().post("/incidents/" + id + "/dispatches", "").ok();
            String allCall = AllCalls.send(id, region);
            JsonNode staged = Api.as("supervisor")
                    .post(allCall + "/staging-event", Map.of("channel", "Control 4"))
                    .ok();
            return new Fire(id, allCall, staged.at("/stagingEvent/id").asLong());
        }

        Reply expand(int region) {
            return dispatcher()
                    .post(
                            allCall + "/expansions",
                            Map.of("requestedBy", AllCalls.COMMANDER, "regions", List.of(region)));
        }

        Reply post(String act, Object body) {
            return dispatcher().post("/incidents/" + id + "/" + act, body);
        }
    }

    private record Act(String name, Supplier<Reply> send) {}

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
        assertThat(texts(dispatcher().get("/units").ok(), "status")).containsOnly("AVAILABLE");
    }

    @Test
    void closingAnIncidentWithAStagingEventWhileAnotherAllCallExpandsDoesBoth() throws Exception {
        for (int round = 0; round < 12; round++) {
            Fire closing = Fire.open("Glen Ellen", 7);
            Fire growing = Fire.open("Cloverdale", 6);

            race(2, n -> n == 0 ? closing.post("close", "") : growing.expand(8)).forEach(Reply::ok);

            assertTheBoardIsTrue(List.of(closing, growing), "round " + round);
            Shift.closeEverything();
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void randomPairsOfCommandsNeverDeadlockNorLoseAUnit(long seed) throws Exception {
        Random random = new Random(seed);
        List<Fire> fires = List.of(Fire.open("Glen Ellen", 7), Fire.open("Cloverdale", 6));
        List<String> units = fires.stream()
                .flatMap(fire -> Stream.of(fire.id(), fire.stagingEvent()))
                .flatMap(id ->
                        texts(read(id).get("units"), "designator").stream().limit(2))
                .toList();
        for (int round = 0; round < 20; round++) {
            List<Act> pair = List.of(anyAct(random, fires, units), anyAct(random, fires, units));
            String names = pair.get(0).name() + " against " + pair.get(1).name();

            for (Reply reply : race(2, n -> pair.get(n).send().get())) {
                assertThat(reply.status()).as("%s: %s", names, reply.body()).isIn(200, 409, 422);
            }

            assertTheBoardIsTrue(fires, names);
        }
    }

    private static Act anyAct(Random random, List<Fire> fires, List<String> units) {
        Fire fire = any(random, fires);
        String unit = any(random, units);
        if (random.nextInt(3) > 0) {
            long id = random.nextInt(5) == 0 ? fire.stagingEvent() : fire.id();
            String line = any(random, LINES).formatted(id, unit, any(random, units));
            return new Act(line, () -> dispatcher().post("/radio/commands", Map.of("command", line)));
        }
        int region = 3 + random.nextInt(7);
        Map<String, Object> progress = Map.of(
                "units",
                List.of(unit),
                "stage",
                any(random, List.of("ASSIGNED", "RELEASED")),
                "assignment",
                "Division A");
        return any(
                random,
                List.of(
                        new Act("expand to " + region, () -> fire.expand(region)),
                        new Act("expand to " + region, () -> fire.expand(region)),
                        new Act(
                                "progress " + progress,
                                () -> dispatcher().post(fire.allCall() + "/progress", progress)),
                        new Act("stand down", () -> dispatcher().post(fire.allCall() + "/stand-down", "")),
                        new Act("another caller", () -> fire.post("calls", Map.of("narrative", "house on fire"))),
                        new Act("move", () -> fire.post("location", Map.of("text", "Kenwood"))),
                        new Act(
                                "report",
                                () -> fire.post(
                                        "reports",
                                        Map.of(
                                                "from",
                                                unit,
                                                "answers",
                                                Map.of("Additional resources needed", "a dozer"))))));
    }

    private static <T> T any(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Each busy unit is on exactly one incident, and a closed one keeps only those with a patient. */
    private static void assertTheBoardIsTrue(List<Fire> fires, String after) {
        List<JsonNode> incidents = fires.stream()
                .flatMap(fire -> Stream.of(read(fire.id()), read(fire.stagingEvent())))
                .toList();
        List<String> busy = dispatcher()
                .get("/units")
                .ok()
                .valueStream()
                .filter(unit ->
                        UnitStatus.valueOf(unit.get("status").asString()).onIncident())
                .map(unit -> unit.get("designator").asString())
                .toList();
        assertThat(incidents.stream().flatMap(it -> texts(it.get("units"), "designator").stream()))
                .as("after %s", after)
                .containsExactlyInAnyOrderElementsOf(busy);
        assertThat(incidents.stream()
                        .filter(it -> !it.get("open").asBoolean())
                        .flatMap(it -> texts(it.get("units"), "status").stream()))
                .as("after %s", after)
                .isSubsetOf("TRANSPORTING");
    }
}
