package org.greenline.web.review;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.time.Clock;
import org.greenline.review.records.Dossier;
import org.greenline.review.records.Found;
import org.greenline.review.records.RecordsDesk;
import org.greenline.review.records.Search;
import org.greenline.web.guidelines.PageParameters;
import org.greenline.web.incidents.ButtonParameters;
import org.jspecify.annotations.Nullable;

/** The search, whose terms are in the address so that it can be passed on, and one incident's forms. */
@Model
public class RecordsPage {
    @Inject
    RecordsDesk desk;

    @Inject
    PageParameters parameters;

    @Inject
    Clock clock;

    private @Nullable Found found;
    private @Nullable Dossier dossier;
    private boolean staged;

    public void search() {
        parameters.follow(() -> found = desk.search(Search.of(parameters::text, clock.getZone())));
    }

    public void open() {
        long id = ButtonParameters.number("id");
        dossier = desk.dossier(id);
        staged = desk.hasStagingArea(id);
    }

    public @Nullable Found getFound() {
        return found;
    }

    public @Nullable Dossier getDossier() {
        return dossier;
    }

    public boolean isStaged() {
        return staged;
    }
}
