package org.greenline.web.guidelines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.greenline.kernel.Roles.ADMIN;
import static org.greenline.kernel.Roles.APPROVER;

import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.greenline.access.Attempt;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.ManualShelf;
import org.greenline.guidelines.drafting.ApprovalDesk;
import org.greenline.guidelines.drafting.DraftingDesk;
import org.greenline.guidelines.drafting.OpenClash;
import org.greenline.guidelines.drafting.ProofRoom;
import org.greenline.guidelines.drafting.Review;
import org.greenline.guidelines.starter.StarterUpdateDesk;
import org.greenline.kernel.Conflict;
import org.greenline.schema.guidelines.Masthead;
import org.greenline.schema.guidelines.Stage;
import org.greenline.schema.guidelines.Step;
import org.greenline.web.harness.Centre;
import org.greenline.web.harness.ContainerTest;
import org.junit.jupiter.api.Test;

/** Drafts that are signed as one, and drafts that follow a revision approved for later. */
class JoinedChangeIT extends ContainerTest {

    private static final String TITLES = "DOAG Chairperson\nExecutive Director";
    private static final Instant JANUARY = Instant.parse("2199-01-01T08:00:00Z");
    private static final Instant JUNE = Instant.parse("2199-06-01T08:00:00Z");
    private static final ClauseText RADIO = new ClauseText("RADIO", "1", 0, "Radio checks", "Daily.", "", List.of());
    private static final ClauseText PAGERS = new ClauseText("PAGERS", "2", 0, "Pager checks", "Weekly.", "", List.of());

    @Inject
    DraftingDesk desk;

    @Inject
    ProofRoom proofs;

    @Inject
    ApprovalDesk approvals;

    @Inject
    StarterUpdateDesk starter;

    @Inject
    ManualShelf shelf;

    @Test
    void joinedDraftsAreSignedOnceAndTakeEffectAtOneInstant() {
        long one = document(TITLES);
        long other = document(TITLES);
        admin(() -> desk.join(one, other));
        admin(() -> desk.submit(one));

        sign("chair", other);
        assertThat(review(one).signedBy("chair")).isTrue();
        assertThat(review(one).draft().stage()).isEqualTo(Stage.IN_REVIEW);
        sign("director", one);

        assertThat(shelf.inForce().edition(number(one)).orElseThrow().effectiveAt())
                .isEqualTo(shelf.inForce().edition(number(other)).orElseThrow().effectiveAt());
    }

    @Test
    void anEditToOneJoinedDraftVoidsTheSignaturesOnAllAndTheHashThatWasShown() {
        long one = document(TITLES);
        long other = document(TITLES);
        time(other, JUNE);
        admin(() -> desk.join(one, other));
        assertThat(review(one).draft().masthead().effectiveAt()).isEqualTo(JUNE);
        admin(() -> desk.submit(one));
        String shown = review(one).hash();
        sign("chair", one);

        reword(other, RADIO, "Hourly.");

        assertThat(review(one).draft().signatures()).isEmpty();
        admin(() -> desk.submit(other));
        assertThatThrownBy(() -> sign("director", one, shown)).hasMessageContaining("changed since you opened it");
        assertThatThrownBy(() -> sign("director", one, review(one).draft().hash()))
                .isInstanceOf(Conflict.class);
        admin(() -> desk.discard(other));
        assertThat(review(one).joined()).isEmpty();
        assertThat(review(one).draft().stage()).isEqualTo(Stage.DRAFT);
        admin(() -> desk.discard(one));
    }

