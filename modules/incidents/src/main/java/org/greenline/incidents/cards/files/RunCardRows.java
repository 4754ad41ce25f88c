package org.greenline.incidents.cards.files;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.ManualShelf;
import org.greenline.guidelines.drafting.Draft;
import org.greenline.guidelines.drafting.DraftingDesk;
import org.greenline.guidelines.drafting.ProofRoom;
import org.greenline.incidents.cards.RunCard;
import org.greenline.incidents.cards.checks.RunCardCheck;
import org.greenline.kernel.Conflict;
import org.greenline.resources.AgencyRegister;
import org.greenline.schema.guidelines.Stage;
import org.greenline.tables.Rows;
import org.greenline.tables.Table;
import org.greenline.tables.Template;

/** Run cards in and out of files. They are part of the manual, so an import only ever reaches a draft. */
@ApplicationScoped
class RunCardRows implements Table {
    private static final String DOCUMENT = "RC";

    @Inject
    ManualShelf shelf;

    @Inject
    ProofRoom proofs;

    @Inject
    DraftingDesk drafting;

    @Inject
    AgencyRegister agencies;

    @Override
    public Template template() {
        return new Template(
                "run-cards",
                "Run cards",
                90,
                10_000,
                "A row for each kind of unit on a card. A card in the file replaces the one for its type and agency,"
                        + " in a draft that must be approved. The export has the cards in force.",
                RunCardImport.COLUMNS);
    }

    @Override
    public Stream<List<?>> rows() {
        return shelf.inForce().rules(RunCard.KIND).stream().flatMap(card -> RunCardImport.lines(card.rule()));
    }

    @Override
    public Runnable plan(Rows rows) {
        Manual manual = shelf.history().latest();
        Edition published = manual.edition(DOCUMENT)
                .orElseThrow(() -> new Conflict("The manual has no document " + DOCUMENT + " to hold run cards."));
        Optional<Draft> draft = proofs.drafts().stream()
                .filter(it -> it.edition().document().equals(DOCUMENT))
                .findFirst();
        draft.ifPresent(it -> rows.warn("The cards are compared with the open draft, and go into it."
                + (it.stage() == Stage.IN_REVIEW ? " It is in review, and a change takes it out again." : "")));
        Edition base = draft.map(Draft::edition).orElse(published);

        RunCardImport plan = new RunCardImport(
                manual,
                agencies.all().stream().map(AgencyRegister.Listing::code).toList());
        rows.each(plan::read);
        Edition revised = plan.layOver(base, shelf.history().editionsOf(DOCUMENT));
        if (rows.report().sound()) {
            List<Finding> before = RunCardCheck.of(manual.with(base));
            RunCardCheck.of(manual.with(revised)).stream()
                    .filter(finding -> finding.blocking() && !before.contains(finding))
                    .forEach(finding -> rows.fault(finding.message()));
        }
        return () -> {
            long id = draft.map(Draft::id).orElseGet(() -> drafting.start(DOCUMENT, published.revision()));
            drafting.replaceClauses(id, revised.clauses(), "a file of run cards");
            rows.wentInto(id);
        };
    }
}
