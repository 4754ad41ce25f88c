package org.greenline.accountability.rollcall;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.accountability.mayday.MaydayStore;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.schema.accountability.RollCall;
import org.greenline.schema.accountability.RollCallUnit;
import org.greenline.schema.accountability.RollCallUnit.ParAnswer;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.LogKind;

/** A roll call with its units. */
public record Roll(RollCall call, List<RollCallUnit> units) {

    /** The latest that asked any unit, among an incident's rows. */
    public static Optional<Roll> latest(List<RollCall> calls, List<RollCallUnit> units) {
        return calls.stream()
                .map(call -> new Roll(
                        call,
                        units.stream()
                                .filter(it -> it.rollCallId() == call.id())
                                .toList()))
                .filter(roll -> !roll.units().isEmpty())
                .reduce((earlier, later) -> later);
    }

    public static Optional<Roll> latest(Snapshot at, long incident) {
        List<RollCall> calls = at.rowsOn(incident, RollCall.class);
        return calls.isEmpty() ? Optional.empty() : latest(calls, at.rowsOn(incident, RollCallUnit.class));
    }

    /** A crew that had no PAR still has none, even if it has left. */
    static Roll begin(Decision decision, long incident, List<Assignment> asked) {
        List<RollCallUnit> noPar =
                latest(decision, incident).stream().flatMap(Roll::withNoPar).toList();
        RollCall call = decision.insertNumbered(new RollCall(incident, decision.when()));
        return new Roll(
                call,
                Stream.concat(
                                noPar.stream().map(it -> it.carriedTo(call)),
                                asked.stream()
                                        .filter(held -> noPar.stream().noneMatch(it -> it.unitId() == held.unitId()))
                                        .map(held -> new RollCallUnit(call, held)))
                        .map(decision::insert)
                        .toList());
    }

    static Optional<Roll> underWay(Snapshot at, long incident) {
        return latest(at, incident).filter(Roll::underWay);
    }

    /** Where the unit works now or, if it has left, where it did as the roll call began. */
    public static String divisionOf(RollCallUnit unit, List<Assignment> held) {
        return held.stream()
                .filter(it -> it.unitId() == unit.unitId())
                .map(Assignment::division)
                .findFirst()
                .orElse(unit.division());
    }

    /** Why the unit's crew is not known to be safe: it has no PAR, or a mayday stands. Empty if neither. */
    public static String doubtAbout(Snapshot at, long incident, long unit) {
        String name = Assignments.names(at.units(List.of(unit)));
        List<String> teams = at.rowsOn(incident, Assignment.class).stream()
                .filter(it -> it.unitId() == unit)
                .map(Assignment::team)
                .toList();
        String callers = at.part(MaydayStore.class).callersOf(name, teams);
        boolean noPar = latest(at, incident).stream().flatMap(Roll::withNoPar).anyMatch(it -> it.unitId() == unit);
        return ((callers.isEmpty() ? "" : "A MAYDAY stands from " + callers + ". ")
                        + (noPar ? name + " has said NO PAR." : ""))
                .strip();
    }

    Stream<RollCallUnit> withNoPar() {
        return units.stream().filter(it -> it.answer() == ParAnswer.NO_PAR);
    }

    public boolean underWay() {
        return call.endedAt() == null;
    }

    /** The designators of those that are not accounted for. */
    public List<String> missing() {
        return units.stream()
                .filter(it -> !it.accountedFor())
                .map(RollCallUnit::designator)
                .toList();
    }

    /** Such as "Not answered: E1, E2. No PAR: E3." */
    public String missingInWords() {
        return (those("No PAR", ParAnswer.NO_PAR) + " " + those("Not answered", ParAnswer.NOT_ANSWERED)).strip();
    }

    /** Ends it with units that are not accounted for, and returns what was logged. */
    String giveUp(Decision decision, String why) {
        decision.edit(call).end(decision.when());
        String text = "Roll call " + why + ". " + missingInWords();
        decision.log(call.incidentId(), LogKind.ROLL_CALL, text);
        return text;
    }

    private String those(String label, ParAnswer answer) {
        String names = units.stream()
                .filter(it -> it.answer() == answer)
                .map(RollCallUnit::designator)
                .collect(joining(", "));
        return names.isEmpty() ? "" : label + ": " + names + ".";
    }
}
