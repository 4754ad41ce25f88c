package org.greenline.resources;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.continuity.TransactionState;
import org.greenline.kernel.Conflict;
import org.greenline.resources.fleet.CallSigns;
import org.greenline.resources.fleet.Crews;
import org.greenline.resources.fleet.FleetList;
import org.greenline.resources.fleet.FleetListCache;
import org.greenline.resources.fleet.StatusWrites;
import org.greenline.resources.fleet.UnitLocks;
import org.greenline.schema.database.Includes;
import org.greenline.schema.database.Sql;
import org.greenline.schema.resources.Outage;
import org.greenline.schema.resources.Unit;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/**
 * The units and what they are doing, for the modules that dispatch them. Has no role check and joins the caller's
 * transaction: the boundary that calls it provides both.
 */
@ApplicationScoped
public class Fleet {
    private static final class UnitsRead {
        @Nullable
        FleetList list;

        List<UnitView> units = List.of();
    }

    /** Columns, not an entity: a view must show the database, not what this transaction happened to load earlier. */
    private record StatusRow(long unit, UnitStatus status, Instant since, Outage outage) {
        static StatusRow read(ResultSet row) throws SQLException {
            Timestamp back = row.getTimestamp(5);
            return new StatusRow(
                    row.getLong(1),
                    UnitStatus.valueOf(row.getString(2)),
                    row.getTimestamp(3).toInstant(),
                    new Outage(row.getString(4), back == null ? null : back.toInstant()));
        }
    }

    private static final Sql ALL_STATUSES =
            Sql.of("select id, status, status_since, outage_reason, expected_back from unit where retired_at is null"
                    + " and (formation is null or status not in ('AVAILABLE', 'OUT_OF_SERVICE'))");

    @PersistenceContext
    EntityManager entities;

    @Inject
    UnitLocks locks;

    @Inject
    StatusWrites statusWrites;

    @Inject
    FleetListCache lists;

    @Inject
    TransactionState transactionState;

    @Inject
    Clock clock;

    @Inject
    Event<UnitsChanged> changes;

    /**
     * Every unit that is not retired, by agency and designator, then the visitors that have not left. A transaction
     * reads them once; those that it has locked are shown as they are now.
     */
    public List<UnitView> units() {
        FleetList list = lists.current();
        UnitsRead roll = transactionState.get(UnitsRead.class, UnitsRead::new);
        if (!list.equals(roll.list)) {
            roll.units = views(list, list.ids(), ALL_STATUSES.query(entities, StatusRow::read));
            roll.list = list;
        }
        Map<Long, Unit> held = locks.held();
        return held.isEmpty()
                ? roll.units
                : roll.units.stream()
                        .map(view -> {
                            Unit unit = held.get(view.id());
                            return unit == null ? view : view.being(unit.status(), unit.statusSince(), unit.outage());
                        })
                        .filter(view -> !view.hasLeft())
                        .toList();
    }

    /** Where each of these units belongs. */
    public List<UnitHome> homesOf(Collection<Long> ids) {
        FleetList list = lists.current();
        return ids.stream().flatMap(id -> list.home(id).stream()).toList();
    }

    /** The name of the agency with this code, if its centre is asked before its units go. */
    public Optional<String> askFirst(String agency) {
        return Optional.ofNullable(lists.current().askFirst().get(agency));
    }

    /** Those of these units that are not retired, and have not left. */
    public List<UnitView> unretired(Collection<Long> ids) {
        return some(ids, "retiredAt is null and includes(:ids, id)").stream()
                .filter(unit -> !unit.hasLeft())
                .toList();
    }

    /** These units, retired or not, in the order asked. */
    public List<UnitView> units(Collection<Long> ids) {
        return some(ids, "includes(:ids, id)");
    }

    /** The unit that a designator, an alias, a bare number or a spoken form means; else bad input in that field. */
    public UnitView named(String field, String typedOrSpoken) {
        return units(idsOf(field, List.of(typedOrSpoken))).get(0);
    }

