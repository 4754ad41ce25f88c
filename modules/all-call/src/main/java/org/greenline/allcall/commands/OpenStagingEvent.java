package org.greenline.allcall.commands;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.greenline.allcall.planning.SituationReader;
import org.greenline.allcall.rules.StagingEvent;
import org.greenline.allcall.storage.HeldSlot;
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
import org.greenline.incidents.updates.StagingEvents;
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
        Incident event = earlier(steps, rule.rule())
                .map(it -> StagingEvents.useAgain(decision, it, site(steps)))
                .orElseGet(() -> open(steps, rule.rule()));
        decision.edit(call).stageOn(event.id());

        steps.held().stream().filter(HeldSlot::boundForStaging).forEach(it -> steps.transfer(it, event));
        ChannelSwitches.renew(steps);
        NewOrders.dropThoseGone(decision, steps.incident());
        new EstablishChannels(event.id(), channel, null, call.staging().site()).decide(decision);
        steps.log(
                LogKind.RADIO,
                "The surge for incident #%d is on staging event #%d, on %s."
                        .formatted(call.incidentId(), event.id(), channel),
                rule.citation());
        return NoResult.DONE;
    }

    static Whereabouts site(AllCallSteps steps) {
        return new Whereabouts(
                steps.call().staging().site() + " Staging",
                steps.decision()
                        .part(SituationReader.class)
                        .staging(steps.call())
                        .position(),
                null);
    }

    /** An all-call keeps to one event, so that its records can find it. */
    private static Optional<Incident> earlier(AllCallSteps steps, StagingEvent rule) {
        return Optional.ofNullable(steps.call().stagingEventId())
                .map(steps.decision()::incident)
                .filter(it -> it.mergedInto() == null && it.type().equals(rule.eventType()));
    }

    private static Incident open(AllCallSteps steps, StagingEvent rule) {
        Decision decision = steps.decision();
        CallAdvice advice = CallAdvice.of(
                decision, Call.of("", site(steps), Map.of(), rule.eventType().text()));
        TakeCall take = new TakeCall(advice, Turnout.of(List.of()), null);
        Command<Long> open = steps.incident().sample() ? new TakeSampleCall(take) : take;
        return decision.incident(open.decide(decision));
    }
}
