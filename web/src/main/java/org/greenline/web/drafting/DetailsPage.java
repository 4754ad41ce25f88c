package org.greenline.web.drafting;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.Objects;
import org.greenline.access.edits.ThreeWayMerge;
import org.greenline.guidelines.drafting.Draft;
import org.greenline.guidelines.drafting.DraftingDesk;
import org.greenline.guidelines.drafting.ProofRoom;
import org.greenline.kernel.Conflict;
import org.greenline.schema.guidelines.Masthead;
import org.greenline.schema.guidelines.Provenance;
import org.greenline.web.console.Forms;
import org.greenline.web.console.OpenRow;
import org.greenline.web.guidelines.PageParameters;
import org.greenline.web.guidelines.PickerTimes;
import org.greenline.web.guidelines.RedirectWithMessage;
import org.jspecify.annotations.Nullable;

/** The form for a draft's title, approvals and effective time. */
@Named
@ViewScoped
public class DetailsPage implements Serializable {
    @Inject
    ProofRoom proofs;

    @Inject
    DraftingDesk desk;

    @Inject
    PickerTimes pickerTimes;

    @Inject
    PageParameters parameters;

    @Inject
    Forms forms;

    private long id;
    private String name = "";
    private @Nullable Masthead seen;
    private @Nullable Masthead theirs;
    private String title = "";
    private String summary = "";
    private String effectiveAt = "";
    private String dated = "";
    private String approvals = "";
    private Provenance provenance = Provenance.OFFICIAL;
    private String pagesHeld = "";

    public void load() {
        parameters.follow(() -> {
            id = parameters.number("id");
            Draft draft = proofs.draft(id);
            name = draft.name();
            seen = draft.masthead();
            fill(seen);
        });
    }

    public @Nullable String save() {
        return forms.attempt(this::store) ? RedirectWithMessage.toDraft(id, "Details saved.") : null;
    }

    private void store() {
        Masthead typed = new Masthead(
                title,
                pickerTimes.date("dated", dated),
                approvals,
                provenance,
                pagesHeld,
                summary,
                pickerTimes.instant("effectiveAt", effectiveAt));
        Masthead base = Objects.requireNonNull(seen);
        try {
            desk.saveMasthead(id, base, typed);
        } catch (Conflict e) {
            Masthead present = proofs.draft(id).masthead();
            if (present.equals(base)) {
                throw e;
            }
            // The form shows a time only to the minute, and that is no edit.
            Masthead shown = base.effective(pickerTimes.instant("effectiveAt", pickerTimes.show(base.effectiveAt())));
            fill(ThreeWayMerge.of(shown, typed, present));
            theirs = present;
            seen = present;
            throw new Conflict(e.getMessage() + OpenRow.REFILLED);
        }
    }

    private void fill(Masthead masthead) {
        title = masthead.title();
        summary = masthead.summary();
        effectiveAt = pickerTimes.show(masthead.effectiveAt());
        dated = Objects.toString(masthead.dated(), "");
        approvals = masthead.approvals();
        provenance = masthead.provenance();
        pagesHeld = masthead.pagesHeld();
    }

    public long getId() {
        return id;
    }

    public String getName() {
        return name;
    }

    /** What someone else saved meanwhile. */
    public @Nullable Masthead getTheirs() {
        return theirs;
    }

    public String getTitle() {
        return title;
    }

    public void setTitle(String title) {
        this.title = title;
    }

    public String getSummary() {
        return summary;
    }

    public void setSummary(String summary) {
        this.summary = summary;
    }

    public String getEffectiveAt() {
        return effectiveAt;
    }

    public void setEffectiveAt(String effectiveAt) {
        this.effectiveAt = effectiveAt;
    }

    public String getDated() {
        return dated;
    }

    public void setDated(String dated) {
        this.dated = dated;
    }

    public String getApprovals() {
        return approvals;
    }

    public void setApprovals(String approvals) {
        this.approvals = approvals;
    }

    public Provenance getProvenance() {
        return provenance;
    }

    public void setProvenance(Provenance provenance) {
        this.provenance = provenance;
    }

    public String getPagesHeld() {
        return pagesHeld;
    }

    public void setPagesHeld(String pagesHeld) {
        this.pagesHeld = pagesHeld;
    }
}
