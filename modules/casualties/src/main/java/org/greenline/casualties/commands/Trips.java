package org.greenline.casualties.commands;

import static java.util.Comparator.comparing;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.greenline.casualties.counts.PatientTally;
import org.greenline.casualties.counts.Patients;
import org.greenline.casualties.counts.TripWords;
import org.greenline.casualties.rules.CasualtyRules;
import org.greenline.casualties.rules.Hospital;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.kernel.Phrasing;
import org.greenline.schema.casualties.PatientTransport;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/** Begins and changes trips, with their lines of the log and their warnings. */
public final class Trips {
    private Trips() {}

    /** Such as "MEDIC301 took 2 immediate to Memorial". */
    public static String inWords(CasualtyRules rules, PatientTransport trip) {
        String to = trip.destination().isEmpty() ? "" : " to " + trip.destination();
        return trip.unitId() == null
                ? patientsOn(rules, trip) + " left" + (to.isEmpty() ? "" : " for " + trip.destination())
                        + (trip.carrier().isEmpty() ? "" : " by " + trip.carrier())
                : trip.carrier() + " took " + patientsOn(rules, trip) + to;
    }

    public static String patientsOn(CasualtyRules rules, PatientTransport trip) {
        return trip.patients().isEmpty()
                ? "1 (no number given)"
                : Patients.on(trip).inWords(rules, "of no given class");
    }

    /** A struck trip's number is not given again. */
    static int nextNumber(Snapshot at, long incident) {
        return at.rowsOn(incident, PatientTransport.class).stream()
                        .mapToInt(PatientTransport::trip)
                        .max()
                        .orElse(0)
                + 1;
    }

    /** The unit's that stand, since it was sent. */
    static List<PatientTransport> of(Snapshot at, Assignment turn) {
        return at.rowsOn(turn.incidentId(), PatientTransport.class).stream()
                .filter(it -> it.stands() && isOf(it, turn))
                .sorted(comparing(PatientTransport::trip))
                .toList();
    }

    static Optional<PatientTransport> last(Snapshot at, Assignment turn) {
        return of(at, turn).stream().reduce((earlier, later) -> later);
    }

    static boolean isOf(PatientTransport trip, Assignment turn) {
        return Objects.equals(trip.unitId(), turn.unitId()) && !trip.leftAt().isBefore(turn.dispatchedAt());
    }

    /** Not stored yet. */
    static PatientTransport begin(Decision decision, Assignment turn, Instant at) {
        return new PatientTransport(
                turn.incidentId(), nextNumber(decision, turn.incidentId()), turn.unitId(), turn.designator(), at);
    }

    /** Not stored yet. */
    static PatientTransport again(PatientTransport trip) {
        return trip.copyAs(trip.incidentId(), trip.trip());
    }

    /**
     * Stores a trip with what the words add to it. A routine call's is stored without a word, unless its hospital objects.
     *
     * @param was the row that it replaces, if any
     * @param bound when a hospital that is new to it was named
     * @param underWay whether it can still go elsewhere, so that a hospital's objection matters
     */
    static void store(
            Decision decision,
            @Nullable PatientTransport was,
            PatientTransport trip,
            TripWords words,
            Instant bound,
            boolean underWay) {
        CasualtyRules rules = CasualtyRules.of(decision.manual());
        long incident = trip.incidentId();
        PatientTally before = PatientTally.of(decision, incident);
        if (words.hasCount()) {
            trip.carry(words.patients().byClass());
        }
        if (!words.destination().isEmpty()) {
            trip.headFor(
                    words.destination(),
                    rules.hospitalIn(words.destination()).map(Hospital::name).orElse(""),
                    bound);
        }
        if (was != null) {
            decision.edit(was).replace();
        }
        boolean sameHospital = was != null
                && was.hospital().equals(trip.hospital())
                && rules.hospitalsMentionedIn(was.destination()).equals(rules.hospitalsMentionedIn(trip.destination()));
        if (was != null && !sameHospital) {
            Tasks.withdraw(decision, incident, HospitalWarnings.topic(was));
        }
        boolean asksNoMore = was != null
                && sameHospital
                && (!words.hasCount() || was.patients().equals(trip.patients()));
        String objection = underWay && !asksNoMore ? HospitalWarnings.ask(decision, trip) : "";
        decision.insert(trip);
        if (before.kept() || words.hasCount()) {
            log(
                    decision,
                    trip,
                    "Trip %d%s: %s.".formatted(trip.trip(), was == null ? "" : ", changed", inWords(rules, trip)));
            gaps(rules, trip, words).forEach(gap -> CountChecks.tell(decision, gap));
        }
        if (!words.strangers().isEmpty()) {
            decision.askAlso(noClass(words) + " Would record: " + inWords(rules, trip) + ".");
        }
        HospitalWarnings.overrule(decision, trip, objection);
        CountChecks.question(decision, incident, before);
    }

    /** Takes a trip out of the count and off its hospital's beds, with every row that it has had. */
    static void strike(Decision decision, PatientTransport trip) {
        PatientTally before = PatientTally.of(decision, trip.incidentId());
        decision.rowsOn(trip.incidentId(), PatientTransport.class).stream()
                .filter(it -> it.trip() == trip.trip() && !it.struck())
                .forEach(it -> decision.edit(it).strike());
        Tasks.withdraw(decision, trip.incidentId(), HospitalWarnings.topic(trip));
        Tasks.withdraw(decision, trip.incidentId(), AddOtherTrip.repetitionTopic(trip));
        if (before.kept()) {
            log(
                    decision,
                    trip,
                    "Trip %d no longer counts (%s)."
                            .formatted(trip.trip(), inWords(CasualtyRules.of(decision.manual()), trip)));
            CountChecks.question(decision, trip.incidentId(), before);
        }
    }

    /** With who is left, in the log and in the answer. */
    static void log(Decision decision, PatientTransport trip, String words) {
        PatientTally now = PatientTally.of(decision, trip.incidentId());
        String line = words + (now.counted() ? " " + now.onSceneInWords() : "");
        Long unit = trip.unitId();
        if (unit == null) {
            decision.log(trip.incidentId(), LogKind.PATIENTS, line);
        } else {
            decision.logFrom(decision.unit(unit), trip.incidentId(), LogKind.PATIENTS, line, null);
        }
        CountChecks.tell(decision, line);
    }

    private static List<String> gaps(CasualtyRules rules, PatientTransport trip, TripWords words) {
        List<String> gaps = new ArrayList<>();
        if (!words.strangers().isEmpty()) {
            gaps.add(noClass(words));
        }
        if (trip.unitId() != null
                && Patients.on(trip).of(Patients.UNCLASSED) > 0
                && !rules.classes().isEmpty()) {
            gaps.add("Give the numbers by class after \"" + trip.carrier() + " took\".");
        }
        if (!words.destination().isEmpty() && trip.hospital().isEmpty()) {
            gaps.add("“" + trip.destination() + "” is none of the manual's hospitals, so no beds are counted there.");
        }
        return gaps;
    }

    private static String noClass(TripWords words) {
        return "No triage class is called " + Phrasing.anyOf(Phrasing.quoted(words.strangers())) + ".";
    }
}
