package org.greenline.web.escalation;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.greenline.escalation.RequestDesk;
import org.greenline.escalation.RequestView;
import org.greenline.incidents.cards.Recommendation.Pick;
import org.greenline.incidents.cards.Recommendation.Shortfall;
import org.greenline.web.incidents.IncidentJson.RecommendedUnit;
import org.jspecify.annotations.Nullable;

/**
 * The units that a request has just sent.
 *
 * @param designator the team's; empty for single resources
 * @param units without the leader
 */
@Schema(name = "Sent")
public record SentJson(
        long id,
        String designator,
        List<RecommendedUnit> units,
        @Nullable RecommendedUnit leader,
        List<Shortfall> shortfalls,
        RequestView request) {

    static SentJson of(RequestDesk.Answer answer) {
        RequestView request = answer.request();
        List<RecommendedUnit> all =
                answer.sent().units().stream().map(SentJson::unit).toList();
        return new SentJson(
                request.id(),
                request.team(),
                all.stream()
                        .filter(it -> !it.designator().equals(request.leader()))
                        .toList(),
                all.stream()
                        .filter(it -> it.designator().equals(request.leader()))
                        .findFirst()
                        .orElse(null),
                answer.sent().shortfalls(),
                request);
    }

    private static RecommendedUnit unit(Pick pick) {
        return new RecommendedUnit(pick.unit().designator().text(), pick.unit().kind(), pick.miles(), pick.reason());
    }
}
