package org.greenline.incidents.sample;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.greenline.eventtypes.Advisor;
import org.greenline.eventtypes.Candidate;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.EventType;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.SceneMapper;
import org.greenline.incidents.cards.Recommendation;
import org.greenline.incidents.cards.Recommendation.Pick;
import org.greenline.incidents.cards.Recommender;
import org.greenline.incidents.reports.FilledReport;
import org.greenline.incidents.reports.ReportForm;
import org.greenline.incidents.reports.ReportRules;
import org.greenline.incidents.sample.SampleCalls.SampleCall;
import org.greenline.kernel.Citation;
import org.greenline.resources.Location;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentCall;
import org.greenline.schema.incidents.LogEntry;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.incidents.RadioPlan;
import org.greenline.schema.incidents.ReportOnConditions;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/** Works sample calls in order of time, by the manual's own advice and run cards. Times and lapses are drawn by lot. */
final class SampleHistoryWriter {
    private static final String NOBODY = "sample data";

    /** From this many units on, the later ones wait at a staging area. */
    private static final int STAGED_FROM = 5;

    private final Manual manual;
    private final List<UnitView> fleet;
    private final Random lot;
    private final Consumer<Object> store;
    private final Map<String, List<Candidate>> advice = new HashMap<>();
    private final Map<Long, Instant> busyUntil = new HashMap<>();
    private final List<LogEntry> log = new ArrayList<>();

    SampleHistoryWriter(Manual manual, List<UnitView> fleet, Random lot, Consumer<Object> store) {
        this.manual = manual;
        this.fleet = fleet.stream().map(UnitView::inQuarters).toList();
        this.lot = lot;
        this.store = store;
    }

    /** A call that this manual has no advice on is passed over. */
    void work(SampleCall call, Location place, Instant at) {
        List<Candidate> candidates = advice.computeIfAbsent(
                call.words(),
                words -> Advisor.of(manual).advise(words, Map.of(), false).candidates());
        if (candidates.isEmpty()) {
            return;
        }
        Incident incident = open(call, candidates.get(0), place, at);
        Instant end = at.plusSeconds(between(1800, 4500));
        dispatch(incident, place, end);
        incident.close(end, "Sample data: " + call.disposition());
        log(incident, end, LogKind.CLOSED, "Closed: " + incident.disposition(), null);
        log.sort(Comparator.comparing(LogEntry::loggedAt));
        log.forEach(store);
        log.clear();
    }

    private Incident open(SampleCall call, Candidate advised, Location place, Instant at) {
        EventCatalogue types = EventCatalogue.of(manual);
        String chosen = (call.sometimes() != null && lot.nextInt(3) == 0 ? call.sometimes() : advised.code()).text();
        EventType type =
                types.find(chosen).or(() -> types.find(advised.code().text())).orElseThrow();
        Incident incident = new Incident(
                type.code(), type.name(), type.citation(), SceneMapper.of(place), manual.revisions(), at, NOBODY);
        incident.markAsSample();
        store.accept(incident);
        IncidentCall taken = new IncidentCall(
                incident.id(),
                null,
                call.words(),
                place.text(),
                Map.of(),
                false,
                advised.code(),
                advised.citation(),
                at.minusSeconds(between(18, lot.nextInt(5) == 0 ? 100 : 55)),
                at);
        store.accept(taken);
        log(incident, at, LogKind.OPENED, "Opened as " + type.code() + " at " + place.text() + ".", type.citation());
        log(incident, at, LogKind.CALL, call.words(), null);
        if (!type.code().equals(advised.code())) {
            String text = "Opened as " + type.code() + " where the advice was " + advised.code() + ".";
            log(incident, at, LogKind.OVERRIDE, text, advised.citation());
        }
        return incident;
    }

