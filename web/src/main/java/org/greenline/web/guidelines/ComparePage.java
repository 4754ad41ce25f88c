package org.greenline.web.guidelines;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import org.greenline.guidelines.reading.Reading;
import org.greenline.guidelines.reading.ReadingRoom;
import org.jspecify.annotations.Nullable;

/** Any two revisions of a document. */
@Model
public class ComparePage {
    @Inject
    ReadingRoom room;

    @Inject
    PageParameters parameters;

    private @Nullable Reading reading;

    public void load() {
        parameters.follow(() -> reading =
                room.compare(parameters.text("document"), parameters.number("from"), parameters.number("to")));
    }

    public @Nullable Reading getReading() {
        return reading;
    }
}
