package org.greenline.casualties.hospitals;

import static java.util.Comparator.comparing;

import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.greenline.casualties.counts.Patients;
import org.greenline.casualties.rules.CasualtyRules;
import org.greenline.casualties.rules.Hospital;
import org.greenline.incidents.SceneMapper;
import org.greenline.incidents.Whereabouts;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.commands.StateChange;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.kernel.Position;
import org.greenline.schema.casualties.HospitalReport;
import org.greenline.schema.casualties.PatientTransport;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/** The hospitals as a snapshot has them. */
public final class Hospitals {
    private static final int MOST_SUGGESTED = 3;

    private final Snapshot at;
    private final CasualtyRules rules;
    private final HospitalQueries queries;

    public Hospitals(Snapshot at) {
        this.at = at;
        this.rules = CasualtyRules.of(at.manual());
        this.queries = at.part(HospitalQueries.class);
    }

    public List<HospitalState> all() {
        return rules.hospitals().stream().map(this::state).toList();
    }

    public HospitalState state(Hospital hospital) {
        return withSent(lastWord(hospital));
    }

    /** As {@link #state}, and no other command takes its beds until this one is over. */
    public HospitalState stateToTakeBeds(Hospital hospital) {
        HospitalState word = lastWord(hospital);
        if (word.offer() != null && word.offering()) {
            queries.lock(word.offer());
        }
        return withSent(word);
    }

    /** Where the patients could go instead: first those that have offered room, and then the nearest. */
    public String alternativesTo(Hospital refused, Patients patients, Incident incident) {
        Position scene = SceneMapper.location(incident.scene()).position();
        List<String> open = rules.hospitals().stream()
                .filter(it -> !it.equals(refused))
                .sorted(comparing(it -> milesTo(it, scene)))
                .map(this::state)
                .filter(it -> it.objectionTo(patients).isEmpty())
                .sorted(comparing(it -> !it.offering()))
                .limit(MOST_SUGGESTED)
                .map(it -> it.hospital().spoken()
                        + (it.offering() ? " (room for " + it.leftInWords() + ")" : " (beds not known)"))
                .toList();
        return open.isEmpty()
                ? "No other hospital is known to be open."
                : "Not diverting: " + String.join(", ", open) + ".";
    }

    /** The trips of the units on these incidents that are on their way to it now. */
    public List<PatientTransport> inbound(Hospital hospital, Collection<Long> incidents) {
        return incidents.stream()
                .sorted()
                .flatMap(incident -> at.units(Assignments.unitsOn(at, incident)).stream()
                        .filter(unit -> unit.status() == UnitStatus.TRANSPORTING)
                        .flatMap(unit -> at.rowsOn(incident, PatientTransport.class).stream()
                                .filter(it -> it.stands() && Objects.equals(it.unitId(), unit.id()))
                                .max(comparing(PatientTransport::trip))
                                .stream()))
                .filter(it -> it.hospital().equals(hospital.name()))
                .toList();
    }

    private double milesTo(Hospital hospital, @Nullable Position scene) {
        Position there = at.locate(Whereabouts.typed(hospital.name())).position();
        return scene == null || there == null ? Double.MAX_VALUE : scene.milesTo(there);
    }

    private HospitalState lastWord(Hospital hospital) {
        Map<HospitalReport.Kind, HospitalReport> latest = new EnumMap<>(HospitalReport.Kind.class);
        Stream.concat(queries.latest(hospital.name()).stream(), unstored(HospitalReport.class))
                .filter(it -> it.hospital().equals(hospital.name()))
                .forEach(it -> latest.put(it.kind(), it));
        return new HospitalState(
                rules,
                hospital,
                latest.get(HospitalReport.Kind.BEDS),
                latest.get(HospitalReport.Kind.DIVERSION),
                Patients.NONE,
                at.localTime());
    }

    /** An offer is taken to allow for those who were on their way when it was made. */
    private HospitalState withSent(HospitalState word) {
        HospitalReport offer = word.offer();
        if (offer == null || !word.offering()) {
            return word;
        }
        Stream<PatientTransport> stored = queries.boundSince(offer.hospital(), offer.reportedAt()).stream()
                .map(it -> at instanceof Decision decision ? decision.own(it) : it);
        Patients sent = Patients.onAll(Stream.concat(stored, unstored(PatientTransport.class))
                .filter(it -> it.stands()
                        && it.hospital().equals(offer.hospital())
                        && !it.boundAt().isBefore(offer.reportedAt())));
        return new HospitalState(rules, word.hospital(), offer, word.diversion(), sent.living(rules), word.now());
    }

    private <T> Stream<T> unstored(Class<T> type) {
        return at instanceof Decision decision
                ? decision.changes(StateChange.Inserted.class).stream()
                        .map(StateChange.Inserted::row)
                        .filter(type::isInstance)
                        .map(type::cast)
                : Stream.empty();
    }
}
