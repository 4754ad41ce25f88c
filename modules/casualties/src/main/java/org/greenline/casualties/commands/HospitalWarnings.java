package org.greenline.casualties.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.greenline.casualties.counts.Patients;
import org.greenline.casualties.hospitals.HospitalState;
import org.greenline.casualties.hospitals.Hospitals;
import org.greenline.casualties.rules.CasualtyRules;
import org.greenline.casualties.rules.Hospital;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.kernel.Citation;
import org.greenline.schema.casualties.PatientTransport;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/** Warns of a trip to a hospital that is diverting or full. */
final class HospitalWarnings {
    private HospitalWarnings() {}

    /** Of the tasks about where this trip is going, which go if it goes elsewhere. */
    static String topic(PatientTransport trip) {
        return topics(trip.carrier()) + trip.hospital();
    }

    /** Once the unit is there, or has cleared, there is nothing to tell it. */
    static void tripOver(Decision decision, Assignment held) {
        if (!CasualtyRules.of(decision.manual())
                .hospitalsMentionedIn(held.destination())
                .isEmpty()) {
            Tasks.withdraw(decision, held.incidentId(), task -> task.topic().startsWith(topics(held.designator())));
        }
    }

    private static String topics(String carrier) {
        return "hospital:" + carrier + ":";
    }

    /** For a trip that is not stored yet. Gives the objection of each hospital that its words may mean, or empty. */
    static String ask(Decision decision, PatientTransport trip) {
        List<String> objections = new ArrayList<>();
        for (Hospital hospital : mayBeBoundFor(decision, trip)) {
            Hospitals hospitals = new Hospitals(decision);
            boolean sure = hospital.name().equals(trip.hospital());
            HospitalState state = sure ? hospitals.stateToTakeBeds(hospital) : hospitals.state(hospital);
            String objection = state.objectionTo(Patients.on(trip));
            if (!objection.isEmpty()) {
                objection =
                        (sure ? "" : "“" + trip.destination() + "” may mean " + hospital.spoken() + ". ") + objection;
                objections.add(objection);
                decision.askAlso("%s %s Would record %s to %s all the same."
                        .formatted(
                                objection,
                                hospitals.alternativesTo(
                                        hospital, Patients.on(trip), decision.incident(trip.incidentId())),
                                trip.carrier().isEmpty() ? "the trip" : trip.carrier(),
                                sure ? hospital.spoken() : trip.destination()));
            }
        }
        return String.join(" ", objections);
    }

    /** A program is not asked, and a crew may not have been told, so the objection stays on the board. */
    static void overrule(Decision decision, PatientTransport trip, String objection) {
        if (!objection.isEmpty()) {
            Citation clause = mayBeBoundFor(decision, trip).stream()
                    .findFirst()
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

    private static List<Hospital> mayBeBoundFor(Decision decision, PatientTransport trip) {
        CasualtyRules rules = CasualtyRules.of(decision.manual());
        return Stream.concat(
                        rules.hospitals().stream().filter(it -> it.name().equals(trip.hospital())),
                        rules.hospitalsMentionedIn(trip.destination()).stream())
                .distinct()
                .toList();
    }
}
