package org.greenline.casualties.commands;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.greenline.casualties.counts.CountWords;
import org.greenline.casualties.counts.PatientTally;
import org.greenline.casualties.counts.TripWords;
import org.greenline.casualties.rules.CasualtyRules;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.commands.StateChange;
import org.greenline.incidents.dispatch.ReportStatus;
import org.greenline.incidents.dispatch.TransportRecorder;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.kernel.BadInput;
import org.greenline.resources.StatusTable;
import org.greenline.schema.casualties.PatientTransport;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.resources.UnitStatus;

/** Follows a unit's trips by its statuses. */
@ApplicationScoped
public class UnitTrips implements TransportRecorder {
    @Override
    public String destinationIn(Manual manual, String words) {
        return TripWords.read(CasualtyRules.of(manual), words).destination();
    }

    @Override
    public boolean patientsWait(Snapshot at, long incident) {
        return PatientTally.of(at, incident).anyMayWait();
    }

    @Override
    public void carried(Decision decision, Assignment held, CrewWord word) {
        CasualtyRules rules = CasualtyRules.of(decision.manual());
        TripWords words = TripWords.read(rules, word.words());
        boolean goesOn = goesOn(decision, held, word);
        if (word.status() == UnitStatus.AT_HOSPITAL) {
            HospitalWarnings.tripOver(decision, held);
        }
        if (goesOn && word.words().isEmpty() && word.status() == UnitStatus.AT_HOSPITAL) {
            return;
        }
        if (words.hasCount()
                && decision.changes(StateChange.Inserted.class).stream()
                        .anyMatch(it -> it.row() instanceof PatientTransport)) {
            throw new BadInput(CountWords.FIELD, "Give each unit's patients in a line of its own.");
        }
        PatientTransport was = goesOn ? Trips.last(decision, held).orElse(null) : null;
        PatientTransport trip = was == null ? Trips.begin(decision, held, word.at()) : Trips.again(was);
        trip.saidWith(word.status());
        if (was == null && isGuess(decision, held, word)) {
            trip.guess();
        }
        if (was != null && word.status() == UnitStatus.TRANSPORTING) {
            warnOfSameTrip(decision, was, word, words);
        }
        Trips.store(decision, was, trip, words, word.at(), word.status() == UnitStatus.TRANSPORTING);
        if (!goesOn) {
            ReportStatus.setDestination(decision, held, trip.destination());
        }
    }

    /**
     * Whether the patients are those that it had, as they are until it is on scene again. "On scene" on the way to the
     * hospital is a return to the scene only if it then leaves again.
     */
    private static boolean goesOn(Decision decision, Assignment held, CrewWord word) {
        if (StatusTable.hasPatient(word.before()) || (word.hadPatient() && word.status() == UnitStatus.AT_HOSPITAL)) {
            return true;
        }
        return word.before() != UnitStatus.ON_SCENE
                && (word.hadPatient() || Trips.last(decision, held).isPresent())
                && !ReportStatus.backOnScene(decision, held);
    }

    /** It was never on scene, or it only says "at hospital" again, as after an "on scene" that meant the hospital. */
    private static boolean isGuess(Decision decision, Assignment held, CrewWord word) {
        return held.reached(UnitStatus.ON_SCENE) == null
                || (word.status() == UnitStatus.AT_HOSPITAL
                        && Trips.last(decision, held).isPresent());
    }

    private static void warnOfSameTrip(Decision decision, PatientTransport was, CrewWord word, TripWords words) {
        String load = Trips.patientsOn(CasualtyRules.of(decision.manual()), was);
        if (word.before() == UnitStatus.TRANSPORTING) {
            if (words.hasCount() && !was.patients().isEmpty()) {
                decision.askAlso(
                        "%s is on trip %d, with %s. Would change that trip. For another trip, put it on scene first."
                                .formatted(was.carrier(), was.trip(), load));
            }
        } else if (PatientTally.of(decision, was.incidentId()).kept()) {
            CountChecks.warn(
                    decision,
                    "%s has not been on scene since trip %d, with %s, so these are the same patients going on. For a new trip, \"%1$s onscene\" must come before this line."
                            .formatted(was.carrier(), was.trip(), load));
        }
    }

