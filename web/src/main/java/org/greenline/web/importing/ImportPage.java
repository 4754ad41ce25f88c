package org.greenline.web.importing;

import jakarta.faces.application.FacesMessage;
import jakarta.faces.context.FacesContext;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.Part;
import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.comparison.Wording;
import org.greenline.guidelines.importing.ImportDesk;
import org.greenline.guidelines.importing.Proposal;
import org.greenline.guidelines.importing.outline.Outline;
import org.greenline.guidelines.reading.Listing;
import org.greenline.guidelines.reading.ReadingRoom;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Citation;
import org.greenline.kernel.DateBounds;
import org.greenline.web.console.Forms;
import org.greenline.web.console.Upload;
import org.jspecify.annotations.Nullable;

/** Upload a document, check and correct what was found in it, and save that as a draft. */
@Named
@ViewScoped
public class ImportPage implements Serializable {
    @Inject
    ImportDesk desk;

    @Inject
    ReadingRoom room;

    @Inject
    Forms forms;

    private transient @Nullable Part file;
    private @Nullable Outline found;
    private Proposal proposal = new Proposal(List.of());
    private @Nullable ClauseCorrection correction;
    private String fileName = "";
    private String number = "";
    private String title = "";
    private String date = "";
    private String approvals = "";
    private long saved;

    /** Anyone but an admin is refused here, before choosing a file. */
    public void load() {
        desk.match(proposal, "", null);
    }

    public void upload() {
        forms.attempt(() -> {
            Upload upload = Upload.of(file);
            Outline outline = desk.preview(upload.bytes());
            fileName = upload.name();
            found = outline;
            proposal = new Proposal(outline.clauses());
            number = outline.number();
            title = outline.title();
            date = Objects.toString(outline.date(), "");
            match();
        });
    }

    public void rematch() {
        forms.attempt(this::match);
    }

    public void correct(int place) {
        correction = new ClauseCorrection(place, proposal.clauses().get(place));
    }

    public void apply() {
        applyAnd(place -> {});
    }

    public void joinUp() {
        applyAnd(proposal::joinUp);
    }

    public void split() {
        applyAnd(proposal::split);
    }

    public void remove() {
        if (correction != null) {
            proposal.remove(correction.getPlace());
            forms.confirm("Removed " + correction.getName() + ".");
        }
        cancel();
    }

    public void cancel() {
        correction = null;
    }

    public @Nullable String save() {
        boolean done = forms.attempt(() -> {
            if (correction != null) {
                throw new BadInput("", "Apply or cancel the correction that is open first.");
            }
            if (!number.strip().equalsIgnoreCase(proposal.document())) {
                boolean wasNew = proposal.revision() == 0;
                match();
                if (!wasNew || proposal.revision() > 0) {
                    throw new BadInput(
                            "number", "The clauses were matched again for this number. Check them, then save.");
                }
            }
            saved = desk.save(proposal, title, typedDate(), approvals, fileName);
        });
        if (!done) {
            return null;
        }
        FacesContext faces = FacesContext.getCurrentInstance();
        faces.addMessage(null, new FacesMessage("Saved as a draft. Readers see nothing of it until it is approved."));
        faces.getExternalContext().getFlash().setKeepMessages(true);
        return "/guidelines/draft.xhtml?faces-redirect=true&id=" + saved;
    }

    public Wording wording(String text) {
        return Wording.of(text);
    }

    public String getBase() {
        return Citation.nameOf(proposal.document()) + ", revision " + proposal.revision();
    }

    public long getMatched() {
        return proposal.clauses().stream()
                .filter(clause -> !clause.key().isEmpty())
                .count();
    }

    public long getReworded() {
        return proposal.clauses().stream().filter(proposal::isReworded).count();
    }

    private void match() {
        desk.match(proposal, number, typedDate());
        correction = null;
        if (approvals.isBlank() || proposal.revision() > 0) {
            // A new document starts with the approvals of the manual's first.
            approvals = room.contents(Instant.MAX).stream()
                    .map(Listing::edition)
                    .min(Comparator.comparing(
                            (Edition edition) -> !edition.document().equals(proposal.document())))
                    .map(edition -> String.join("\n", edition.approvals()))
                    .orElse("");
        }
    }

    private void applyAnd(IntConsumer then) {
        ClauseCorrection open = correction;
        if (open != null
                && forms.attempt(() -> {
                    open.applyTo(proposal);
                    then.accept(open.getPlace());
                })) {
            cancel();
        }
    }

    private @Nullable LocalDate typedDate() {
        return date.isBlank()
                ? null
                : DateBounds.date("dated", "The date", date, "Give the date as year-month-day, such as 2025-12-09.");
    }

    public @Nullable Outline getFound() {
        return found;
    }

    public Proposal getProposal() {
        return proposal;
    }

    public @Nullable ClauseCorrection getCorrection() {
        return correction;
    }

    public String getFileName() {
        return fileName;
    }

    public @Nullable Part getFile() {
        return file;
    }

    public void setFile(@Nullable Part file) {
        this.file = file;
    }

    public String getNumber() {
        return number;
    }

    public void setNumber(String number) {
        this.number = number;
    }

    public String getTitle() {
        return title;
    }

    public void setTitle(String title) {
        this.title = title;
    }

    public String getDate() {
        return date;
    }

    public void setDate(String date) {
        this.date = date;
    }

    public String getApprovals() {
        return approvals;
    }

    public void setApprovals(String approvals) {
        this.approvals = approvals;
    }
}
