package org.greenline.web.incidents;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.greenline.incidents.IncidentState;
import org.greenline.incidents.IncidentView;
import org.greenline.incidents.cards.Recommendation;
import org.greenline.incidents.reports.ReportState;
import org.greenline.kernel.Citation;
import org.greenline.kernel.Position;
import org.greenline.resources.Location;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.RadioPlan;
import org.greenline.schema.incidents.ReportingParty;
import org.greenline.schema.resources.Care;
import org.greenline.schema.resources.Outage;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/** An incident as the routes give it. Outside clients rely on these names. */
@Schema(name = "Incident")
public record IncidentJson(
        long id,
        String eventType,
        String typeName,
        String clause,
        Citation citation,
        boolean trackingOnly,
        int alarmLevel,
        IncidentLocation location,
        String narrative,
        int calls,
        boolean open,
        Instant openedAt,
        String openedBy,
        @Nullable Instant closedAt,
        String disposition,
        List<UnitState> units,
        Recommended recommendation,
        List<IncidentView.Task> tasks,
        Map<String, Integer> revisions,
        String command,
        RadioPlan radio,
        ReportState report,
        List<String> laterWords,
        @Nullable String advisedUpgrade,
        boolean sample,
        IncidentState state,
        int priority,
        boolean priorityOverridden,
        @Nullable ReportingParty caller,
        List<ReportingParty> callers,
        @Nullable Instant heldUntil,
        String holdReason,
        @Nullable Instant endsAt,
        @Nullable Long mergedInto,
        String commandGivenUpBy,
        String controlChannel,
        String name) {

    public record IncidentLocation(
            String text,
            @Nullable Double lat,
            @Nullable Double lon,
            @Nullable String place,
            @Nullable String agency,
            boolean sra,
            boolean approximate,
            @Nullable Integer region) {

        static IncidentLocation of(Location it) {
            Position at = it.position();
            return new IncidentLocation(
                    it.text(),
                    at == null ? null : at.lat(),
                    at == null ? null : at.lon(),
                    it.place(),
                    it.agency(),
                    it.sra(),
                    it.approximate(),
                    it.region());
        }
    }

    public record UnitState(
            long id,
            String designator,
            String kind,
            String kindName,
            String agency,
            String station,
            UnitStatus status,
            String statusLabel,
            Instant statusSince,
            String team,
            String channel,
            @Nullable Care care,
            String careMark,
            String destination,
            @Nullable Outage outOfService,
            String division,
            boolean askFirst,
            boolean visiting) {

        static UnitState of(UnitView it) {
            return of(it, IncidentView.Posting.NONE);
        }

        static UnitState of(UnitView it, IncidentView.Posting posting) {
            return new UnitState(
                    it.id(),
                    it.designator().text(),
                    it.kind(),
                    it.kindName(),
                    it.agency(),
                    it.station(),
                    it.status(),
                    it.status().label(),
                    it.statusSince(),
                    posting.team(),
                    posting.channel(),
                    it.care(),
                    it.careMark(),
                    posting.destination(),
                    it.outage(),
                    posting.division(),
                    it.askFirst(),
                    it.visiting());
        }
    }

    public record RecommendedUnit(
            String designator, String kind, @Nullable Double miles, String reason) {}

    public record Recommended(
            List<RecommendedUnit> units,
            List<Recommendation.Shortfall> shortfalls,
            @Nullable Citation citation,
            String response,
            String basis,
            List<RecommendedUnit> toAsk) {
        static Recommended of(Recommendation it) {
            return new Recommended(
                    units(it.units()), it.shortfalls(), it.citation(), it.response(), it.basis(), units(it.toAsk()));
        }

        private static List<RecommendedUnit> units(List<Recommendation.Pick> picks) {
            return picks.stream()
                    .map(pick -> new RecommendedUnit(
                            pick.unit().designator().text(), pick.unit().kind(), pick.miles(), pick.reason()))
                    .toList();
        }
    }

    public static IncidentJson of(IncidentView it) {
        return new IncidentJson(
                it.id(),
                it.eventType().text(),
                it.typeName(),
                it.citation().clause(),
                it.citation(),
                it.trackingOnly(),
                it.alarmLevel(),
                IncidentLocation.of(it.location()),
                it.narrative(),
                it.calls(),
                it.open(),
                it.openedAt(),
                it.openedBy(),
                it.closedAt(),
                it.disposition(),
                it.units().stream()
                        .map(unit -> UnitState.of(unit, it.postingOf(unit)))
                        .toList(),
                Recommended.of(it.recommendation()),
                it.tasks(),
                it.revisions(),
                it.command(),
                it.radioPlan(),
                it.report(),
                it.laterWords(),
                it.advisedUpgrade() == null ? null : it.advisedUpgrade().text(),
                it.sample(),
                it.state(),
                it.priority(),
                it.priorityOverridden(),
                it.caller(),
                it.callers(),
                it.heldUntil(),
                it.holdReason(),
                it.endsAt(),
                it.mergedInto(),
                it.commandGivenUpBy(),
                it.controlChannel(),
                it.name());
    }
}