    /** The id of the unit that each of these names means, as for {@link #named}. */
    public List<Long> idsOf(String field, List<String> names) {
        if (names.isEmpty()) {
            return List.of();
        }
        FleetList list = lists.current();
        CallSigns signs = list.callSigns();
        return names.stream()
                .map(name -> list.visitorCalled(name)
                        .filter(visitor -> signs.meantBy(name).isEmpty())
                        .orElseGet(() -> signs.unitCalled(field, name)))
                .toList();
    }

    /** Whether this is exactly some unit's designator or alias. */
    public boolean answersTo(String name) {
        return callSigns().holderOf(name).isPresent();
    }

    /** Holds these units and their crew-mates until the transaction ends, and gives the fresh state of the former. */
    public List<UnitView> lock(Collection<Long> ids) {
        Map<Long, Unit> held = locks.take(ids).stream().collect(toMap(Unit::id, unit -> unit));
        FleetList list = lists.current();
        return ids.stream()
                .distinct()
                .flatMap(id -> Stream.ofNullable(held.get(id)))
                .flatMap(unit ->
                        list
                                .unit(unit.id())
                                .map(it -> it.being(unit.status(), unit.statusSince(), unit.outage()))
                                .stream())
                .toList();
    }

    /** Also moves their crew-mates into or out of {@link UnitStatus#CREW_AWAY}. */
    public void setStatus(Collection<Long> ids, UnitStatus status) {
        setStatus(ids, status, null, null);
    }

    /**
     * The same, with what a late entry or a reason adds.
     *
     * @param since when it began, if that was not now
     * @param outage absent to keep each unit's last
     */
    public void setStatus(Collection<Long> ids, UnitStatus status, @Nullable Instant since, @Nullable Outage outage) {
        List<Unit> units = locks.take(ids);
        Map<Long, UnitStatus> before = units.stream().collect(toMap(Unit::id, Unit::status));
        Instant now = clock.instant();
        for (Unit unit : units) {
            if (ids.contains(unit.id())) {
                if (unit.retired()) {
                    throw new Conflict(unit.designator() + " has been retired.");
                }
                unit.report(status, now);
                if (since != null) {
                    unit.backdate(since);
                }
                if (outage != null) {
                    unit.explain(outage);
                }
            }
        }
        Crews.settle(units, now);
        List<Unit> changed = units.stream()
                .filter(unit -> ids.contains(unit.id()) || unit.status() != before.get(unit.id()))
                .toList();
        if (!changed.isEmpty()) {
            statusWrites.defer(changed);
            changes.fire(new UnitsChanged(changed.stream().map(Unit::id).collect(toSet())));
        }
    }

    public CallSigns callSigns() {
        return lists.current().callSigns();
    }

    private List<UnitView> some(Collection<Long> ids, String condition) {
        if (ids.isEmpty()) {
            return List.of();
        }
        statusWrites.flush();
        List<StatusRow> rows = entities
                .createQuery(
                        "select id, status, statusSince, outageReason, expectedBack from Unit where " + condition,
                        Object[].class)
                .setParameter("ids", Includes.ids(ids))
                .getResultList()
                .stream()
                .map(row -> new StatusRow(
                        (Long) row[0], (UnitStatus) row[1], (Instant) row[2], new Outage((String) row[3], (Instant)
                                row[4])))
                .toList();
        return views(lists.current(), ids, rows);
    }

    private static List<UnitView> views(FleetList list, Collection<Long> order, List<StatusRow> statuses) {
        Map<Long, StatusRow> rows = statuses.stream().collect(toMap(StatusRow::unit, row -> row));
        List<UnitView> views = new ArrayList<>();
        for (long id : order) {
            StatusRow row = rows.remove(id);
            if (row != null) {
                list.unit(id).ifPresent(unit -> views.add(unit.being(row.status(), row.since(), row.outage())));
            }
        }
        return Collections.unmodifiableList(views);
    }
}
