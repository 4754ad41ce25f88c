package org.greenline.web.review;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.List;
import org.greenline.review.records.Dossier;
import org.greenline.review.records.Found;
import org.greenline.review.records.RecordsDesk;
import org.greenline.review.records.Search;
import org.greenline.review.records.UnitTimes;
import org.greenline.review.search.CodeAndName;
import org.greenline.schema.resources.UnitStatus;
import org.greenline.web.console.ButtonParameters;
import org.greenline.web.guidelines.PageParameters;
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
    private List<CodeAndName> types = List.of();
    private List<CodeAndName> agencies = List.of();
    private @Nullable Dossier dossier;
    private List<UnitTimes> responses = List.of();
    private boolean staged;

    public void search() {
        types = desk.types();
        agencies = desk.agencies();
        parameters.follow(() -> found = desk.search(Search.of(parameters::text, clock.getZone())));
    }

    public void open() {
        long id = ButtonParameters.number("id");
        dossier = desk.dossier(id);
        responses = dossier.responses();
        staged = desk.hasStagingArea(id);
    }

    public @Nullable Found getFound() {
        return found;
    }

    public List<CodeAndName> getTypes() {
        return types;
    }

    public List<CodeAndName> getAgencies() {
        return agencies;
    }

    public @Nullable Dossier getDossier() {
        return dossier;
    }

    public List<UnitTimes> getResponses() {
        return responses;
    }

    public List<UnitStatus> getStatuses() {
        return UnitTimes.statusesOf(responses);
    }

    public boolean isAllCall() {
        return responses.stream().anyMatch(it -> it.requested() != null);
    }

    public boolean isOutcomes() {
        return responses.stream().anyMatch(it -> !it.outcome().isEmpty());
    }

    public boolean isStaged() {
        return staged;
    }
}
