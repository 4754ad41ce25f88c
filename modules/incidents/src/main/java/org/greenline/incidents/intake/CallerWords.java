package org.greenline.incidents.intake;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.greenline.eventtypes.Candidate;
import org.greenline.incidents.Call;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.incidents.tasks.UpgradeAdvice;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.EventCode;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentCall;
import org.jspecify.annotations.Nullable;

/** What an incident's callers have said. */
public final class CallerWords {

    private static final Duration CLOCK_SKEW = Duration.ofMinutes(5);

    private CallerWords() {}

    /** Oldest first, without what is struck through, and without what only repeats an earlier caller. */
    public static List<String> of(List<IncidentCall> calls) {
        List<String> words = new ArrayList<>();
        for (IncidentCall call : calls) {
            if (!call.struck() && isNew(call.narrative(), words)) {
                words.add(call.narrative());
            }
        }
        return words;
    }

    /** Withdraws the task to pass the words on, and any upgrade that only they called for. */
    public static void strike(Decision decision, Incident incident, IncidentCall call) {
        List<IncidentCall> calls = decision.rowsOn(incident.id(), IncidentCall.class);
        decision.edit(call).strike();
        Tasks.withdraw(decision, incident.id(), topic(calls.indexOf(call)));
        EventCode advised = call.advisedType();
        if (advised != null
                && calls.stream().skip(1).noneMatch(other -> !other.struck() && advised.equals(other.advisedType()))) {
            Tasks.withdraw(decision, incident.id(), UpgradeAdvice.topic(advised));
        }
    }

    /** Only the very same words are a repeat: "breathing" is news after "not breathing". */
    static boolean isNew(String words, List<String> earlier) {
        return !words.isEmpty() && earlier.stream().noneMatch(words::equalsIgnoreCase);
    }

    /** @param place the call's place among the incident's, from 0 */
    static String topic(int place) {
        return "call:" + place;
    }

    static void keep(Decision decision, Incident incident, CallAdvice callAdvice, @Nullable String submission) {
        Call call = callAdvice.call();
        Instant answeredAt = call.answeredAt();
        if (answeredAt != null
                && (answeredAt.isAfter(decision.when().plus(CLOCK_SKEW)) || answeredAt.getEpochSecond() < 0)) {
            throw new BadInput("answeredAt", "answeredAt must be when the call was answered, which is in the past.");
        }
        IncidentCall taken = new IncidentCall(
                incident.id(),
                submission,
                call.narrative(),
                callAdvice.location().text(),
                call.answers(),
                callAdvice.fireSeason(),
                callAdvice.advised().map(Candidate::code).orElse(null),
                callAdvice.advised().map(Candidate::citation).orElse(null),
                answeredAt,
                decision.when());
        taken.cameFrom(call.caller());
        decision.insert(taken);
    }
}
