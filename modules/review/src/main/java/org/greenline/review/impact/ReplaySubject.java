package org.greenline.review.impact;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.schema.escalation.Way;

/**
 * What a preview replays, and the kinds of rule that each claims. A kind that none claims is reported as not replayed,
 * and {@code EveryKindTest} holds each claim to a case in which the kind changes the result. Stored by name.
 */
public enum ReplaySubject {
    ADVICE(
            "call",
            "the first advised type",
            "event-type criterion question amount-limit call-words shorthand cue-words number-word unit-of-measure"
                    + " word-pairing denial inference"),
    RUN_CARD("call", "the assignments", "run-card"),
    REQUEST("request", "the answers", "request-way"),
    ALARM("further alarm", "the units", "alarms alarm-extra"),
    TEAM("team", "the leaders, numbers or orders", "teams form-at-scene"),
    STRIKE_TEAM("strike team", "the units", "strike-team"),
    TASK_FORCE("task force request", "the units", "task-force"),
    ALL_CALL(
            "all-call",
            "the units or words",
            "task-force-roster all-call-apparatus first-wave all-call-page all-call-requester staging-site"),
    FLEET("designator", "the validity", "agency-number county-numbering resource-range");

    private final String noun;
    private final String compared;
    private final String kinds;

    ReplaySubject(String noun, String compared, String kinds) {
        this.noun = noun;
        this.compared = compared;
        this.kinds = kinds;
    }

    public static Optional<ReplaySubject> claiming(String kind) {
        return Stream.of(values()).filter(it -> it.kinds().contains(kind)).findFirst();
    }

    static List<ReplaySubject> of(Way way) {
        return switch (way) {
            case ALARM -> List.of(REQUEST, ALARM);
            case STRIKE_TEAM -> List.of(REQUEST, TEAM, STRIKE_TEAM);
            case TASK_FORCE -> List.of(REQUEST, TEAM, TASK_FORCE);
            case UPGRADE, SINGLE_RESOURCE -> List.of(REQUEST);
        };
    }

    /** What one case of it is called. */
    public String noun() {
        return noun;
    }

    public String compared() {
        return compared;
    }

    public List<String> kinds() {
        return List.of(kinds.split(" "));
    }
}
