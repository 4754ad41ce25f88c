package org.greenline.web.guidelines;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.greenline.guidelines.reading.Hit;
import org.greenline.guidelines.reading.ReadingRoom;

/** A search across the whole manual, as of any date. */
@Named
@RequestScoped
public class SearchPage {
    @Inject
    ReadingRoom room;

    @Inject
    Address address;

    private List<Hit> hits = List.of();

    public void load() {
        address.follow(() -> hits = room.search(address.text("q"), address.asOf()));
    }

    public List<Hit> getHits() {
        return hits;
    }
}
