package org.greenline.review.records;

import java.time.Instant;
import java.util.List;
import org.greenline.schema.incidents.Incident;
import org.jspecify.annotations.Nullable;

/** One page of a search, newest first. */
public record Found(List<Hit> incidents, int page, boolean more) {
    /** Its units are all that were on it at some time. */
    public record Hit(
            long id,
            String eventType,
            String location,
            String narrative,
            List<String> units,
            Instant openedAt,
            @Nullable Instant closedAt,
            String disposition,
            boolean sample) {

        static Hit of(Dossier dossier) {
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
                    it.sample());
        }
    }
}
