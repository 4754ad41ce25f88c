package org.greenline.review.records;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toMap;
import static org.greenline.kernel.Roles.STAFF;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.access.Caller;
import org.greenline.guidelines.ManualShelf;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.incidents.IncidentQueries;
import org.greenline.incidents.commands.Applier;
import org.greenline.kernel.NotFound;
import org.greenline.kernel.TypedText;
import org.greenline.resources.Fleet;
import org.greenline.resources.UnitView;
import org.greenline.resources.radio.RadioWords;
import org.greenline.review.records.Dossier.Run;
import org.greenline.review.search.CodeAndName;
import org.greenline.review.search.Match;
import org.greenline.review.search.SearchWords;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.escalation.ResourceRequest;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/** Finds and prints incidents, for those who may read the board. */
@Stateless
@RolesAllowed(STAFF)
public class RecordsDesk {
    private static final int PAGE = 50;

    @PersistenceContext
    EntityManager em;

    @Inject
    IncidentQueries queries;

    @Inject
    DossierReader dossiers;

    @Inject
    SearchNames names;

    @Inject
    WordScan scan;

    @Inject
    Fleet fleet;

    @Inject
    Applier applier;

    @Inject
    ManualShelf shelf;

    @Inject
    RuleCatalogue rules;

    @Inject
    Caller caller;

    @Inject
    Clock clock;

    public Found search(Search search) {
        SearchQuery filters = new SearchQuery(search, names, shelf.inForce());
        int skip = (search.page() - 1) * PAGE;
        Map<Long, List<Match>> found = new LinkedHashMap<>();
        if (search.words().isEmpty()) {
            filters.select(em, "i.id", Long.class)
                    .setFirstResult(skip)
                    .setMaxResults(PAGE + 1)
                    .getResultList()
                    .forEach(id -> found.put(id, List.of()));
        } else {
            found.putAll(scan.find(new SearchWords(search.words()), filters, skip, PAGE + 1));
        }
        List<Long> shown = found.keySet().stream().limit(PAGE).toList();
        List<Incident> incidents = queries.withIds(shown).stream()
                .sorted(comparingInt(it -> shown.indexOf(it.id())))
                .toList();
        return new Found(
                dossiers.of(incidents).stream()
                        .map(it -> Found.Hit.of(
                                it, found.getOrDefault(it.incident().id(), List.of())))
                        .toList(),
                search.page(),
                found.size() > PAGE);
    }

    /** Those of the manual in force, to offer in a search. */
    public List<CodeAndName> types() {
        return names.types();
    }

    public List<CodeAndName> agencies() {
        return names.agencies();
    }

    public Dossier dossier(long id) {
        return dossiers.of(List.of(queries.get(id))).get(0);
    }

    public boolean hasStagingArea(long id) {
        return staging(dossier(id)).isPresent();
    }

    public byte[] printRecord(long id) {
        Dossier dossier = dossier(id);
        return IncidentRecord.print(
                dossier, RecordSections.of(applier.snapshot(), id), shelf.history(), rules, paper(dossier));
    }

    public byte[] printCheckInList(long id) {
        Dossier dossier = dossier(id);
        CheckInList list = staging(dossier)
                .orElseThrow(() -> new NotFound("Incident #" + id + " has had no staging area and no visitor."));
        List<Long> units = list.sources().runs().stream()
                .map(run -> run.assignment().unitId())
                .distinct()
                .toList();
        return list.print(fleet.units(units).stream().collect(toMap(UnitView::id, it -> it)), paper(dossier));
    }

    public byte[] printActivityLog(long id, @Nullable String typed) {
        RadioWords words = RadioWords.of(shelf.inForce());
        String unit = TypedText.required("unit", "The unit", typed, 60);
        Dossier dossier = dossier(id);
        Run named = dossier.runs().stream()
                .filter(run -> run.designator().equalsIgnoreCase(unit)
                        || run.designator().equals(words.write(unit)))
                .findFirst()
                .orElseThrow(() -> new NotFound(unit + " has not been on incident #" + id + "."));
        return new ActivityLog(
                        sources(dossier, allCalls(id)), named.assignment().unitId())
                .print(paper(dossier));
    }

    /** An all-call's units may have checked in on its separate staging event, so the two make one list. */
    private Optional<CheckInList> staging(Dossier dossier) {
        List<AllCall> calls = allCalls(dossier.incident().id());
        FormSources sources = sources(dossier, calls);
        String place = calls.isEmpty()
                ? dossier.incident().radioPlan().stagingArea()
                : String.join(
                        "; ",
                        calls.stream()
                                .map(call -> call.staging().place())
                                .distinct()
                                .toList());
        return place.isEmpty()
                        && sources.runs().stream()
                                .allMatch(run -> run.reached(UnitStatus.STAGED) == null && run.visit() == null)
                ? Optional.empty()
                : Optional.of(new CheckInList(place, sources));
    }

    private List<AllCall> allCalls(long incident) {
        return em.createQuery("from AllCall where incidentId = :id or stagingEventId = :id order by id", AllCall.class)
                .setParameter("id", incident)
                .getResultList();
    }

    private FormSources sources(Dossier dossier, List<AllCall> calls) {
        long id = dossier.incident().id();
        List<Long> others = calls.stream()
                .flatMap(call -> Stream.concat(Stream.of(call.incidentId()), Stream.ofNullable(call.stagingEventId())))
                .filter(other -> other != id)
                .distinct()
                .toList();
        return new FormSources(
                dossier,
                others.stream().map(this::dossier).toList(),
                queries.rowsOn(Stream.concat(Stream.of(id), others.stream()).toList(), ResourceRequest.class),
                shelf.inForce());
    }

    private FormLayout paper(Dossier dossier) {
        return new FormLayout(dossier.incident(), caller.name(), clock.instant(), clock.getZone());
    }
}