    @Override
    public void retimed(Decision decision, Assignment turn, CrewWord word) {
        PatientTransport was = (word.before() == word.status()
                        ? Trips.last(decision, turn)
                        : Trips.of(decision, turn).stream().findFirst())
                .orElse(null);
        PatientTransport trip = was == null ? Trips.begin(decision, turn, word.at()) : Trips.again(was);
        if (was == null && isGuess(decision, turn, word)) {
            trip.guess();
        }
        if (word.status() == UnitStatus.TRANSPORTING) {
            trip.leaveAt(word.at());
        } else if (was != null && word.words().isEmpty()) {
            return;
        }
        List<PatientTransport> earlier = decision.rowsOn(turn.incidentId(), PatientTransport.class).stream()
                .filter(it -> it.trip() == trip.trip())
                .toList();
        boolean beginsIt = word.status() == UnitStatus.TRANSPORTING
                && earlier.stream().noneMatch(it -> it.withStatus() == UnitStatus.TRANSPORTING);
        boolean underWay = turn.releasedAt() == null && word.before() == UnitStatus.TRANSPORTING;
        Trips.store(
                decision,
                was,
                trip,
                TripWords.read(CasualtyRules.of(decision.manual()), word.words()),
                word.at(),
                underWay);
        if (beginsIt) {
            // It no longer rests on "at hospital", and outlasts the undoing of that.
            trip.saidWith(UnitStatus.TRANSPORTING);
            earlier.forEach(it -> decision.edit(it).strike());
        }
    }

    @Override
    public void undone(Decision decision, Assignment held, UnitStatus status) {
        if (!StatusTable.hasPatient(status)) {
            return;
        }
        List<PatientTransport> rows = decision.rowsOn(held.incidentId(), PatientTransport.class).stream()
                .filter(it -> !it.struck() && Trips.isOf(it, held))
                .toList();
        PatientTransport said = rows.stream()
                .filter(it -> it.withStatus() != null)
                .reduce((earlier, later) -> later)
                .orElse(null);
        PatientTransport present = Trips.last(decision, held).orElse(null);
        if (said == null || present == null || said.withStatus() != status || said.trip() != present.trip()) {
            return;
        }
        List<PatientTransport> ofTrip =
                rows.stream().filter(it -> it.trip() == said.trip()).toList();
        int place = ofTrip.indexOf(said);
        if (place == 0) {
            Trips.strike(decision, present);
            ReportStatus.setDestination(
                    decision,
                    held,
                    Trips.last(decision, held)
                            .map(PatientTransport::destination)
                            .orElse(""));
            return;
        }
        PatientTally before = PatientTally.of(decision, held.incidentId());
        ofTrip.subList(place, ofTrip.size()).forEach(it -> decision.edit(it).strike());
        PatientTransport earlier = decision.edit(ofTrip.get(place - 1));
        earlier.restore();
        if (!earlier.destination().equals(present.destination())) {
            Tasks.withdraw(decision, held.incidentId(), HospitalWarnings.topic(present));
            if (held.destination().isEmpty()) {
                // Its crew is asked again where it is going.
                earlier.headFor("", "", decision.when());
            }
        }
        ReportStatus.setDestination(decision, held, earlier.destination());
        if (before.kept()) {
            Trips.log(
                    decision,
                    earlier,
                    "Trip %d, changed: %s."
                            .formatted(earlier.trip(), Trips.inWords(CasualtyRules.of(decision.manual()), earlier)));
            CountChecks.question(decision, held.incidentId(), before);
        }
    }

    /** Another ambulance that takes the same patients would count them twice. */
    @Override
    public void released(Decision decision, List<Assignment> assignments) {
        for (Assignment gone : assignments) {
            HospitalWarnings.tripOver(decision, gone);
            if (gone.droppedOut()
                    && gone.reached(UnitStatus.TRANSPORTING) != null
                    && PatientTally.of(decision, gone.incidentId()).kept()) {
                Trips.last(decision, gone)
                        .ifPresent(trip -> CountChecks.tell(
                                decision,
                                "Its trip still counts. If another unit takes those patients, write \"#%d patients trip %d none\"."
                                        .formatted(trip.incidentId(), trip.trip())));
            }
        }
    }
}
