package org.greenline.incidents;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.greenline.access.Caller;
import org.greenline.eventtypes.Candidate;
import org.greenline.eventtypes.EventType;
import org.greenline.eventtypes.FireSeason;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.ManualShelf;
import org.greenline.kernel.BadInput;
import org.greenline.resources.Gazetteer;
import org.greenline.resources.Location;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentCall;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/** Records a call, as a new incident or on an open one. The call, its log and its units commit together. */
@ApplicationScoped
@Transactional
class Intake {
    /** A new incident, with its one call and the units that went. */
    record Opened(Incident incident, IncidentCall call, List<UnitView> units) {}

    private static final Duration CLOCK_SKEW = Duration.ofMinutes(5);

    @PersistenceContext
    EntityManager em;

    @Inject
    ManualShelf shelf;

    @Inject
    FireSeason fireSeason;

    @Inject
    Gazetteer gazetteer;

    @Inject
    Triage triage;

    @Inject
    IncidentFiles files;

    @Inject
    IncidentLog log;

    @Inject
    Tasks tasks;

    @Inject
    Dispatching dispatching;

    @Inject
    Caller caller;

    @Inject
    Clock clock;

    public Opened open(Call call, Turnout turnout, @Nullable String submission) {
        Manual manual = shelf.inForce();
        Location location = call.whereabouts().require(gazetteer);
        boolean inSeason = fireSeason.declared();
        Candidate advised = firstAdvice(manual, call, location, inSeason);
        EventType type = UsableTypes.named(manual, chosen(call, advised));

        Incident incident = new Incident(
                type.code(),
                type.name(),
                type.citation(),
                Scenes.of(location),
                manual.revisions(),
                clock.instant(),
                caller.name());
        em.persist(incident);
        IncidentCall kept = keep(incident, call, location, inSeason, advised, submission);
        long id = incident.id();
        log.add(
                id,
                LogKind.OPENED,
                "Opened as " + type.code() + " at " + Scenes.inWords(location) + ".",
                type.citation());
        if (!call.narrative().isEmpty()) {
            log.add(id, LogKind.CALL, call.narrative());
        }
        if (advised != null && !advised.code().equals(type.code())) {
            String text = "Opened as " + type.code() + " where the advice was " + advised.code() + ".";
            log.add(id, LogKind.OVERRIDE, text, advised.citation());
        } else if (type.upgradeOnly()) {
            String text = type.code() + " is an upgrade for responders to ask for, but was chosen at the outset.";
            log.add(id, LogKind.OVERRIDE, text, type.citation());
        }
        List<UnitView> going = dispatching.sendFirst(manual, incident, turnout);
        tasks.raiseDue(manual, incident);
        return new Opened(incident, kept, going);
    }

    public long addTo(long id, Call call, @Nullable String submission) {
        Incident incident = files.lockOpen(id);
        Manual manual = shelf.inForce();
        Location location = call.whereabouts().locate(gazetteer);
        if (call.narrative().isEmpty() && location.text().isEmpty()) {
            throw new BadInput("narrative", "Type what the caller said before adding the call.");
        }
        boolean inSeason = fireSeason.declared();
        keep(incident, call, location, inSeason, firstAdvice(manual, call, location, inSeason), submission);
        String from = location.text().isEmpty() ? "" : ", giving " + location.text();
        log.add(
                id,
                LogKind.CALL,
                "Another caller" + from + (call.narrative().isEmpty() ? "." : ": " + call.narrative()));
        tasks.raiseDue(manual, incident);
        return id;
    }

    private @Nullable Candidate firstAdvice(Manual manual, Call call, Location location, boolean inSeason) {
        return triage.advise(manual, call, location, inSeason).candidates().stream()
                .findFirst()
                .orElse(null);
    }

    private static String chosen(Call call, @Nullable Candidate advised) {
        if (!call.eventType().isEmpty()) {
            return call.eventType();
        }
        if (advised == null) {
            throw new BadInput(UsableTypes.FIELD, "No event type fits yet. Answer the question, or choose a type.");
        }
        return advised.code().text();
    }

    /** Inserted before any unit is touched: a repeat of the same submission waits here, then fails. */
    private IncidentCall keep(
            Incident incident,
            Call call,
            Location location,
            boolean inSeason,
            @Nullable Candidate advised,
            @Nullable String submission) {
        Instant now = clock.instant();
        Instant answeredAt = call.answeredAt();
        if (answeredAt != null && (answeredAt.isAfter(now.plus(CLOCK_SKEW)) || answeredAt.getEpochSecond() < 0)) {
            throw new BadInput("answeredAt", "answeredAt must be when the call was answered, which is in the past.");
        }
        IncidentCall kept = new IncidentCall(
                incident.id(),
                submission,
                call.narrative(),
                location.text(),
                call.answers(),
                inSeason,
                advised == null ? null : advised.code(),
                advised == null ? null : advised.citation(),
                answeredAt,
                now);
        em.persist(kept);
        return kept;
    }
}
