package org.greenline.web.paging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.incidents.Shift.command;
import static org.greenline.web.incidents.Shift.dispatcher;
import static org.greenline.web.paging.PageReceiver.awaitSettled;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.greenline.web.allcall.AllCalls;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.ApiTest;
import org.greenline.web.incidents.Shift;
import org.greenline.web.paging.PageReceiver.Behaviour;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class AllCallPagesIT extends ApiTest {

    private static final Map<String, Object> CAP = Map.of("medium", "CAP", "sender", "cad@example.test");

    private long fire;

    @BeforeEach
    void takeTheCall() {
        Map<String, Object> call = Shift.incident("VEG", "9 Private Ln, Glen Ellen");
        call.put("narrative", "private words");
        fire = dispatcher().post("/incidents", call).expect(201).get("id").asLong();
    }

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
    }

    @Test
    void noPageOfAnAllCallHasTheCallersWordsOrPlaceAndALiaisonReadsThemAll() throws IOException {
        try (PageReceiver receiver = new PageReceiver()) {
            receiver.channel.listForEverything("EVERY_PAGE", "", "duty");
            String allCall = AllCalls.send(fire, 7, 8, 9);
            command("E7568 decline");
            JsonNode gap = dispatcher().get(allCall).ok().findValues("gaps").stream()
                    .flatMap(JsonNode::valueStream)
                    .findFirst()
                    .orElseThrow();
            dispatcher()
                    .post(allCall + "/gaps/" + gap.get("id") + "/substitute", Map.of())
                    .ok();
            awaitSettled(fire);
            dispatcher()
                    .post("/incidents/" + fire + "/location", Map.of("text", "11 Private Ln, Glen Ellen"))
                    .ok();
            command("E7564 clear");
            awaitSettled(fire);
            command("#" + fire + " close");
            awaitSettled(fire);

            assertThat(receiver.pagesAt("duty"))
                    .map(it -> it.get("kind").asString())
                    .containsExactly("ALL_CALL", "DISPATCH", "CANCELLATION", "STAND_DOWN");
            assertThat(receiver.bodies())
                    .allSatisfy(it -> assertThat(it).contains(AllCalls.SITE).doesNotContainIgnoringCase("private"));
            JsonNode read = Api.as("liaison").get("/pages/broadcasts").ok();
            assertThat(read.at("/1/headline").asString()).startsWith("CANCELLED E7564");
            assertThat(read.at("/2/text").asString()).contains("is requested for");
            assertThat(read.toString()).doesNotContainIgnoringCase("private");
        }
    }

    @Test
    void anAllCallThatIsStoodDownWhileItWaitsCallsNobody() throws IOException {
        try (PageReceiver receiver = new PageReceiver()) {
            receiver.channel.list("ALL_CALL", "County", "county");
            receiver.always(Behaviour.IS_DOWN);
            dispatcher().post(AllCalls.send(fire, 7) + "/stand-down", "").ok();

            receiver.comeBack();
            awaitSettled(fire);

            assertThat(receiver.pagesAt("county"))
                    .map(it -> it.get("kind").asString())
                    .containsExactly("STAND_DOWN");
        }
    }

    @Test
    void aCapUpdateIsTheWholeAllCall() throws IOException {
        try (PageReceiver receiver = new PageReceiver(CAP)) {
            receiver.channel.list("ALL_CALL", "County", "county");
            String allCall = AllCalls.send(fire, 7, 8, 9);
            awaitSettled(fire);
            command("E7568 decline");
            dispatcher()
                    .post(allCall + "/expansions", Map.of("requestedBy", AllCalls.COMMANDER, "regions", List.of(4)))
                    .ok();
            awaitSettled(fire);

            String update = receiver.bodies().get(1);
            List<String> added = PageReceiver.pages(fire)
                    .at("/0/units")
                    .valueStream()
                    .map(JsonNode::asString)
                    .toList();
            assertThat(update)
                    .contains(
                            ">Update<",
                            "<expires>",
                            "Regions 7, 8 &amp; 9",
                            "expanded to Region 4",
                            "No longer requested: E7568.");
            assertThat(update.replaceFirst(".*<value>(.*)</value>.*", "$1").split(", ", -1))
                    .contains("E7564")
                    .containsAll(added)
                    .doesNotContain("E7568");
        }
    }
}
