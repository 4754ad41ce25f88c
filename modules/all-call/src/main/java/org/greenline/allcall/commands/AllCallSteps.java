package org.greenline.allcall.commands;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.allcall.muster.Lineup;
import org.greenline.allcall.muster.Slot;
import org.greenline.allcall.planning.AllCallSituation;
import org.greenline.allcall.planning.BroadcastPlan;
import org.greenline.allcall.planning.BroadcastText;
import org.greenline.allcall.planning.SituationReader;
import org.greenline.allcall.rules.AllCallPractice;
import org.greenline.allcall.rules.AllCallRules;
import org.greenline.allcall.storage.AllCallQueries;
import org.greenline.allcall.storage.AllCallQueries.Held;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.kernel.Citation;
import org.greenline.kernel.Conflict;
import org.greenline.paging.NamedUnit;
import org.greenline.paging.Page;
import org.greenline.resources.Location;
import org.greenline.resources.UnitView;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.allcall.AllCallSlot;
import org.greenline.schema.allcall.AllCallWave;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.paging.PageKind;
import org.jspecify.annotations.Nullable;

/** One all-call within a decision: holds, pages and logs its units. */
record AllCallSteps(Decision decision, AllCall call) {

    /** Its incident and its staging event. */
    static LockScope scope(IdLookup lookup, long allCall) {
        return LockScope.of(lookup.part(AllCallQueries.class).incidentsOf(allCall));
    }

    /** An all-call may draw on any unit, and is rare enough to make other dispatches wait for a moment. */
    static List<Long> wholeFleet(Snapshot at) {
        return at.fleet().stream().map(UnitView::id).toList();
    }

    static AllCallSteps of(Decision decision, long id) {
        return new AllCallSteps(
                decision, decision.own(decision.part(AllCallQueries.class).get(id)));
    }

    static AllCallSteps standing(Decision decision, long id) {
        AllCallSteps steps = of(decision, id);
        if (!steps.call().standing()) {
            throw new Conflict("All-call " + id + " has been stood down.");
        }
        return steps;
    }

    AllCallRules rules() {
        return AllCallRules.of(decision.manual());
    }

    AllCallSituation situation() {
        return decision.part(SituationReader.class).of(call);
    }

    List<AllCallWave> waves() {
        return decision.part(AllCallQueries.class).waves(call);
    }

    Incident incident() {
        return decision.incident(call.incidentId());
    }

    Optional<Incident> stagingEvent() {
        return Optional.ofNullable(call.stagingEventId())
                .map(decision::incident)
                .filter(it -> it.closedAt() == null);
    }

    /** Every unit that was asked for, as the decision has left it so far. */
    List<Held> held() {
        List<Held> stored = decision.part(AllCallQueries.class).held(call);
        Map<Long, UnitView> units = decision
                .units(stored.stream().map(it -> it.unit().id()).toList())
                .stream()
                .collect(toMap(UnitView::id, it -> it));
        return stored.stream()
                .map(it -> Held.of(
                        decision.own(it.row()),
                        decision.own(it.assignment()),
                        units.getOrDefault(it.unit().id(), it.unit())))
                .toList();
    }

    void broadcast(BroadcastPlan plan) {
        decision.insert(new AllCallWave(
                call,
                plan.requesterTitle(),
                plan.requesterName(),
                plan.needed(),
                plan.broadcast(),
                decision.when(),
                decision.who()));
        request(plan.slots(), PageKind.ALL_CALL, plan.broadcast(), rules().cite(AllCallPractice.Act.CALL_REGIONS));
        Checklist.raise(decision, call);
    }

    void request(List<Slot> slots, PageKind kind, String words, Citation citation) {
        Incident holder = stagingEvent().orElseGet(this::incident);
        List<String> taken = decision.part(AllCallQueries.class).teamsOfOthersThan(call);
        slots.stream()
                .collect(groupingBy(Slot::taskForce, LinkedHashMap::new, toList()))
                .forEach((name, force) -> {
                    // One word must not move the task forces of two all-calls.
                    String team = taken.contains(name) ? name + "-" + call.id() : name;
                    Iterator<Assignment> made = Assignments.hold(decision, holder, units(force), team)
                            .iterator();
                    for (Slot slot : force) {
                        Assignment assignment = slot.unit() == null ? null : made.next();
                        decision.insert(
                                new AllCallSlot(call, name, slot.post(), slot.leader(), slot.mark(), assignment));
                    }
                });
        String text = words + BroadcastText.roll(Lineup.of(slots, Map.of()));
        page(kind, call.pageName() + " for " + call.event(), text, units(slots));
        log(LogKind.REQUEST, text, citation);
        slots.stream()
                .filter(Slot::isGap)
                .forEach(gap -> log(
                        LogKind.SHORTFALL,
                        "Gap in %s, %s. %s".formatted(gap.taskForce(), gap.post(), gap.mark()),
                        citation));
    }

    /** Moves a unit between the incident and its staging event. Returns the assignment that then holds it. */
    Assignment transfer(Held unit, Incident to) {
        Assignment next = Assignments.transfer(decision, unit.assignment(), to);
        decision.edit(unit.row()).follow(next);
        return next;
    }

    void page(PageKind kind, String headline, String text, List<UnitView> units) {
        Location staging = decision.part(SituationReader.class).staging(call);
        List<NamedUnit> named = units.stream().map(NamedUnit::of).toList();
        decision.publish(new Page(kind, call.incidentId(), call.reference(), headline, text, staging, named));
    }

    /** On the staging event too. */
    void log(LogKind kind, String text, @Nullable Citation citation) {
        decision.log(call.incidentId(), kind, text, citation);
        stagingEvent().ifPresent(event -> decision.log(event.id(), kind, text, citation));
    }

    private static List<UnitView> units(List<Slot> slots) {
        return slots.stream().flatMap(slot -> Stream.ofNullable(slot.unit())).toList();
    }
}
