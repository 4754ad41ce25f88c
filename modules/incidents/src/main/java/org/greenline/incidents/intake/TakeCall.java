package org.greenline.incidents.intake;

import org.greenline.incidents.dispatch.FurtherHelp;
import java.util.Optional;
import java.util.Set;
import org.greenline.eventtypes.Candidate;
import org.greenline.eventtypes.EventType;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.Scenes;
import org.greenline.incidents.Turnout;
import org.greenline.incidents.UnitsDispatched;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.Directory;
import org.greenline.incidents.commands.Scope;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.dispatch.Dispatching;
import org.greenline.incidents.tasks.Gravity;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.incidents.tasks.ViolentScene;
import org.greenline.incidents.tasks.Warnings;
import org.greenline.incidents.updates.ChangeType;
import org.greenline.kernel.EventCode;
import org.greenline.resources.Location;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/**
 * Opens an incident and dispatches to it. A repeated report upgrades the incident that it repeats instead, so that one
 * fire does not become two. The result is the incident's number.
 *
 * @param triage the call, with the advice that it was taken on
 */
public record TakeCall(
        Triage triage, Turnout turnout, @Nullable String submission) implements Command<Long> {

    @Override
    public Scope scope(Directory directory) {
        return triage.joins() == null ? Scope.NONE : Scope.of(triage.joins());
    }

    @Override
    public Set<Long> units(Snapshot snapshot) {
        Scenes.required(triage.location());
        String agency = joined(snapshot)
                .map(it -> Scenes.location(it.scene()))
                .orElse(triage.location())
                .agency();
        EventCode type = joined(snapshot)
                .map(it -> graver(snapshot, it))
                .orElseGet(() -> triage.type(snapshot.manual()).code());
        return Dispatching.contested(snapshot, type, agency, turnout);
    }

    @Override
    public Long decide(Decision decision) {
        Incident incident = joined(decision).orElse(null);
        if (incident == null) {
            return open(decision).id();
        }
        ChangeType.change(decision, incident, graver(decision, incident).text(), false);
        AddCall.record(decision, incident, triage, submission);
        Dispatching.send(decision, incident, turnout, UnitsDispatched.Cause.LATER);
        return incident.id();
    }

    /** Empty too when it was closed while this waited for its lock. */
    private Optional<Incident> joined(Snapshot at) {
        return Optional.ofNullable(triage.joins()).map(at::incident).filter(it -> it.closedAt() == null);
    }

    /** Someone may have upgraded the incident further in the meantime. */
    private EventCode graver(Snapshot at, Incident incident) {
        EventCode advised = triage.type(at.manual()).code();
        return Gravity.at(at.manual(), incident).isLesser(advised, incident.type()) ? incident.type() : advised;
    }

    private Incident open(Decision decision) {
        Manual manual = decision.manual();
        Location location = Scenes.required(triage.location());
        EventType type = triage.type(manual);
        Incident incident = decision.insertNumbered(new Incident(
                type.code(),
                type.name(),
                type.citation(),
                Scenes.of(location),
                manual.revisions(),
                decision.when(),
                decision.who()));
        long id = incident.id();
        CallerWords.keep(decision, incident, triage, submission);
        decision.log(
                id,
                LogKind.OPENED,
                "Opened as " + type.code() + " at " + Scenes.inWords(location) + ".",
                type.citation());
        if (!triage.call().narrative().isEmpty()) {
            decision.log(id, LogKind.CALL, triage.call().narrative());
        }
        Candidate advised = triage.advised().orElse(null);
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
        Dispatching.send(decision, incident, turnout, UnitsDispatched.Cause.OPENING);
        Tasks.raiseDue(decision, incident);
        if (ViolentScene.ofType(manual, type.code()).isEmpty()) {
            Warnings.mentioned(
                    decision,
                    incident,
                    CallerWords.topic(0),
                    "the caller",
                    triage.call().narrative());
        }
        FurtherHelp.offerForPatients(decision, incident, triage.advice());
        return incident;
    }
}
