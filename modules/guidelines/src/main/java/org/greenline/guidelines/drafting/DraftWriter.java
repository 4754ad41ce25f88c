package org.greenline.guidelines.drafting;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.greenline.access.Caller;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.ManualShelf;
import org.greenline.guidelines.RevisionStore;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.merging.ClauseMerge;
import org.greenline.guidelines.merging.MastheadMerge;
import org.greenline.guidelines.storage.EditionMapper;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Citation;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.NotFound;
import org.greenline.schema.guidelines.Clash;
import org.greenline.schema.guidelines.Document;
import org.greenline.schema.guidelines.Masthead;
import org.greenline.schema.guidelines.Revision;
import org.greenline.schema.guidelines.Stage;
import org.greenline.schema.guidelines.Step;
import org.jspecify.annotations.Nullable;

/** Stores what an author does to drafts, in the caller's transaction. Has no role check: the desk that calls it has made one. */
@ApplicationScoped
class DraftWriter {

    @Inject
    RevisionStore revisions;

    @Inject
    ManualShelf shelf;

    @Inject
    DraftReader reader;

    @Inject
    RuleCatalogue catalogue;

    @Inject
    Caller caller;

    @Inject
    Clock clock;

    Revision lock(long id) {
        Revision draft = revisions.lock(id);
        draft.requireUnpublished();
        return draft;
    }

    /** A copy of a published revision, not yet stored. One that is approved for later lends its time, so nothing comes early. */
    Revision copy(String document, int from, String by) {
        Document locked =
                revisions.lockDocument(document).orElseThrow(() -> new NotFound("There is no such document."));
        Edition source = revisions.edition(revisions.published(document, from));
        if (revisions.draftOf(document).isPresent()) {
            throw new Conflict(source.name() + " has a draft already. Work on that one, or discard it.");
        }
        Masthead masthead = new Masthead(
                source.title(),
                null,
                String.join("\n", source.approvals()),
                source.provenance(),
                source.pagesHeld(),
                "",
                source.effectiveAt().isAfter(clock.instant()) ? source.effectiveAt() : null);
        Revision draft = new Revision(
                locked,
                shelf.history().editionsOf(document).get(0).revision() + 1,
                masthead,
                EditionMapper.content(source.clauses()),
                List.of(new Step(Step.Act.STARTED, by, clock.instant(), "From revision " + from)));
        // Whoever starts from a revision older than the one in force means to go back.
        draft.baseOn(Math.max(
                from, shelf.inForce().edition(document).map(Edition::revision).orElse(0)));
        return draft;
    }

    Revision start(String document, int from) {
        Revision draft = copy(document, from, caller.name());
        revisions.add(draft);
        carryIn(draft);
        return draft;
    }

    Revision startDocument(String number, Masthead masthead) {
        if (revisions.lockDocument(number).isPresent()) {
            throw new BadInput("number", "There is a document numbered " + number + " already.");
        }
        Revision draft = new Revision(
                revisions.addDocument(number),
                1,
                masthead,
                List.of(),
                List.of(new Step(Step.Act.STARTED, caller.name(), clock.instant(), "As a new document")));
        revisions.add(draft);
        return draft;
    }

    /** The document's draft, or a new one from its newest revision. One in review is not taken out of it in passing. */
    Revision draftOf(String document) {
        revisions.lockDrafts();
        Optional<Revision> open = revisions.draftOf(document);
        if (open.filter(draft -> draft.stage() == Stage.IN_REVIEW).isPresent()) {
            throw new Conflict(
                    "The draft of " + Citation.nameOf(document) + " is in review, so nothing was added to it."
                            + " Wait until it is signed, or take it out of review under Drafts.");
        }
        return open.map(draft -> revisions.get(draft.id()))
                .orElseGet(() -> start(
                        document,
                        shelf.history()
                                .latest()
                                .edition(document)
                                .orElseThrow(() -> new NotFound("There is no such document."))
                                .revision()));
    }

    void edit(Revision draft, String what, UnaryOperator<DraftClauses> change) {
        edit(draft, draft.masthead(), change.apply(outline(draft)).clauses(), what);
    }

    /** All the drafts of a change keep one effective time. */
    void editMasthead(Revision draft, Masthead masthead) {
        edit(draft, masthead, outline(draft).clauses(), "The details");
        retime(reader.changeOf(draft), masthead.effectiveAt());
    }

