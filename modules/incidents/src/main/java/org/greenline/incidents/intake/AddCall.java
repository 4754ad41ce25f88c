package org.greenline.incidents.intake;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.EventType;
import org.greenline.incidents.Call;
import org.greenline.incidents.IncidentState;
import org.greenline.incidents.Turnout;
import org.greenline.incidents.UnitsDispatched;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.dispatch.Dispatching;
import org.greenline.incidents.dispatch.FurtherHelp;
import org.greenline.incidents.priorities.Priorities;
import org.greenline.incidents.priorities.SetPriority;
import org.greenline.incidents.tasks.Gravity;
import org.greenline.incidents.tasks.StagingTasks;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.incidents.tasks.UpgradeAdvice;
import org.greenline.incidents.tasks.UrgentTasks;
import org.greenline.incidents.tasks.ViolentScene;
import org.greenline.incidents.updates.HoldCall;
import org.greenline.kernel.BadInput;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentCall;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/**
 * Adds another caller's report to an incident.
 *
 * @param named units to send with it, as typed
 */
public record AddCall(
        long incident,
        CallAdvice callAdvice,
        List<String> named,
        @Nullable String submission) implements IncidentCommand<Long> {

    @Override
    public Set<Long> units(Snapshot snapshot) {
        return snapshot.unitsCalled(Assignments.FIELD, named);
    }

    @Override
    public Long decide(Decision decision) {
        Incident it = decision.openIncident(incident);
        if (callAdvice.call().narrative().isEmpty()
                && callAdvice.location().text().isEmpty()
                && !callAdvice.call().caller().known()) {
            throw new BadInput("narrative", "Type what the caller said before adding the call.");
        }
        Dispatching.send(decision, it, Turnout.of(named), UnitsDispatched.Cause.LATER);
        record(decision, it, callAdvice, submission);
        return incident;
    }

    static void record(Decision decision, Incident incident, CallAdvice callAdvice, @Nullable String submission) {
        String words = callAdvice.call().narrative();
        List<IncidentCall> earlier = decision.rowsOn(incident.id(), IncidentCall.class);
        boolean isNew = CallerWords.isNew(words, CallerWords.of(earlier));
        CallerWords.keep(decision, incident, callAdvice, submission);
        String from = callAdvice.location().text().isEmpty()
                ? ""
                : ", giving " + callAdvice.location().text();
        decision.log(incident.id(), LogKind.CALL, "Another caller" + from + (words.isEmpty() ? "." : ": " + words));
        RecordCaller.log(decision, incident.id(), callAdvice.call().caller());
        raisePriority(decision, incident, callAdvice.call());
        if (isNew) {
            waitAgain(decision, incident);
        }
        Tasks.raiseDue(decision, incident);
        Optional<EventType> advised = EventCatalogue.of(decision.manual()).find(callAdvice.code());
        EventType fits = advised.filter(type -> !type.unused() && !type.code().equals(incident.type()))
                .orElse(null);
        String topic = CallerWords.topic(earlier.size());
        String place = newPlace(incident, callAdvice.location().text(), earlier);
        if (isNew) {
            String advice = fits == null ? "" : " That fits " + fits.code() + ".";
            UrgentTasks.passOn(decision, incident, topic, "another caller says “" + words + "”." + place + advice);
            StagingTasks.mentioned(decision, incident, topic, "a caller", words);
        } else if (!place.isEmpty()) {
            UrgentTasks.passOn(decision, incident, topic, "there is another caller." + place);
        }
        if (!place.isEmpty()) {
            StagingTasks.inLocation(decision, incident, topic, callAdvice.location());
            decision.consequences().forEach(it -> it.located(decision, incident));
        }
        if (fits != null && (isNew || !callAdvice.call().eventType().isEmpty())) {
            ViolentScene.ofType(decision.manual(), fits.code())
                    .ifPresent(clause -> StagingTasks.violence(
                            decision, incident, "another caller's words fit " + fits.code() + ".", clause));
            if (Gravity.at(decision.manual(), incident).isGraver(fits.code(), incident.type())) {
                UpgradeAdvice.raise(decision, incident, fits.code(), fits.citation());
            }
        }
        if (isNew) {
            adviseAnyOtherUpgrade(decision, incident, callAdvice);
            advised.ifPresent(type -> FurtherHelp.offerFor(decision, incident, type.code()));
            FurtherHelp.offerForOtherTypes(decision, incident, callAdvice.advice());
        }
    }

    /** For a merge. What the caller said, and where, is news to the crews that were there before. */
    public static void copy(Decision decision, IncidentCall call, String given, Incident incident) {
        List<IncidentCall> earlier = decision.rowsOn(incident.id(), IncidentCall.class);
        String words = call.narrative();
        String place = newPlace(incident, given, earlier);
        decision.insert(call.copyFor(incident.id(), given));
        decision.log(
                incident.id(),
                LogKind.CALL,
                "A caller on #" + call.incidentId()
                        + (given.isEmpty() ? "" : ", giving " + given)
                        + (words.isEmpty() ? "." : ": " + words));
        RecordCaller.log(decision, incident.id(), call.caller());
        String topic = CallerWords.topic(earlier.size());
        if (CallerWords.isNew(words, CallerWords.of(earlier))) {
            UrgentTasks.passOn(decision, incident, topic, "another caller says “" + words + "”." + place);
        } else if (!place.isEmpty()) {
            UrgentTasks.passOn(decision, incident, topic, "there is another caller." + place);
        }
    }

    /** With no crew there to hear the news, a call that was put off or thought over needs a dispatcher again. */
    private static void waitAgain(Decision decision, Incident incident) {
        HoldCall.end(decision, incident, "another caller has said more");
        if (IncidentState.of(decision, incident) == IncidentState.FINISHED) {
            Assignments.oweAgain(decision, incident.id());
            decision.edit(incident).check(decision.when());
            decision.log(
                    incident.id(),
                    LogKind.HOLD,
                    "Waiting again, since another caller has said more and every unit has left.");
        }
    }

    private static void raisePriority(Decision decision, Incident incident, Call call) {
        Priorities priorities = Priorities.of(decision.manual());
        priorities
                .ofWords(call.narrative())
                .ifPresent(it -> SetPriority.raise(decision, incident, it, "another caller's words"));
        if (call.priority() != null) {
            SetPriority.raise(decision, incident, priorities.numbered(call.priority()), "the call taker");
        }
    }

    /** "Car on fire, driver trapped" fits a vehicle fire first, but only its second type is an upgrade of a crash. */
    private static void adviseAnyOtherUpgrade(Decision decision, Incident incident, CallAdvice callAdvice) {
        if (UpgradeAdvice.among(Tasks.outstanding(decision, incident.id())).isEmpty()) {
            Gravity gravity = Gravity.at(decision.manual(), incident);
            callAdvice.advice().candidates().stream()
                    .filter(it -> it.stated() && gravity.isGraver(it.code(), incident.type()))
                    .findFirst()
                    .ifPresent(it -> UpgradeAdvice.raise(decision, incident, it.code(), it.citation()));
        }
    }

    /** Such as an apartment's number that the first caller left out. Empty when it is nothing new. */
    private static String newPlace(Incident incident, String place, List<IncidentCall> earlier) {
        boolean known = place.isEmpty()
                || place.equalsIgnoreCase(incident.scene().locationText())
                || earlier.stream().anyMatch(call -> !call.struck() && place.equalsIgnoreCase(call.locationText()));
        return known ? "" : " They give the place as " + place + ".";
    }
}
