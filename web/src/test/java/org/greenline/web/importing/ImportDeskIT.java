package org.greenline.web.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.inject.Inject;
import java.util.List;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.ManualShelf;
import org.greenline.guidelines.drafting.DraftingDesk;
import org.greenline.guidelines.drafting.ProofRoom;
import org.greenline.guidelines.drafting.Review;
import org.greenline.guidelines.importing.ImportDesk;
import org.greenline.guidelines.importing.Proposal;
import org.greenline.guidelines.importing.ProposedClause;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Roles;
import org.greenline.schema.guidelines.Provenance;
import org.greenline.web.harness.ContainerTest;
import org.junit.jupiter.api.Test;

class ImportDeskIT extends ContainerTest {
    private static final String APPROVALS = "DOAG Chairperson\nExecutive Director";

    @Inject
    ImportDesk imports;

    @Inject
    DraftingDesk desk;

    @Inject
    ProofRoom proofs;

    @Inject
    ManualShelf shelf;

    @Test
    void aRewordedAndRenumberedEditionKeepsEveryRuleAndIsMarkedOfficial() {
        Edition inForce = shelf.history().editionsOf("G-3").get(0);
        List<ClauseText> clauses = inForce.clauses();
        String file = clauses.stream()
                .map(clause -> "## 3." + (clauses.indexOf(clause) + 100) + " " + clause.heading()
                        + "\n\nThe centre's own words.")
                .collect(joining("\n\n"));
        runAs("admin", Roles.ADMIN, () -> {
            Proposal proposal =
                    new Proposal(imports.preview(file.getBytes(UTF_8)).clauses());
            imports.match(proposal, "g-3", null);
            assertThat(proposal.clauses())
                    .filteredOn(
                            clause -> !List.of("general", "gravity", "signs").contains(clause.key()))
                    .allMatch(clause -> clause.basis() == ProposedClause.Basis.CODE);

            long id = imports.save(proposal, "Event types", null, APPROVALS, "g3.md");
            try {
                Review review = proofs.review(id);
                Edition draft = review.draft().edition();
                assertThat(draft.provenance()).isEqualTo(Provenance.OFFICIAL);
                assertThat(draft.clauses())
                        .extracting(ClauseText::rules)
                        .isEqualTo(clauses.stream().map(ClauseText::rules).toList());
                assertThat(draft.clause("STRUC").orElseThrow().text()).isEqualTo("The centre's own words.");
                assertThat(review.faulty()).isFalse();
            } finally {
                desk.discard(id);
            }
        });
    }

    @Test
    void aRefusedImportLeavesNoDraftBehind() {
        runAs("admin", Roles.ADMIN, () -> {
            Proposal proposal = new Proposal(
                    imports.preview("17.1 Report at once.".getBytes(UTF_8)).clauses());
            imports.match(proposal, "17", null);

            assertThatThrownBy(() -> imports.save(proposal, " ", null, APPROVALS, "17.txt"))
                    .isInstanceOf(BadInput.class);
            assertThat(proofs.drafts())
                    .noneMatch(draft -> draft.edition().document().equals("17"));
        });
    }
}
