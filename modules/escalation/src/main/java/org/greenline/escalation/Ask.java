package org.greenline.escalation;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A request for more units: an upgrade, an alarm, a strike team, a task force or single resources. */
public sealed interface Ask {

    /** The assignment is named as the field says it, or by its event code. */
    record Upgrade(String assignment) implements Ask {}

    record Alarm(int level) implements Ask {}

    record StrikeTeamOf(String letter, TeamOrders orders) implements Ask {}

    /** The mix is the name of a task force, or counts and kinds. */
    record TaskForceOf(String mix, TeamOrders orders) implements Ask {}

    /** Counts and kinds, designators, or both. */
    record Resources(String wanted) implements Ask {}

    enum Urgency {
        IMMEDIATE,
        PLANNED
    }

    /**
     * When and where a team is to report. What is not known is absent.
     *
     * @param pageAhead to give a planned team its units and page them now: these, or the closest if it is blank
     */
    record TeamOrders(
            Urgency need,
            @Nullable Instant reportAt,
            @Nullable String reportTo,
            boolean formAtScene,
            @Nullable String commandChannel,
            @Nullable String tacticalChannel,
            @Nullable String contact,
            @Nullable String pageAhead) {

        public TeamOrders(
                Urgency need,
                @Nullable Instant reportAt,
                @Nullable String reportTo,
                boolean formAtScene,
                @Nullable String commandChannel,
                @Nullable String tacticalChannel,
                @Nullable String contact) {
            this(need, reportAt, reportTo, formAtScene, commandChannel, tacticalChannel, contact, null);
        }

        public static TeamOrders immediate(@Nullable String reportTo, boolean formAtScene) {
            return new TeamOrders(Urgency.IMMEDIATE, null, reportTo, formAtScene, null, null, null);
        }
    }
}
