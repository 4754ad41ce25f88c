package org.greenline.escalation;

import java.time.Instant;
import java.util.List;
import org.greenline.incidents.cards.Need;
import org.greenline.kernel.Citation;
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
        boolean unsent) {

    static RequestView of(ResourceRequest it, List<Need> needs, List<String> offer, Instant now) {
        Instant dueAt = it.dueAt();
        return new RequestView(
                it.id(),
                it.incidentId(),
                it.way(),
                it.wording(),
                it.stage(),
                it.team(),
                it.leader(),
                it.orders(),
                Need.inWords(needs),
                offer,
                it.reportAt(),
                dueAt,
                it.stage() == Stage.PLANNED && dueAt != null && !dueAt.isAfter(now),
                it.citation(),
                it.unsent());
    }

    public boolean outstanding() {
        return stage == Stage.OPEN || stage == Stage.PLANNED;
    }
}
