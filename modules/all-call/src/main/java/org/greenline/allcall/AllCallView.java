package org.greenline.allcall;

import java.time.Instant;
import java.util.List;
import org.greenline.allcall.muster.Cover;
import org.greenline.allcall.muster.Lineup;
import org.greenline.allcall.muster.Tally;
import org.greenline.kernel.Citation;
import org.greenline.paging.PageView;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.allcall.AllCallWave;
import org.greenline.schema.allcall.StagingArea;
import org.greenline.schema.incidents.IncidentTask;
import org.jspecify.annotations.Nullable;

/**
 * An all-call as it stands. Outside clients rely on these names.
 *
 * @param broadcast the first of the broadcasts
 * @param stagingEvent the separate event, while one is open
 * @param standDown its words; empty while the all-call stands
 * @param cover absent after the stand-down
 * @param channel where units that are not yet assigned give their status; empty when none is established
 */
public record AllCallView(
        long id,
        long incident,
        boolean standing,
        String broadcast,
        List<Wave> broadcasts,
        StagingArea staging,
        @Nullable SeparateEvent stagingEvent,
        String standDown,
        @Nullable Instant stoodDownAt,
        Tally tally,
        List<Lineup> taskForces,
        @Nullable Cover cover,
        List<Step> checklist,
        List<PageView> pages,
        boolean sample,
        String channel) {

    /** A broadcast. Its passages are its text again, with the orders that have changed since set apart. */
    public record Wave(
            String text,
            Ask.RequestedBy requestedBy,
            int needed,
            Instant sentAt,
            String sentBy,
            List<BroadcastPart> passages) {

        static List<Wave> of(AllCall call, List<AllCallWave> waves, String channel) {
            return waves.stream()
                    .map(it -> new Wave(
                            it.broadcast(),
                            new Ask.RequestedBy(it.requesterTitle(), it.requesterName()),
                            it.needed(),
                            it.sentAt(),
                            it.sentBy(),
                            BroadcastPart.of(it, call.staging().place(), call.standing() ? channel : it.channel())))
                    .toList();
        }
    }

    public record SeparateEvent(long id, String channel, List<String> units) {}

    /**
     * A line of the checklist. Its id is that of a task of the incident given.
     *
     * @param withdrawn whether the stand-down came before it was done
     */
    public record Step(
            long id,
            String text,
            @Nullable Citation citation,
            boolean done,
            boolean withdrawn,
            String doneBy,
            @Nullable Instant doneAt,
            long incident,
            boolean urgent) {
        static Step of(IncidentTask it) {
            boolean done = !it.doneBy().isEmpty();
            return new Step(
                    it.id(),
                    it.wording(),
                    it.citation(),
                    done,
                    it.done() && !done,
                    it.doneBy(),
                    done ? it.doneAt() : null,
                    it.incidentId(),
                    it.urgent());
        }
    }
}
