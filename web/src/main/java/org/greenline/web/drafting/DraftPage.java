package org.greenline.web.drafting;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.greenline.guidelines.drafting.Draft;
import org.greenline.guidelines.drafting.DraftingDesk;
import org.greenline.guidelines.drafting.ProofRoom;
import org.greenline.guidelines.drafting.Review;
import org.greenline.kernel.Conflict;
import org.greenline.web.console.Forms;
import org.greenline.web.guidelines.PageParameters;
import org.greenline.web.guidelines.RedirectWithMessage;
import org.jspecify.annotations.Nullable;

/** A draft's outline, and what an admin does to it as a whole. */
@Named
@ViewScoped
public class DraftPage implements Serializable {
    @Inject
    ProofRoom proofs;

    @Inject
    DraftingDesk desk;

    @Inject
    TrialBox trial;

    @Inject
    PageParameters parameters;

    @Inject
    Forms forms;

    private long id;
    private transient @Nullable Review review;
    private transient @Nullable List<Draft> joinable;

    /** Of the draft as this screen shows it. */
    private String shownHash = "";

    private long other;
    private String moved = "";
    private String after = "";

    public void load() {
        parameters.follow(() -> {
            id = parameters.number("id");
            show();
        });
    }

    public void move() {
        act(() -> desk.move(id, moved, after), "Moved. Its number is as it was: renumber when the order is right.");
    }

    public void restore() {
        act(() -> desk.restore(id, parameters.text("clause")), "Restored.");
    }

    public void renumber() {
        act(() -> desk.renumber(id), "Renumbered. Check any wording that refers to a clause by its number.");
    }

    public void submit() {
        act(() -> desk.submit(id), "Sent for review. Approvers find it under Drafts.");
    }

    public void withdraw() {
        act(() -> desk.withdraw(id), "Taken out of review.");
    }

    public void join() {
        act(() -> desk.join(id, other), "Joined. The drafts are now checked, signed and put into effect together.");
    }

    public void separate() {
        act(() -> desk.separate(id), "Separated. This draft now stands alone.");
    }

    public void carryIn() {
        act(() -> desk.carryIn(id), "Carried in.");
    }

    /** The clash comes with the button, so that it is the one that was shown. */
    public void settle(boolean takeTheirs) {
        act(() -> desk.settle(id, parameters.text("clause"), parameters.text("source"), takeTheirs), "Clash settled.");
    }

    public @Nullable String discard() {
        boolean done = forms.attempt(() -> {
            try {
                desk.discardAsSeen(id, shownHash);
            } catch (Conflict stale) {
                show();
                throw stale;
            }
        });
        return done ? RedirectWithMessage.to("drafts", "Draft discarded.") : null;
    }

    public void tryIt() {
        trial.run(id, null);
    }

    /** Reads the draft again even after a refusal, which is most often due to someone else's edit. */
    private void show() {
        review = proofs.review(id);
        shownHash = review.draft().hash();
        joinable = null;
    }

    private void act(Runnable command, String confirmation) {
        forms.attempt(
                () -> {
                    try {
                        command.run();
                    } finally {
                        show();
                    }
                },
                confirmation);
    }

    public @Nullable Review getReview() {
        if (review == null && id != 0) {
            parameters.follow(() -> review = proofs.review(id));
        }
        return review;
    }

    /** The other open drafts that this one could be joined to. */
    public List<Draft> getJoinable() {
        if (joinable == null) {
            List<String> joined = proofs.joinedTo(id);
            joinable = proofs.drafts().stream()
                    .filter(it -> it.id() != id && !joined.contains(it.edition().name()))
                    .toList();
        }
        return joinable;
    }

    public long getOther() {
        return other;
    }

    public void setOther(long other) {
        this.other = other;
    }

    public String getMoved() {
        return moved;
    }

    public void setMoved(String moved) {
        this.moved = moved;
    }

    public String getAfter() {
        return after;
    }

    /** Faces hands over a menu's empty choice as null. */
    public void setAfter(@Nullable String after) {
        this.after = Objects.requireNonNullElse(after, "");
    }
}
