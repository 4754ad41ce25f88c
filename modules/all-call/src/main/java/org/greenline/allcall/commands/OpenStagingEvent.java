package org.greenline.allcall.commands;

import java.util.List;
import java.util.Map;
import org.greenline.allcall.muster.Stage;
import org.greenline.allcall.planning.SituationReader;
import org.greenline.allcall.rules.StagingEvent;
import org.greenline.guidelines.Cited;
import org.greenline.incidents.Call;
import org.greenline.incidents.Turnout;
import org.greenline.incidents.Whereabouts;
import org.greenline.incidents.channels.EstablishChannels;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.NoResult;
import org.greenline.incidents.intake.CallAdvice;
import org.greenline.incidents.intake.TakeCall;
import org.greenline.incidents.intake.TakeSampleCall;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.TypedText;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/** Moves every unit that is not yet assigned to a new event on the channel. Later requests go there too. */
public record OpenStagingEvent(long allCall, @Nullable String typedChannel) implements AllCallCommand<NoResult> {

    @Override
    public NoResult decide(Decision decision) {
        String channel = TypedText.required("channel", "The control channel", typedChannel, 60);
        AllCallSteps steps = AllCallSteps.standing(decision, allCall);
        AllCall call = steps.call();
        Cited<StagingEvent> rule = steps.rules().stagingEvent();
        steps.stagingEvent().ifPresent(open -> {
            throw new Conflict("Event #" + open.id() + " is already open for the staging area.");
        });
        if (channel.equalsIgnoreCase(steps.incident().radioPlan().commandChannel())) {
            throw new BadInput("channel", channel + " is the incident's own channel. Give another.");
        }
        Whereabouts site = new Whereabouts(
                call.staging().site() + " Staging",
                decision.part(SituationReader.class).staging(call).position(),
                null);
        CallAdvice callAdvice = CallAdvice.of(
                decision, Call.of("", site, Map.of(), rule.rule().eventType().text()));
        TakeCall take = new TakeCall(callAdvice, Turnout.of(List.of()), null);
        Command<Long> open = steps.incident().sample() ? new TakeSampleCall(take) : take;
        Incident event = decision.incident(open.decide(decision));
        decision.edit(call).stageOn(event.id());
        steps.held().stream()
                .filter(it -> it.stage().holdsUnit() && it.stage() != Stage.ASSIGNED)
                .forEach(it -> steps.transfer(it, event));
        new EstablishChannels(event.id(), channel, null, call.staging().site()).decide(decision);
        steps.log(
                LogKind.RADIO,
                "The surge for incident #%d is on staging event #%d, on %s."
                        .formatted(call.incidentId(), event.id(), channel),
                rule.citation());
        return NoResult.DONE;
    }
}
