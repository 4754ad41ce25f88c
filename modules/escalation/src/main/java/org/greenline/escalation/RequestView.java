package org.greenline.escalation;

import java.time.Instant;
import java.util.List;
import org.greenline.escalation.commands.TeamUnits;
import org.greenline.incidents.cards.Need;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.kernel.Citation;
import org.greenline.resources.UnitView;
import org.greenline.schema.escalation.ResourceRequest;
import org.greenline.schema.escalation.ResourceRequest.Stage;
import org.greenline.schema.escalation.Way;
import org.jspecify.annotations.Nullable;

/**
 * A request as it stands.
 *
 * @param team its designator; empty unless it is for a strike team or a task force
 * @param offer available units that would go towards what is still needed
 * @param due whether it is planned and its time has come
 * @param unsent whether a report asked for it, and no dispatcher has sent it yet
 * @param pagedAhead the units that a planned team has been given
 * @param notFree those of them that could not go now
 * @param loneLeader the leader who could go although none of the team's units can
 */
public record RequestView(
        long id,
        long incident,
        Way way,
        String wording,
        Stage stage,
        String team,
        @Nullable String leader,
        String orders,
        String stillNeeded,
        List<String> offer,
        @Nullable Instant reportAt,
        @Nullable Instant dueAt,
        boolean due,
        Citation citation,
        boolean unsent,
        List<String> pagedAhead,
        List<String> notFree,
        @Nullable String loneLeader) {

    /** For one that is filled or cancelled. */
    static RequestView of(ResourceRequest it, Instant now) {
        return of(it, it.orders(), List.of(), List.of(), List.of(), null, now);
    }

    static RequestView of(
            ResourceRequest it,
            String orders,
            List<Need> needs,
            List<UnitView> offer,
            List<UnitView> given,
            @Nullable String loneLeader,
            Instant now) {
        List<UnitView> free = TeamUnits.free(given);
        Instant dueAt = it.dueAt();
        return new RequestView(
                it.id(),
                it.incidentId(),
                it.way(),
                it.wording(),
                it.stage(),
                it.team(),
                it.leader(),
                orders,
                Need.inWords(needs),
                offer.stream().map(Assignments::name).toList(),
                it.reportAt(),
                dueAt,
                it.stage() == Stage.PLANNED && dueAt != null && !dueAt.isAfter(now),
                it.citation(),
                it.unsent(),
                given.stream().map(Assignments::name).toList(),
                given.stream()
                        .filter(unit -> !free.contains(unit))
                        .map(Assignments::name)
                        .toList(),
                loneLeader);
    }

    public boolean outstanding() {
        return stage == Stage.OPEN || stage == Stage.PLANNED;
    }
}
