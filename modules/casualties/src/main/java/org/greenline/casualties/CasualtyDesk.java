package org.greenline.casualties;

import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.STAFF;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.greenline.casualties.commands.AddOtherTrip;
import org.greenline.casualties.commands.CorrectTrip;
import org.greenline.casualties.commands.CountPatients;
import org.greenline.casualties.commands.HospitalWord;
import org.greenline.casualties.commands.OfferBeds;
import org.greenline.casualties.commands.SetDiversion;
import org.greenline.casualties.commands.UndoCount;
import org.greenline.casualties.counts.CountWords;
import org.greenline.casualties.counts.Patients;
import org.greenline.casualties.counts.TripWords;
import org.greenline.casualties.rules.CasualtyRules;
import org.greenline.incidents.commands.Applier;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Snapshot;
import org.jspecify.annotations.Nullable;

/** Patients, trips and hospitals, for screens and routes. Each act gives its answer in words, with any warning. */
@Stateless
@RolesAllowed({DISPATCHER, SUPERVISOR})
public class CasualtyDesk {
    /** Numbers of patients or beds: a total, or by any of each class's words, or both. */
    public record Numbers(@Nullable Integer total, @Nullable Map<String, Integer> classes) {}

    @Inject
    Applier applier;

    @RolesAllowed(STAFF)
    public CasualtyView patientsOn(long incident) {
        Snapshot now = applier.snapshot();
        return CasualtyView.of(now, now.incident(incident).id());
    }

    @RolesAllowed(STAFF)
    public List<HospitalView> hospitals() {
        return HospitalView.all(applier.snapshot());
    }

    @RolesAllowed(STAFF)
    public CasualtyRules rules() {
        return CasualtyRules.of(applier.snapshot().manual());
    }

    public String count(long incident, CountWords.Meaning meaning, Numbers numbers) {
        return answer(new CountPatients(incident, words(meaning, numbers)));
    }

    public String undoCount(long incident) {
        return answer(new UndoCount(incident));
    }

    public String addOtherTrip(long incident, Numbers numbers, @Nullable String destination, @Nullable String means) {
        return answer(new AddOtherTrip(incident, trip(numbers, destination), means));
    }

    /** What is left out stays. */
    public String correctTrip(long incident, int trip, Numbers numbers, @Nullable String destination) {
        return answer(new CorrectTrip(incident, trip, trip(numbers, destination)));
    }

    public String strikeTrip(long incident, int trip) {
        return answer(new CorrectTrip(incident, trip, null));
    }

    /** With no number, the last offer is withdrawn. */
    public String offerBeds(HospitalWord word, Numbers numbers) {
        return answer(
                new OfferBeds(word, words(CountWords.Meaning.FOUND, numbers).asPatients()));
    }

    public String setDiversion(HospitalWord word, boolean diverting, @Nullable Instant until, @Nullable String reason) {
        return answer(new SetDiversion(word, diverting, Objects.toString(until, ""), reason));
    }

    private TripWords trip(Numbers numbers, @Nullable String destination) {
        Patients patients = words(CountWords.Meaning.FOUND, numbers).asPatients();
        return new TripWords(
                patients.byClass().isEmpty() ? patients : TripWords.requireSome(patients),
                Objects.toString(destination, ""),
                List.of());
    }

    private CountWords words(CountWords.Meaning meaning, Numbers numbers) {
        return CountWords.of(rules(), meaning, numbers.total(), numbers.classes());
    }

    private String answer(Command<?> command) {
        return applier.apply(command, decision -> true).decision().answer();
    }
}
