package org.greenline.allcall.commands;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.greenline.allcall.muster.Stage;
import org.greenline.allcall.storage.AllCallQueries;
import org.greenline.allcall.storage.HeldSlot;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.StateChange;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.incidents.updates.StagingEvents;
import org.greenline.kernel.Conflict;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.allcall.ReleaseReason;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.resources.UnitStatus;

/** Keeps an all-call true when its units leave it by any command, or come back by an undo. */
final class DropOuts {

    private DropOuts() {}

    /** Records who released each unit that the decision has, and why. */
    static void record(Decision decision) {
        List<Long> released = decision.changes(StateChange.Updated.class).stream()
                .flatMap(it ->
                        it.row() instanceof Assignment held && held.beyondFirstAlarm() && held.releasedAt() != null
                                ? Stream.of(held.id())
                                : Stream.empty())
                .toList();
        if (released.isEmpty()) {
            return;
        }
        AllCallQueries queries = decision.part(AllCallQueries.class);
        for (AllCall call : queries.askingFor(released)) {
            Set<Long> wereOut = queries.held(call).stream()
                    .filter(it -> it.stage().holdsUnit())
                    .map(it -> it.row().id())
                    .collect(toSet());
            AllCallSteps steps = new AllCallSteps(decision, decision.own(call));
            record(
                    steps,
                    steps.held().stream()
                            .filter(it -> wereOut.contains(it.row().id())
                                    && released.contains(it.assignment().id()))
                            .toList());
        }
    }

    /** @param status the one that was taken back */
    static void undone(AllCallSteps steps, Assignment assignment, UnitStatus status) {
        Decision decision = steps.decision();
        HeldSlot unit = steps.held(assignment);
        if (status == UnitStatus.ON_SCENE && unit.boundForStaging()) {
            decision.edit(unit.row()).note("");
        }
        if (status.onIncident()) {
            if (status == UnitStatus.ON_SCENE && listenToStaging(steps, unit)) {
                steps.pageUnits(
                        steps.situation().broadcast().on(unit.channel()).newOrders(unit.name(), "", false),
                        List.of(unit.unit()));
                NewOrders.tell(steps, unit, "you are not assigned");
            }
            return;
        }
        decision.edit(unit.row()).rejoin();
        if (steps.call().standing()) {
            comeBack(steps, unit);
        } else if (!assignment.arrived()) {
            throw new Conflict(
                    "All-call %d has been stood down, so %s cannot go back on it. If it is needed, dispatch it."
                            .formatted(steps.call().id(), unit.name()));
        }
    }

    private static void record(AllCallSteps steps, List<HeldSlot> left) {
        Decision decision = steps.decision();
        for (HeldSlot unit : left) {
            Optional<Assignment> next =
                    decision.holding(List.of(unit.unit().id())).stream().findFirst();
            if (next.isPresent() && unit.incident().mergedInto() != null) {
                decision.edit(unit.row()).follow(next.get());
            } else if (unit.row().releaseReason() == null) {
                next.ifPresent(it -> requireAnotherCall(steps, unit, it));
                ReleaseReason reason = next.isPresent()
                        ? ReleaseReason.DIVERTED
                        : unit.unit().status() == UnitStatus.OUT_OF_SERVICE
                                ? ReleaseReason.OUT_OF_SERVICE
                                : ReleaseReason.RELEASED;
                decision.edit(unit.row()).release(reason, decision.who());
            }
            NewOrders.withdrawFor(steps, unit);
            SceneQuestions.withdraw(steps, unit);
        }
        left.stream().map(HeldSlot::incident).distinct().forEach(on -> NewOrders.dropThoseGone(decision, on));
        if (left.stream().anyMatch(it -> it.incident().id() == steps.call().incidentId())) {
            ChannelSwitches.renew(steps);
        }
        if (steps.call().standing()) {
            Set<Long> slots = left.stream().map(it -> it.row().id()).collect(toSet());
            left.stream().map(it -> it.incident().id()).distinct().forEach(on -> GapTasks.renew(steps, on, slots));
        }
    }

    /** An undo locks only the incident, so the unit cannot be put on the staging event. It takes that event's channel. */
    private static boolean listenToStaging(AllCallSteps steps, HeldSlot unit) {
        Decision decision = steps.decision();
        Incident event = steps.stagingEvent().orElse(null);
        if (event == null
                || !steps.call().standing()
                || !unit.boundForStaging()
                || unit.incident().id() != steps.call().incidentId()
                || !unit.assignment().channel().isEmpty()) {
            return false;
        }
        String channel = event.radioPlan().commandChannel();
        StagingEvents.giveOwnChannel(decision, unit.assignment(), channel);
        if (!channel.isEmpty()) {
            decision.answer(decision.answer() + " It gives its status on " + channel + ", with staging event #"
                    + event.id() + ".");
        }
        return true;
    }

    private static void comeBack(AllCallSteps steps, HeldSlot unit) {
        Decision decision = steps.decision();
        GapTasks.renew(steps, unit.incident().id(), Set.of());
        listenToStaging(steps, unit);
        if (unit.stage() == Stage.ON_SCENE) {
            SceneQuestions.ask(steps, unit, unit.incident().id());
        } else if (unit.boundForStaging()) {
            boolean toAnswer = unit.stage() == Stage.REQUESTED;
            steps.pageUnits(
                    steps.situation().broadcast().on(unit.channel()).notCancelled(unit.name(), toAnswer),
                    List.of(unit.unit()));
            if (!toAnswer) {
                NewOrders.tell(steps, unit, "you are not cancelled");
            }
        }
        String substitutes = steps.held().stream()
                .filter(it ->
                        it.row().place() == unit.row().place() && it.stage().holdsUnit() && !it.equals(unit))
                .map(HeldSlot::name)
                .collect(joining(", "));
        if (!substitutes.isEmpty()) {
            String text = "%s is back on all-call %d, and %s has its place too. Release one, or keep both."
                    .formatted(unit.name(), steps.call().id(), substitutes);
            Tasks.raise(decision, unit.incident().id(), NewOrders.topic(steps, unit), text, null);
            decision.answer(decision.answer() + " " + text);
        }
    }

    /** A unit that is diverted to where the all-call wants it would be missed all the same. */
    private static void requireAnotherCall(AllCallSteps steps, HeldSlot unit, Assignment next) {
        AllCall call = steps.call();
        if (next.incidentId() == call.incidentId()) {
            throw new Conflict(
                    "%s is on the all-call for #%d. To put it to work there, write \"#%2$d allcall assign %1$s\"."
                            .formatted(unit.name(), call.incidentId()));
        }
        if (Objects.equals(call.openStagingEventId(), next.incidentId())) {
            throw new Conflict("%s is on the all-call already. When it is back at staging, write \"%1$s staged\"."
                    .formatted(unit.name()));
        }
    }
}
