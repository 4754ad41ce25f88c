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
import org.greenline.incidents.IncidentQueries;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.kernel.NotFound;
import org.greenline.resources.Fleet;
import org.greenline.resources.UnitView;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.allcall.AllCallSlot;
import org.greenline.schema.allcall.AllCallWave;
import org.greenline.schema.database.Includes;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentTask;

/** Finds all-calls, and reads their slots. */
@ApplicationScoped
public class AllCallQueries implements IdLookup.Part {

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
                        "select stagingEventId from AllCall where standingOn = :incident and stagingEventId is not null and not stagingEnded",
                        Long.class)
                .setParameter("incident", incident)
                .getResultList());
    }

    /** That of the standing all-call whose staging event this is, if it is one. */
    public Set<Long> incidentStagedOn(long event) {
        return Set.copyOf(em.createQuery(
                        "select incidentId from AllCall where standingOn is not null and stagingEventId = :event and not stagingEnded",
                        Long.class)
                .setParameter("event", event)
                .getResultList());
    }

    public boolean isSample(AllCall call) {
        return incidents.get(call.incidentId()).sample();
    }

    /** Those of its incident and its open staging event, among which its checklist is. */
    public List<IncidentTask> tasks(AllCall call) {
        return incidents.rowsOn(
                Stream.concat(Stream.of(call.incidentId()), Stream.ofNullable(call.openStagingEventId()))
                        .toList(),
                IncidentTask.class);
    }

    /** The all-calls, standing or not, in whose slots these assignments are. */
    public List<AllCall> askingFor(List<Long> assignments) {
        return em.createQuery("""
                        from AllCall c where c.id in
                        (select s.allCallId from AllCallSlot s where includes(:ids, s.assignment.id)) order by c.id""", AllCall.class)
                .setParameter("ids", Includes.ids(assignments))
                .getResultList();
    }

    public List<String> teamsOfOthersThan(AllCall call) {
        return em.createQuery("""
                        select distinct a.team from AllCallSlot s join s.assignment a
                        where s.allCallId <> :id and a.team <> '' and a.heldUnit is not null""", String.class).setParameter("id", call.id()).getResultList();
    }

    /** The all-call that stands on an incident, or whose staging event it is. */
    public Optional<AllCall> standingOn(long incident) {
        return standingIdOn(incident).map(this::get);
    }

    /** Safe to ask before any lock. */
    public Optional<Long> standingIdOn(long incident) {
        return em.createQuery("""
                        select id from AllCall where standingOn = :incident
                        or (standingOn is not null and stagingEventId = :incident and not stagingEnded)""", Long.class).setParameter("incident", incident).getResultList().stream()
                .findFirst();
    }

    /** The standing all-call whose task force answers to the name, or else the first that called one of that name. */
    public Optional<Long> standingWithTaskForce(String name) {
        return em.createQuery("""
                        select c.id from AllCall c, AllCallSlot s left join s.assignment a
                        where s.allCallId = c.id and c.standingOn is not null and (s.taskForce = :name or a.team = :name)
                        order by case when a.team = :name then 0 else 1 end, c.id""", Long.class).setParameter("name", name).setMaxResults(1).getResultList().stream()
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

    /** Those that were stood down since then, or still have a unit of the agency out. The last to be stood down first. */
    public List<AllCall> stoodDownFor(String agency, Instant since) {
        return em.createQuery("""
                        from AllCall c where c.stoodDownAt > :since or (c.standingOn is null and c.id in
                        (select s.allCallId from AllCallSlot s, Unit u
                        where u.id = s.assignment.heldUnit and u.station.agency.code = :agency))
                        order by c.stoodDownAt desc""", AllCall.class)
                .setParameter("since", since)
                .setParameter("agency", agency)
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
        return Optional.ofNullable(call.openStagingEventId()).map(incidents::get);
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
        return HeldSlot.slots(call, rows, held(rows));
    }

    /** Every unit that was asked for, in that order, whatever has become of it. */
    public List<HeldSlot> held(AllCall call) {
        return held(rows(call));
    }

    /** Oldest first. */
    public List<AllCallSlot> rows(AllCall call) {
        return em.createQuery(
                        "from AllCallSlot s left join fetch s.assignment where s.allCallId = :id order by s.id",
                        AllCallSlot.class)
                .setParameter("id", call.id())
                .getResultList();
    }

    private List<HeldSlot> held(List<AllCallSlot> rows) {
        Map<Long, UnitView> units = fleet
                .units(rows.stream()
                        .flatMap(row -> Stream.ofNullable(row.assignment()))
                        .map(Assignment::unitId)
                        .toList())
                .stream()
                .collect(toMap(UnitView::id, identity()));
        return rows.stream()
                .flatMap(row -> Stream.ofNullable(row.assignment())
                        .flatMap(it -> Stream.ofNullable(units.get(it.unitId()))
                                .map(unit -> new HeldSlot(row, it, unit, incidents.get(it.incidentId())))))
                .toList();
    }
}
