package org.greenline.web.eventtypes;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import org.greenline.eventtypes.AdviceDesk;
import org.greenline.eventtypes.EventType;
import org.greenline.web.console.SortedRows;

/** The event types in force, narrowed as one types. Keeps nothing between requests. */
@Model
public class CataloguePage {
    @Inject
    AdviceDesk desk;

    public SortedRows<EventType> getRows() {
        return SortedRows.forThisRequest(
                this,
                () -> SortedRows.foundBy(desk.catalogue(null)::search)
                        .column("code", EventType::code)
                        .column("name", EventType::name));
    }
}
