package org.greenline.web.drafting;

import jakarta.faces.context.FacesContext;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import java.io.Serializable;
import org.greenline.access.Attempt;
import org.greenline.guidelines.drafting.ApprovalDesk;
import org.greenline.guidelines.drafting.ProofRoom;
import org.greenline.guidelines.drafting.Review;
import org.greenline.web.console.Forms;
import org.greenline.web.guidelines.PageParameters;
import org.greenline.web.guidelines.RedirectWithMessage;
import org.greenline.web.security.ConsoleCookie;
import org.greenline.web.security.RequestClient;
import org.jspecify.annotations.Nullable;

/** What a draft changes, in green, and where an approver signs or returns it. */
@Named
@ViewScoped
public class ReviewPage implements Serializable {
    @Inject
    ProofRoom proofs;

    @Inject
    ApprovalDesk desk;

    @Inject
    TrialBox trial;

    @Inject
    PageParameters parameters;

    @Inject
    Forms forms;

    private long id;
    private transient @Nullable Review review;
    private transient @Nullable String password;
    private String comments = "";

    /** Set only when the page is loaded, so a signature is always for the content that was shown. */
    private String shownHash = "";

    public void load() {
        parameters.follow(() -> {
            id = parameters.number("id");
            review = proofs.review(id);
            shownHash = review.hash();
        });
    }

    public @Nullable String sign() {
        HttpServletRequest request = (HttpServletRequest)
                FacesContext.getCurrentInstance().getExternalContext().getRequest();
        Attempt attempt = RequestClient.attempt(
                request,
                "",
                password == null ? "" : password,
                ConsoleCookie.BROWSER.read(request).orElse(""));
        password = null;
        return forms.attempt(() -> desk.sign(id, shownHash, attempt))
                ? RedirectWithMessage.to("review", "Signed.") + "&id=" + id
                : null;
    }

    public @Nullable String sendBack() {
        return forms.attempt(() -> desk.sendBack(id, comments))
                ? RedirectWithMessage.to("drafts", "Returned with your comments.")
                : null;
    }

    public void tryIt() {
        trial.run(id, null);
    }

    public @Nullable Review getReview() {
        return review;
    }

    public String getPassword() {
        return "";
    }

    public void setPassword(String password) {
        this.password = password;
    }

    public String getComments() {
        return comments;
    }

    public void setComments(String comments) {
        this.comments = comments;
    }
}
