package org.greenline.allcall;

import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.greenline.allcall.commands.AskForSubstitute;
import org.greenline.allcall.commands.ExpandAllCall;
import org.greenline.allcall.commands.SendAllCall;
import org.greenline.allcall.commands.StandDown;
import org.greenline.allcall.muster.Cover;
import org.greenline.allcall.muster.Lineup;
import org.greenline.allcall.muster.SlotFiller;
import org.greenline.allcall.muster.Tally;
import org.greenline.allcall.planning.BroadcastPlan;
import org.greenline.incidents.commands.Applier;
import org.greenline.incidents.commands.Command;
import org.jspecify.annotations.Nullable;

/** The service that sends, expands and stands down all-calls. */
@Stateless
@RolesAllowed({DISPATCHER, SUPERVISOR})
public class AllCallDesk {

    /** What a broadcast would say and who would be asked, were it sent now. */
    public record Proposal(String broadcast, Tally tally, List<Lineup> taskForces, Cover cover) {}

    @Inject
    Applier applier;

    public Proposal propose(long incident, Ask ask, @Nullable String event, Ask.Staging staging) {
        return proposal(new SendAllCall(incident, ask, event, staging));
    }

    public Proposal proposeExpansion(long id, Ask ask) {
        return proposal(new ExpandAllCall(id, ask, null));
    }

    /** Returns the all-call's id. The same request again, as from a double click, gets the same id and pages nobody. */
    public long send(long incident, Ask ask, @Nullable String event, Ask.Staging staging) {
        return applier.apply(new SendAllCall(incident, ask, event, staging)).allCall();
    }

    /**
     * Calls further regions or, once all are called, any available resource.
     *
     * @param broadcastsSeen how many the sender knows of; if given, an expansion that they have not seen refuses this one
     */
    public void expand(long id, Ask ask, @Nullable Integer broadcastsSeen) {
        applier.apply(new ExpandAllCall(id, ask, broadcastsSeen));
    }

    /** Asks for the unit named or, with none, the one suggested. Only its own agency is paged. */
    public void substitute(long id, long gapId, @Nullable String designator) {
        applier.apply(new AskForSubstitute(id, gapId, designator));
    }

    /** As {@link #substitute}, but a unit of the wrong kind is not asked for: the result is the question to put first. */
    public Optional<String> substituteUnlessInDoubt(long id, long gapId, @Nullable String designator) {
        return Optional.of(applier.apply(
                                new AskForSubstitute(id, gapId, designator),
                                it -> it.question().isEmpty())
                        .decision()
                        .question())
                .filter(question -> !question.isEmpty());
    }

    /** Harmless when it has been stood down already. The reason is paged to every agency. */
    public void standDown(long id, @Nullable String reason) {
        applier.apply(new StandDown(id, reason));
    }

    private Proposal proposal(Command<SendAllCall.Sent> command) {
        SendAllCall.Sent sent = applier.preview(command).result();
        BroadcastPlan plan = sent.plan();
        SlotFiller filler = sent.situation().filler();
        return new Proposal(
                plan.broadcast(),
                Tally.of(plan.needed(), plan.slots()),
                Lineup.of(plan.slots(), filler.substitutes()),
                filler.cover());
    }
}
