package org.greenline.review.neris;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.List;
import org.greenline.incidents.IncidentQueries;
import org.greenline.review.records.Dossier;
import org.greenline.review.records.DossierReader;
import org.greenline.schema.incidents.Incident;

/** Reads an export's incidents a batch at a time, so that a slow download holds neither a connection nor the whole. */
@ApplicationScoped
class NerisReader {
    @Inject
    IncidentQueries queries;

    @Inject
    DossierReader dossiers;

    /** In a transaction of its own, at whose end the rows are let go. */
    @Transactional(Transactional.TxType.REQUIRES_NEW)
    List<Dossier> batch(List<Long> ids) {
        return dossiers.of(queries.withIds(ids).stream()
                .sorted(Comparator.comparingLong(Incident::id))
                .toList());
    }
}
