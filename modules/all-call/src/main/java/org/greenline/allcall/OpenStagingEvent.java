package org.greenline.allcall;

import java.util.List;
import java.util.Map;
import org.greenline.allcall.muster.Stage;
import org.greenline.allcall.rules.StagingEvent;
import org.greenline.guidelines.Cited;
import org.greenline.incidents.Call;
import org.greenline.incidents.TakeSampleCall;
import org.greenline.incidents.Turnout;
import org.greenline.incidents.Whereabouts;
import org.greenline.incidents.channels.EstablishChannels;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.Done;
import org.greenline.incidents.intake.TakeCall;
import org.greenline.incidents.intake.Triage;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.Typed;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/** Moves every unit that is not yet assigned to a new event on the channel. Later requests go there too. */
record OpenStagingEvent(long allCall, @Nullable String typedChannel) implements AllCallCommand<Done> {

    @Override
    public Done decide(Decision decision) {
        String channel = Typed.required("channel", "The control channel", typedChannel, 60);
        Callout callout = Callout.standing(decision, allCall);
        AllCall call = callout.call();
        Cited<StagingEvent> rule = callout.rules().stagingEvent();
        callout.stagingEvent().ifPresent(open -> {
            throw new Conflict("Event #" + open.id() + " is already open for the staging area.");
        });
        if (channel.equalsIgnoreCase(callout.incident().radioPlan().commandChannel())) {
            throw new BadInput("channel", channel + " is the incident's own channel. Give another.");
        }
        Whereabouts site = new Whereabouts(
                call.staging().site() + " Staging",
                decision.part(Situations.class).staging(call).position(),
                null);
        Triage opening = Triage.of(
                decision, Call.of("", site, Map.of(), rule.rule().eventType().text()));
        TakeCall take = new TakeCall(opening, Turnout.of(List.of()), null);
        Command<Long> open = callout.incident().sample() ? new TakeSampleCall(take) : take;
        Incident event = decision.incident(open.decide(decision));
        decision.edit(call).stageOn(event.id());
        callout.held().stream()
                .filter(it -> it.stage().holdsUnit() && it.stage() != Stage.ASSIGNED)
                .forEach(it -> callout.transfer(it, event));
        new EstablishChannels(event.id(), channel, null, call.staging().site()).decide(decision);
        callout.log(
                LogKind.RADIO,
                "The surge for incident #%d is on staging event #%d, on %s."
                        .formatted(call.incidentId(), event.id(), channel),
                rule.citation());
        return Done.DONE;
    }
}
