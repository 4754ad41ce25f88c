package org.greenline.resources;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.greenline.continuity.Stamps;
import org.greenline.kernel.Conflict;
import org.greenline.resources.fleet.FleetListCache;
import org.greenline.schema.continuity.Stamp.Subject;
import org.greenline.schema.database.Sql;
import org.greenline.schema.resources.Visit;

/**
 * Gives visitors their rows among the units, for the command that puts them on an incident. They are no part of the
 * register, so these writes pass by the audit trail: the incident's log has them. Has no role check.
 */
@ApplicationScoped
public class VisitingUnits {
    @PersistenceContext
    EntityManager entities;

    @Inject
    FleetListCache lists;

    @Inject
    Fleet fleet;

    @Inject
    Stamps stamps;

    @Inject
    Event<UnitsChanged> changes;

    /** Until the transaction ends, nobody else gives a unit a name. */
    public void holdNames() {
        stamps.hold(Subject.FLEET);
    }

    /** The latest of this name, whether or not it has left. */
    public Optional<UnitView> called(String name) {
        return lists.current()
                .visitorCalled(name)
                .map(id -> fleet.units(List.of(id)).get(0));
    }

    /** The designators of the register's units that this name could mean. */
    public List<String> oursCalled(String name) {
        return fleet.callSigns().meantBy(name).stream()
                .map(it -> it.designator().text())
                .toList();
    }

    public Visitor described(UnitView unit) {
        Visit visit = entities.createQuery("select visit from Unit where id = :id", Visit.class)
                .setParameter("id", unit.id())
                .getSingleResult();
        return new Visitor(unit.designator().text(), unit.kind(), unit.type(), visit);
    }

    /** Returns its id. It is not in the fleet until it is on an incident. */
    public long add(Visitor visitor, Instant now) {
        Sql.of("""
        insert into unit (designator, kind, formation, outside_reason, status, status_since, outage_reason, sample)
        values (?, '', 'SINGLE', '', 'AVAILABLE', ?, '', false)""", visitor.designator(), now.atOffset(ZoneOffset.UTC)).run(entities);
        long id = entities.createQuery(
                        "select max(id) from Unit where station is null and designator = :name", Long.class)
                .setParameter("name", visitor.designator())
                .getSingleResult();
        describe(id, visitor);
        return id;
    }

    public void describe(long id, Visitor visitor) {
        Visit visit = visitor.visit();
        Sql.of(
                        "update unit set kind = ?, type = ?, formation = ?, home_agency = ?, home = ?, order_number = ? where id = ?",
                        visitor.kind(),
                        visitor.type(),
                        visit.formation().name(),
                        visit.homeAgency(),
                        visit.home(),
                        visit.orderNumber(),
                        id)
                .run(entities);
        stamps.renew(Subject.FLEET);
        changes.fire(new UnitsChanged(Set.of(id)));
    }

    /** After the register has changed: refuses a change that took the name of a visitor that is here. */
    public void requireNoneRenamed() {
        for (UnitView unit : fleet.units()) {
            if (unit.visiting() && !oursCalled(unit.designator().text()).isEmpty()) {
                throw new Conflict("A visiting unit answers to " + unit.designator()
                        + ". Use that name once it has been released.");
            }
        }
    }
}
