package org.greenline.accountability.mayday;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.greenline.accountability.MaydaysChanged;
import org.greenline.accountability.rules.MaydayTask;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.NeverLate;
import org.greenline.incidents.commands.NoResult;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.dispatch.CheckUnits;
import org.greenline.incidents.organisation.Divisions;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.kernel.TypedText;
import org.greenline.kernel.TypedTime;
import org.greenline.resources.UnitView;
import org.greenline.schema.accountability.Mayday;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/**
 * Raises the alarm for a mayday, or adds words to one that stands. It asks nothing and refuses nobody.
 *
 * @param callers as they were typed; none when the caller is not known
 * @param on where a caller who is on no incident is taken to be
 */
public record DeclareMayday(
        List<String> callers,
        @Nullable String words,
        @Nullable Long on) implements Command<NoResult>, NeverLate {

    /** What the topics of its tasks start with. */
    static final String TOPIC = "mayday";

    /** The topic of the task that a note's word of a mayday raises. */
    static final String IN_A_NOTE = TOPIC + " in a note";

    private static final int LONGEST_WORDS = 1000;

    @Override
    public LockScope scope(IdLookup lookup) {
        return LockScope.of(Stream.concat(
                        all(lookup)
                                .flatMap(it -> it.units().stream())
                                .flatMap(unit -> lookup.lastIncidentOf(unit).stream()),
                        Stream.ofNullable(named(lookup)))
                .toList());
    }

    @Override
    public NoResult decide(Decision decision) {
        String said = TypedText.line("words", "The mayday's words", words, LONGEST_WORDS);
        decision.answer(
                all(decision).map(caller -> declare(decision, caller, said)).collect(joining(" ")));
        decision.publish(new MaydaysChanged());
        return NoResult.DONE;
    }

    static String topic(String caller) {
        return TOPIC + ":" + Integer.toHexString(caller.toLowerCase(Locale.ROOT).hashCode());
    }

    private Stream<MaydayCaller> all(IdLookup lookup) {
        return (callers.isEmpty() ? Stream.of("") : callers.stream()).map(typed -> MaydayCaller.of(lookup, typed));
    }

    /** A mistyped number does not stop the alarm. */
    private @Nullable Long named(IdLookup lookup) {
        return on != null && lookup.openIncidents().stream().anyMatch(it -> it.id() == on) ? on : null;
    }

    private String declare(Decision decision, MaydayCaller caller, String said) {
        List<Mayday> standing = decision.part(MaydayStore.class).standing();
        String who = nameOf(decision, caller, standing);
        List<UnitView> units = decision.units(caller.units());
        Assignment held = decision.holding(caller.units()).stream().findFirst().orElse(null);
        Long incident = held == null ? named(decision) : Long.valueOf(held.incidentId());
        String place = place(decision, units, held);
        CheckUnits.doubtCrews(decision, decision.holding(caller.units()));
        boolean again = standing.stream().anyMatch(it -> it.caller().equalsIgnoreCase(who));
        decision.insert(new Mayday(
                incident, who, units.size() == 1 ? Assignments.names(units) : "", place, said, decision.when()));

        String text = "MAYDAY%s from %s%s%s"
                .formatted(
                        again ? " again" : "",
                        who,
                        place.isEmpty() ? "" : " (" + place + ")",
                        said.isEmpty() ? "." : ": " + said);
        decision.logAbout(caller.units(), incident, LogKind.MAYDAY, text, null);
        if (incident != null && !again) {
            Tasks.withdraw(decision, incident, IN_A_NOTE);
            decision.manual()
                    .rules(MaydayTask.KIND)
                    .forEach(it -> Tasks.raiseUrgent(
                            decision,
                            incident,
                            topic(who),
                            "Mayday from " + who + ". " + it.rule().task(),
                            it.citation()));
        }
        String unsent = held == null && units.size() == 1 && units.get(0).status() == UnitStatus.AVAILABLE
                ? " " + units.get(0).designator() + " can still be dispatched: take it out of service if it cannot go."
                : "";
        return "MAYDAY from %s %s on every console. To end it, write \"end mayday %1$s\".%s"
                .formatted(who, again ? "still stands" : "is", unsent);
    }

    /** Two callers who are no unit may be two people, so each has a name of its own to be ended by. */
    private String nameOf(Decision decision, MaydayCaller caller, List<Mayday> standing) {
        if (caller.name().isEmpty()) {
            return IntStream.iterate(1, n -> n + 1)
                    .mapToObj(n -> "Unknown caller " + n)
                    .filter(name ->
                            standing.stream().noneMatch(it -> it.caller().equalsIgnoreCase(name)))
                    .findFirst()
                    .orElseThrow();
        }
        boolean shared = caller.units().isEmpty()
                && named(decision) != null
                && !caller.name().matches("(?i)unknown caller \\d+");
        return caller.written(decision) + (shared ? " on #" + on : "");
    }

    private String place(Decision decision, List<UnitView> units, @Nullable Assignment held) {
        if (units.isEmpty()) {
            return callers.isEmpty() || callers.get(0).matches("(?i)unknown caller \\d+")
                    ? ""
                    : "not the name of a unit";
        }
        if (held != null) {
            String status = decision.unit(held.unitId()).status().label().toLowerCase(Locale.ROOT);
            return Stream.of(
                            held.division().isEmpty() ? "" : Divisions.title(held.division()),
                            status,
                            held.destination().isEmpty() ? "" : "for " + held.destination())
                    .filter(part -> !part.isEmpty())
                    .collect(joining(", "));
        }
        // A crew that was cleared by mistake is still where it was.
        UnitView unit = units.get(0);
        String last = decision.lastIncidentOf(unit.id())
                .map(decision::incident)
                .map(it -> "; last on #%d, %s at %s"
                        .formatted(it.id(), it.type(), it.scene().locationText()))
                .orElse("");
        return "%s is on no incident; its station is %s; %s since %s%s"
                .formatted(
                        unit.designator(),
                        unit.station(),
                        unit.status().label().toLowerCase(Locale.ROOT),
                        TypedTime.said(unit.statusSince(), decision.localTime()),
                        last);
    }
}
