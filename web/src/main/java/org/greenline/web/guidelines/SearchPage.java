package org.greenline.web.guidelines;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.guidelines.reading.Hit;
import org.greenline.guidelines.reading.ReadingRoom;

/** A search across the whole manual, as of any date. */
@Model
public class SearchPage {
    @Inject
    ReadingRoom room;

    @Inject
    PageParameters parameters;

    private List<Hit> hits = List.of();

    public void load() {
        parameters.follow(() -> hits = room.search(parameters.text("q"), parameters.asOf()));
    }

    public List<Hit> getHits() {
        return hits;
    }
}
