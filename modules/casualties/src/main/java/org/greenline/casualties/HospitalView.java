package org.greenline.casualties;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.greenline.casualties.counts.Patients;
import org.greenline.casualties.hospitals.HospitalQueries;
import org.greenline.casualties.hospitals.HospitalState;
import org.greenline.casualties.hospitals.Hospitals;
import org.greenline.casualties.rules.Hospital;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.schema.casualties.HospitalReport;
import org.greenline.schema.casualties.PatientTransport;
import org.jspecify.annotations.Nullable;

/**
 * A hospital as it stands.
 *
 * @param spoken what crews call it
 * @param beds its last offer, however old; absent with none
 * @param diversion its last word on diversion, however old; absent with none
 * @param inbound the units that are on their way to it
 * @param warning what a dispatcher would be told on sending it one patient, or empty
 */
public record HospitalView(
        String name,
        String spoken,
        List<String> words,
        boolean sample,
        boolean diverting,
        boolean full,
        @Nullable BedOffer beds,
        @Nullable DiversionWord diversion,
        List<Inbound> inbound,
        String warning) {
    /**
     * What it said that it can take.
     *
     * @param current false once it is too old to warn by. Nothing is then counted against it
     * @param classes the beds offered for one class only
     * @param sent the patients sent to it since
     */
    public record BedOffer(
            boolean current,
            int offered,
            Map<String, Integer> classes,
            int sent,
            int left,
            Map<String, Integer> classesLeft,
            String offeredInWords,
            String leftInWords,
            Instant at,
            @Nullable Instant holdsUntil,
            String source,
            String recordedBy) {}

    /**
     * What it last said of diversion.
     *
     * @param began true if it went on diversion, and false if it came off
     * @param holdsUntil the end that it gave, or else the manual's
     */
    public record DiversionWord(
            boolean began,
            boolean endGiven,
            @Nullable Instant holdsUntil,
            String reason,
            Instant at,
            String source,
            String recordedBy) {}

    public record Inbound(long incident, CasualtyView.Trip transport) {}

    /** In the manual's order. Has no role check, so that other modules can call it. */
    public static List<HospitalView> all(Snapshot at) {
        Hospitals hospitals = new Hospitals(at);
        return hospitals.all().stream()
                .map(it -> of(
                        it,
                        hospitals.inbound(
                                it.hospital(),
                                at.part(HospitalQueries.class)
                                        .incidentsSendingTo(it.hospital().name()))))
                .toList();
    }

    private static HospitalView of(HospitalState state, List<PatientTransport> inbound) {
        Hospital hospital = state.hospital();
        HospitalReport offer = state.offer();
        HospitalReport word = state.diversion();
        return new HospitalView(
                hospital.name(),
                hospital.spoken(),
                hospital.words(),
                hospital.sample(),
                state.diverting(),
                state.full(),
                offer == null || offer.beds().isEmpty()
                        ? null
                        : new BedOffer(
                                state.offering(),
                                state.offered().total(),
                                state.offered().inOrder(state.rules()),
                                state.sent().total(),
                                state.bedsLeft(),
                                state.left().inOrder(state.rules()),
                                state.beds(state.offered()),
                                state.leftInWords(),
                                offer.reportedAt(),
                                state.offerEnds(),
                                offer.source(),
                                offer.recordedBy()),
                word == null
                        ? null
                        : new DiversionWord(
                                !word.endsDiversion(),
                                word.endsAt() != null,
                                state.diversionEnds(),
                                word.reason(),
                                word.reportedAt(),
                                word.source(),
                                word.recordedBy()),
                inbound.stream()
                        .map(it -> new Inbound(it.incidentId(), CasualtyView.Trip.of(state.rules(), it)))
                        .toList(),
                state.objectionTo(new Patients(Map.of(Patients.UNCLASSED, 1))));
    }
}
