package org.greenline.incidents.dispatch;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.dispatch.TransportRecorder.CrewWord;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.TypedTime;
import org.greenline.resources.StatusTable;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.LogEntry;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/**
 * A status with its true time: one that is entered late, or one whose time was wrong. The wrong line stays, struck. A
 * step that is older than the unit's present status goes into the record, and leaves that status alone.
 *
 * @param on the incident meant, open or closed; absent for the unit's present or last one
 * @param time as typed
 */
public record CorrectTime(
        List<String> named, UnitStatus status, @Nullable Long on, String time, StatusDetails details)
        implements Command<List<String>> {

    private static final String FIELD = "at";

    private static final List<UnitStatus> STEPS = List.of(
            UnitStatus.EN_ROUTE,
            UnitStatus.STAGED,
            UnitStatus.ON_SCENE,
            UnitStatus.TRANSPORTING,
            UnitStatus.AT_HOSPITAL,
            UnitStatus.AVAILABLE);

    /** On an old incident, a time of day is that of its own day. */
    private static final Duration AFTER_RELEASE = Duration.ofHours(6);

    public CorrectTime {
        ReportStatus.requireReported(status);
    }

    @Override
    public LockScope scope(IdLookup lookup) {
        return on == null
                ? Assignments.lastIncidents(lookup, lookup.unitsCalled(Assignments.FIELD, named), null)
                : LockScope.of(on);
    }

    @Override
    public Set<Long> units(Snapshot snapshot) {
        return snapshot.unitsCalled(Assignments.FIELD, named);
    }

    @Override
    public List<String> decide(Decision decision) {
        List<UnitView> units = Assignments.atLeastOne(decision.units(units(decision)));
        List<String> answers =
                units.stream().map(unit -> decideFor(decision, unit)).toList();
        decision.answer(String.join(" ", answers) + decision.answer());
        return units.stream().map(Assignments::name).toList();
    }

    private String decideFor(Decision decision, UnitView unit) {
        boolean inOrOutOfService = on == null
                && !unit.status().onIncident()
                && (status == UnitStatus.OUT_OF_SERVICE
                        || (status == UnitStatus.AVAILABLE && unit.status() == UnitStatus.OUT_OF_SERVICE));
        if (inOrOutOfService) {
            return awayFromIncidents(decision, unit);
        }
        Assignment turn = Optional.ofNullable(on)
                .or(() -> decision.lastIncidentOf(unit.id()))
                .flatMap(id -> Assignments.last(decision, decision.incident(id).id(), unit))
                .orElseThrow(() -> new Conflict(
                        unit.designator() + " has not been on " + (on == null ? "an incident." : "#" + on + ".")));
        Instant released = turn.releasedAt();
        Instant latest = released == null || released.plus(AFTER_RELEASE).isAfter(decision.when())
                ? decision.when()
                : released.plus(AFTER_RELEASE);
        Instant at = TypedTime.past(FIELD, time, decision.localTime(), latest);
        boolean isNew = released == null && unit.status() != status && isPresentStatus(unit, turn, at);
        String change = "";
        if (isNew) {
            at = notBefore(
                    decision,
                    at,
                    unit.statusSince(),
                    unit.designator() + " became " + unit.status().label() + " on #" + turn.incidentId());
            ReportStatus.askIfSteppingBack(decision, unit, status);
            ReportStatus.record(decision, unit, turn, status, at, details);
        } else {
            at = inOrder(decision, turn, at);
            change = amend(decision, unit, turn, at);
        }
        String said = "%s: %s at %s on #%d%s."
                .formatted(
                        unit.designator(),
                        status.label(),
                        TypedTime.saidToTheSecond(at, decision.localTime()),
                        turn.incidentId(),
                        change);
        if (released != null && on == null) {
            decision.askAlso("%s has left #%d. Would record: %s at %s."
                    .formatted(unit.designator(), turn.incidentId(), status.label(), time));
        }
        return said;
    }

    /** A step back is one only for a crew that stages, or returns from the hospital. Otherwise its time is a slip. */
    private boolean isPresentStatus(UnitView unit, Assignment turn, Instant at) {
        boolean later = !at.isBefore(unit.statusSince());
        if (step(status) > step(unit.status())) {
            return later || !status.onIncident() || turn.reached(status) == null;
        }
        return later
                && (status == UnitStatus.STAGED
                        || unit.status() == UnitStatus.STAGED
                        || unit.status() == UnitStatus.AT_HOSPITAL);
    }

    private String awayFromIncidents(Decision decision, UnitView unit) {
        Instant at = TypedTime.past(FIELD, time, decision.localTime(), decision.when());
        if (unit.status() == status) {
            throw new Conflict(
                    unit.designator() + " is out of service already. Undo that first, to give it another time.");
        }
        at = notBefore(
                decision,
                at,
                unit.statusSince(),
                unit.designator() + " became " + unit.status().label());
        ReportStatus.record(decision, unit, null, status, at, details);
        return unit.designator() + ": " + status.label() + " at " + TypedTime.said(at, decision.localTime()) + ".";
    }

    /** Gives what the answer adds. */
    private String amend(Decision decision, UnitView unit, Assignment turn, Instant at) {
        Instant was = timeOf(turn, status);
        LogEntry wrong = StatusLines.of(decision, turn).stream()
                .filter(line -> line.status() != null
                        && step(line.status()) == step(status)
                        && line.happenedAt().equals(was))
                .findFirst()
                .orElse(null);
        String instead = was == null ? "" : ", not " + TypedTime.saidToTheSecond(was, decision.localTime());
        if (was != null) {
            String why = "Corrected the time of %s: %s to %s%s."
                    .formatted(
                            unit.designator(),
                            status.label(),
                            TypedTime.saidToTheSecond(at, decision.localTime()),
                            instead);
            if (wrong == null) {
                decision.logFrom(unit, turn.incidentId(), LogKind.CORRECTION, why, null);
            } else {
                StatusLines.strike(decision, wrong, why);
            }
        }
        StatusDetails kept = details.withoutCount(decision, status);
        UnitStatus before = wrong == null ? UnitStatus.DISPATCHED : Objects.requireNonNull(wrong.statusBefore());
        StatusLines.log(
                decision,
                unit,
                turn.incidentId(),
                before,
                status,
                at,
                kept.said(unit, status, decision.localTime()) + (status.onIncident() ? "" : ", and released"));
        if (status.onIncident()) {
            decision.edit(turn).correct(status, at);
        } else {
            decision.edit(turn).release(at);
        }
        if (!kept.words().isEmpty() && status.onIncident()) {
            decision.edit(turn).transportTo(kept.words());
        } else if (!kept.words().isEmpty()) {
            decision.edit(turn).endAs(kept.words());
        }
        if (StatusTable.hasPatient(status)) {
            CrewWord word = new CrewWord(unit.status(), true, status, at, details.words());
            TransportRecorder.in(decision).ifPresent(it -> it.retimed(decision, turn, word));
        }
        if (turn.releasedAt() != null) {
            return instead;
        }
        if (unit.status() == status) {
            decision.correctStatus(unit, status, at, null);
            if (status == UnitStatus.TRANSPORTING && !details.words().isEmpty()) {
                decision.consequences().forEach(it -> it.transporting(decision, turn));
            }
            return instead;
        }
        return instead + ". It is still " + unit.status().label();
    }

    /** Refuses a time that is out of step with the unit's others. A crew may stage before or after it has been on scene. */
    private Instant inOrder(Decision decision, Assignment turn, Instant given) {
        String unit = turn.designator();
        Instant at = notBefore(decision, given, turn.dispatchedAt(), unit + " was dispatched to #" + turn.incidentId());
        for (UnitStatus other : STEPS) {
            Instant then = timeOf(turn, other);
            boolean eitherOrder = (other == UnitStatus.STAGED && status == UnitStatus.ON_SCENE)
                    || (other == UnitStatus.ON_SCENE && status == UnitStatus.STAGED);
            if (then != null && !eitherOrder && step(other) < step(status)) {
                at = notBefore(decision, at, then, unit + " was " + other.label());
            } else if (then != null && !eitherOrder && step(other) > step(status) && at.isAfter(then)) {
                throw new BadInput(
                        FIELD,
                        "%s is after %s was %s, at %s. Correct that time first."
                                .formatted(
                                        TypedTime.saidToTheSecond(at, decision.localTime()),
                                        unit,
                                        other.label(),
                                        TypedTime.saidToTheSecond(then, decision.localTime())));
            }
        }
        for (Assignment next : decision.holding(List.of(turn.unitId()))) {
            if (turn.releasedAt() != null && at.isAfter(next.dispatchedAt())) {
                throw new BadInput(FIELD, "By then %s had been dispatched to #%d.".formatted(unit, next.incidentId()));
            }
        }
        return at;
    }

    /** A time is mostly typed to the minute, so one in the same minute is moved up. */
    private static Instant notBefore(Decision decision, Instant at, Instant earliest, String event) {
        if (at.isBefore(earliest.truncatedTo(ChronoUnit.MINUTES))) {
            throw new BadInput(
                    FIELD,
                    "%s is before %s, at %s. Check the time. For an earlier call, start with its number."
                            .formatted(
                                    TypedTime.said(at, decision.localTime()),
                                    event,
                                    TypedTime.said(earliest, decision.localTime())));
        }
        return at.isBefore(earliest) ? earliest : at;
    }

    private static @Nullable Instant timeOf(Assignment turn, UnitStatus status) {
        return status.onIncident() ? turn.reached(status) : turn.releasedAt();
    }

    /** Below every step for a unit that has reported none. */
    private static int step(UnitStatus status) {
        return STEPS.indexOf(status == UnitStatus.OUT_OF_SERVICE ? UnitStatus.AVAILABLE : status);
    }
}
