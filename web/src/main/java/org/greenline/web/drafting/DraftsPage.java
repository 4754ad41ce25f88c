package org.greenline.web.drafting;

import jakarta.enterprise.inject.Model;
import jakarta.faces.model.SelectItem;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Standing;
import org.greenline.guidelines.archive.ManualExport;
import org.greenline.guidelines.drafting.Draft;
import org.greenline.guidelines.drafting.DraftingDesk;
import org.greenline.guidelines.drafting.ProofRoom;
import org.greenline.guidelines.reading.Listing;
import org.greenline.guidelines.reading.ReadingRoom;
import org.greenline.kernel.BadInput;
import org.greenline.web.console.Forms;
import org.greenline.web.guidelines.Downloads;
import org.greenline.web.guidelines.RedirectWithMessage;
import org.jspecify.annotations.Nullable;
import org.primefaces.model.StreamedContent;

/** The open drafts, and the ways to start one. */
@Model
public class DraftsPage {
    @Inject
    ProofRoom proofs;

    @Inject
    DraftingDesk desk;

    @Inject
    ReadingRoom room;

    @Inject
    ManualExport export;

    @Inject
    Forms forms;

    private List<Draft> drafts = List.of();
    private String source = "";
    private String number = "";
    private String title = "";
    private @Nullable String approvals;
    private long started;

    public void load() {
        drafts = proofs.drafts();
    }

    public List<Draft> getDrafts() {
        return drafts;
    }

    public String joinedTo(Draft draft) {
        return String.join(" and ", proofs.joinedTo(draft.id()));
    }

    /** Every published revision, those in force first. */
    public List<SelectItem> getSources() {
        return room.contents(Instant.MAX).stream()
                .flatMap(latest -> room.revisionsOf(latest.edition().document()).stream())
                .sorted(Comparator.comparing(listing -> listing.standing() != Standing.IN_FORCE))
                .map(DraftsPage::choice)
                .toList();
    }

    public @Nullable String start() {
        boolean done = forms.attempt(() -> {
            int colon = source.indexOf(':');
            if (colon < 0) {
                throw new BadInput("source", "Choose a revision to start from.");
            }
            started = desk.start(source.substring(colon + 1), Integer.parseInt(source.substring(0, colon)));
        });
        return done
                ? RedirectWithMessage.toDraft(started, "Draft started. Readers see nothing of it until it is approved.")
                : null;
    }

    public @Nullable String startDocument() {
        return forms.attempt(() -> started = desk.startDocument(number, title, getApprovals()))
                ? RedirectWithMessage.toDraft(started, "Document started. Add its first clause.")
                : null;
    }

    public StreamedContent getManualFile() {
        return Downloads.of("greenline-manual.json", "application/json", export.write());
    }

    private static SelectItem choice(Listing listing) {
        Edition edition = listing.edition();
        return new SelectItem(
                edition.revision() + ":" + edition.document(),
                edition.name() + ", revision " + edition.revision() + ": "
                        + listing.standing().words());
    }

    public String getSource() {
        return source;
    }

    public void setSource(String source) {
        this.source = source;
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

    /** At first, those that the manual's first document needs. */
    public String getApprovals() {
        if (approvals == null) {
            approvals = room.contents(Instant.MAX).stream()
                    .findFirst()
                    .map(listing -> String.join("\n", listing.edition().approvals()))
                    .orElse("");
        }
        return approvals;
    }

    public void setApprovals(String approvals) {
        this.approvals = approvals;
    }
}
