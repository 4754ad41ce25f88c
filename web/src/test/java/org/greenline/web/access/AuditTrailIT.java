package org.greenline.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.annotation.Resource;
import jakarta.inject.Inject;
import jakarta.transaction.UserTransaction;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.sql.DataSource;
import org.greenline.access.audit.Alteration;
import org.greenline.access.audit.Alteration.Change;
import org.greenline.access.audit.Alteration.Kind;
import org.greenline.access.audit.AuditTrail;
import org.greenline.access.audit.Facts.Difference;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.drafting.DraftingDesk;
import org.greenline.guidelines.drafting.ProofRoom;
import org.greenline.kernel.Roles;
import org.greenline.resources.AgencyRegister;
import org.greenline.resources.Fleet;
import org.greenline.schema.resources.UnitStatus;
import org.greenline.web.harness.ContainerTest;
import org.junit.jupiter.api.Test;

class AuditTrailIT extends ContainerTest {
    @Inject
    AuditTrail trail;

    @Inject
    AgencyRegister agencies;

    @Inject
    Fleet fleet;

    @Inject
    DraftingDesk desk;

    @Inject
    ProofRoom proofs;

    @Inject
    UserTransaction transaction;

    @Resource(lookup = "java:app/jdbc/greenline")
    DataSource database;

    @Test
    void theLifeOfAnAgencyIsRecordedUnderTheNameOfWhoeverActed() {
        long id = as("first", Roles.ADMIN, () -> agencies.add("AUD", "Audit Valley"));
        runAs("second", Roles.ADMIN, () -> agencies.rename(id, "Audit Hills"));
        runAs("third", Roles.ADMIN, () -> agencies.remove(id));
        List<Alteration> entries = newest("Fleet").subList(0, 3);

        assertThat(entries).extracting(Alteration::by).containsExactly("third", "second", "first");
        assertThat(entries)
                .flatExtracting(Alteration::changes)
                .containsExactly(
                        new Change(
                                "Agency AUD",
                                Kind.REMOVED,
                                List.of(
                                        new Difference("Name", "Audit Hills", ""),
                                        new Difference("Ask first", "No", ""))),
                        new Change(
                                "Agency AUD",
                                Kind.CHANGED,
                                List.of(new Difference("Name", "Audit Valley", "Audit Hills"))),
                        new Change(
                                "Agency AUD",
                                Kind.ADDED,
                                List.of(
                                        new Difference("Name", "", "Audit Valley"),
                                        new Difference("Ask first", "", "No"))));
    }

    @Test
    void anEditToADraftIsRecordedWithItsRulesAndOutlivesTheDraft() {
        runAs("editor", Roles.ADMIN, () -> {
            long id = desk.start("6", 1);
            try {
                ClauseText seen = proofs.draft(id).edition().clause("control").orElseThrow();
                desk.saveClause(
                        id,
                        seen,
                        new ClauseText(
                                seen.key(),
                                seen.number(),
                                seen.depth(),
                                "Control",
                                seen.text(),
                                seen.note(),
                                List.of()));
            } finally {
                desk.discard(id);
            }
        });
        List<Alteration> entries = newest("Manual");

        assertThat(entries.get(0).changes().get(0).kind()).isEqualTo(Kind.REMOVED);
        assertThat(entries.get(1).by()).isEqualTo("editor");
        assertThat(entries.get(1).changes()).singleElement().satisfies(change -> {
            assertThat(change.subject()).isEqualTo("Policy 6, revision 2, clause 6.12");
            assertThat(change.differences()).extracting(Difference::label).containsExactly("Heading", "Rules");
        });
    }

    @Test
    void aUnitsChangeOfStatusIsNotAudited() throws Exception {
        long last = newest("").get(0).id();
        for (UnitStatus status : List.of(UnitStatus.OUT_OF_SERVICE, UnitStatus.AVAILABLE)) {
            transaction.begin();
            fleet.setStatus(List.of(fleet.named("unit", "E7580").id()), status);
            transaction.commit();
        }

        assertThat(newest("").get(0).id()).isEqualTo(last);
    }

    @Test
    void noPasswordHashOrTokenDigestHasAColumnInTheTrail() throws SQLException {
        List<String> columns = new ArrayList<>();
        try (Connection connection = database.getConnection();
                ResultSet all = connection.getMetaData().getColumns(null, null, "%", "%")) {
            while (all.next()) {
                columns.add(
                        (all.getString("TABLE_NAME") + "." + all.getString("COLUMN_NAME")).toLowerCase(Locale.ROOT));
            }
        }

        assertThat(columns)
                .filteredOn(column -> column.contains("_aud."))
                .contains("account_aud.username", "api_token_aud.name")
                .noneMatch(column -> column.contains("password_hash") || column.contains("digest"));
    }

    private List<Alteration> newest(String area) {
        return as("admin", Roles.ADMIN, () -> trail.page(area, "", Long.MAX_VALUE));
    }
}
