package org.greenline.web.drafting;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.guidelines.starter.StarterOffer;
import org.greenline.guidelines.starter.StarterUpdateDesk;
import org.greenline.web.console.Forms;
import org.greenline.web.guidelines.RedirectWithMessage;
import org.jspecify.annotations.Nullable;

/** Tells an admin that this version of Greenline has a newer starter manual, and makes a draft of it. */
@Model
public class StarterUpdateOffer {

    @Inject
    StarterUpdateDesk desk;

    @Inject
    Forms forms;

    private @Nullable List<StarterOffer> offers;
    private @Nullable Long drafted;
    private long started;

    public List<StarterOffer> getOffers() {
        if (offers == null) {
            offers = desk.offers();
        }
        return offers;
    }

    /** The id of a draft that has the update; 0 if there is none. */
    public long getDrafted() {
        if (drafted == null) {
            drafted = desk.drafted().orElse(0L);
        }
        return drafted;
    }

    public @Nullable String draft() {
        return forms.attempt(() -> started = desk.draft())
                ? RedirectWithMessage.toDraft(
                        started, "The update is now a draft. Nothing takes effect until it is approved.")
                : null;
    }
}
