package org.greenline.guidelines.drafting;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.greenline.access.Caller;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.ManualShelf;
import org.greenline.guidelines.RevisionStore;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.storage.EditionMapper;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.NotFound;
import org.greenline.kernel.Roles;
import org.greenline.kernel.TypedText;
import org.greenline.schema.guidelines.Document;
import org.greenline.schema.guidelines.Masthead;
import org.greenline.schema.guidelines.Provenance;
import org.greenline.schema.guidelines.Revision;
import org.greenline.schema.guidelines.Step;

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
    RuleCatalogue catalogue;

    @Inject
    Caller caller;

    @Inject
    Clock clock;

    /** Copies a published revision, and returns the draft's id. Starting from an old one is how a centre goes back. */
    public long start(String document, int from) {
        Document locked =
                revisions.lockDocument(document).orElseThrow(() -> new NotFound("There is no such document."));
        Edition source = revisions.edition(revisions.published(document, from));
        if (revisions.unpublished().stream().anyMatch(draft -> draft.document().equals(locked))) {
            throw new Conflict(source.name() + " has a draft already. Work on that one, or discard it.");
        }
        List<Edition> editions = shelf.history().editionsOf(document);
        Masthead masthead = new Masthead(
                source.title(),
                null,
                String.join("\n", source.approvals()),
                source.provenance(),
                source.pagesHeld(),
                "",
                null);
        return open(locked, editions.get(0).revision() + 1, masthead, source.clauses(), "From revision " + from);
    }

    /** The approvals are the titles of those who must sign, one to a line. */
    public long startDocument(String number, String title, String approvals) {
        String checked = DraftValidator.documentNumber(number);
        Masthead masthead =
                DraftValidator.masthead(new Masthead(title, null, approvals, Provenance.OFFICIAL, "", "", null));
        if (revisions.lockDocument(checked).isPresent()) {
            throw new BadInput("number", "There is a document numbered " + checked + " already.");
        }
        return open(revisions.addDocument(checked), 1, masthead, List.of(), "As a new document");
    }

    /** Refused unless the masthead is still as it was {@code seen} when the editing began. */
    public void saveMasthead(long id, Masthead seen, Masthead typed) {
        Revision draft = lock(id);
        Masthead masthead = DraftValidator.masthead(typed);
        Instant effective = masthead.effectiveAt();
        if (!draft.masthead().equals(seen) && !draft.masthead().equals(masthead)) {
            throw new Conflict("Someone changed these details while you were editing them. Nothing was saved.");
        }
        if (effective != null && effective.isBefore(clock.instant()) && !effective.equals(seen.effectiveAt())) {
            throw new BadInput(
                    "effectiveAt", "That time has passed. Leave it empty to take effect at the last signature.");
        }
        draft.edit(masthead, draft.content(), caller.name(), clock.instant(), "The details");
    }

    /** Refused unless the clause is still as it was {@code seen} when the editing began. */
    public void saveClause(long id, ClauseText seen, ClauseText typed) {
        ClauseText clause = DraftValidator.clause(typed.keyed(seen.key()), catalogue);
        edit(lock(id), "Clause " + clause.number(), outline -> {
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
        Revision draft = lock(id);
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
        edit(draft, "Added " + clause.number(), outline -> outline.inserting(clause, after));
        return clause.key();
    }

    public void move(long id, String key, String after) {
        Revision draft = lock(id);
        edit(draft, "Moved " + outline(draft).get(key).number(), outline -> outline.moving(key, after));
    }

    public void retire(long id, String key) {
        Revision draft = lock(id);
        edit(draft, "Retired " + outline(draft).get(key).number(), outline -> outline.without(key));
    }

    /** Brings back a retired clause as the revision being replaced has it. */
    public void restore(long id, String key) {
        Revision draft = lock(id);
        DraftClauses earlier = new DraftClauses(draftReader.of(draft).replaces().clauses());
        edit(draft, "Restored " + earlier.get(key).number(), outline -> outline.restoring(key, earlier));
    }

    public void renumber(long id) {
        edit(lock(id), "Renumbered the clauses", DraftClauses::renumbered);
    }

    /**
     * Puts these clauses in the place of all that the draft has. One that bears the key of an earlier clause is that
     * clause; {@link DraftClauses#newKey} makes keys for the others.
     *
     * @param source where they come from, for the draft's record
     */
    public void replaceClauses(long id, List<ClauseText> clauses, String source) {
        DraftClauses replacement = new DraftClauses(DraftValidator.clauses(clauses, catalogue));
        edit(
                lock(id),
                "All clauses, from " + TypedText.line("source", "The source", source, 300),
                outline -> replacement);
    }

    public void submit(long id) {
        Revision draft = lock(id);
        draftReader.requireNoFault(draft);
        draft.submit(caller.name(), clock.instant());
    }

    public void discard(long id) {
        revisions.discard(lock(id));
    }

    private long open(Document document, int number, Masthead masthead, List<ClauseText> clauses, String origin) {
        Step start = new Step(Step.Act.STARTED, caller.name(), clock.instant(), origin);
        Revision draft = new Revision(document, number, masthead, EditionMapper.content(clauses), List.of(start));
        revisions.add(draft);
        return draft.id();
    }

    private Revision lock(long id) {
        Revision draft = revisions.lock(id);
        draft.requireUnpublished();
        return draft;
    }

    private void edit(Revision draft, String what, UnaryOperator<DraftClauses> change) {
        List<ClauseText> clauses = change.apply(outline(draft)).clauses();
        draft.edit(draft.masthead(), EditionMapper.content(clauses), caller.name(), clock.instant(), what);
    }

    private static DraftClauses outline(Revision draft) {
        return new DraftClauses(EditionMapper.clauses(draft.content()));
    }
}
