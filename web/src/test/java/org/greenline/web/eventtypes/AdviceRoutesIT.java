package org.greenline.web.eventtypes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.ApiTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

public class AdviceRoutesIT extends ApiTest {
    @Test
    void theCatalogueListsEachTypeWithItsClauseTodayOrAsOfADate() {
        JsonNode today = Api.as("liaison").get("/event-types").expect(200);
        JsonNode before = Api.as("liaison").get("/event-types?asOf=2015-06-01").expect(200);

        assertThat(entries(today))
                .contains("STRUC 3.32", "ALERT 1 3.4.1", "HC-LIVE WIRES 3.14.1")
                .hasSizeGreaterThan(57);
        assertThat(entries(before)).contains("STRUC 3.7", "FA-WT 3.16.5");
        assertThat(Api.as("liaison").get("/event-types?asOf=2001-01-01").expect(200))
                .isEmpty();
    }

    @Test
    void adviceFollowsTheSeasonAndTheDateGiven() {
        assertThat(first(Map.of("text", "grass fire", "fireSeason", true))).isEqualTo("VEG 3.36");
        assertThat(first(Map.of("text", "grass fire", "fireSeason", false))).isEqualTo("VEG-WINTER 3.36.2");
        assertThat(first(Map.of("text", "chimney fire", "asOf", "2015-06-01"))).isEqualTo("STRUC 3.7");
    }

    @Test
    void aQuestionsIdsAreWhatAnswersTakes() {
        JsonNode question =
                advise(Map.of("text", "rv on fire"), 200).get("questions").get(0);
        Map<String, String> answers = Map.of(
                question.get("id").asString(), question.at("/options/1/id").asString());

        assertThat(first(Map.of("text", "rv on fire", "answers", answers))).isEqualTo("STRUC 3.38");
    }

    @Test
    void aTroubleAlarmGetsACautionAndNoType() {
        JsonNode advice = advise(Map.of("text", "trouble alarm"), 200);

        assertThat(advice.get("candidates")).isEmpty();
        assertThat(advice.at("/cautions/0/clause").asString()).isEqualTo("3.10");
    }

    @Test
    void badContentIsRefusedWithItsCause() {
        assertThat(refusal(Map.of("text", "fire", "answers", Map.of("colour", "red"))))
                .contains("colour");
        assertThat(refusal(Map.of("text", "fire", "asOf", "last week"))).contains("asOf");
        assertThat(refusal(Map.of("text", "x".repeat(4001)))).contains("4,000");
        assertThat(refusal(Map.of("fireSeason", true))).contains("text");
    }

    @Test
    void aLiaisonGetsNoAdviceAndAStrangerNothing() {
        Api.as("liaison").post("/advice", Map.of("text", "fire")).expect(403);
        Api.anonymous().get("/event-types").expect(401);
    }

    private static JsonNode advise(Map<String, ?> call, int status) {
        return Api.as("dispatcher").post("/advice", call).expect(status);
    }

    private static String refusal(Map<String, ?> call) {
        return advise(call, 422).get("detail").asString();
    }

    private static String first(Map<String, ?> call) {
        return entries(advise(call, 200).get("candidates")).get(0);
    }

    private static List<String> entries(JsonNode list) {
        return list.valueStream()
                .map(it -> it.get("code").asString() + " " + it.get("clause").asString())
                .toList();
    }
}
