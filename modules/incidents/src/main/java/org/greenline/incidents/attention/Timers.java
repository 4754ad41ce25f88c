package org.greenline.incidents.attention;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.IncidentState;
import org.greenline.incidents.IncidentView;
import org.greenline.incidents.attention.Overdue.Alarm;
import org.greenline.incidents.attention.Overdue.Remedy;
import org.greenline.incidents.attention.TimerLimit.Timed;
import org.greenline.incidents.board.IncidentModel;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.kernel.Citation;
import org.greenline.kernel.Phrasing;
import org.greenline.kernel.TypedTime;
import org.greenline.resources.UnitView;
import org.greenline.schema.resources.Outage;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/** Runs the timers of calls and units up to one instant. The units of an incident that are late alike share an alarm. */
final class Timers {

    private final Manual manual;
    private final Map<Long, UnitView> fleet;
    private final ZonedDateTime now;
    private final List<Overdue> overdue = new ArrayList<>();
    private final List<Instant> running = new ArrayList<>();

    Timers(Manual manual, Map<Long, UnitView> fleet, ZonedDateTime now) {
        this.manual = manual;
        this.fleet = fleet;
        this.now = now;
    }

    /** By kind, and within a kind in the order in which they were run. */
    List<Overdue> overdue() {
        return overdue.stream().sorted(comparing(Overdue::kind)).toList();
    }

    Stream<Instant> running() {
        return running.stream();
    }

    void run(IncidentModel incident) {
        IncidentView it = incident.bare();
        Instant heldUntil = it.heldUntil();
        Instant endsAt = it.endsAt();
        if (endsAt != null && incident.assigned().isEmpty() && hasCome(endsAt)) {
            String text = "was to end at " + said(endsAt) + ", and no longer explains calls nearby.";
            alarm(
                    it,
                    Alarm.EVENT_ENDED,
                    endsAt,
                    text,
                    null,
                    remedy(it, "Close", "close: Ended"),
                    remedy(it, "1 h more", "ends 1 h"));
        } else if (heldUntil != null && hasCome(heldUntil)) {
            String text = "was held until " + said(heldUntil)
                    + (it.holdReason().isEmpty() ? "" : " (" + it.holdReason() + ")") + ", and has no unit.";
            alarm(
                    it,
                    Alarm.HOLD_ENDED,
                    heldUntil,
                    text,
                    null,
                    remedy(it, "Resume", "resume"),
                    remedy(it, "Hold again", "hold"));
        } else if (heldUntil == null && it.state() == IncidentState.WAITING) {
            waiting(
                    incident,
                    "is waiting with no unit, at priority " + it.priority() + ".",
                    remedy(it, "Send", "send"),
                    remedy(it, "Still waiting", "ok"));
        } else if (it.state() == IncidentState.FINISHED && !incident.clocks().reached()) {
            waiting(
                    incident,
                    "was never reached: its units cleared on their way. Send another, or close it.",
                    remedy(it, "Close", "close"));
        }
        units(incident, UnitStatus.DISPATCHED, Timed.NO_EN_ROUTE, Alarm.NO_EN_ROUTE, "not en route", "Reached");
        units(incident, UnitStatus.EN_ROUTE, Timed.LONG_EN_ROUTE, Alarm.LONG_EN_ROUTE, "still en route", "Reached");
        units(
                incident,
                UnitStatus.ON_SCENE,
                Timed.WELFARE_CHECK,
                Alarm.WELFARE_CHECK,
                "welfare check due",
                "Crew is OK");
    }

    void run(UnitView unit) {
        Outage outage = unit.outage();
        Instant back = outage == null ? null : outage.expectedBack();
        if (outage != null && back != null && hasCome(back)) {
            String name = Assignments.name(unit);
            String text = name + " was expected back at " + said(back)
                    + (outage.reason().isEmpty() ? "." : ": " + outage.reason());
            List<Remedy> remedies = List.of(
                    new Remedy("In service", name + " available"), new Remedy("1 h more", name + " oos until 1 h"));
            overdue.add(new Overdue(null, Alarm.RETURN_TO_SERVICE, List.of(name), back, text, null, false, remedies));
        }
    }

    void run(Overdue timer) {
        if (hasCome(timer.dueAt())) {
            overdue.add(timer);
        }
    }

    private void waiting(IncidentModel incident, String text, Remedy... remedies) {
        IncidentView it = incident.bare();
        TimerLimit.of(manual, Timed.WAITING_CALL, it.priority()).ifPresent(limit -> {
            Instant due = incident.clocks().waitingSince().plus(limit.rule().length());
            if (hasCome(due)) {
                alarm(it, Alarm.WAITING_CALL, due, text, limit.citation(), remedies);
            }
        });
    }

    private void units(IncidentModel incident, UnitStatus status, Timed timed, Alarm kind, String what, String label) {
        IncidentView it = incident.bare();
        // A team comes from far off, and its leader answers for it.
        List<UnitView> units = incident.unitsIn(fleet).stream()
                .filter(unit -> unit.status() == status)
                .filter(unit -> timed != Timed.LONG_EN_ROUTE
                        || it.postingOf(unit).team().isEmpty())
                .toList();
        Cited<TimerLimit> limit = units.isEmpty()
                ? null
                : TimerLimit.of(manual, timed, it.priority()).orElse(null);
        if (limit == null) {
            return;
        }
        Function<UnitView, Instant> dueAt =
                unit -> incident.clocks().lastHeard(unit).plus(limit.rule().length());
        List<UnitView> late =
                units.stream().filter(unit -> hasCome(dueAt.apply(unit))).toList();
        late.stream().map(dueAt).min(naturalOrder()).ifPresent(due -> {
            String names = Assignments.names(late);
            String text = "%s: %s after %s min. %s."
                    .formatted(names, what, Phrasing.number(limit.rule().minutes()), subject(it));
            overdue.add(new Overdue(
                    it.id(),
                    kind,
                    late.stream().map(Assignments::name).toList(),
                    due,
                    text,
                    limit.citation(),
                    it.sample(),
                    List.of(remedy(it, label, names + " ok"))));
        });
    }

    private void alarm(
            IncidentView it, Alarm kind, Instant due, String text, @Nullable Citation citation, Remedy... remedies) {
        overdue.add(new Overdue(
                it.id(), kind, List.of(), due, subject(it) + " " + text, citation, it.sample(), List.of(remedies)));
    }

    /** Notes one that has not, so that consoles know when to look again. */
    private boolean hasCome(Instant due) {
        if (due.isAfter(now.toInstant())) {
            running.add(due);
            return false;
        }
        return true;
    }

    private String said(Instant at) {
        return TypedTime.said(at, now);
    }

    private static String subject(IncidentView it) {
        return it.eventType() + " at " + it.location().text();
    }

    private static Remedy remedy(IncidentView it, String label, String words) {
        return new Remedy(label, "#" + it.id() + " " + words);
    }
}
