package org.greenline.allcall.commands;

import java.util.List;
import org.greenline.allcall.muster.Slot;
import org.greenline.allcall.muster.Stage;
import org.greenline.allcall.planning.AllCallSituation;
import org.greenline.allcall.storage.HeldSlot;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.StateChange;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.kernel.Citation;
import org.greenline.kernel.Conflict;
import org.greenline.resources.StatusTable;
import org.greenline.resources.UnitKinds;
import org.greenline.resources.UnitView;
import org.greenline.schema.allcall.ReleaseReason;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.paging.PageKind;
import org.greenline.schema.resources.UnitStatus;

/** Puts a unit in another's place on an all-call. */
final class Substitutes {

    private Substitutes() {}

    /** Its agency is asked for it. */
    static void request(AllCallSteps steps, AllCallSituation at, Slot gap, UnitView unit) {
        Decision decision = steps.decision();
        if (!StatusTable.allows(unit.status(), UnitStatus.REQUESTED)) {
            throw new Conflict(
                    unit.designator() + " is not available: " + unit.status().label() + ".");
        }
        String name = unit.designator().text();
        Citation clause = at.rules().firstWave().citation();
        steps.request(
                List.of(at.filler().substituteFor(gap, unit)),
                PageKind.DISPATCH,
                at.broadcast().substitute(name),
                clause);
        decision.answer("Requested %s for %s on all-call %d."
                .formatted(name, place(gap), steps.call().id()));
        if (!at.filler().suits(unit, gap)) {
            String doubt = doubt(at, gap, unit);
            decision.askFirst(doubt + " Would request it all the same.");
            decision.answer(decision.answer() + " " + doubt);
            steps.log(LogKind.OVERRIDE, doubt, clause);
        }
        GapTasks.renew(steps);
        if (gap.leader()) {
            tellWhoLeads(steps, steps.call().incidentId(), gap, name + " is requested to lead");
        }
    }

    /** By a swap, which locks only the incident that the other unit has left. The dispatcher's word confirms it. */
    static void relieve(AllCallSteps steps, Assignment assignment, UnitView unit) {
        Decision decision = steps.decision();
        HeldSlot left = steps.held(assignment);
        AllCallSituation at = steps.situation();
        Slot place = steps.slots().stream()
                .filter(it -> it.id() == left.row().id())
                .findFirst()
                .orElseThrow();
        boolean diverted = decision.changes(StateChange.Updated.class).stream()
                .anyMatch(it -> it.row() instanceof Assignment held && held.unitId() == unit.id());
        decision.edit(left.row()).release(ReleaseReason.SWAPPED, decision.who());
        Assignment next = Assignments.hold(decision, left.incident(), List.of(unit), assignment.team())
                .get(0);
        steps.insert(at.filler().substituteFor(place, unit), next).answer(true, decision.who(), decision.when());
        decision.setStatus(List.of(unit), UnitStatus.CONFIRMED);

        HeldSlot relief = steps.held(next);
        String words = at.broadcast().on(relief.channel()).relief(relief.name(), left.name(), diverted);
        steps.pageUnits(words, List.of(unit));
        decision.log(left.incident().id(), LogKind.REQUEST, words);
        NewOrders.tell(
                steps, relief, (diverted ? "you are diverted, and " : "you ") + "take the place of " + left.name());
        decision.answer(decision.answer()
                + " %s reports to %s."
                        .formatted(relief.name(), steps.call().staging().place()));
        if (!at.filler().suits(unit, place)) {
            decision.log(
                    left.incident().id(),
                    LogKind.OVERRIDE,
                    doubt(at, place, unit),
                    at.rules().firstWave().citation());
        }
        if (place.leader()) {
            tellWhoLeads(steps, left.incident().id(), place, relief.name() + " now leads");
        }
    }

    private static void tellWhoLeads(AllCallSteps steps, long incident, Slot place, String news) {
        String topic = steps.call().reference() + "/leads/" + place.taskForce();
        Tasks.withdraw(steps.decision(), incident, topic);
        if (steps.slots().stream()
                .anyMatch(it -> !it.leader()
                        && it.taskForce().equals(place.taskForce())
                        && it.stage().holdsUnit()
                        && it.stage() != Stage.REQUESTED)) {
            Tasks.raise(steps.decision(), incident, topic, "Tell " + place.taskForce() + ": " + news + " it.", null);
        }
    }

    private static String doubt(AllCallSituation at, Slot place, UnitView unit) {
        return "%s (%s) is not the kind that %s wants (%s). %s"
                .formatted(
                        unit.designator(),
                        unit.kindName(),
                        place(place),
                        UnitKinds.of(at.manual()).nameOf(at.filler().kindWanted(place)),
                        place.leader() ? "It leads as a stand-in." : "It is not counted, and the gap stays open.");
    }

    private static String place(Slot slot) {
        return slot.taskForce().isEmpty()
                ? "the place"
                : slot.leader() ? "the lead of " + slot.taskForce() : slot.post() + " of " + slot.taskForce();
    }
}
