package org.greenline.allcall.storage;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.greenline.allcall.muster.Slot;
import org.greenline.allcall.muster.Stage;
import org.greenline.incidents.IncidentQueries;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.kernel.NotFound;
import org.greenline.resources.Fleet;
import org.greenline.resources.UnitView;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.allcall.AllCallSlot;
import org.greenline.schema.allcall.AllCallWave;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentTask;
import org.jspecify.annotations.Nullable;

/** Finds all-calls, and reads their slots. */
@ApplicationScoped
public class AllCallQueries implements IdLookup.Part {
    /** A slot that has a unit, with the rows behind it. */
    public record Held(AllCallSlot row, Assignment assignment, UnitView unit, Stage stage) {
        public static Held of(AllCallSlot row, Assignment assignment, UnitView unit) {
            return new Held(row, assignment, unit, AllCallQueries.stage(row, assignment, unit));
        }

        public String name() {
            return unit.designator().text();
        }
    }

    @PersistenceContext
    EntityManager em;

    @Inject
    IncidentQueries incidents;

    @Inject
    Fleet fleet;

    public AllCall get(long id) {
        AllCall call = em.find(AllCall.class, id);
        if (call == null) {
            throw new NotFound("There is no all-call " + id + ".");
        }
        return call;
    }

    /** Its incident and any staging event. Only ids, since it is asked before they are locked. */
    public List<Long> incidentsOf(long id) {
        Object[] row = em
                .createQuery("select incidentId, stagingEventId from AllCall where id = :id", Object[].class)
                .setParameter("id", id)
                .getResultList()
                .stream()
                .findFirst()
                .orElseThrow(() -> new NotFound("There is no all-call " + id + "."));
        return Arrays.stream(row).filter(Objects::nonNull).map(Long.class::cast).toList();
    }

    /** That of the all-call which stands on the incident, if there is one. */
    public Set<Long> stagingEventsOf(long incident) {
        return Set.copyOf(em.createQuery(
                        "select stagingEventId from AllCall where standingOn = :incident and stagingEventId is not null",
                        Long.class)
                .setParameter("incident", incident)
                .getResultList());
    }

    public boolean isSample(AllCall call) {
        return incidents.get(call.incidentId()).sample();
    }

    public AllCallSlot slot(long id) {
        return em.find(AllCallSlot.class, id);
    }

    /** Its incident's, among which its checklist is. */
    public List<IncidentTask> tasks(AllCall call) {
        return incidents.rowsOn(List.of(call.incidentId()), IncidentTask.class);
    }

    public List<String> teamsOfOthersThan(AllCall call) {
        return em.createQuery("""
                        select distinct a.team from AllCallSlot s join s.assignment a
                        where s.allCallId <> :id and a.team <> '' and a.heldUnit is not null""", String.class).setParameter("id", call.id()).getResultList();
    }

    /** The all-call that stands on an incident, or whose staging event it is. */
    public Optional<AllCall> standingOn(long incident) {
        return em
                .createQuery(
                        "from AllCall where standingOn = :incident or (standingOn is not null and stagingEventId = :incident)",
                        AllCall.class)
                .setParameter("incident", incident)
                .getResultList()
                .stream()
                .findFirst();
    }

    /** Newest first. */
    public List<AllCall> standing() {
        return em.createQuery("from AllCall where standingOn is not null order by id desc", AllCall.class)
                .getResultList();
    }

    /** The last to be stood down first. */
    public List<AllCall> stoodDown(Instant since, int limit) {
        return em.createQuery("from AllCall where stoodDownAt > :since order by stoodDownAt desc", AllCall.class)
                .setParameter("since", since)
                .setMaxResults(limit)
                .getResultList();
    }

    /** The all-call that last asked for a unit. */
    public Optional<Long> lastToAskFor(long unit) {
        return em
                .createQuery(
                        "select s.allCallId from AllCallSlot s where s.assignment.unitId = :unit order by s.id desc",
                        Long.class)
                .setParameter("unit", unit)
                .setMaxResults(1)
                .getResultList()
                .stream()
                .findFirst();
    }

    public Optional<Incident> stagingEvent(AllCall call) {
        return Optional.ofNullable(call.stagingEventId()).map(incidents::get).filter(it -> it.closedAt() == null);
    }

    /** Where units are kept until they are assigned. */
    public Incident holder(AllCall call) {
        return stagingEvent(call).orElseGet(() -> incidents.get(call.incidentId()));
    }

    /** Oldest first. */
    public List<AllCallWave> waves(AllCall call) {
        return em.createQuery("from AllCallWave where allCallId = :id order by id", AllCallWave.class)
                .setParameter("id", call.id())
                .getResultList();
    }

    public List<Slot> slots(AllCall call) {
        List<AllCallSlot> rows = rows(call);
        Map<Long, Held> held = held(rows).stream().collect(toMap(it -> it.row().id(), identity()));
        return rows.stream().map(row -> slot(row, held.get(row.id()))).toList();
    }

    /** Every unit that was asked for, in that order, whatever has become of it. */
    public List<Held> held(AllCall call) {
        return held(rows(call));
    }

    private List<AllCallSlot> rows(AllCall call) {
        return em.createQuery(
                        "from AllCallSlot s left join fetch s.assignment where s.allCallId = :id order by s.id",
                        AllCallSlot.class)
                .setParameter("id", call.id())
                .getResultList();
    }

    private List<Held> held(List<AllCallSlot> rows) {
        Map<Long, UnitView> units = fleet
                .units(rows.stream()
                        .flatMap(row -> Stream.ofNullable(row.assignment()))
                        .map(Assignment::unitId)
                        .toList())
                .stream()
                .collect(toMap(UnitView::id, identity()));
        return rows.stream()
                .flatMap(row -> Stream.ofNullable(row.assignment())
                        .flatMap(it -> Stream.ofNullable(units.get(it.unitId())).map(unit -> Held.of(row, it, unit))))
                .toList();
    }

    private static Stage stage(AllCallSlot row, Assignment assignment, UnitView unit) {
        return row.declined()
                ? Stage.DECLINED
                : assignment.releasedAt() != null ? Stage.RELEASED : Stage.of(unit.status());
    }

    private static Slot slot(AllCallSlot row, @Nullable Held held) {
        return new Slot(
                row.id(),
                row.taskForce(),
                row.post(),
                row.leader(),
                held == null ? null : held.unit(),
                row.mark(),
                new Slot.Progress(
                        held == null ? Stage.GAP : held.stage(),
                        row.answeredBy(),
                        row.answeredAt(),
                        row.remark(),
                        row.replaced()));
    }
}
