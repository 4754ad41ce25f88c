package org.greenline.accountability.rollcall;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.NoResult;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.dispatch.CheckUnits;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.TypedText;
import org.greenline.resources.UnitView;
import org.greenline.schema.accountability.RollCallUnit;
import org.greenline.schema.accountability.RollCallUnit.ParAnswer;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/**
 * Records what units say of their crews, or takes that back. A unit may say it with no roll call under way, and one that
 * has left may still answer.
 *
 * @param answer {@code NOT_ANSWERED} takes a wrong tick back
 * @param words what a unit with no PAR says
 * @param on the incident meant; absent for the one that the units are on, or were on last
 */
public record AnswerRollCall(
        List<String> named,
        ParAnswer answer,
        @Nullable Integer crewSize,
        @Nullable String words,
        @Nullable Long on) implements Command<NoResult> {

    static final String NO_PAR_TOPIC = "no par:";

    private static final int LARGEST_CREW = 99;

    @Override
    public LockScope scope(IdLookup lookup) {
        return LockScope.of(incidents(lookup));
    }

    @Override
    public NoResult decide(Decision decision) {
        List<UnitView> units = decision.units(decision.unitsCalled(Assignments.FIELD, named));
        Set<Long> incidents = incidents(decision);
        if (units.isEmpty() || incidents.size() != 1) {
            throw new Conflict(
                    incidents.isEmpty()
                            ? "Name a unit that is on an incident."
                            : "Those units are on different incidents.");
        }
        if (crewSize != null && (crewSize < 1 || crewSize > LARGEST_CREW || units.size() > 1)) {
            throw new BadInput(
                    "crewSize",
                    "A crew's size is from 1 to " + LARGEST_CREW + ", and is given for one unit at a time.");
        }
        record(decision, incidents.iterator().next(), units, units.size() > 1);
        return NoResult.DONE;
    }

    /** Once the incident is locked. A crew that is in doubt is never ticked off along with others. */
    void record(Decision decision, long incident, List<UnitView> named, boolean together) {
        Map<Long, String> doubts = answer != ParAnswer.PAR
                ? Map.of()
                : named.stream().collect(toMap(UnitView::id, unit -> Roll.doubtAbout(decision, incident, unit.id())));
        List<UnitView> units = named.stream()
                .filter(unit -> !together || doubts.getOrDefault(unit.id(), "").isEmpty())
                .toList();
        String doubt = named.stream()
                .map(unit -> doubts.getOrDefault(unit.id(), ""))
                .filter(it -> !it.isEmpty())
                .distinct()
                .collect(joining(" "));
        if (units.isEmpty()) {
            throw new Conflict(doubt + " Each must answer for itself.");
        }
        Set<Long> ids = units.stream().map(UnitView::id).collect(toSet());
        List<Assignment> held = Assignments.on(decision, incident).stream()
                .filter(it -> ids.contains(it.unitId()))
                .toList();
        Optional<Roll> roll = rollFor(decision, incident, units, held);
        List<RollCallUnit> asked = roll.stream()
                .flatMap(it -> it.units().stream())
                .filter(it -> ids.contains(it.unitId()))
                .toList();
        if (answer == ParAnswer.NOT_ANSWERED && asked.isEmpty()) {
            throw new Conflict(Assignments.names(units) + " has no answer to take back.");
        }
        String text = wording(Assignments.names(units));
        decision.logAbout(ids, incident, LogKind.ROLL_CALL, text, null);
        String question = ((together ? "" : doubt) + " " + smallerCrew(decision, incident, units.get(0))).strip();
        if (!question.isEmpty()) {
            decision.askFirst(question + " Would log: " + text);
        }
        asked.forEach(it -> decision.edit(it).answer(answer, crewSize));
        ids.forEach(id -> Tasks.withdraw(decision, incident, topic(id)));
        if (answer == ParAnswer.PAR) {
            CheckUnits.restartTimers(decision, held);
        } else if (answer == ParAnswer.NO_PAR) {
            CheckUnits.doubtCrews(decision, held);
            units.forEach(unit -> Tasks.raiseUrgent(
                    decision, incident, topic(unit.id()), "Tell command: " + wording(Assignments.name(unit)), null));
        }
        decision.answer(text + (together && !doubt.isEmpty() ? " Not ticked off: " + doubt : "") + " "
                + roll.filter(it -> it.underWay() || answer != ParAnswer.PAR)
                        .map(it -> progress(decision, it))
                        .orElse("No roll call is under way."));
    }

    /** The latest roll call. A crew with no PAR is put on one, so that it stays in view until it has answered. */
    private Optional<Roll> rollFor(Decision decision, long incident, List<UnitView> units, List<Assignment> held) {
        Optional<Roll> latest = Roll.latest(decision, incident);
        Set<Long> listed = latest.stream()
                .flatMap(it -> it.units().stream())
                .map(RollCallUnit::unitId)
                .collect(toSet());
        units.stream()
                .filter(unit -> !listed.contains(unit.id()))
                .forEach(unit -> Assignments.required(decision, unit, on));
        decision.openIncident(incident);
        List<Assignment> unlisted =
                held.stream().filter(it -> !listed.contains(it.unitId())).toList();
        if (answer != ParAnswer.NO_PAR || unlisted.isEmpty()) {
            return latest;
        }
        return Optional.of(latest.filter(Roll::underWay)
                .map(roll -> new Roll(
                        roll.call(),
                        Stream.concat(
                                        roll.units().stream(),
                                        unlisted.stream().map(it -> decision.insert(new RollCallUnit(roll.call(), it))))
                                .toList()))
                .orElseGet(() -> Roll.begin(decision, incident, held)));
    }

    private Set<Long> incidents(IdLookup lookup) {
        return on != null
                ? Set.of(on)
                : lookup.unitsCalled(Assignments.FIELD, named).stream()
                        .flatMap(unit -> lookup.lastIncidentOf(unit).stream())
                        .collect(toSet());
    }

    private String wording(String names) {
        String said = TypedText.line("words", "The words", words, 300);
        return names
                + switch (answer) {
                    case PAR -> crewSize == null ? ": PAR." : ": PAR with " + crewSize + ".";
                    case NO_PAR -> ": NO PAR" + (said.isEmpty() ? "." : ", “" + said + "”.");
                    case NOT_ANSWERED -> ": the answer to the roll call is taken back.";
                };
    }

    /** Empty unless it counts fewer than it last did. */
    private String smallerCrew(Decision decision, long incident, UnitView unit) {
        return crewSize == null
                ? ""
                : decision.rowsOn(incident, RollCallUnit.class).stream()
                        .filter(it -> it.unitId() == unit.id())
                        .flatMap(it -> Stream.ofNullable(it.crewSize()))
                        .reduce((earlier, later) -> later)
                        .filter(before -> before > crewSize)
                        .map(before -> unit.designator() + " last counted " + before + ".")
                        .orElse("");
    }

    private static String progress(Decision decision, Roll roll) {
        if (!roll.missing().isEmpty()) {
            decision.edit(roll.call()).resume();
            return roll.missingInWords();
        }
        decision.edit(roll.call()).end(decision.when());
        String text = "Roll call complete: "
                + (roll.units().size() == 1
                        ? roll.units().get(0).designator() + " has"
                        : "all " + roll.units().size() + " have")
                + " PAR.";
        decision.log(roll.call().incidentId(), LogKind.ROLL_CALL, text);
        return text;
    }

    private static String topic(long unit) {
        return NO_PAR_TOPIC + unit;
    }
}