    /** The change takes the later of the two effective times, so that nothing comes early. */
    void join(Revision draft, Revision other) {
        List<Revision> all = Stream.of(draft, other)
                .flatMap(it -> revisions.joinedWith(it).stream())
                .distinct()
                .toList();
        if (all.size() == revisions.joinedWith(draft).size()) {
            return;
        }
        JoinedDrafts change = new JoinedDrafts(all);
        regroup(change, "One change: " + change.name());
        retime(
                change,
                all.stream()
                        .flatMap(it -> Stream.ofNullable(it.masthead().effectiveAt()))
                        .max(Comparator.naturalOrder())
                        .orElse(null));
    }

    void separate(Revision draft) {
        List<Revision> others = revisions.joinedWith(draft).stream()
                .filter(it -> !it.equals(draft))
                .toList();
        if (!others.isEmpty()) {
            JoinedDrafts alone = new JoinedDrafts(List.of(draft));
            JoinedDrafts rest = new JoinedDrafts(others);
            regroup(alone, "Separated from " + rest.name());
            regroup(rest, "Separated from " + alone.name());
        }
    }

    /** Brings in the changes of the revision that takes effect before the draft, if the draft lacks them. */
    void carryIn(Revision draft) {
        reader.missed(draft).ifPresent(missed -> {
            Edition base =
                    shelf.history().edition(missed.document(), draft.basedOn()).orElseGet(missed::blank);
            String source = "revision " + missed.revision();
            edit(
                    draft,
                    MastheadMerge.of(base, draft.masthead(), missed),
                    outline(draft).clauses(),
                    "The details of " + source);
            merge(draft, base.clauses(), missed.clauses(), source);
            draft.baseOn(missed.revision());
        });
    }

    void merge(Revision draft, List<ClauseText> base, List<ClauseText> theirs, String source) {
        ClauseMerge.Merged merged =
                new ClauseMerge(catalogue).of(base, outline(draft).clauses(), theirs);
        merged.clashes().forEach(clash -> draft.addClash(Clashes.stored(clash, source)));
        editOrNote(draft, merged.clauses(), "Carried in the changes of " + source);
    }

    void settle(Revision draft, String key, String source, boolean takeTheirs) {
        Clash clash = draft.clashes().stream()
                .filter(it -> it.clauseKey().equals(key) && it.source().equals(source))
                .findFirst()
                .orElseThrow(() -> new Conflict("Someone has settled that clash already."));
        DraftClauses outline = outline(draft);
        Optional<ClauseText> taken = new Clashes(catalogue).taken(clash, outline.find(key));
        String clause =
                outline.find(key).or(() -> taken).map(ClauseText::number).orElse(key);
        if (takeTheirs && taken.isPresent()) {
            outline = outline.placing(
                    taken.get(), new DraftClauses(reader.of(draft).replaces().clauses()));
        } else if (takeTheirs && outline.find(key).isPresent()) {
            outline = outline.without(key);
        }
        draft.settle(clash);
        editOrNote(
                draft,
                outline.clauses(),
                "Clash in " + clause + (takeTheirs ? ": followed " : Clashes.OVERRULED) + source);
    }

    /** Recorded even if no clause changes, since approvers must see that it was done. */
    void editOrNote(Revision draft, List<ClauseText> clauses, String what) {
        if (!edit(draft, draft.masthead(), clauses, what)) {
            draft.recordEdit(caller.name(), clock.instant(), what);
            reader.changeOf(draft).backToDraft(caller.name(), clock.instant());
        }
    }

    static DraftClauses outline(Revision draft) {
        return new DraftClauses(EditionMapper.clauses(draft.content()));
    }

    private boolean edit(Revision draft, Masthead masthead, List<ClauseText> clauses, String what) {
        boolean changed = draft.edit(masthead, EditionMapper.content(clauses), caller.name(), clock.instant(), what);
        if (changed) {
            reader.changeOf(draft).backToDraft(caller.name(), clock.instant());
        }
        return changed;
    }

    private void retime(JoinedDrafts change, @Nullable Instant effective) {
        for (Revision draft : change.drafts()) {
            edit(draft, draft.masthead().effective(effective), outline(draft).clauses(), "The effective time");
            carryIn(draft);
        }
    }

    /** A change is known by the id of one of its own drafts, so no two share a number. */
    private void regroup(JoinedDrafts change, String what) {
        for (Revision draft : change.drafts()) {
            draft.joinUnder(
                    change.drafts().size() == 1 ? null : change.drafts().get(0).id());
            draft.recordEdit(caller.name(), clock.instant(), what);
        }
    }
}
