package org.greenline.web.guidelines;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.reading.Hit;
import org.greenline.guidelines.reading.Listing;
import org.greenline.guidelines.reading.ReadingRoom;
import org.jspecify.annotations.Nullable;

/** A search across the whole manual, as of any date. */
@Model
public class SearchPage {
    @Inject
    ReadingRoom room;

    @Inject
    PageParameters parameters;

    private List<Hit> hits = List.of();
    private List<Listing> forthcoming = List.of();

    public void load() {
        parameters.follow(() -> {
            hits = room.search(parameters.text("q"), parameters.asOf());
            if (!parameters.has("asOf")) {
                forthcoming = room.forthcoming();
                hits = Stream.concat(hits.stream(), room.searchForthcoming(parameters.text("q")).stream())
                        .toList();
            }
        });
    }

    public List<Hit> getHits() {
        return hits;
    }

    /** Null for a clause that is in force. */
    public @Nullable Instant takesEffect(Hit hit) {
        return forthcoming.stream()
                .map(Listing::edition)
                .filter(edition -> edition.document().equals(hit.citation().document()))
                .map(Edition::effectiveAt)
                .findFirst()
                .orElse(null);
    }
}
