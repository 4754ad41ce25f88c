package org.greenline.guidelines.drafting;

import static org.greenline.guidelines.drafting.DraftWriter.outline;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.greenline.access.Caller;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.ManualShelf;
import org.greenline.guidelines.RevisionStore;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.storage.EditionMapper;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.Roles;
import org.greenline.kernel.TypedText;
import org.greenline.schema.guidelines.Masthead;
import org.greenline.schema.guidelines.Provenance;
import org.greenline.schema.guidelines.Revision;
import org.greenline.schema.guidelines.Stage;

/**
 * The service through which admins write drafts. A document has one draft at a time, which they share: edits to
 * different clauses never collide, and an edit to a clause that someone else has changed since it was read is refused.
 */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class DraftingDesk {
    @Inject
    RevisionStore revisions;

    @Inject
    ManualShelf shelf;

    @Inject
    DraftReader draftReader;

    @Inject
    DraftWriter writer;

    @Inject
    RuleCatalogue catalogue;

    @Inject
    Caller caller;

    @Inject
    Clock clock;

    /** Copies a published revision, and returns the draft's id. Starting from an old one is how a centre goes back. */
    public long start(String document, int from) {
        return writer.start(document, from).id();
    }

    /** The id of the document's draft, which is started if there is none. Refused while that draft is in review. */
    public long draftOf(String document) {
        return writer.draftOf(document).id();
    }

    /** The approvals are the titles of those who must sign, one to a line. */
    public long startDocument(String number, String title, String approvals) {
        String checked = DraftValidator.documentNumber(number);
        Masthead masthead =
                DraftValidator.masthead(new Masthead(title, null, approvals, Provenance.OFFICIAL, "", "", null));
        return writer.startDocument(checked, masthead).id();
    }

    /** Refused unless the masthead is still as it was {@code seen} when the editing began. */
    public void saveMasthead(long id, Masthead seen, Masthead typed) {
        Revision draft = writer.lock(id);
        Masthead masthead = DraftValidator.masthead(typed);
        Instant effective = masthead.effectiveAt();
        if (!draft.masthead().equals(seen) && !draft.masthead().equals(masthead)) {
            throw new Conflict("Someone changed these details while you were editing them. Nothing was saved.");
        }
        if (effective != null && effective.isBefore(clock.instant()) && !effective.equals(seen.effectiveAt())) {
            throw new BadInput(
                    "effectiveAt", "That time has passed. Leave it empty to take effect at the last signature.");
        }
        writer.editMasthead(draft, masthead);
    }

    /** Adds a sentence to what the draft says it changes, while there is room. */
    public void addToSummary(long id, String sentence) {
        Revision draft = writer.lock(id);
        Masthead was = draft.masthead();
        String summary = (was.summary() + " " + sentence).strip();
        if (!was.summary().contains(sentence) && summary.length() <= DraftValidator.LONGEST_SUMMARY) {
            writer.editMasthead(draft, was.summarised(summary));
        }
    }

    /** Refused unless the clause is still as it was {@code seen} when the editing began. */
    public void saveClause(long id, ClauseText seen, ClauseText typed) {
        ClauseText clause = DraftValidator.clause(typed.keyed(seen.key()), catalogue);
        writer.edit(writer.lock(id), "Clause " + clause.number(), outline -> {
            ClauseText present = outline.get(seen.key());
            if (!present.equals(seen) && !present.equals(clause)) {
                throw new Conflict("Someone changed this clause while you were editing it. Nothing was saved.");
            }
            return outline.with(clause);
        });
    }

    /**
     * Gives the clause a key that the document has never used, and returns it.
     *
     * @param after the key of the clause that it follows; empty for the top
     */
    public String addClause(long id, String after, ClauseText typed) {
        Revision draft = writer.lock(id);
        Set<String> taken = Stream.concat(
                        shelf.history().editionsOf(draft.document().number()).stream(),
                        Stream.of(EditionMapper.of(draft, clock)))
                .flatMap(edition -> edition.clauses().stream())
                .map(ClauseText::key)
                .collect(Collectors.toSet());
        String key = typed.rules().stream()
                .map(catalogue::read)
                .flatMap(rule -> catalogue.modules().stream().flatMap(module -> module.keyFor(rule).stream()))
                .filter(code -> !taken.contains(code))
                .findFirst()
                .orElseGet(() -> DraftClauses.newKey(typed.heading(), taken));
        ClauseText clause = DraftValidator.clause(typed.keyed(key), catalogue);
        writer.edit(draft, "Added " + clause.number(), outline -> outline.inserting(clause, after));
        return clause.key();
    }

    public void move(long id, String key, String after) {
        Revision draft = writer.lock(id);
        writer.edit(draft, "Moved " + outline(draft).get(key).number(), outline -> outline.moving(key, after));
    }

    public void retire(long id, String key) {
        Revision draft = writer.lock(id);
        writer.edit(draft, "Retired " + outline(draft).get(key).number(), outline -> outline.without(key));
    }

    /** Refused unless the clause is still as it was {@code seen}. */
    public void retireAsSeen(long id, ClauseText seen) {
        if (!outline(writer.lock(id)).get(seen.key()).equals(seen)) {
            throw new Conflict("Someone changed this clause after you opened it. It was not retired.");
        }
        retire(id, seen.key());
    }

    /** Brings back a retired clause as the revision being replaced has it. */
    public void restore(long id, String key) {
        Revision draft = writer.lock(id);
        DraftClauses earlier = new DraftClauses(draftReader.of(draft).replaces().clauses());
        writer.edit(draft, "Restored " + earlier.get(key).number(), outline -> outline.restoring(key, earlier));
    }

    public void renumber(long id) {
        writer.edit(writer.lock(id), "Renumbered the clauses", DraftClauses::renumbered);
    }

    /**
     * Puts these clauses in the place of all that the draft has. One that bears the key of an earlier clause is that
     * clause; {@link DraftClauses#newKey} makes keys for the others.
     *
     * @param source where they come from, for the draft's record
     */
    public void replaceClauses(long id, List<ClauseText> clauses, String source) {
        DraftClauses replacement = new DraftClauses(DraftValidator.clauses(clauses, catalogue));
        writer.edit(
                writer.lock(id),
                "All clauses, from " + TypedText.line("source", "The source", source, 300),
                outline -> replacement);
    }

    /**
     * Lays the changes that lead from one set of clauses to another over the draft. Where the draft has changed the same
     * thing, its version stands, and the clash keeps it from review until it is settled.
     *
     * @param source where the changes come from, as words
     */
    public void merge(long id, List<ClauseText> from, List<ClauseText> to, String source) {
        writer.merge(
                writer.lock(id),
                from,
                DraftValidator.clauses(to, catalogue),
                TypedText.required("source", "The source", source, 100));
    }

    /** Makes two drafts, and any that are joined to them, one change. */
    public void join(long draft, long other) {
        writer.join(writer.lock(draft), writer.lock(other));
    }

    public void separate(long draft) {
        writer.separate(writer.lock(draft));
    }

    /** For a revision that came to take effect before the draft as time went by. Setting the draft's time does it unasked. */
    public void carryIn(long id) {
        writer.carryIn(writer.lock(id));
    }

    /** Ends a clash, by keeping the draft's version of what clashes or by taking the other. */
    public void settle(long id, String key, String source, boolean takeTheirs) {
        writer.settle(writer.lock(id), key, source, takeTheirs);
    }

    /** Sends the whole change for review. */
    public void submit(long id) {
        JoinedDrafts change = draftReader.changeOf(writer.lock(id));
        draftReader.requireNoFault(change);
        change.submit(caller.name(), clock.instant());
        // Afterwards, since whoever submits it may not sign it.
        DraftReader.requireNoFault(draftReader.ofSigners(change));
        change.drafts().forEach(draft -> draft.clashes().forEach(draft::settle));
    }

    /** Takes the whole change out of review, which voids its signatures. */
    public void withdraw(long id) {
        Revision draft = writer.lock(id);
        if (draft.stage() == Stage.IN_REVIEW) {
            writer.editOrNote(draft, outline(draft).clauses(), "Taken out of review");
        }
    }

    /** Refused unless the draft still has the {@link Draft#hash} that was seen, so that no edit is lost unseen. */
    public void discardAsSeen(long id, String hash) {
        if (!draftReader.of(writer.lock(id)).hash().equals(hash)) {
            throw new Conflict("Not discarded: the draft was edited after this screen showed it."
                    + " The screen is now up to date. Check “Who did what”, then discard it again.");
        }
        discard(id);
    }

    /** Discards this draft alone; any that are joined to it stay. */
    public void discard(long id) {
        Revision draft = writer.lock(id);
        writer.separate(draft);
        revisions.discard(draft);
    }
}
