package org.greenline.guidelines.drafting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.greenline.guidelines.Samples.clause;
import static org.greenline.guidelines.Samples.limit;

import java.time.Instant;
import java.util.List;
import org.greenline.guidelines.storage.ContentHash;
import org.greenline.guidelines.storage.EditionMapper;
import org.greenline.kernel.Conflict;
import org.greenline.schema.guidelines.Clause;
import org.greenline.schema.guidelines.Document;
import org.greenline.schema.guidelines.Masthead;
import org.greenline.schema.guidelines.Provenance;
import org.greenline.schema.guidelines.Revision;
import org.greenline.schema.guidelines.Stage;
import org.greenline.schema.guidelines.Step;
import org.junit.jupiter.api.Test;

class ApprovalTest {
    private static final Instant NOW = Instant.parse("2026-03-01T12:00:00Z");

    private final Revision revision = inReview(null);

    @Test
    void theLastOfTheNamedApprovalsApprovesIt() {
        sign(revision, "chair", "ann");
        assertThat(revision.stage()).isEqualTo(Stage.IN_REVIEW);

        sign(revision, "Director", "bob");
        assertThat(revision.stage()).isEqualTo(Stage.APPROVED);
    }

    @Test
    void nobodyWhoWorkedOnItMaySign() {
        revision.edit(revision.masthead(), content(10), "editor", NOW, "");
        revision.submit("author", NOW);

        assertThatThrownBy(() -> sign(revision, "Chair", "author")).hasMessageContaining("someone else");
        assertThatThrownBy(() -> sign(revision, "Chair", "editor")).hasMessageContaining("someone else");
    }

    @Test
    void eachApprovalNeedsADifferentPersonWhoHoldsItsTitle() {
        sign(revision, "Chair", "ann");

        assertThatThrownBy(() -> sign(revision, "Director", "ann")).hasMessageContaining("different person");
        assertThatThrownBy(() -> sign(revision, "Chair", "bob")).hasMessageContaining("awaits the Director");
        assertThatThrownBy(() -> sign(revision, "", "bob")).hasMessageContaining("no title");
    }

    @Test
    void anEditVoidsTheSignaturesAndEndsTheReview() {
        sign(revision, "Chair", "ann");

        revision.edit(revision.masthead(), content(10), "author", NOW, "");

        assertThat(revision.signatures()).isEmpty();
        assertThat(revision.steps()).last().extracting(Step::act).isEqualTo(Step.Act.VOIDED);
        assertThatThrownBy(() -> sign(revision, "Director", "bob")).hasMessageContaining("not in review");
    }

    @Test
    void savingWithoutAChangeVoidsNothing() {
        sign(revision, "Chair", "ann");

        revision.edit(revision.masthead(), content(5), "bob", NOW, "");

        assertThat(revision.signatures()).hasSize(1);
        assertThat(revision.isAuthor("bob")).isFalse();
    }

    @Test
    void aReturnedRevisionMustBeSignedAfresh() {
        sign(revision, "Chair", "ann");

        revision.sendBack("bob", NOW, "Too high.");

        assertThat(revision.stage()).isEqualTo(Stage.DRAFT);
        assertThat(revision.unsignedTitles()).containsExactly("Chair", "Director");
    }

    @Test
    void aPublishedRevisionRefusesEveryCommand() {
        sign(revision, "Chair", "ann");
        sign(revision, "Director", "bob");

        assertThat(List.<Runnable>of(
                        () -> revision.edit(revision.masthead(), content(10), "author", NOW, ""),
                        () -> revision.submit("author", NOW),
                        () -> revision.sendBack("ann", NOW, "No."),
                        () -> sign(revision, "Chair", "cy")))
                .allSatisfy(command -> assertThatThrownBy(command::run)
                        .isInstanceOf(Conflict.class)
                        .hasMessageContaining("published"));
    }

    @Test
    void itTakesEffectAtTheTimeAskedButNeverBeforeItsApproval() {
        Revision late = inReview(NOW.minusSeconds(60));
        Revision early = inReview(NOW.plusSeconds(60));
        for (Revision each : List.of(late, early)) {
            sign(each, "Chair", "ann");
            sign(each, "Director", "bob");
        }

        assertThat(late.effectiveAt(NOW.plusSeconds(999))).isEqualTo(NOW);
        assertThat(early.effectiveAt(NOW.plusSeconds(999))).isEqualTo(NOW.plusSeconds(60));
    }

    @Test
    void theHashCoversRulesWordingAndTheEffectiveTime() {
        Masthead masthead = revision.masthead();

        assertThat(List.of(
                        ContentHash.of(revision),
                        ContentHash.of(inReview(NOW)),
                        ContentHash.of("G-3", 2, masthead, content(10)),
                        ContentHash.of("G-3", 3, masthead, content(5)),
                        ContentHash.of(
                                "G-3",
                                2,
                                masthead,
                                EditionMapper.content(List.of(clause("HAZMAT", "3.15", "Leaks.", limit(5)))))))
                .doesNotHaveDuplicates()
                .startsWith(ContentHash.of("G-3", 2, masthead, content(5)));
    }

    @Test
    void noneOfTheJoinedDraftsIsApprovedUntilEachHasAllItsOwnTitles() {
        Masthead masthead = new Masthead("Cards", null, "Chair\nMedical Director", Provenance.SAMPLE, "", "", null);
        Revision cards = new Revision(new Document("RC"), 2, masthead, content(5), List.of());
        cards.submit("editor", NOW);
        JoinedDrafts change = new JoinedDrafts(List.of(revision, cards));

        assertThatThrownBy(() -> change.sign("Director", "editor", NOW)).hasMessageContaining("someone else");
        change.sign("Chair", "ann", NOW);
        change.sign("Director", "bob", NOW);
        assertThat(revision.stage()).isEqualTo(Stage.IN_REVIEW);
        change.sign("Medical Director", "cy", NOW);

        assertThat(change.drafts()).extracting(Revision::approvedAt).containsExactly(NOW, NOW);
        assertThat(cards.signatures())
                .hasSize(2)
                .allMatch(it -> it.contentHash().equals(ContentHash.of(cards)));
    }

    private static void sign(Revision revision, String title, String by) {
        new JoinedDrafts(List.of(revision)).sign(title, by, NOW);
    }

    private static Revision inReview(Instant effectiveAt) {
        Masthead masthead =
                new Masthead("Event types", null, "Chair\nDirector", Provenance.SAMPLE, "", "", effectiveAt);
        Revision revision = new Revision(
                new Document("G-3"), 2, masthead, content(5), List.of(new Step(Step.Act.STARTED, "author", NOW, "")));
        revision.submit("author", NOW);
        return revision;
    }

    private static List<Clause.Content> content(int gallons) {
        return EditionMapper.content(List.of(clause("HAZMAT", "3.15", "Spills.", limit(gallons))));
    }
}
