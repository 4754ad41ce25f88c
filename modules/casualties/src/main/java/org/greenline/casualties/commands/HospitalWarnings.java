package org.greenline.casualties.commands;

import java.util.Optional;
import org.greenline.casualties.counts.Patients;
import org.greenline.casualties.hospitals.HospitalState;
import org.greenline.casualties.hospitals.Hospitals;
import org.greenline.casualties.rules.CasualtyRules;
import org.greenline.casualties.rules.Hospital;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.kernel.Citation;
import org.greenline.schema.casualties.PatientTransport;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/** Warns of a trip to a hospital that is diverting or full. */
final class HospitalWarnings {
    private HospitalWarnings() {}

    /** Of the tasks about where this trip is going, which go if it goes elsewhere. */
    static String topic(PatientTransport trip) {
        return "hospital:" + trip.carrier() + ":" + trip.hospital();
    }

    /** For a trip that is not stored yet. Gives the hospital's objection, or empty. */
    static String ask(Decision decision, PatientTransport trip) {
        return hospitalOf(decision, trip)
                .map(hospital -> {
                    Hospitals hospitals = new Hospitals(decision);
                    HospitalState state = hospitals.stateToTakeBeds(hospital);
                    String objection = state.objectionTo(Patients.on(trip));
                    if (!objection.isEmpty()) {
                        decision.askAlso("%s %s Would record %s to %s all the same."
                                .formatted(
                                        objection,
                                        hospitals.alternativesTo(
                                                hospital, Patients.on(trip), decision.incident(trip.incidentId())),
                                        trip.carrier().isEmpty() ? "the trip" : trip.carrier(),
                                        hospital.spoken()));
                    }
                    return objection;
                })
                .orElse("");
    }

    /** A program is not asked, and a crew may not have been told, so the objection stays on the board. */
    static void overrule(Decision decision, PatientTransport trip, String objection) {
        if (!objection.isEmpty()) {
            Citation clause = hospitalOf(decision, trip)
                    .map(CasualtyRules.of(decision.manual())::clauseOf)
                    .orElse(null);
            decision.log(
                    trip.incidentId(),
                    LogKind.HOSPITAL,
                    "%s goes to %s despite a warning: %s".formatted(who(trip), trip.destination(), objection),
                    clause);
            tell(decision, trip, objection, clause);
            CountChecks.tell(decision, objection);
        }
    }

    static void tell(Decision decision, PatientTransport trip, String news, @Nullable Citation clause) {
        if (decision.incident(trip.incidentId()).closedAt() == null) {
            Tasks.withdraw(decision, trip.incidentId(), topic(trip));
            Tasks.raiseUrgent(
                    decision,
                    trip.incidentId(),
                    topic(trip),
                    "Tell " + (trip.unitId() == null ? "command" : trip.carrier()) + ": " + news,
                    clause);
        }
    }

    private static String who(PatientTransport trip) {
        return trip.unitId() == null ? "Trip " + trip.trip() : trip.carrier();
    }

    private static Optional<Hospital> hospitalOf(Decision decision, PatientTransport trip) {
        return CasualtyRules.of(decision.manual()).hospitals().stream()
                .filter(it -> it.name().equals(trip.hospital()))
                .findFirst();
    }
}
