package org.greenline.web.guidelines;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import org.greenline.guidelines.reading.CitedClause;
import org.greenline.guidelines.reading.ReadingRoom;
import org.jspecify.annotations.Nullable;

/** The one clause that a citation opens beside the work. */
@Model
public class ClausePanel {
    @Inject
    ReadingRoom room;

    @Inject
    PageParameters parameters;

    private @Nullable CitedClause cited;

    public void load() {
        parameters.follow(() -> cited =
                room.clause(parameters.text("document"), parameters.number("revision"), parameters.text("key")));
    }

    public @Nullable CitedClause getCited() {
        return cited;
    }
}
