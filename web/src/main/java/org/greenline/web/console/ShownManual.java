package org.greenline.web.console;

import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.TreeMap;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.reading.Listing;
import org.greenline.guidelines.reading.ReadingRoom;
import org.greenline.kernel.BadInput;
import org.greenline.web.api.Json;
import org.jspecify.annotations.Nullable;

/**
 * Ties an act to the manual under which its effect was shown. A screen draws {@link #getRevisions} with the effect, and
 * sends them back with the act as {@code shownUnder}.
 */
@Model
public class ShownManual {
    private static final String PARAMETER = "shownUnder";

    @Inject
    ReadingRoom room;

    @Inject
    Clock clock;

    private @Nullable String revisions;

    /** As a JSON object: the revision in force, by document. */
    public String getRevisions() {
        if (revisions == null) {
            revisions = Json.text(room.contents(clock.instant()).stream()
                    .map(Listing::edition)
                    .collect(toMap(Edition::document, Edition::revision, Math::max, TreeMap::new)));
        }
        return revisions;
    }

    /** An act that showed no effect beforehand passes. */
    public void requireStillInForce() {
        String shown = ButtonParameters.text(PARAMETER);
        if (!shown.isEmpty() && !shown.equals(getRevisions())) {
            throw new BadInput(
                    PARAMETER, "Not sent: the manual changed just now. Check what the form shows, then send it again.");
        }
    }
}
