package org.greenline.web.drafting;

import jakarta.faces.model.SelectItem;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.greenline.access.edits.ThreeWayMerge;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.comparison.Comparison;
import org.greenline.guidelines.comparison.MarkedClause;
import org.greenline.guidelines.drafting.Draft;
import org.greenline.guidelines.drafting.DraftClauses;
import org.greenline.guidelines.drafting.DraftingDesk;
import org.greenline.guidelines.drafting.ProofRoom;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.NotFound;
import org.greenline.schema.guidelines.Stage;
import org.greenline.web.console.Forms;
import org.greenline.web.console.OpenRow;
import org.greenline.web.guidelines.PageParameters;
import org.greenline.web.guidelines.RedirectWithMessage;
import org.greenline.web.guidelines.RuleWords;
import org.jspecify.annotations.Nullable;

/** One clause of a draft, its wording beside its rules. What is typed stays here whatever becomes of a save. */
@Named
@ViewScoped
public class ClauseEditor extends ClauseForm {
    @Inject
    ProofRoom proofs;

    @Inject
    DraftingDesk desk;

    @Inject
    RuleEditor rules;

    @Inject
    RuleWords words;

    @Inject
    TrialBox trial;

    @Inject
    PageParameters parameters;

    @Inject
    Forms forms;

    @Inject
    DraftSurroundings surroundings;

    private long id;
    private String draftName = "";
    private boolean inReview;
    private List<String> comments = List.of();

    /** The stored clause that the editing is based on; none for a new clause. */
    private @Nullable ClauseText seen;

    private transient @Nullable MarkedClause theirs;

    /** Whether the form has its own version of something that someone else changed meanwhile. */
    private boolean overwriting;

    private String after = "";
    private String note = "";

    public void load() {
        parameters.follow(() -> {
            id = parameters.number("id");
            Draft draft = proofs.draft(id);
            if (parameters.has("key")) {
                seen = draft.edition()
                        .clause(parameters.text("key"))
                        .orElseThrow(() -> new NotFound("The draft has no such clause. It may have been retired."));
                fillWords(seen);
            }
            rules.begin(id, seen);
            readDraft(draft);
        });
    }

    public @Nullable String save() {
        return forms.attempt(this::store)
                ? RedirectWithMessage.toDraft(id, "Clause " + getNumber().strip() + " saved.")
                : null;
    }

    public @Nullable String retire() {
        ClauseText base = Objects.requireNonNull(seen);
        boolean done = forms.attempt(() -> {
            try {
                desk.retireAsSeen(id, base);
            } catch (Conflict e) {
                catchUp(e, typed(rules.asTyped().orElse(base.rules())));
            }
        });
        return done ? RedirectWithMessage.toDraft(id, "Clause retired.") : null;
    }

    public void tryIt() {
        trial.clear();
        rules.asTyped().ifPresent(typed -> trial.run(id, typed(typed)));
    }

    private void store() {
        // First, since the references in an open rule may be unknown only because the draft is gone.
        proofs.draft(id);
        ClauseText typed = typed(
                rules.asTyped().orElseThrow(() -> new BadInput("", "Nothing was saved: fix or cancel the open rule.")));
        try {
            if (seen == null) {
                desk.addClause(id, after, typed);
            } else {
                desk.saveClause(id, seen, typed);
            }
        } catch (Conflict e) {
            catchUp(e, typed);
        }
    }

    /** Shows what someone else did meanwhile, so that the next save is made knowing it. */
    private void catchUp(Conflict conflict, ClauseText typed) {
        Draft draft = proofs.draft(id);
        ClauseText base = seen;
        if (base == null || draft.stage() == Stage.APPROVED) {
            readDraft(draft);
            throw conflict;
        }
        seen = new DraftClauses(draft.edition().clauses()).find(base.key()).orElse(null);
        readDraft(draft);
        if (seen == null) {
            throw new Conflict(
                    conflict.getMessage() + " What you typed is still here; saving adds it as a new clause.");
        }
        theirs = new Comparison(words.catalogue()).between(base, seen);
        takeTheirChanges(base, typed, seen);
        throw new Conflict(conflict.getMessage() + OpenRow.REFILLED);
    }

    /** The rules count as one field, since two edits of one rule would otherwise give two rules. */
    private void takeTheirChanges(ClauseText base, ClauseText typed, ClauseText present) {
        List<RuleText> none = List.of();
        ClauseText merged = ThreeWayMerge.of(base.with(none), typed.with(none), present.with(none));
        fillWords(merged);
        overwriting |=
                !ThreeWayMerge.of(base.with(none), present.with(none), merged).equals(merged);
        if (typed.rules().equals(base.rules())) {
            rules.begin(id, present);
        } else {
            overwriting |= !present.rules().equals(base.rules());
        }
    }

    private void fillWords(ClauseText clause) {
        fill(clause.number(), clause.depth(), clause.heading(), clause.text());
        note = clause.note();
    }

    private void readDraft(Draft draft) {
        draftName = draft.name();
        inReview = draft.stage() == Stage.IN_REVIEW;
        comments = draft.comments().stream()
                .map(it -> "Returned by " + it.takenBy() + ": " + it.remark())
                .toList();
        List<ClauseText> clauses = draft.edition().clauses();
        if (draft.edition().clause(after).isEmpty()) {
            after = clauses.isEmpty() ? "" : clauses.get(clauses.size() - 1).key();
        }
    }

    private ClauseText typed(List<RuleText> typedRules) {
        return new ClauseText(
                seen == null ? "" : seen.key(), getNumber(), getDepth(), getHeading(), getText(), note, typedRules);
    }

    public long getId() {
        return id;
    }

    /** Empty when the address led to no clause. */
    public String getDraftName() {
        return draftName;
    }

    public List<String> getComments() {
        return comments;
    }

    public boolean isInReview() {
        return inReview;
    }

    public boolean isAdding() {
        return seen == null;
    }

    public List<SelectItem> getPlaces() {
        List<SelectItem> places = new ArrayList<>();
        surroundings.clauses(id).forEach(it -> places.add(new SelectItem(it.key(), it.number() + " " + it.heading())));
        if (!after.isEmpty() && places.stream().noneMatch(place -> after.equals(place.getValue()))) {
            // Kept on the menu, so that saving can say what became of the clause or the draft.
            places.add(new SelectItem(after, "A clause that is no longer in the draft"));
        }
        return places;
    }

    public @Nullable MarkedClause getTheirs() {
        return theirs;
    }

    public boolean isOverwriting() {
        return overwriting;
    }

    public String getAfter() {
        return after;
    }

    /** Faces hands over a menu's empty choice as null. */
    public void setAfter(@Nullable String after) {
        this.after = Objects.requireNonNullElse(after, "");
    }

    public String getNote() {
        return note;
    }

    public void setNote(String note) {
        this.note = note;
    }
}
