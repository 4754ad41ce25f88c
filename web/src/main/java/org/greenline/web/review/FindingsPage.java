package org.greenline.web.review;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.greenline.guidelines.drafting.ProofRoom;
import org.greenline.kernel.Citation;
import org.greenline.review.findings.FindingsDesk;
import org.greenline.review.findings.ListedFinding;
import org.greenline.web.console.ButtonParameters;
import org.greenline.web.console.Forms;
import org.greenline.web.console.SortedRows;
import org.greenline.web.guidelines.PageParameters;
import org.jspecify.annotations.Nullable;

/** The check of the manual in force or, with {@code ?draft=}, of the manual as that draft would leave it. */
@Named
@ViewScoped
public class FindingsPage implements Serializable {
    @Inject
    FindingsDesk desk;

    @Inject
    ProofRoom proofs;

    @Inject
    PageParameters parameters;

    @Inject
    Forms forms;

    private @Nullable Long draft;
    private String draftName = "";
    private transient @Nullable List<ListedFinding> findings;

    /** Whether the address named something that could be checked. */
    private boolean found;

    /** The finding whose reason is being typed. */
    private String accepting = "";

    private String reason = "";

    public void load() {
        parameters.follow(() -> {
            if (parameters.has("draft")) {
                draft = (long) parameters.number("draft");
                draftName = proofs.draft(draft).name();
            }
            check();
            found = true;
        });
    }

    public void choose() {
        accepting = ButtonParameters.text("row");
        reason = "";
    }

    public void cancel() {
        accepting = "";
        reason = "";
    }

    public void accept() {
        forms.attempt(
                () -> {
                    desk.accept(draft, accepting, reason);
                    cancel();
                    check();
                },
                "Accepted. It stays listed, with your reason.");
    }

    public void reopen() {
        forms.attempt(
                () -> {
                    desk.reopen(ButtonParameters.text("row"));
                    check();
                },
                "The finding is open again.");
    }

    private void check() {
        findings = draft == null ? desk.inForce() : desk.withDraft(draft);
    }

    public @Nullable List<ListedFinding> getFindings() {
        if (findings == null && found) {
            check();
        }
        return findings;
    }

    public SortedRows<ListedFinding> getRows() {
        return SortedRows.forThisRequest(
                this,
                () -> new SortedRows<>(this::listed)
                        .column("state", this::stateOf)
                        .column("message", it -> it.finding().message())
                        .column(
                                "clauses",
                                it -> it.finding().clauses().stream()
                                        .map(Citation::label)
                                        .toList()));
    }

    public String stateOf(ListedFinding listed) {
        if (listed.finding().blocking()) {
            return "Fault";
        }
        return listed.acceptance() == null ? "Warning" : "Accepted";
    }

    public String getAcceptingMessage() {
        return listed().stream()
                .filter(it -> it.id().equals(accepting))
                .map(it -> it.finding().message())
                .findFirst()
                .orElse("The check no longer finds this.");
    }

    private List<ListedFinding> listed() {
        return Objects.requireNonNullElse(getFindings(), List.of());
    }

    public long getAccepted() {
        return listed().stream().filter(it -> it.acceptance() != null).count();
    }

    public @Nullable Long getDraft() {
        return draft;
    }

    public String getDraftName() {
        return draftName;
    }

    public String getAccepting() {
        return accepting;
    }

    public String getReason() {
        return reason;
    }

    public void setReason(@Nullable String reason) {
        this.reason = Objects.requireNonNullElse(reason, "");
    }
}
