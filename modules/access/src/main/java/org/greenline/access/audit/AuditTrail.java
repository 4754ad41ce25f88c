package org.greenline.access.audit;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.TypedQuery;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.greenline.access.audit.Alteration.Change;
import org.greenline.access.audit.Alteration.Kind;
import org.greenline.kernel.NotFound;
import org.greenline.kernel.Roles;
import org.greenline.schema.access.AuditEntry;
import org.hibernate.Session;
import org.hibernate.envers.AuditReader;
import org.hibernate.envers.AuditReaderFactory;
import org.hibernate.envers.RevisionType;
import org.hibernate.envers.query.AuditEntity;

/** The record of changes to the manual, the accounts, the fleet and the settings. Nothing here alters it. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class AuditTrail {
    public static final int PAGE = 25;

    private static final int LISTED = 5;
    private static final String MATCHING = """
            from AuditEntry e where e.id < :before and (:by = '' or e.madeBy = :by)
            and exists (select 1 from e.entityNames n where n in :names)""";
    private static final Facts NOTHING = new Facts("");

    @PersistenceContext
    EntityManager entities;

    @Inject
    Instance<AuditedArea> areas;

    /**
     * Which entries are listed.
     *
     * @param area empty for all, as is {@code by}
     * @param before only entries with a lower id
     */
    public record Filter(String area, String by, long before) implements Serializable {}

    /** By time, or by person and then newest first. */
    public record Order(boolean byPerson, boolean descending) {
        public static final Order NEWEST_FIRST = new Order(false, true);
    }

    private record Touched(AuditedEntity subject, Object id, RevisionType type) {}

    public List<String> areas() {
        return areas.stream().map(AuditedArea::name).sorted().toList();
    }

    public List<String> people() {
        return entities.createQuery("select distinct madeBy from AuditEntry order by madeBy", String.class)
                .getResultList();
    }

    /**
     * A page of entries, newest first, each with its first few changes.
     *
     * @param area empty for all, as is {@code by}
     * @param before the id of the last entry on the page before
     */
    public List<Alteration> page(String area, String by, long before) {
        return entries(new Filter(area, by, before), Order.NEWEST_FIRST, 0);
    }

    /** A page of entries, from this place in the order. */
    public List<Alteration> entries(Filter filter, Order order, int first) {
        List<AuditedEntity> subjects = subjects(filter.area());
        String direction = order.descending() ? " desc" : "";
        String keys = order.byPerson() ? "e.madeBy" + direction + ", e.id desc" : "e.id" + direction;
        return matching(MATCHING + " order by " + keys, AuditEntry.class, filter)
                .setFirstResult(first)
                .setMaxResults(PAGE)
                .getResultList()
                .stream()
                .map(entry -> read(entry, subjects, LISTED))
                .toList();
    }

    public long count(Filter filter) {
        return matching("select count(e) " + MATCHING, Long.class, filter).getSingleResult();
    }

    /** With all of its changes. */
    public Alteration entry(long id) {
        AuditEntry entry = entities.find(AuditEntry.class, id);
        if (entry == null) {
            throw new NotFound("The audit trail has no such entry.");
        }
        return read(entry, subjects(""), Integer.MAX_VALUE);
    }

    private <T> TypedQuery<T> matching(String query, Class<T> type, Filter filter) {
        List<String> names = subjects(filter.area()).stream()
                .map(subject -> subject.entity().getName())
                .toList();
        return entities.createQuery(query, type)
                .setParameter("before", filter.before())
                .setParameter("by", filter.by())
                .setParameter("names", names);
    }

    private List<AuditedEntity> subjects(String area) {
        return areas.stream()
                .filter(it -> area.isEmpty() || it.name().equals(area))
                .sorted(Comparator.comparing(AuditedArea::name))
                .flatMap(it -> it.subjects().stream())
                .toList();
    }

    private Alteration read(AuditEntry entry, List<AuditedEntity> subjects, int most) {
        AuditReader reader = AuditReaderFactory.get(entities.unwrap(Session.class));
        List<Touched> touched = subjects.stream()
                .filter(subject -> entry.touches(subject.entity()))
                .flatMap(subject -> touched(reader, subject, entry.id()))
                .toList();
        List<Change> changes = new ArrayList<>();
        for (Touched one : touched.subList(0, Math.min(most, touched.size()))) {
            Facts before =
                    one.type() == RevisionType.ADD ? NOTHING : facts(reader, one.subject(), one.id(), entry.id() - 1);
            Facts after = one.type() == RevisionType.DEL ? NOTHING : facts(reader, one.subject(), one.id(), entry.id());
            changes.add(
                    switch (one.type()) {
                        case ADD -> new Change(after.name(), Kind.ADDED, after.since(before));
                        case MOD -> new Change(after.name(), Kind.CHANGED, after.since(before));
                        case DEL -> new Change(before.name(), Kind.REMOVED, after.since(before));
                    });
        }
        return new Alteration(
                entry.id(), entry.madeAt(), entry.madeBy(), changes, (long) touched.size() - changes.size());
    }

    private static Stream<Touched> touched(AuditReader reader, AuditedEntity subject, long entry) {
        List<?> rows = reader.createQuery()
                .forRevisionsOfEntity(subject.entity(), false, true)
                .addProjection(AuditEntity.id())
                .addProjection(AuditEntity.revisionType())
                .add(AuditEntity.revisionNumber().eq(entry))
                .addOrder(AuditEntity.id().asc())
                .getResultList();
        return rows.stream().map(Object[].class::cast).map(row -> new Touched(subject, row[0], (RevisionType) row[1]));
    }

    private static Facts facts(AuditReader reader, AuditedEntity subject, Object id, long entry) {
        return entry < 1 ? NOTHING : subject.reading().at(reader, id, entry).orElse(NOTHING);
    }
}
