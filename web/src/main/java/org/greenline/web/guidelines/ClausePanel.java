package org.greenline.web.guidelines;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.greenline.guidelines.reading.CitedClause;
import org.greenline.guidelines.reading.ReadingRoom;
import org.jspecify.annotations.Nullable;

/** The one clause that a citation opens beside the work. */
@Named
@RequestScoped
public class ClausePanel {
    @Inject
    ReadingRoom room;

    @Inject
    Address address;

    private @Nullable CitedClause cited;

    public void load() {
        address.follow(
                () -> cited = room.clause(address.text("document"), address.number("revision"), address.text("key")));
    }

    public @Nullable CitedClause getCited() {
        return cited;
    }
}
