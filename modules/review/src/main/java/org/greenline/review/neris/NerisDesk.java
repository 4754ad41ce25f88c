package org.greenline.review.neris;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.ManualShelf;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Roles;
import org.greenline.resources.Gazetteer;
import org.greenline.resources.places.PlaceIndex;
import org.greenline.review.Period;
import org.greenline.review.neris.NerisCheck.Exportable;
import org.greenline.review.records.Dossier;

/** Exports a period's closed incidents that had a unit. The mapping is today's, so correcting it corrects the past. */
@Stateless
@RolesAllowed({Roles.SUPERVISOR, Roles.ADMIN})
public class NerisDesk {
    public static final int MOST = 20_000;
    private static final int BATCH = 200;

    private static final String EXPORTED = """
            select i.id, i.eventType, i.scene.agency, i.sample from Incident i
            where i.openedAt >= :from and i.openedAt < :until and i.closedAt is not null and coalesce(i.mergedInto, 0) = 0
              and (exists (select 1 from Assignment a where a.incidentId = i.id)
                or exists (select 1 from Incident m join Assignment a on a.incidentId = m.id
                  where m.mergedInto = i.id and m.closedAt >= :from))
            order by i.openedAt""";

    @PersistenceContext
    EntityManager em;

    @Inject
    NerisReader reader;

    @Inject
    ManualShelf shelf;

    @Inject
    Gazetteer gazetteer;

    /** Which incidents it has is settled now. They are read as the file is written. */
    public NerisFile export(Period period) {
        Manual manual = shelf.inForce();
        return new NerisFile(read(exported(period), dossier -> NerisDispatch.of(dossier, manual)));
    }

    public PayloadFile payloads(Period period) {
        Manual manual = shelf.inForce();
        List<Exportable> incidents = exported(period);
        return new PayloadFile(
                manual, new PlaceIndex(gazetteer.places()), incidents, read(incidents, dossier -> dossier));
    }

    /** What {@link #payloads} would hold and leave out. Reads no log, so it is quick. */
    public NerisCheck check(Period period) {
        return NerisCheck.of(exported(period), shelf.inForce());
    }

    /** NERIS takes no incident without a department's id. */
    public boolean hasDepartmentIds() {
        return !shelf.inForce().rules(NerisDepartment.KIND).isEmpty();
    }

    private <T> Iterable<T> read(List<Exportable> incidents, Function<Dossier, T> form) {
        List<Long> ids = incidents.stream().map(Exportable::id).toList();
        return () -> Stream.iterate(0, done -> done < ids.size(), done -> done + BATCH)
                .flatMap(done -> reader.batch(ids.subList(done, Math.min(ids.size(), done + BATCH))).stream())
                .map(form)
                .iterator();
    }

    private List<Exportable> exported(Period period) {
        List<Tuple> rows = em.createQuery(EXPORTED, Tuple.class)
                .setParameter("from", period.from())
                .setParameter("until", period.until())
                .setMaxResults(MOST + 1)
                .getResultList();
        if (rows.size() > MOST) {
            throw new BadInput("from", "An export holds up to %,d incidents. Choose a shorter period.".formatted(MOST));
        }
        return rows.stream()
                .map(row -> new Exportable(
                        row.get(0, Long.class),
                        row.get(1, String.class),
                        row.get(2, String.class),
                        row.get(3, Boolean.class)))
                .sorted(Comparator.comparingLong(Exportable::id))
                .toList();
    }
}
