package org.greenline.allcall.commands;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.greenline.allcall.muster.Stage;
import org.greenline.allcall.storage.HeldSlot;
import org.greenline.incidents.channels.Briefings;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.NoResult;
import org.greenline.incidents.dispatch.ReportStatus;
import org.greenline.incidents.organisation.AssignDivision;
import org.greenline.incidents.rules.RadioPractice;
import org.greenline.incidents.tasks.KnownHazards;
import org.greenline.incidents.updates.StagingEvents;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.TypedText;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/**
 * Records that units are en route, at staging, assigned or released. For a unit that is only requested, the
 * dispatcher's word counts as its confirmation.
 *
 * @param names designators or task forces; a task force moves those of its units that are confirmed and behind
 * @param assignment what they are assigned to, if that is known
 */
public record AdvanceUnits(
        long allCall,
        List<String> names,
        Stage to,
        @Nullable String assignment) implements AllCallCommand<NoResult> {

    private static final int MOST_AT_ONCE = 200;

    @Override
    public NoResult decide(Decision decision) {
        UnitStatus status = status();
        String work = TypedText.line("assignment", "The assignment", assignment, 200);
        if (names.isEmpty() || names.size() > MOST_AT_ONCE) {
            throw new BadInput("units", "Name from 1 to " + MOST_AT_ONCE + " units or task forces.");
        }
        AllCallSteps steps = AllCallSteps.of(decision, allCall);
        List<HeldSlot> out =
                steps.held().stream().filter(it -> it.stage().holdsUnit()).toList();
        List<HeldSlot> moving = names.stream()
                .flatMap(name -> named(decision, name, out))
                .distinct()
                .toList();
        if (moving.isEmpty()) {
            throw new Conflict("No confirmed unit of " + String.join(", ", names) + " can move to that stage.");
        }
        if (to == Stage.ASSIGNED) {
            announceAssignment(steps, moving, work);
        }
        for (HeldSlot unit : moving) {
            if (unit.stage() == Stage.REQUESTED && to != Stage.RELEASED) {
                decision.edit(unit.row()).answer(true, decision.who(), decision.when());
            }
            Assignment holding = unit.assignment();
            if (to == Stage.ASSIGNED) {
                decision.edit(unit.row()).note(work);
                SceneQuestions.settle(steps, unit);
                holding = steps.transfer(unit, steps.incident());
                // It is told the incident's channels.
                StagingEvents.leaveOwnChannel(decision, holding);
            }
            ReportStatus.record(decision, unit.unit(), holding, status);
        }
        if (to == Stage.ASSIGNED) {
            List<Assignment> atWork =
                    decision.holding(moving.stream().map(it -> it.unit().id()).toList());
            AssignDivision.ifNamedIn(decision, atWork, work);
            Briefings.tellAgain(decision, steps.incident(), atWork, RadioPractice.Act.TELL_CHANNELS);
            steps.stagingEvent().ifPresent(event -> NewOrders.dropThoseGone(decision, event));
            if (steps.incident().radioPlan().commandChannel().isEmpty()) {
                // The briefing then has no channel to give.
                ChannelSwitches.tell(
                        steps,
                        moving.stream()
                                .filter(it -> it.incident().id() != steps.call().incidentId())
                                .toList(),
                        List.of());
            }
        }
        return NoResult.DONE;
    }

    private Stream<HeldSlot> named(IdLookup lookup, String name, List<HeldSlot> out) {
        List<HeldSlot> force = out.stream()
                .filter(it -> !name.isBlank() && it.row().taskForce().equalsIgnoreCase(name.strip()))
                .toList();
        if (!force.isEmpty()) {
            return force.stream()
                    .filter(it -> to == Stage.RELEASED
                            || (it.stage() != Stage.REQUESTED && it.stage().compareTo(to) < 0));
        }
        long unit = lookup.unitCalled("units", name);
        return Stream.of(out.stream()
                .filter(it -> it.unit().id() == unit)
                .findFirst()
                .orElseThrow(() -> new Conflict(name.strip() + " is not out on this all-call.")));
    }

    private static void announceAssignment(AllCallSteps steps, List<HeldSlot> units, String work) {
        String names = units.stream().map(HeldSlot::name).collect(joining(", "));
        String said = "Assigned " + names + (work.isEmpty() ? "." : " to " + work + ".");
        steps.log(LogKind.DISPATCH, said, null);
        steps.decision().answer(said);
        units.forEach(it -> NewOrders.withdrawFor(steps, it));
        List<UnitView> going = units.stream().map(HeldSlot::unit).toList();
        KnownHazards.tell(steps.decision(), steps.incident(), going);
        steps.decision().consequences().forEach(it -> it.sending(steps.decision(), steps.incident(), going));
    }

    private UnitStatus status() {
        return switch (to) {
            case EN_ROUTE -> UnitStatus.EN_ROUTE;
            case AT_STAGING -> UnitStatus.STAGED;
            case ASSIGNED -> UnitStatus.ON_SCENE;
            case RELEASED -> UnitStatus.AVAILABLE;
            case GAP, REQUESTED, CONFIRMED, DECLINED, ON_SCENE ->
                throw new BadInput("stage", "The stage is EN_ROUTE, AT_STAGING, ASSIGNED or RELEASED.");
        };
    }
}
