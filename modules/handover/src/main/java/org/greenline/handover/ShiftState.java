package org.greenline.handover;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.greenline.allcall.AllCallBoard;
import org.greenline.escalation.RequestView;
import org.greenline.escalation.Watch;
import org.greenline.incidents.LogLine;
import org.greenline.incidents.attention.Emergency;
import org.greenline.incidents.attention.Overdue;
import org.greenline.resources.UnitView;
import org.greenline.schema.resources.Outage;
import org.jspecify.annotations.Nullable;

/**
 * All that one shift leaves to the next.
 *
 * @param open the incidents that are not held: waiting, active, then finished, each by priority
 * @param requests planned teams, and requests that are not filled
 * @param law law enforcement that has not been started
 * @param concerns patients who are still on scene, hospitals that are full or diverting, and open orders for outside help
 * @param entries what people have typed in the centre log since the reader last took over, and not struck through
 */
public record ShiftState(
        List<StandingIncident> open,
        List<StandingIncident> held,
        List<RequestView> requests,
        List<AllCallBoard.Summary> allCalls,
        List<Watch.LawAlert> law,
        List<UnitOut> outOfService,
        List<Emergency> emergencies,
        List<Overdue> overdue,
        List<Concern> concerns,
        List<LogLine> entries) {

    /**
     * Patients, a hospital or an order.
     *
     * @param incident absent for a hospital
     * @param subject what it is about. It is news again only when this changes
     */
    public record Concern(@Nullable Long incident, String text, String subject) {}

    /** The reason is empty when none was given. */
    public record UnitOut(
            String designator,
            Instant since,
            String reason,
            @Nullable Instant expectedBack) {
        public static UnitOut of(UnitView unit) {
            Outage outage = Objects.requireNonNullElse(unit.outage(), Outage.UNEXPLAINED);
            return new UnitOut(unit.designator().text(), unit.statusSince(), outage.reason(), outage.expectedBack());
        }
    }

    public int planned() {
        return requests.size() + allCalls.size() + law.size();
    }

    public String summary() {
        return "%d open, %d held, %d planned, %d out of service, %d overdue"
                .formatted(open.size(), held.size(), planned(), outOfService.size(), overdue.size());
    }
}
