package org.greenline.web.review;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Clock;
import org.greenline.review.records.Dossier;
import org.greenline.review.records.Found;
import org.greenline.review.records.RecordsDesk;
import org.greenline.review.records.Search;
import org.greenline.web.guidelines.Address;
import org.greenline.web.incidents.Parameters;
import org.jspecify.annotations.Nullable;

/** The search, whose terms are in the address so that it can be passed on, and one incident's forms. */
@Named
@RequestScoped
public class RecordsPage {
    @Inject
    RecordsDesk desk;

    @Inject
    Address address;

    @Inject
    Clock clock;

    private @Nullable Found found;
    private @Nullable Dossier dossier;
    private boolean staged;

    public void search() {
        address.follow(() -> found = desk.search(Search.of(address::text, clock.getZone())));
    }

    public void open() {
        long id = Parameters.number("id");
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
