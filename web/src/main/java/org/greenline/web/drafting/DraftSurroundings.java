package org.greenline.web.drafting;

import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.ManualShelf;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.drafting.ProofRoom;
import org.greenline.guidelines.drafting.ProposedChange;
import org.greenline.guidelines.forms.PickListSource;
import org.greenline.guidelines.forms.PickLists;
import org.greenline.kernel.NotFound;
import org.jspecify.annotations.Nullable;

/** The manual around the clause that is being edited. It is read once in a request, so that no view holds it. */
@RequestScoped
public class DraftSurroundings {
    private record Read(Manual manual, @Nullable Edition document) {}

    @Inject
    ProofRoom proofs;

    @Inject
    ManualShelf shelf;

    @Inject
    RuleCatalogue catalogue;

    @Inject
    @Any
    Instance<PickListSource> sources;

    private @Nullable Read read;
    private @Nullable ClauseText listedWith;
    private @Nullable PickLists lists;

    /** None if the draft is gone. */
    public List<ClauseText> clauses(long draft) {
        Edition document = read(draft).document();
        return document == null ? List.of() : document.clauses();
    }

    /** From the manual as the draft's whole change would make it, with this clause as it stands. */
    public PickLists pickLists(long draft, ClauseText unsaved) {
        if (lists == null || !unsaved.equals(listedWith)) {
            Manual manual = read(draft).manual();
            Edition document = read(draft).document();
            if (document != null) {
                manual = manual.with(document.withClause(unsaved));
            }
            listedWith = unsaved;
            lists = new PickLists(catalogue, manual, sources.stream().toList());
        }
        return lists;
    }

    private Read read(long id) {
        if (read == null) {
            try {
                ProposedChange change = proofs.change(id);
                read = new Read(
                        change.drafted(),
                        change.drafts().stream()
                                .filter(it -> it.id() == id)
                                .findFirst()
                                .orElseThrow()
                                .edition());
            } catch (NotFound discarded) {
                // The form still shows what was typed, and saving says that the draft is gone.
                read = new Read(shelf.inForce(), null);
            }
        }
        return read;
    }
}
