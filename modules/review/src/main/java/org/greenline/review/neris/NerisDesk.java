package org.greenline.review.neris;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.ManualShelf;
import org.greenline.incidents.IncidentQueries;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Roles;
import org.greenline.review.Period;
import org.greenline.review.records.DossierReader;
import org.greenline.schema.incidents.Incident;

/** Exports a period's closed incidents that had a unit. The mapping is today's, so correcting it corrects the past. */
@Stateless
@RolesAllowed({Roles.SUPERVISOR, Roles.ADMIN})
public class NerisDesk {
    public static final int MOST = 20_000;
    private static final int BATCH = 200;

    private static final String EXPORTED = """
            select i.id from Incident i
            where i.openedAt >= :from and i.openedAt < :until and i.closedAt is not null
              and exists (select 1 from Assignment a where a.incidentId = i.id)
            order by i.id""";

    @PersistenceContext
    EntityManager em;

    @Inject
    IncidentQueries queries;

    @Inject
    DossierReader dossiers;

    @Inject
    ManualShelf shelf;

    public NerisFile export(Period period) {
        List<Long> ids = em.createQuery(EXPORTED, Long.class)
                .setParameter("from", period.from())
                .setParameter("until", period.until())
                .setMaxResults(MOST + 1)
                .getResultList();
        if (ids.size() > MOST) {
            throw new BadInput("from", "An export holds up to %,d incidents. Choose a shorter period.".formatted(MOST));
        }
        Manual manual = shelf.inForce();
        List<NerisDispatch> dispatches = new ArrayList<>();
        for (int done = 0; done < ids.size(); done += BATCH) {
            List<Incident> batch = queries.withIds(ids.subList(done, Math.min(ids.size(), done + BATCH))).stream()
                    .sorted(Comparator.comparingLong(Incident::id))
                    .toList();
            dossiers.of(batch).forEach(dossier -> dispatches.add(NerisDispatch.of(dossier, manual)));
            em.clear();
        }
        return new NerisFile(dispatches);
    }

    /** NERIS takes no incident without a department's id. */
    public boolean hasDepartmentIds() {
        return !shelf.inForce().rules(NerisDepartment.KIND).isEmpty();
    }
}
