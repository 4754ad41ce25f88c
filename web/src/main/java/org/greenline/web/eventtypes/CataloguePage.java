package org.greenline.web.eventtypes;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.eventtypes.AdviceDesk;
import org.greenline.eventtypes.EventType;
import org.jspecify.annotations.Nullable;

/** The event types in force, narrowed as one types. Keeps nothing between requests. */
@Model
public class CataloguePage {
    @Inject
    AdviceDesk desk;

    private String query = "";
    private @Nullable List<EventType> shown;

    public List<EventType> getShown() {
        if (shown == null) {
            shown = desk.catalogue(null).search(query);
        }
        return shown;
    }

    public String getQuery() {
        return query;
    }

    public void setQuery(@Nullable String query) {
        this.query = query == null ? "" : query;
        shown = null;
    }
}
