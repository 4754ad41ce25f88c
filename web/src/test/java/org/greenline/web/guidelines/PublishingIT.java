package org.greenline.web.guidelines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.greenline.kernel.Roles.ADMIN;
import static org.greenline.kernel.Roles.APPROVER;
import static org.greenline.kernel.Roles.DISPATCHER;

import jakarta.ejb.EJBAccessException;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.greenline.access.Attempt;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.ManualShelf;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.drafting.ApprovalDesk;
import org.greenline.guidelines.drafting.Draft;
import org.greenline.guidelines.drafting.DraftingDesk;
import org.greenline.guidelines.drafting.ProofRoom;
import org.greenline.guidelines.forms.RuleForm;
import org.greenline.kernel.Conflict;
import org.greenline.schema.guidelines.Masthead;
import org.greenline.web.harness.Centre;
import org.greenline.web.harness.ContainerTest;
import org.junit.jupiter.api.Test;

class PublishingIT extends ContainerTest {
    private static final ClauseText CLAUSE = new ClauseText("RADIO", "1", 0, "Radio checks", "Daily.", "", List.of());

    @Inject
    DraftingDesk desk;

    @Inject
    ProofRoom proofs;

    @Inject
    ApprovalDesk approvals;

    @Inject
    ManualShelf shelf;

    @Inject
    RuleCatalogue catalogue;

    @Test
    void aRevisionApprovedForLaterIsInForceOnlyFromThen() {
        Instant due = Instant.parse("2199-01-01T08:00:00Z");
        Draft draft = draft();
        Masthead was = draft.masthead();
        Masthead later = new Masthead(was.title(), null, was.approvals(), was.provenance(), "", "", due);
        runAs("admin", ADMIN, () -> desk.saveMasthead(draft.id(), was, later));
        String number = draft.edition().document();
        assertThat(shelf.asOf(due).edition(number)).isEmpty();

        publish(draft.id());

        assertThat(shelf.asOf(due.minusNanos(1000)).edition(number)).isEmpty();
        assertThat(shelf.asOf(due).edition(number).map(Edition::clauses)).contains(List.of(CLAUSE));
        assertThat(shelf.inForce()).isSameAs(shelf.inForce());
    }

    @Test
    void aPublishedRevisionRefusesEveryCommand() {
        Draft draft = draft();
        long id = draft.id();
        publish(id);

        for (Runnable command : List.<Runnable>of(
                () -> desk.saveMasthead(id, draft.masthead(), draft.masthead()),
                () -> desk.saveClause(id, CLAUSE, CLAUSE),
                () -> desk.addClause(id, "", CLAUSE),
                () -> desk.move(id, "RADIO", ""),
                () -> desk.retire(id, "RADIO"),
                () -> desk.restore(id, "RADIO"),
                () -> desk.renumber(id),
                () -> desk.replaceClauses(id, List.of(), "nothing"),
                () -> desk.submit(id),
                () -> desk.discard(id))) {
            assertThatThrownBy(() -> runAs("admin", ADMIN, command))
                    .isInstanceOf(Conflict.class)
                    .hasMessageContaining("published");
        }
        assertThatThrownBy(() -> runAs("chair", APPROVER, () -> approvals.sendBack(id, "No.")))
                .isInstanceOf(Conflict.class);
    }

    @Test
    void aDraftIsKeptFromReviewIfTheOnlyHolderOfATitleWorkedOnIt() {
        long id = draft().id();
        runAs("chair", ADMIN, () -> desk.addClause(id, "RADIO", CLAUSE));

        assertThatThrownBy(() -> runAs("admin", ADMIN, () -> desk.submit(id)))
                .isInstanceOf(Conflict.class)
                .hasMessageContaining("Nobody could sign as the DOAG Chairperson: chair worked on this draft");
        runAs("admin", ADMIN, () -> desk.discard(id));
    }

    @Test
    void onlyAdminsWriteAndOnlyApproversSign() {
        assertThatThrownBy(() -> runAs("chair", APPROVER, () -> desk.start("17", 1)))
                .isInstanceOf(EJBAccessException.class);
        assertThatThrownBy(() -> runAs("admin", ADMIN, () -> approvals.sendBack(1, "No.")))
                .isInstanceOf(EJBAccessException.class);
        assertThatThrownBy(() -> as("dispatcher", DISPATCHER, proofs::drafts)).isInstanceOf(EJBAccessException.class);
    }

    @Test
    void aDocumentHasOneDraftAtATime() {
        long id = as("admin", ADMIN, () -> desk.start("18", 1));

        assertThatThrownBy(() -> runAs("admin", ADMIN, () -> desk.start("18", 1)))
                .isInstanceOf(Conflict.class);
        runAs("admin", ADMIN, () -> desk.discard(id));
    }

    @Test
    void everyKindOfRuleHasAFormThatGivesBackEveryStoredRule() {
        assertThat(catalogue.kinds())
                .allSatisfy(kind -> assertThat(RuleForm.blank(kind).rows()).isNotEmpty());

        List<RuleText> stored = shelf.inForce().editions().stream()
                .flatMap(edition -> edition.clauses().stream())
                .flatMap(clause -> clause.rules().stream())
                .toList();
        assertThat(stored)
                .isNotEmpty()
                .allSatisfy(rule -> assertThat(RuleForm.of(catalogue.kind(rule.kind()), rule)
                                .filledIn()
                                .map(catalogue::read))
                        .contains(catalogue.read(rule)));
    }

    private Draft draft() {
        String number = "T-" + UUID.randomUUID().toString().substring(0, 8).toUpperCase(Locale.ROOT);
        return as("admin", ADMIN, () -> {
            long id = desk.startDocument(number, "Sample procedure", "DOAG Chairperson\nExecutive Director");
            desk.replaceClauses(id, List.of(CLAUSE), "a test");
            return proofs.draft(id);
        });
    }

    private void publish(long id) {
        runAs("admin", ADMIN, () -> desk.submit(id));
        sign("chair", id);
        sign("director", id);
    }

    private void sign(String approver, long id) {
        runAs(
                approver,
                APPROVER,
                () -> approvals.sign(
                        id, proofs.draft(id).hash(), new Attempt(approver, Centre.PASSWORD, "127.0.0.1", "")));
    }
}
