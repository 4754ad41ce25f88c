package org.greenline.web.guidelines;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.greenline.guidelines.reading.Reading;
import org.greenline.guidelines.reading.ReadingRoom;
import org.jspecify.annotations.Nullable;

/** Any two revisions of a document. */
@Named
@RequestScoped
public class ComparePage {
    @Inject
    ReadingRoom room;

    @Inject
    Address address;

    private @Nullable Reading reading;

    public void load() {
        address.follow(
                () -> reading = room.compare(address.text("document"), address.number("from"), address.number("to")));
    }

    public @Nullable Reading getReading() {
        return reading;
    }
}
