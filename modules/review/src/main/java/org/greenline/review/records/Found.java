package org.greenline.review.records;

import java.time.Instant;
import java.util.List;
import org.greenline.review.search.Match;
import org.greenline.schema.incidents.Incident;
import org.jspecify.annotations.Nullable;

/** One page of a search, newest first. */
public record Found(List<Hit> incidents, int page, boolean more) {
    /**
     * An incident that was found.
     *
     * @param units all that were on it at some time
     * @param matches where the search's words are in it
     */
    public record Hit(
            long id,
            String eventType,
            String location,
            String narrative,
            List<String> units,
            Instant openedAt,
            @Nullable Instant closedAt,
            String disposition,
            boolean sample,
            @Nullable Long mergedInto,
            List<Match> matches) {

        static Hit of(Dossier dossier, List<Match> matches) {
            Incident it = dossier.incident();
            return new Hit(
                    it.id(),
                    it.type().text(),
                    it.scene().locationText(),
                    dossier.narrative(),
                    dossier.designators(),
                    it.openedAt(),
                    it.closedAt(),
                    it.disposition(),
                    it.sample(),
                    it.mergedInto(),
                    matches);
        }
    }
}
