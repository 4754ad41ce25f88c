package org.greenline.allcall;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.greenline.allcall.muster.Lineup;
import org.greenline.allcall.muster.Slot;
import org.greenline.incidents.Holds;
import org.greenline.incidents.IncidentLog;
import org.greenline.kernel.Citation;
import org.greenline.paging.Outbox;
import org.greenline.paging.Page;
import org.greenline.resources.UnitView;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.allcall.AllCallSlot;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.paging.PageKind;
import org.jspecify.annotations.Nullable;

/** Holds, pages and logs the units of an all-call. Callers have locked it, and the units that they ask for. */
@ApplicationScoped
class Callout {
    @PersistenceContext
    EntityManager em;

    @Inject
    AllCallFiles files;

    @Inject
    Situations situations;

    @Inject
    Holds holds;

    @Inject
    Outbox outbox;

    @Inject
    IncidentLog log;

    void request(AllCall call, List<Slot> slots, PageKind kind, String words, Citation citation) {
        Incident holder = files.holder(call);
        List<String> taken = teamsOfOtherAllCalls(call);
        slots.stream()
                .collect(groupingBy(Slot::taskForce, LinkedHashMap::new, toList()))
                .forEach((name, force) -> {
                    // One word must not move the task forces of two all-calls.
                    String team = taken.contains(name) ? name + "-" + call.id() : name;
                    Iterator<Assignment> made =
                            holds.request(holder, units(force), team).iterator();
                    for (Slot slot : force) {
                        Assignment assignment = slot.unit() == null ? null : made.next();
                        em.persist(new AllCallSlot(call, name, slot.post(), slot.leader(), slot.mark(), assignment));
                    }
                });
        String text = words + Broadcast.roll(Lineup.of(slots, Map.of()));
        page(call, kind, call.pageName() + " for " + call.event(), text, units(slots));
        log(call, LogKind.REQUEST, text, citation);
        slots.stream()
                .filter(Slot::isGap)
                .forEach(gap -> log(
                        call,
                        LogKind.SHORTFALL,
                        "Gap in %s, %s. %s".formatted(gap.taskForce(), gap.post(), gap.mark()),
                        citation));
    }

    void page(AllCall call, PageKind kind, String headline, String text, List<UnitView> units) {
        outbox.post(
                new Page(kind, call.incidentId(), call.reference(), headline, text, situations.staging(call), units));
    }

    /** On the staging event too, which is also how its screens come to hear of the change. */
    void log(AllCall call, LogKind kind, String text, @Nullable Citation citation) {
        log.add(call.incidentId(), kind, text, citation);
        files.stagingEvent(call).ifPresent(event -> log.add(event.id(), kind, text, citation));
    }

    private List<String> teamsOfOtherAllCalls(AllCall call) {
        return em.createQuery("""
                        select distinct a.team from AllCallSlot s join s.assignment a
                        where s.allCallId <> :id and a.team <> '' and a.heldUnit is not null""", String.class).setParameter("id", call.id()).getResultList();
    }

    private static List<UnitView> units(List<Slot> slots) {
        return slots.stream().flatMap(slot -> Stream.ofNullable(slot.unit())).toList();
    }
}