    private void dispatch(Incident incident, Location place, Instant end) {
        Instant at = incident.openedAt();
        List<UnitView> free = fleet.stream()
                .filter(unit -> busyUntil.getOrDefault(unit.id(), Instant.EPOCH).isBefore(at))
                .toList();
        Recommendation advised = new Recommender(manual, free).balance(incident.type(), place, List.of());
        List<UnitView> going =
                new ArrayList<>(advised.units().stream().map(Pick::unit).toList());
        if (going.isEmpty()) {
            return;
        }
        if (going.size() > 1 && lot.nextInt(20) == 0) {
            String text = "Recommended but not sent: "
                    + going.remove(going.size() - 1).designator() + ".";
            log(incident, at, LogKind.OVERRIDE, text, advised.citation());
        }
        String names = going.stream().map(unit -> unit.designator().text()).collect(joining(", "));
        log(incident, at, LogKind.DISPATCH, "Dispatched " + names + ".", advised.citation());
        if (going.size() >= STAGED_FROM) {
            incident.establish(new RadioPlan("", "", place.text() + " school"));
            log(
                    incident,
                    at.plusSeconds(10),
                    LogKind.RADIO,
                    "Established: " + incident.radioPlan().inWords() + ".",
                    null);
        }
        Instant arrival = at.plusSeconds(between(150, 330));
        incident.startReportClock(arrival);
        report(incident, going.get(0), arrival);
        for (int nth = 0; nth < going.size(); nth++) {
            respond(incident, going.get(nth), going.size() >= STAGED_FROM && nth > 1, arrival, end);
            arrival = arrival.plusSeconds(between(20, 90));
        }
        log(incident, end, LogKind.STATUS, "Released " + names + ".", null);
    }

    private void respond(Incident incident, UnitView unit, boolean staged, Instant arrival, Instant end) {
        Assignment assignment =
                new Assignment(incident.id(), unit.id(), unit.designator().text(), null, incident.openedAt());
        Map<UnitStatus, Instant> statuses = new LinkedHashMap<>();
        statuses.put(UnitStatus.EN_ROUTE, incident.openedAt().plusSeconds(between(25, 85)));
        if (staged) {
            statuses.put(UnitStatus.STAGED, arrival);
        }
        statuses.put(UnitStatus.ON_SCENE, arrival.plusSeconds(staged ? between(120, 400) : 0));
        statuses.forEach((status, at) -> {
            assignment.reach(status, at);
            log(incident, at, LogKind.STATUS, unit.designator() + ": " + status.label() + ".", null);
        });
        // Released before it is stored, so that it never holds a unit which a real call may want.
        assignment.release(end);
        store.accept(assignment);
        busyUntil.put(unit.id(), end);
    }

    private void report(Incident incident, UnitView unit, Instant arrival) {
        ReportRules rules = ReportRules.of(manual);
        if (rules.state(incident.type(), arrival, "").dueSince() == null || lot.nextInt(6) == 0) {
            return;
        }
        Cited<ReportForm> form = rules.formFor(incident.type()).orElseThrow();
        Map<String, String> answers = new LinkedHashMap<>();
        form.rule().items().stream()
                .limit(4)
                .filter(item -> !item.optional())
                .forEach(item -> answers.put(
                        item.label(),
                        !item.choices().isEmpty()
                                ? item.choices().get(0)
                                : item.answer() == ReportForm.Answer.NUMBER ? "1" : "as dispatched"));
        Instant at = arrival.plusSeconds(between(15, 150));
        store.accept(new ReportOnConditions(
                incident.id(), form.rule().title(), unit.designator().text(), answers, at));
        incident.reportMade(form.rule().title());
        String words = new FilledReport(form.rule(), answers)
                .paraphrase(unit.spoken(), incident.scene().locationText());
        log(incident, at, LogKind.REPORT, words, form.citation());
    }

    private void log(Incident incident, Instant at, LogKind kind, String text, @Nullable Citation citation) {
        log.add(new LogEntry(incident.id(), at, NOBODY, kind, text, citation));
    }

    private int between(int least, int most) {
        return least + lot.nextInt(most - least);
    }
}
