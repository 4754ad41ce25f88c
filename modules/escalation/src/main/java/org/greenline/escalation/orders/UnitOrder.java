package org.greenline.escalation.orders;

import java.time.Instant;
import java.util.List;
import org.greenline.escalation.rules.Teams;
import org.greenline.incidents.cards.Need;
import org.greenline.kernel.Citation;
import org.greenline.kernel.EventCode;
import org.greenline.schema.escalation.Way;
import org.greenline.schema.incidents.Reporting;
import org.jspecify.annotations.Nullable;

/**
 * What the manual makes of a request.
 *
 * @param needs with a team's leader among them
 * @param named units asked for by designator, as typed
 * @param becomes the type that an upgrade changes the incident to
 * @param alarmLevel the level that an alarm strikes; 0 for any other request
 * @param basis where an alarm's numbers come from; empty for any other request
 */
public record UnitOrder(
        Way way,
        String wording,
        List<Need> needs,
        List<String> named,
        Citation citation,
        @Nullable EventCode becomes,
        @Nullable Team team,
        int alarmLevel,
        String basis) {

    public UnitOrder(
            Way way,
            String wording,
            List<Need> needs,
            List<String> named,
            Citation citation,
            @Nullable EventCode becomes,
            @Nullable Team team) {
        this(way, wording, needs, named, citation, becomes, team, 0, "");
    }

    /** For what is left of it. */
    public UnitOrder forOnly(List<Need> left) {
        return new UnitOrder(
                way, wording, left, left.isEmpty() ? named : List.of(), citation, becomes, team, alarmLevel, basis);
    }

    /** A team's designator is its area's code, a number from the block, and the suffix. */
    public record Team(
            Teams rules,
            String suffix,
            String need,
            Reporting reporting,
            String orders,
            @Nullable Instant reportAt,
            @Nullable String pageAhead) {}
}
