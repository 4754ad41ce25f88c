package org.greenline.accountability.rollcall;

import static java.util.Comparator.naturalOrder;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.accountability.rules.RollCallReminder;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.IncidentQueries;
import org.greenline.incidents.IncidentView;
import org.greenline.incidents.attention.AlarmSource;
import org.greenline.incidents.attention.Overdue;
import org.greenline.incidents.attention.Overdue.Alarm;
import org.greenline.incidents.attention.Overdue.Remedy;
import org.greenline.incidents.attention.TimerLimit;
import org.greenline.incidents.attention.TimerLimit.Timed;
import org.greenline.incidents.board.IncidentModel;
import org.greenline.resources.UnitView;
import org.greenline.schema.accountability.ReachedBenchmark;
import org.greenline.schema.accountability.RollCall;
import org.greenline.schema.accountability.RollCallUnit;
import org.greenline.schema.incidents.IncidentRow;
import org.greenline.schema.resources.UnitStatus;

/** When a roll call is next due, and when one that is under way has gone unanswered too long. */
@ApplicationScoped
public class RollCallTimers implements AlarmSource {

    @Inject
    IncidentQueries queries;

    @Override
    public List<Overdue> timers(Manual manual, List<IncidentModel> open, Map<Long, UnitView> fleet) {
        List<RollCall> calls = rows(open.stream().map(it -> it.bare().id()), RollCall.class);
        List<RollCallUnit> units =
                rows(calls.stream().filter(it -> it.endedAt() == null).map(RollCall::incidentId), RollCallUnit.class);
        List<ReachedBenchmark> reached = rows(
                open.stream()
                        .filter(it -> reminder(manual, it, fleet).isPresent())
                        .map(it -> it.bare().id()),
                ReachedBenchmark.class);
        return open.stream()
                .flatMap(it -> timer(manual, it, fleet, on(it, calls), units, on(it, reached)).stream())
                .toList();
    }

    static Optional<Overdue> timer(
            Manual manual,
            IncidentModel incident,
            Map<Long, UnitView> fleet,
            List<RollCall> calls,
            List<RollCallUnit> units,
            List<ReachedBenchmark> reached) {
        IncidentView it = incident.bare();
        String subject = it.eventType() + " at " + it.location().text();
        Optional<Roll> underWay = Roll.latest(calls, units).filter(Roll::underWay);
        if (underWay.isPresent()) {
            Roll roll = underWay.get();
            // With no timer in the manual it shows at once, since it must not be forgotten.
            Optional<Cited<TimerLimit>> limit = TimerLimit.of(manual, Timed.ROLL_CALL, it.priority());
            Instant due = roll.call()
                    .begunAt()
                    .plus(limit.map(rule -> rule.rule().length()).orElse(Duration.ZERO));
            return Optional.of(new Overdue(
                    it.id(),
                    Alarm.ROLL_CALL_UNANSWERED,
                    roll.missing(),
                    due,
                    "Roll call not finished. " + roll.missingInWords() + " " + subject + ".",
                    limit.map(Cited::citation).orElse(null),
                    it.sample(),
                    List.of()));
        }
        Instant arrival = incident.clocks().firstOnScene();
        Cited<RollCallReminder> reminder = reminder(manual, incident, fleet).orElse(null);
        if (arrival == null
                || reminder == null
                || reached.stream()
                        .anyMatch(point ->
                                !point.withdrawn() && reminder.rule().until().contains(point.name()))) {
            return Optional.empty();
        }
        Instant last = Stream.concat(Stream.of(arrival), calls.stream().map(RollCall::begunAt))
                .max(naturalOrder())
                .orElseThrow();
        int minutes = reminder.rule().minutes();
        return Optional.of(new Overdue(
                it.id(),
                Alarm.ROLL_CALL_DUE,
                List.of(),
                last.plus(Duration.ofMinutes(minutes)),
                subject + " is due a roll call (PAR), after " + minutes + " min. Ask command.",
                reminder.citation(),
                it.sample(),
                List.of(
                        new Remedy("Begin it", "#" + it.id() + " par"),
                        new Remedy("Not yet", "#" + it.id() + " par later"))));
    }

    private static Optional<Cited<RollCallReminder>> reminder(
            Manual manual, IncidentModel incident, Map<Long, UnitView> fleet) {
        return RollCallReminder.of(manual, incident.bare().eventType())
                .filter(rule ->
                        incident.unitsIn(fleet).stream().anyMatch(unit -> unit.status() == UnitStatus.ON_SCENE));
    }

    private <T extends IncidentRow> List<T> rows(Stream<Long> incidents, Class<T> type) {
        List<Long> ids = incidents.toList();
        return ids.isEmpty() ? List.of() : queries.rowsOn(ids, type);
    }

    private static <T extends IncidentRow> List<T> on(IncidentModel incident, List<T> rows) {
        return rows.stream()
                .filter(row -> row.incidentId() == incident.bare().id())
                .toList();
    }
}
