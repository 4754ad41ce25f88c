package org.greenline.review.records;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.greenline.review.records.Dossier.Run;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/**
 * The times of one unit's response. A unit that an all-call asks for is requested, and not dispatched.
 *
 * @param run its last on the incident
 * @param assignments oldest first; several when it came by way of a staging event
 */
public record UnitTimes(Run run, List<Assignment> assignments) {
    static UnitTimes of(Run run) {
        AllCallPlace place = run.allCall();
        if (place == null) {
            return new UnitTimes(run, List.of(run.assignment()));
        }
        // A staging event answers only for the time that was spent on it.
        long incident = run.assignment().incidentId();
        return new UnitTimes(
                run,
                place.call().incidentId() == incident
                        ? place.assignments()
                        : place.assignments().stream()
                                .filter(it -> it.incidentId() == incident)
                                .toList());
    }

    /** The statuses to show for these responses: those of a patient's transport only if there was one. */
    public static List<UnitStatus> statusesOf(List<UnitTimes> responses) {
        boolean transport = responses.stream()
                .anyMatch(it ->
                        it.reached(UnitStatus.TRANSPORTING) != null || it.reached(UnitStatus.AT_HOSPITAL) != null);
        return Stream.concat(
                        Stream.of(UnitStatus.EN_ROUTE, UnitStatus.STAGED, UnitStatus.ON_SCENE),
                        transport
                                ? Stream.of(UnitStatus.TRANSPORTING, UnitStatus.AT_HOSPITAL)
                                : Stream.<UnitStatus>empty())
                .toList();
    }

    public @Nullable Instant dispatched() {
        return run.allCall() == null ? run.assignment().dispatchedAt() : null;
    }

    public @Nullable Instant requested() {
        AllCallPlace place = run.allCall();
        return place == null ? null : place.requestedAt();
    }

    /** When its agency confirmed or declined the request. */
    public @Nullable Instant answered() {
        AllCallPlace place = run.allCall();
        return place == null ? null : place.slot().answeredAt();
    }

    /** In words; empty for a unit that was dispatched, or that came without an answer. */
    public String answer() {
        if (answered() != null) {
            return run.declined() ? "Declined" : "Confirmed";
        }
        return sent() ? "" : "No answer";
    }

    /** When it was dispatched or requested. */
    public Instant began() {
        return Objects.requireNonNullElse(requested(), run.assignment().dispatchedAt());
    }

    /** False for a unit that was only ever asked for. */
    public boolean sent() {
        AllCallPlace place = run.allCall();
        return !run.declined()
                && (place == null
                        || answered() != null
                        || Stream.of(UnitStatus.values())
                                .anyMatch(status -> first(place.assignments(), status) != null));
    }

    public @Nullable Instant reached(UnitStatus status) {
        return first(assignments, status);
    }

    /** Absent while it is out, and for one that declined. */
    public @Nullable Instant released() {
        return run.declined() ? null : assignments.get(assignments.size() - 1).releasedAt();
    }

    /** Where it took its patient and how its part ended, in words; often empty. */
    public String outcome() {
        Assignment last = assignments.get(assignments.size() - 1);
        String destination = last.destination().isEmpty() ? "" : "To " + last.destination();
        return destination.isEmpty() || last.disposition().isEmpty()
                ? destination + last.disposition()
                : destination + "; " + last.disposition();
    }

    /** Whether it went en route and arrived nowhere. */
    public boolean turnedBack() {
        return reached(UnitStatus.EN_ROUTE) != null
                && Stream.of(UnitStatus.STAGED, UnitStatus.ON_SCENE, UnitStatus.TRANSPORTING, UnitStatus.AT_HOSPITAL)
                        .allMatch(status -> reached(status) == null);
    }

    private static @Nullable Instant first(List<Assignment> assignments, UnitStatus status) {
        return assignments.stream()
                .flatMap(it -> Stream.ofNullable(it.reached(status)))
                .findFirst()
                .orElse(null);
    }
}