    @Test
    void aDraftTimedAfterARevisionApprovedForLaterTakesInItsChangesAndShowsTheClash() {
        String number = number(publish(document(TITLES)));
        long second = as("admin", ADMIN, () -> desk.start(number, 1));
        reword(second, RADIO, "Twice a day.");
        reword(second, PAGERS, "Daily.");
        time(second, JANUARY);
        publish(second);
        long third = as("admin", ADMIN, () -> desk.start(number, 1));
        reword(third, PAGERS, "Monthly.");
        assertThat(review(third).findings()).anyMatch(it -> it.message().contains("would never take effect"));

        time(third, JUNE);

        assertThat(wording(third)).containsExactly("Twice a day.", "Monthly.");
        assertThat(review(third).own().clashes()).extracting(OpenClash::key).containsExactly("PAGERS");
        assertThatThrownBy(() -> admin(() -> desk.submit(third)))
                .hasMessageContaining("This draft and revision 2 change the same thing");
        admin(() -> desk.settle(third, "PAGERS", "revision 2", true));
        assertThatThrownBy(() -> admin(() -> desk.settle(third, "PAGERS", "revision 2", false)))
                .hasMessageContaining("settled that clash already");
        assertThat(wording(third)).containsExactly("Twice a day.", "Daily.");
        assertThat(review(third).findings()).isEmpty();
        admin(() -> desk.discard(third));

        long fromTheNewest = as("admin", ADMIN, () -> desk.draftOf(number));
        assertThat(review(fromTheNewest).draft().masthead().effectiveAt()).isEqualTo(JANUARY);
        admin(() -> desk.discard(fromTheNewest));
    }

    @Test
    void goingBackToAnOldRevisionCarriesNothingIn() {
        String number = number(publish(document(TITLES)));
        long second = as("admin", ADMIN, () -> desk.start(number, 1));
        reword(second, RADIO, "Twice a day.");
        publish(second);

        long third = as("admin", ADMIN, () -> desk.start(number, 1));
        time(third, JUNE);

        assertThat(wording(third)).containsExactly("Daily.", "Weekly.");
        assertThat(review(third).faulty()).isFalse();
        admin(() -> desk.discard(third));
    }

    @Test
    void aTitleThatNobodyHoldsKeepsTheDraftFromReview() {
        long id = document("DOAG Chairperson\nExecutive Directer");

        assertThatThrownBy(() -> admin(() -> desk.submit(id)))
                .hasMessageContaining("No enabled approver has the title Executive Directer");
        assertThat(review(id).draft().stage()).isEqualTo(Stage.DRAFT);
        assertThat(review(id).faulty()).isTrue();
        admin(() -> desk.discard(id));
    }

    @Test
    void aReturnCommentStaysInViewUntilTheLastSignature() {
        long id = document(TITLES);
        admin(() -> desk.submit(id));
        runAs("chair", APPROVER, () -> approvals.sendBack(id, "Say at what time."));
        admin(() -> desk.submit(id));
        String number = number(id);
        assertThatThrownBy(() -> admin(() -> desk.draftOf(number))).hasMessageContaining("is in review");
        sign("chair", id);

        assertThat(review(id).draft().comments()).extracting(Step::remark).containsExactly("Say at what time.");
        sign("director", id);
        assertThat(review(id).draft().comments()).isEmpty();
    }

    @Test
    void aNewInstallationIsOfferedNoStarterUpdate() {
        assertThat(as("admin", ADMIN, starter::offers)).isEmpty();
    }

    private long document(String titles) {
        String number = "T-" + UUID.randomUUID().toString().substring(0, 8).toUpperCase(Locale.ROOT);
        return as("admin", ADMIN, () -> {
            long id = desk.startDocument(number, "Sample procedure", titles);
            desk.replaceClauses(id, List.of(RADIO, PAGERS), "a test");
            return id;
        });
    }

    private void reword(long id, ClauseText clause, String text) {
        admin(() -> desk.saveClause(
                id, clause, new ClauseText(clause.key(), clause.number(), 0, clause.heading(), text, "", List.of())));
    }

    private void time(long id, Instant effective) {
        Masthead was = review(id).draft().masthead();
        admin(() -> desk.saveMasthead(id, was, was.effective(effective)));
    }

    private long publish(long id) {
        admin(() -> desk.submit(id));
        sign("chair", id);
        sign("director", id);
        return id;
    }

    private void sign(String approver, long id) {
        sign(approver, id, review(id).hash());
    }

    private void sign(String approver, long id, String hash) {
        runAs(
                approver,
                APPROVER,
                () -> approvals.sign(id, hash, new Attempt(approver, Centre.PASSWORD, "127.0.0.1", "")));
    }

    private List<String> wording(long id) {
        return review(id).draft().edition().clauses().stream()
                .map(ClauseText::text)
                .toList();
    }

    private String number(long id) {
        return review(id).draft().edition().document();
    }

    private Review review(long id) {
        return as("admin", ADMIN, () -> proofs.review(id));
    }

    private void admin(Runnable act) {
        runAs("admin", ADMIN, act);
    }
}
