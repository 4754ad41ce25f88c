package org.greenline.guidelines.drafting;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.List;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.ManualShelf;
import org.greenline.guidelines.RevisionStore;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.storage.EditionMapper;
import org.greenline.kernel.Conflict;
import org.greenline.schema.guidelines.Masthead;
import org.greenline.schema.guidelines.Provenance;
import org.greenline.schema.guidelines.Revision;

/** Submits a demonstration's draft, in the caller's transaction. Has no role check: the desk that calls it has made one. */
@ApplicationScoped
public class SampleDrafter {
    public record Amendment(String document, String summary, List<Replacement> edits) {}

    /** Replaces words in the wording of the clause with this key, or in the JSON of its rules. */
    public record Replacement(String clause, String from, String to) {
        ClauseText applyTo(ClauseText it) {
            List<RuleText> rules = it.rules().stream()
                    .map(rule -> new RuleText(rule.kind(), rule.json().replace(from, to)))
                    .toList();
            return new ClauseText(
                    it.key(), it.number(), it.depth(), it.heading(), it.text().replace(from, to), it.note(), rules);
        }
    }

    /** Not the caller, since an author may not sign. */
    private static final String AUTHOR = "sample data";

    @Inject
    RevisionStore revisions;

    @Inject
    ManualShelf shelf;

    @Inject
    DraftReader draftReader;

    @Inject
    DraftWriter writer;

    @Inject
    Clock clock;

    /** Returns the draft's name. A {@link Conflict} comes before anything is stored, so the transaction can go on. */
    public String submit(Amendment amendment) {
        List<Edition> editions = shelf.history().editionsOf(amendment.document());
        if (editions.isEmpty()) {
            throw new Conflict("The manual has no " + amendment.document() + ".");
        }
        Edition latest = editions.get(0);
        Revision draft = writer.copy(latest.document(), latest.revision(), AUTHOR);
        Masthead was = draft.masthead();
        Masthead masthead = was.worded(Provenance.SAMPLE, was.pagesHeld()).summarised(amendment.summary());
        draft.edit(
                masthead,
                EditionMapper.content(amended(latest, amendment)),
                AUTHOR,
                clock.instant(),
                "The sample changes");
        draftReader.requireNoFault(new JoinedDrafts(List.of(draft)));
        draft.submit(AUTHOR, clock.instant());
        revisions.add(draft);
        return draftReader.of(draft).name();
    }

    private static List<ClauseText> amended(Edition edition, Amendment amendment) {
        DraftClauses outline = new DraftClauses(edition.clauses());
        for (Replacement edit : amendment.edits()) {
            ClauseText clause = outline.clauses().stream()
                    .filter(it ->
                            it.key().equals(edit.clause()) && !edit.applyTo(it).equals(it))
                    .findFirst()
                    .orElseThrow(() -> new Conflict(edition.name() + " no longer says what the draft would change."));
            outline = outline.with(edit.applyTo(clause));
        }
        return outline.clauses();
    }
}
