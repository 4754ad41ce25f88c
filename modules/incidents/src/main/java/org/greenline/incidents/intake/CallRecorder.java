package org.greenline.incidents.intake;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.EventType;
import org.greenline.incidents.Call;
import org.greenline.incidents.IncidentQueries;
import org.greenline.incidents.Turnout;
import org.greenline.incidents.commands.Applier;
import org.greenline.incidents.commands.DecisionResult;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.EventCode;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentCall;
import org.jspecify.annotations.Nullable;

/** Records calls, each in a transaction of its own unless the caller has one. */
@ApplicationScoped
@Transactional
public class CallRecorder {

    @Inject
    Applier applier;

    @Inject
    IncidentQueries queries;

    public DecisionResult<Long> take(Call call, Turnout turnout, @Nullable String submission) {
        return applier.apply(
                new TakeCall(CallAdvice.of(applier.snapshot(), call), turnout, submission), decision -> true);
    }

    public long addTo(long incident, Call call, List<String> units, @Nullable String submission) {
        return applier.apply(new AddCall(incident, CallAdvice.of(applier.snapshot(), call), units, submission));
    }

    /**
     * The incident that this submission has already gone to. A repeat that asks for more is refused, and told what was
     * not done.
     *
     * @param addedTo the incident that the repeat is to be added to; absent when it is to be dispatched
     */
    public Optional<Long> earlier(String submission, Call call, Turnout turnout, @Nullable Long addedTo) {
        return queries.submittedAs(submission).map(first -> {
            List<String> undone = differences(first, call, turnout, addedTo);
            if (!undone.isEmpty()) {
                throw new Conflict(
                        "This call already went through as incident #%d, without your last changes. Not done: %s. Make them on #%d, or dispatch again for a separate incident."
                                .formatted(first.incidentId(), String.join("; ", undone), first.incidentId()));
            }
            return first.incidentId();
        });
    }

    private List<String> differences(IncidentCall first, Call call, Turnout turnout, @Nullable Long addedTo) {
        Snapshot now = applier.snapshot();
        long id = first.incidentId();
        List<String> undone = new ArrayList<>();
        if (addedTo != null && addedTo != id) {
            undone.add("adding it to #" + addedTo);
        }
        if (!first.narrative().equals(call.narrative())) {
            undone.add("the changed words");
        }
        String location = now.locate(call.whereabouts()).text();
        if (!first.locationText().equals(location)) {
            undone.add("the location " + location);
        }
        Incident incident = now.incident(id);
        if (call.caller().known() && !call.caller().equals(first.caller())) {
            undone.add("the caller " + call.caller().inWords());
        }
        Integer priority = call.priority();
        if (addedTo == null && priority != null && !priority.equals(incident.priority())) {
            undone.add("priority " + priority);
        }
        Boolean sra = call.whereabouts().sra();
        if (addedTo == null && sra != null && sra != incident.scene().sra()) {
            undone.add("the change to the SRA flag");
        }
        boolean sameAdvice = call.eventType().isEmpty() && first.answers().equals(call.answers());
        String code = sameAdvice
                ? Objects.toString(first.advisedType(), "")
                : CallAdvice.of(now, call).code();
        if (addedTo == null && !code.isEmpty()) {
            EventCode type = EventCatalogue.of(now.manual())
                    .find(code)
                    .map(EventType::code)
                    .orElseGet(() -> new EventCode(code));
            if (!type.equals(incident.type())) {
                undone.add("the type " + type + " (it is " + incident.type() + ")");
            }
        }
        List<Assignment> sent = now.rowsOn(id, Assignment.class);
        now.units(now.unitsCalled(Assignments.FIELD, turnout.named())).stream()
                .filter(unit -> sent.stream().noneMatch(it -> it.unitId() == unit.id()))
                .forEach(unit -> undone.add("sending " + unit.designator()));
        sent.stream()
                .filter(it -> turnout.heldBack().contains(it.designator()))
                .forEach(it -> undone.add("leaving " + it.designator() + " behind"));
        return undone;
    }
}
