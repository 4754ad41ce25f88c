package org.greenline.web.mutualaid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.greenline.web.incidents.Shift.answerTo;
import static org.greenline.web.incidents.Shift.command;
import static org.greenline.web.incidents.Shift.dispatcher;
import static org.greenline.web.incidents.Shift.logged;
import static org.greenline.web.incidents.Shift.open;
import static org.greenline.web.incidents.Shift.refusalOf;
import static org.greenline.web.incidents.Shift.texts;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.greenline.web.harness.ApiTest;
import org.greenline.web.incidents.Shift;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class AidOrdersIT extends ApiTest {
    @AfterEach
    void clear() {
        Shift.closeEverything();
    }

    @Test
    void anOrderIsPromisedThenFilledByItsArrivals() {
        long id = open("VEG", "Graton", "E7580");
        command("#" + id + " order e-12 2 engine strike teams from Region II");
        assertThat(order(id).get("standing").asString()).startsWith("No answer since");
        assertThat(order(id).get("dueAt").isNull()).isFalse();
        assertThat(refusalOf("#" + id + " order E12 a dozer from Napa", 409)).contains("has order E-12 already");

        command("#" + id + " order E-12 promised XMR2140A and XNA2011C eta 45 min");
        assertThat(order(id).get("dueAt")).isEqualTo(order(id).get("expectedAt"));
        assertThat(answerTo("#" + id + " visitor XMR2140A staged"))
                .contains("from Region II, on order E-12", "1 still to come");
        command("XMR2140A clear");
        command("#" + id + " visitor XMR2140A order E-12 from Region II");
        assertThat(order(id).get("stillToCome").asInt())
                .as("the same team does not count twice")
                .isEqualTo(1);
        assertThat(answerTo("#" + id + " visitor XNA2011C from Napa order E12 staged"))
                .endsWith("Order E-12 is filled by XNA2011C.");
        assertThat(dispatcher().get("/mutual-aid/orders").ok()).isEmpty();
        refusalOf("#" + id + " order E-12 cancel", 409);
    }

    @Test
    void anOrderWaitsForItsVisitorAndIsOwedAgainWhenThatDropsOut() {
        long id = open("VEG", "Graton", "E7580");
        command("#" + id + " order E-40 1 engine strike team from Napa");
        for (String leaves : List.of("clear", "cancel", "oos")) {
            command("#" + id + " order E-40 promised XNA2600A eta 30 min");
            command("#" + id + " visitor XNA2600A");
            assertThat(order(id).get("expectedAt").isNull()).isFalse();
            assertThat(order(id).get("dueAt")).isEqualTo(order(id).get("expectedAt"));
            assertThat(answerTo("XNA2600A " + leaves)).contains("Order E-40 is open again");
            assertThat(order(id).get("standing").asString())
                    .isEqualTo("Left before arriving: XNA2600A. 1 still to come.");
        }
        command("XNA2600A undo");
        assertThat(answerTo("#" + id + " visitor XNA2600A staged"))
                .isEqualTo("XNA2600A: Staged. Order E-40 is filled by XNA2600A.");
        command("XNA2600A undo");
        assertThat(order(id).get("stage").asString()).isEqualTo("OPEN");
    }

    @Test
    void aSecondPromiseStandsBesideTheFirstThroughAMergeAndAnotherKindDoesNotCount() {
        long kept = open("VEG", "Graton", "E7580");
        long id = open("VEG", "Graton", "E9381");
        command("#" + id + " order E-41 2 type 3 engines from Lake");
        command("#" + id + " order E-41 promised LAK-E7 eta 30 min");
        JsonNode due = order(id).get("dueAt");
        command("#" + id + " order E-41 promised LAK-E8 eta 90 min");
        assertThat(order(id).get("dueAt")).isEqualTo(due);
        assertThat(answerTo("#" + id + " visitor LAK-E7 engine")).contains("on order E-41");
        assertThat(answerTo("#" + id + " visitor LAK-WT1 water tender order E-41 staged"))
                .contains("does not count", "2 still to come");
        command("#" + id + " merge #" + kept);
        assertThat(order(kept).get("dueAt")).isEqualTo(due);
        assertThat(answerTo("LAK-E7 staged")).contains("1 still to come");
        assertThat(answerTo("#" + kept + " visitor LAK-E8 engine on scene")).endsWith("is filled by LAKE8.");
    }

    @Test
    void aLateOrderAlarmsTheConsolesAndTheNextShiftUntilItIsChased() {
        long id = open("VEG", "Graton", "E7580");

        dispatcher()
                .post(
                        "/mutual-aid/incidents/" + id + "/orders",
                        Map.of("number", "E-7", "wanted", "a dozer", "from", "Napa", "expected", "0.02 min"))
                .ok();

        await().atMost(Duration.ofSeconds(60))
                .until(() -> overdue().contains("Order E-7, a dozer from Napa. Late: expected at"));
        assertThat(dispatcher().get("/handover").ok().toString()).contains("Order E-7");
        command("#" + id + " order E-7 ok still loading");
        assertThat(overdue()).doesNotContain("E-7");
        assertThat(logged(id, "chased")).containsExactly("Order E-7 was chased with Napa: still loading.");
    }

    @Test
    void aChangeAwaitsANewAnswerAndACancelledNumberIsFreeAgain() {
        long id = open("VEG", "Graton", "E7580");
        command("#" + id + " order E-1 2 engines from Marin eta 30 min");
        dispatcher()
                .post(
                        "/mutual-aid/incidents/" + id + "/order-news",
                        Map.of("number", "E-1", "news", "CHANGED", "words", "4 engines"))
                .ok();

        assertThat(order(id).get("expectedAt").isNull()).isTrue();
        assertThat(order(id).get("stillToCome").asInt()).isEqualTo(4);
        command("#" + id + " order E-1 cancel none to be had");
        refusalOf("#" + id + " order E-1 eta 20 min", 404);
        command("#" + id + " order E-1 4 engines from Napa");
        assertThat(texts(dispatcher().get("/mutual-aid/orders").ok(), "from")).containsExactly("Napa");
        dispatcher()
                .post("/mutual-aid/incidents/" + id + "/orders", Map.of("number", "E-2"))
                .expect(422);
        dispatcher()
                .post("/mutual-aid/incidents/" + id + "/order-news", Map.of("number", "E-1"))
                .expect(422);
    }

    @Test
    void ordersFollowAMergeAndTheCloseSaysWhomToTell() {
        long kept = open("VEG", "Graton", "E7580");
        long merged = open("VEG", "Graton", "E9381");
        command("#" + kept + " order E-1 2 engines from Marin");
        command("#" + merged + " order E-1 a dozer from Napa");
        command("#" + merged + " merge #" + kept);

        JsonNode open = dispatcher().get("/mutual-aid/orders").ok();
        assertThat(texts(open, "number")).containsExactly("E-1", "E-1/" + merged);
        assertThat(texts(open, "incident")).containsOnly("" + kept);
        assertThat(answerTo("#" + kept + " close")).contains("Tell Marin that order E-1 is cancelled.", "Tell Napa");
        assertThat(dispatcher().get("/mutual-aid/orders").ok()).isEmpty();
    }

    private static String overdue() {
        return dispatcher().get("/outstanding").ok().get("overdue").toString();
    }

    private static JsonNode order(long id) {
        return dispatcher().get("/mutual-aid/incidents/" + id).ok().at("/orders/0");
    }
}
