package org.greenline.allcall.commands;

import org.greenline.allcall.planning.SituationReader;
import org.greenline.allcall.rules.AllCallPractice;
import org.greenline.incidents.channels.EstablishChannels;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.NoResult;
import org.greenline.incidents.updates.StagingEvents;
import org.greenline.schema.allcall.StagingArea;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/** Gives an all-call another staging area, which every agency is paged. The same one again is harmless. */
public record MoveStaging(
        long allCall, @Nullable String site, @Nullable String address) implements AllCallCommand<NoResult> {

    /** The same, for the all-call that stands on an incident or a staging event. */
    public record OnIncident(long incident, String site) implements Command<NoResult> {
        @Override
        public LockScope scope(IdLookup lookup) {
            return meant(lookup).scope(lookup);
        }

        @Override
        public NoResult decide(Decision decision) {
            return meant(decision).decide(decision);
        }

        private MoveStaging meant(IdLookup lookup) {
            return new MoveStaging(AllCallSteps.standingOn(lookup, incident), site, null);
        }
    }

    @Override
    public NoResult decide(Decision decision) {
        AllCallSteps steps = AllCallSteps.standing(decision, allCall);
        StagingArea from = steps.call().staging();
        StagingArea to = SituationReader.area(steps.rules(), site, address);
        if (!to.place().equals(from.place())) {
            decision.edit(steps.call()).moveStaging(to.site(), to.address());
            steps.log(
                    LogKind.RADIO,
                    "The all-call's staging has moved from " + from.place() + " to " + to.place() + ".",
                    steps.rules().cite(AllCallPractice.Act.STAFF_STAGING));
            steps.stagingEvent().ifPresent(event -> {
                StagingEvents.move(decision, event, OpenStagingEvent.site(steps));
                new EstablishChannels(event.id(), null, null, to.site()).decide(decision);
            });
            NewOrders.tellMoved(steps, from.site());
            AllCallConsequences.settleAreas(steps);
            decision.askFirst("Would move the staging of all-call %d from %s to %s, and page every agency."
                    .formatted(allCall, from.site(), to.place()));
        }
        decision.answer("All-call " + allCall + " stages at " + to.place() + ".");
        return NoResult.DONE;
    }
}
