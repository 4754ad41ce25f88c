package org.greenline.casualties;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.greenline.casualties.commands.Trips;
import org.greenline.casualties.counts.PatientTally;
import org.greenline.casualties.counts.Patients;
import org.greenline.casualties.rules.CasualtyRules;
import org.greenline.casualties.rules.TriageClass;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.schema.casualties.PatientTransport;
import org.jspecify.annotations.Nullable;

/**
 * An incident's patients.
 *
 * @param kept whether anyone has given a number, which nobody does on a routine call
 * @param counted whether those on scene have been counted
 * @param statedTotal the total as it was given; absent when none was
 * @param total all who were found, with the dead and the untriaged
 * @param onScene the living who have not left
 * @param unsettled how many more are on scene if merged incidents had different patients
 * @param takenWithNoClass those who left with no class given
 * @param summary who is still on scene, in words
 * @param warning why the count does not add up, or empty
 */
public record CasualtyView(
        boolean kept,
        boolean counted,
        @Nullable Instant countedAt,
        @Nullable Integer statedTotal,
        int total,
        int taken,
        int onScene,
        int unsettled,
        int untriaged,
        int untriagedOnScene,
        int takenWithNoClass,
        List<ClassCount> classes,
        List<Trip> transports,
        String summary,
        String warning) {
    public record ClassCount(String name, boolean dead, int counted, int taken, int onScene) {}

    /**
     * One trip from the scene.
     *
     * @param unit absent for patients who left by other means
     * @param by the unit, or those means
     * @param patients 1 where no number was given
     * @param hospital the manual's name for the destination; absent when it is none of the manual's
     * @param load the patients, in words
     */
    public record Trip(
            int trip,
            @Nullable String unit,
            String by,
            int patients,
            boolean numberGiven,
            Map<String, Integer> classes,
            String destination,
            @Nullable String hospital,
            Instant leftAt,
            String load,
            String words) {
        static Trip of(CasualtyRules rules, PatientTransport trip) {
            Patients patients = Patients.on(trip);
            return new Trip(
                    trip.trip(),
                    trip.unitId() == null ? null : trip.carrier(),
                    trip.carrier(),
                    patients.total(),
                    !trip.patients().isEmpty(),
                    patients.inOrder(rules),
                    trip.destination(),
                    trip.hospital().isEmpty() ? null : trip.hospital(),
                    trip.leftAt(),
                    Trips.patientsOn(rules, trip),
                    Trips.inWords(rules, trip));
        }
    }

    /** Has no role check, so that other modules can call it. */
    public static CasualtyView of(Snapshot at, long incident) {
        CasualtyRules rules = CasualtyRules.of(at.manual());
        PatientTally tally = PatientTally.of(at, incident);
        Patients found = tally.found();
        Patients taken = tally.taken();
        Patients remaining = tally.remaining();
        List<ClassCount> classes = Stream.concat(
                        rules.classes().stream().map(TriageClass::name),
                        found.plus(taken).inOrder(rules).keySet().stream())
                .distinct()
                .map(name -> new ClassCount(
                        name,
                        rules.isDead(name),
                        found.of(name),
                        taken.of(name),
                        rules.isDead(name) ? Math.max(0, found.of(name) - taken.of(name)) : remaining.of(name)))
                .toList();
        return new CasualtyView(
                tally.kept(),
                tally.counted(),
                tally.counted() ? tally.counts().get(tally.counts().size() - 1).countedAt() : null,
                tally.statedTotal() == 0 ? null : tally.statedTotal(),
                found.total(),
                taken.total(),
                tally.onScene(),
                tally.unsettled().total(),
                found.of(Patients.UNCLASSED),
                remaining.of(Patients.UNCLASSED),
                taken.of(Patients.UNCLASSED),
                classes,
                tally.trips().stream().map(it -> Trip.of(rules, it)).toList(),
                tally.onSceneInWords(),
                tally.doubt());
    }
}
