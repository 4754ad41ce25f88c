package org.greenline.incidents.intake;

import java.util.Optional;
import java.util.Set;
import org.greenline.eventtypes.Candidate;
import org.greenline.eventtypes.EventType;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.Call;
import org.greenline.incidents.SceneMapper;
import org.greenline.incidents.Turnout;
import org.greenline.incidents.UnitsDispatched;
import org.greenline.incidents.cards.FallbackCard;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.dispatch.Dispatching;
import org.greenline.incidents.dispatch.FurtherHelp;
import org.greenline.incidents.nearby.Vicinity;
import org.greenline.incidents.priorities.Priority;
import org.greenline.incidents.priorities.SetPriority;
import org.greenline.incidents.tasks.Gravity;
import org.greenline.incidents.tasks.StagingTasks;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.incidents.tasks.ViolentScene;
import org.greenline.incidents.updates.ChangeType;
import org.greenline.incidents.updates.SetEndTime;
import org.greenline.kernel.EventCode;
import org.greenline.resources.Location;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/**
 * Opens an incident and dispatches to it. A repeated report upgrades the incident that it repeats instead, so that one
 * fire does not become two. The result is the incident's number.
 *
 * @param callAdvice the call, with the advice that it was taken on
 */
public record TakeCall(
        CallAdvice callAdvice, Turnout turnout, @Nullable String submission) implements Command<Long> {

    @Override
    public LockScope scope(IdLookup lookup) {
        return callAdvice.joins() == null ? LockScope.NONE : LockScope.of(callAdvice.joins());
    }

    @Override
    public Set<Long> units(Snapshot snapshot) {
        SceneMapper.required(callAdvice.location());
        String agency = joined(snapshot)
                .map(it -> SceneMapper.location(it.scene()))
                .orElse(callAdvice.location())
                .agency();
        EventCode type = joined(snapshot).map(it -> graver(snapshot, it)).orElseGet(() -> cardType(snapshot.manual()));
        return Dispatching.contested(snapshot, type, agency, turnout);
    }

    @Override
    public Long decide(Decision decision) {
        Incident incident = joined(decision).orElse(null);
        if (incident == null) {
            return open(decision).id();
        }
        ChangeType.change(decision, incident, graver(decision, incident).text(), false);
        AddCall.record(decision, incident, callAdvice, submission);
        Dispatching.send(decision, incident, turnout, UnitsDispatched.Cause.LATER);
        return incident.id();
    }

    /** Empty too when it was closed while this waited for its lock. */
    private Optional<Incident> joined(Snapshot at) {
        return Optional.ofNullable(callAdvice.joins()).map(at::incident).filter(it -> it.closedAt() == null);
    }

    /** Someone may have upgraded the incident further in the meantime. */
    private EventCode graver(Snapshot at, Incident incident) {
        EventCode advised = callAdvice.type(at.manual()).code();
        return Gravity.at(at.manual(), incident).isLesser(advised, incident.type()) ? incident.type() : advised;
    }

    private EventCode cardType(Manual manual) {
        EventType type = callAdvice.type(manual);
        return callAdvice.fallback(manual, type).map(FallbackCard::type).orElse(type.code());
    }

    private Incident open(Decision decision) {
        Manual manual = decision.manual();
        Location location = SceneMapper.required(callAdvice.location());
        EventType type = callAdvice.type(manual);
        Call call = callAdvice.call();
        Incident incident = new Incident(
                type.code(),
                type.name(),
                type.citation(),
                SceneMapper.of(location),
                manual.revisions(),
                decision.when(),
                decision.who());
        SetPriority.atOpening(decision, incident, call);
        incident.endAt(SetEndTime.ofNewEvent(decision, type.code(), call.ends()));
        incident.overrideSra(call.whereabouts().sra() != null);
        long id = decision.insertNumbered(incident).id();
        CallerWords.keep(decision, incident, callAdvice, submission);
        Candidate advised = callAdvice.advised().orElse(null);
        boolean guessed = advised != null
                && advised.guess()
                && callAdvice.call().eventType().isEmpty();
        decision.log(
                id,
                LogKind.OPENED,
                "Opened as " + type.code() + " at " + SceneMapper.inWords(location) + "."
                        + (guessed ? " The type is a guess from the caller's words." : ""),
                type.citation());
        if (!callAdvice.call().narrative().isEmpty()) {
            decision.log(id, LogKind.CALL, callAdvice.call().narrative());
        }
        RecordCaller.log(decision, id, call.caller());
        if (incident.priorityOverridden()) {
            Priority manuals = SetPriority.advised(decision, incident);
            decision.log(
                    id,
                    LogKind.PRIORITY,
                    "Opened at priority " + incident.priority() + "; the manual gives " + manuals.level() + ".",
                    manuals.citation());
        }
        if (advised != null && !advised.code().equals(type.code())) {
            decision.log(
                    id,
                    LogKind.OVERRIDE,
                    "Opened as " + type.code() + " where the advice was " + advised.code() + ".",
                    advised.citation());
        } else if (type.upgradeOnly()) {
            decision.log(
                    id,
                    LogKind.OVERRIDE,
                    type.code() + " is an upgrade for responders to ask for, but was chosen at the outset.",
                    type.citation());
        }
        callAdvice
                .fallback(manual, type)
                .ifPresent(it -> decision.log(id, LogKind.SHORTFALL, it.notice(), it.citation()));
        Dispatching.send(decision, incident, cardType(manual), turnout, UnitsDispatched.Cause.OPENING);
        Tasks.raiseDue(decision, incident);
        decision.consequences().forEach(it -> it.located(decision, incident));
        if (ViolentScene.ofType(manual, type.code()).isEmpty()) {
            StagingTasks.mentioned(
                    decision,
                    incident,
                    CallerWords.topic(0),
                    "the caller",
                    callAdvice.call().narrative());
            StagingTasks.inLocation(decision, incident, CallerWords.topic(0), location);
        } else {
            StagingTasks.reported(decision, incident);
        }
        // A console has just had the open incidents read for its advice. A program's call would wait for them.
        if (submission != null && StagingTasks.violenceOn(decision, incident).isEmpty()) {
            StagingTasks.besideViolence(decision, incident, Vicinity.likelyDuplicates(decision, location, type.code()));
        }
        FurtherHelp.offerForOtherTypes(decision, incident, callAdvice.advice());
        return incident;
    }
}
