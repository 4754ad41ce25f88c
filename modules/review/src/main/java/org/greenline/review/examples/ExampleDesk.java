package org.greenline.review.examples;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.eventtypes.CallExample;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.EventType;
import org.greenline.eventtypes.Meaning;
import org.greenline.eventtypes.NewWord;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.ManualShelf;
import org.greenline.guidelines.RevisionStore;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.drafting.Draft;
import org.greenline.guidelines.drafting.DraftClauses;
import org.greenline.guidelines.drafting.DraftingDesk;
import org.greenline.guidelines.drafting.ProofRoom;
import org.greenline.kernel.Citation;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.NotFound;
import org.greenline.kernel.Roles;
import org.greenline.kernel.TypedText;
import org.greenline.review.Period;

/** The service through which an admin learns from overridden calls: it lists them, and drafts words and examples from them. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class ExampleDesk {
    private static final int MOST_OVERRIDDEN = 2000;
    private static final int MOST_FOLLOWED = 5000;
    private static final int RANKING_CALLS = 20;

    /** Where an example went, and what the draft answers if that is not what the example says. */
    public record Saved(long draft, Optional<String> brokenBy) {}

    @Inject
    OpeningCalls calls;

    @Inject
    ManualShelf shelf;

    @Inject
    DraftingDesk desk;

    @Inject
    ProofRoom proofs;

    @Inject
    RevisionStore revisions;

    @Inject
    RuleCatalogue catalogue;

    public OverrideReport report(Period period) {
        List<OpeningCall> found = calls.overridden(period, MOST_OVERRIDDEN + 1);
        boolean cut = found.size() > MOST_OVERRIDDEN;
        Period counted = cut ? new Period(found.get(MOST_OVERRIDDEN - 1).takenAt(), period.until()) : period;
        Manual inForce = shelf.inForce();
        return OverrideReport.of(
                found.stream()
                        .limit(MOST_OVERRIDDEN)
                        .map(call -> OverriddenCall.of(call, inForce))
                        .toList(),
                calls.countByAdvice(counted),
                cut,
                NewWord.listedIn(drafted()));
    }

    public boolean wasOverridden(long incident) {
        return calls.overridden(incident).isPresent();
    }

    public OverriddenCall overridden(long incident) {
        return OverriddenCall.of(opening(incident), shelf.inForce());
    }

    /** What a word of these calls could mean, first the facts that lead to the type that was chosen for them. */
    public List<Meaning> meanings(String chosen, List<OverriddenCall> alike) {
        return Meaning.toward(
                new EventCode(chosen),
                alike.stream().limit(RANKING_CALLS).map(it -> it.words().rest()).toList(),
                alike.stream().limit(RANKING_CALLS).anyMatch(OverriddenCall::fireSeason),
                drafted());
    }

    /** Stores nothing. */
    public WordTrial tryOut(NewWord word, Period period) {
        Manual before = drafted();
        NewWord.Placed placed = word.in(before);
        List<OpeningCall> overridden = calls.overridden(period, MOST_OVERRIDDEN + 1);
        List<OpeningCall> followed = calls.followed(period, MOST_FOLLOWED + 1);
        return WordTrial.of(
                placed,
                catalogue.describe(placed.rule()),
                before,
                Stream.concat(
                                overridden.stream().limit(MOST_OVERRIDDEN),
                                followed.stream().limit(MOST_FOLLOWED))
                        .toList(),
                overridden.size() > MOST_OVERRIDDEN || followed.size() > MOST_FOLLOWED);
    }

    public Saved save(NewWord word) {
        revisions.lockDrafts();
        NewWord.Placed placed = word.in(drafted());
        return new Saved(
                add(placed.rule(), placed.clause(), "Adds “" + word.phrase() + "” to the vocabulary."),
                Optional.empty());
    }

    /** Both or neither. */
    public Saved save(NewWord word, long incident, String checked) {
        save(word);
        return save(incident, checked);
    }

    /** Puts the checked words into the draft, under the clause of the type that the dispatcher chose. Doing it twice adds one. */
    public Saved save(long incident, String checked) {
        OpeningCall call = opening(incident);
        EventType type = EventCatalogue.of(shelf.history().latest())
                .find(call.chosen())
                .orElseThrow(() -> new Conflict("The manual no longer has the type " + call.chosen() + "."));
        CallExample example = CallExample.inSeason(
                TypedText.required("words", "The example", checked, CallExample.LONGEST),
                type.code(),
                call.fireSeason());
        long draft = add(
                RuleText.of(CallExample.KIND, example), type.citation(), "Adds worked examples from overridden calls.");
        return new Saved(
                draft,
                Optional.of(example.answerBy(proofs.change(draft).drafted()))
                        .filter(answer -> !answer.equals(example.expected())));
    }

    private OpeningCall opening(long incident) {
        return calls.overridden(incident)
                .orElseThrow(() -> new NotFound("The advice was not overridden on #" + incident + "."));
    }

    private long add(RuleText rule, Citation where, String summary) {
        long draft = desk.draftOf(where.document());
        ClauseText clause = new DraftClauses(proofs.draft(draft).edition().clauses()).get(where.key());
        if (!clause.rules().contains(rule)) {
            desk.saveClause(
                    draft,
                    clause,
                    clause.with(Stream.concat(clause.rules().stream(), Stream.of(rule))
                            .toList()));
            desk.addToSummary(draft, summary);
        }
        return draft;
    }

    /** With the open drafts of the documents that hold the event types, so that a second word can follow a first. */
    private Manual drafted() {
        Manual latest = shelf.history().latest();
        List<String> homes = EventCatalogue.of(latest).all().stream()
                .map(type -> type.citation().document())
                .toList();
        return latest.withAll(proofs.drafts().stream()
                .map(Draft::edition)
                .filter(draft -> homes.contains(draft.document()))
                .toList());
    }
}
