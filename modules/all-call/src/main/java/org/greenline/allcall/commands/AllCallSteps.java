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
import org.greenline.allcall.muster.Stage;
import org.greenline.allcall.planning.AllCallSituation;
import org.greenline.allcall.planning.BroadcastPlan;
import org.greenline.allcall.planning.BroadcastText;
import org.greenline.allcall.planning.SituationReader;
import org.greenline.allcall.rules.AllCallPractice;
import org.greenline.allcall.rules.AllCallRules;
import org.greenline.allcall.storage.AllCallQueries;
import org.greenline.allcall.storage.HeldSlot;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.commands.StateChange;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.updates.StagingEvents;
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

    /** The id of the all-call that stands on an incident or a staging event. */
    static long standingOn(IdLookup lookup, long incident) {
        return lookup.part(AllCallQueries.class)
                .standingIdOn(incident)
                .orElseThrow(() -> new Conflict("No all-call stands on #" + incident + "."));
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

    /** The all-call, standing or not, that has the assignment in a slot. An ordinary one costs no query. */
    static Optional<AllCallSteps> placing(Decision decision, Assignment held) {
        if (!held.beyondFirstAlarm()) {
            return Optional.empty();
        }
        if (held.id() == 0) {
            return Stream.concat(
                            decision.changes(StateChange.Inserted.class).stream()
                                    .map(StateChange.Inserted::row),
                            decision.changes(StateChange.Updated.class).stream().map(StateChange.Updated::row))
                    .flatMap(row -> row instanceof AllCallSlot slot && held.equals(slot.assignment())
                            ? Stream.of(of(decision, slot.allCallId()))
                            : Stream.empty())
                    .findFirst();
        }
        return decision.part(AllCallQueries.class).askingFor(List.of(held.id())).stream()
                .findFirst()
                .map(call -> new AllCallSteps(decision, decision.own(call)));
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
        return Optional.ofNullable(call.openStagingEventId()).map(decision::incident);
    }

    /** Where units are kept until they are assigned. */
    Incident holder() {
        return stagingEvent().orElseGet(this::incident);
    }

    /** Every unit that was asked for, as the decision has left it so far. */
    List<HeldSlot> held() {
        return held(rows());
    }

    /** The slot that the assignment is in. */
    HeldSlot held(Assignment assignment) {
        return held().stream()
                .filter(it -> it.assignment().equals(decision.own(assignment)))
                .findFirst()
                .orElseThrow();
    }

    /** As the decision has left them so far. */
    List<Slot> slots() {
        List<AllCallSlot> rows = rows();
        return HeldSlot.slots(call, rows, held(rows));
    }

    void broadcast(BroadcastPlan plan) {
        decision.insert(new AllCallWave(
                        call,
                        plan.requesterTitle(),
                        plan.requesterName(),
                        plan.needed(),
                        plan.broadcast(),
                        decision.when(),
                        decision.who())
                .ordering(call.staging().place(), holder().radioPlan().commandChannel()));
        request(plan.slots(), PageKind.ALL_CALL, plan.broadcast(), rules().cite(AllCallPractice.Act.CALL_REGIONS));
        Checklist.raise(decision, call);
    }

    void request(List<Slot> slots, PageKind kind, String words, Citation citation) {
        Incident holder = holder();
        List<String> taken = decision.part(AllCallQueries.class).teamsOfOthersThan(call);
        slots.stream()
                .collect(groupingBy(Slot::taskForce, LinkedHashMap::new, toList()))
                .forEach((name, force) -> {
                    // One word must not move the task forces of two all-calls.
                    String team = taken.contains(name) ? name + "-" + call.id() : name;
                    Iterator<Assignment> made = Assignments.hold(decision, holder, units(force), team)
                            .iterator();
                    for (Slot slot : force) {
                        insert(slot, slot.unit() == null ? null : made.next());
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

    AllCallSlot insert(Slot slot, @Nullable Assignment assignment) {
        AllCallSlot row = new AllCallSlot(call, slot.taskForce(), slot.post(), slot.leader(), slot.mark(), assignment);
        row.want(
                slot.opening().kind(),
                slot.opening().id() == 0 ? null : slot.opening().id());
        return decision.insert(row);
    }

    /** Moves a unit between the incident and its staging event. Returns the assignment that then holds it. */
    Assignment transfer(HeldSlot unit, Incident to) {
        Assignment next = Assignments.transfer(decision, unit.assignment(), to);
        decision.edit(unit.row()).follow(next);
        if (unit.stage() == Stage.ON_SCENE
                && unit.row().inDoubt()
                && unit.incident().id() != to.id()) {
            SceneQuestions.withdraw(this, unit);
            SceneQuestions.ask(this, unit, to.id());
        }
        if (unit.stage().stays() && !next.arrived()) {
            // Otherwise its release would pass for one before its work.
            StagingEvents.keepStatus(decision, next);
        }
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

    /** For a page that only these units' own recipients get. */
    void pageUnits(String text, List<UnitView> units) {
        page(PageKind.DISPATCH, call.pageName() + " for " + call.event(), text, units);
    }

    private List<AllCallSlot> rows() {
        return Stream.concat(
                        decision.part(AllCallQueries.class).rows(call).stream().map(decision::own),
                        decision.changes(StateChange.Inserted.class).stream()
                                .flatMap(it -> it.row() instanceof AllCallSlot slot && slot.allCallId() == call.id()
                                        ? Stream.of(slot)
                                        : Stream.empty()))
                .toList();
    }

    private List<HeldSlot> held(List<AllCallSlot> rows) {
        Map<Long, UnitView> units = decision
                .units(rows.stream()
                        .flatMap(row -> Stream.ofNullable(row.assignment()))
                        .map(Assignment::unitId)
                        .toList())
                .stream()
                .collect(toMap(UnitView::id, it -> it, (one, again) -> one));
        return rows.stream()
                .flatMap(row -> Stream.ofNullable(row.assignment())
                        .map(decision::own)
                        .flatMap(it -> Stream.ofNullable(units.get(it.unitId()))
                                .map(unit -> new HeldSlot(row, it, unit, decision.incident(it.incidentId())))))
                .toList();
    }

    private static List<UnitView> units(List<Slot> slots) {
        return slots.stream().flatMap(slot -> Stream.ofNullable(slot.unit())).toList();
    }
}
