package org.greenline.web.guidelines;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Collectors;
import org.greenline.web.harness.Api;
import org.greenline.web.harness.ApiTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class DocumentChangesIT extends ApiTest {

    @Test
    void from2014To2025ClausesAreMatchedByIdentity() {
        JsonNode changes = Api.as("liaison")
                .get("/documents/g-3/changes?from=2015-01-01&to=2025-12-09")
                .ok();

        assertThat(byKey(changes))
                .containsEntry("STRUC", "changed")
                .containsEntry("FA-WT", "removed")
                .containsEntry("DEBF", "renumbered")
                .containsEntry("ACTSHTR", "unknown")
                .doesNotContainValue("added");
        assertThat(changes.valueStream()
                        .filter(change -> change.get("key").asString().equals("STRUC")))
                .extracting(change -> change.get("fromClause").asString() + " to "
                        + change.get("toClause").asString())
                .containsExactly("3.7 to 3.32");
    }

    @Test
    void beforeItsFirstRevisionADocumentCountsAsEmpty() {
        JsonNode changes = Api.as("dispatcher")
                .get("/documents/18/changes?from=2020-01-01&to=2025-06-01T00:00:00Z")
                .ok();

        assertThat(byKey(changes).values()).hasSize(27).containsOnly("added");
    }

    @Test
    void oneRevisionDiffersFromItselfInNothing() {
        assertThat(Api.as("dispatcher")
                        .get("/documents/17/changes?from=2016-01-01&to=2020-01-01")
                        .ok())
                .isEmpty();
    }

    @Test
    void aBadRequestIsRefusedWithItsCause() {
        assertThat(Api.as("dispatcher")
                        .get("/documents/G-99/changes")
                        .expect(404)
                        .toString())
                .contains("G-99");
        assertThat(Api.as("dispatcher")
                        .get("/documents/G-3/changes?from=yesterday")
                        .expect(422)
                        .toString())
                .contains("from");
        assertThat(Api.anonymous().get("/documents/G-3/changes").status()).isEqualTo(401);
    }

    private static Map<String, String> byKey(JsonNode changes) {
        return changes.valueStream()
                .collect(Collectors.toMap(
                        change -> change.get("key").asString(),
                        change -> change.get("change").asString()));
    }
}
