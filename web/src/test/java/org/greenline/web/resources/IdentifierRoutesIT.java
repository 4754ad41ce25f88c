package org.greenline.web.resources;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.util.List;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.ApiTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class IdentifierRoutesIT extends ApiTest {
    @Test
    void aSpokenIdentifierIsDecodedAndFoundInTheFleet() {
        JsonNode body = decode("medic three oh one");

        assertThat(body.get("valid").asBoolean()).isTrue();
        assertThat(body.get("clause").asString()).isEqualTo("6.2.1");
        assertThat(body.get("agency").asString()).isEqualTo("SON");
        assertThat(body.get("kind").asString()).contains("ALS");
        assertThat(body.get("zone").asInt()).isEqualTo(3);
        assertThat(body.get("warnings")).isEmpty();
        assertThat(body.at("/units/0").asString()).isEqualTo("MEDIC301");
    }

    @Test
    void anInvalidIdentifierGetsAReasonAndTheNearestValidOne() {
        JsonNode body = decode("Engine 7280");

        assertThat(body.get("valid").asBoolean()).isFalse();
        assertThat(body.get("reason").asString()).contains("72");
        assertThat(body.at("/nearest/0").asString()).isEqualTo("E7580");
    }

    @Test
    void nonsenseIsStillAnsweredWith200() {
        for (String text : List.of("", " ", "<b>E1</b>", "9".repeat(2000), "\0", "🚒", "{x}")) {
            assertThat(decode(text).get("reason").asString()).as(text).isNotBlank();
        }
        assertThat(Api.as("liaison")
                        .get("/identifiers")
                        .expect(200)
                        .get("valid")
                        .asBoolean())
                .isFalse();
    }

    @Test
    void theFleetIsListedWithKindsAndStatuses() {
        JsonNode units = Api.as("liaison").get("/units").expect(200);

        assertThat(units).hasSizeGreaterThan(230);
        assertThat(units).map(unit -> unit.get("kind").asString()).contains("ENGINE", "CHIEF", "BREATHING_SUPPORT");
        assertThat(units)
                .map(unit -> unit.get("designator").asString())
                .contains("E7580")
                .doesNotHaveDuplicates();
        assertThat(units).map(unit -> unit.get("status").asString()).contains("AVAILABLE");
    }

    @Test
    void bothRoutesNeedASignIn() {
        assertThat(Api.anonymous().get("/units").status()).isEqualTo(401);
        assertThat(Api.anonymous().get("/identifiers?q=E1").status()).isEqualTo(401);
    }

    private static JsonNode decode(String text) {
        return Api.as("liaison")
                .get("/identifiers?q=" + URLEncoder.encode(text, UTF_8))
                .expect(200);
    }
}
